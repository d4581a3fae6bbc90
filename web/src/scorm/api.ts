// The run-time of SCORM 1.2, which a course puts into a window around the page.

interface Runtime {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(key: string): string | number | undefined;
  LMSSetValue(key: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}

type Host = Window & { API: Runtime };

function hostAbove(start: Window | null): Host | null {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if ((frame as { API?: Partial<Runtime> }).API?.LMSInitialize) return frame as Host;
    } catch {
      // A frame of another origin is closed to us, but its parent may not be.
    }
  }
  return null;
}

/** Some platforms return a boolean, against the standard. */
const isTrue = (answer: unknown): boolean => String(answer) === "true";

export class ScormApi {
  /** When the course's page was loaded, and so the time of all that `get` tells. */
  readonly loadedAt: number;

  private hasFinished = false;

  /** Null outside a course. */
  static connect(): ScormApi | null {
    const above = hostAbove(window);
    const host = above ?? hostAbove((window.top?.opener ?? window.opener ?? null) as Window | null);
    if (!host) return null;
    const api = new ScormApi(host.API, above ?? window);
    // After a reload of the frame alone the session is running, and refuses a second start.
    return isTrue(host.API.LMSInitialize("")) || api.get("cmi.core.student_id") !== "" ? api : null;
  }

  private constructor(
    private readonly runtime: Runtime,
    private readonly coursePage: Window,
  ) {
    this.loadedAt = coursePage.performance.timeOrigin;
  }

  get(key: string): string {
    return String(this.runtime.LMSGetValue(key) ?? "");
  }

  set(key: string, value: string): boolean {
    return isTrue(this.runtime.LMSSetValue(key, value));
  }

  commit(): boolean {
    return isTrue(this.runtime.LMSCommit(""));
  }

  finish(): void {
    if (!this.hasFinished) this.runtime.LMSFinish("");
    this.hasFinished = true;
  }

  /**
   * Calls `save` whenever the page may be gone for good. A session cannot be started twice, so it is `over` only with
   * the course's page, and not when the frame is reloaded or the browser keeps both for its Back button.
   */
  onLeaving(save: () => void, over: () => void): void {
    const frameIsGone = new AbortController();
    const leave = ({ persisted }: PageTransitionEvent): void => {
      save();
      if (!persisted) over();
    };
    this.coursePage.addEventListener("pagehide", leave, { signal: frameIsGone.signal });
    window.addEventListener("pagehide", ({ persisted }) => {
      save();
      if (!persisted) frameIsGone.abort();
    });
    document.addEventListener("visibilitychange", () => document.hidden && save());
  }
}
