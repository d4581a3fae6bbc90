// SCORM 1.2. The status stays "incomplete" until the student finishes, because any other closes the attempt on some
// platforms. Each change is committed soon, since a closing page can no longer reach the platform.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { fromBase64, toBase64 } from "./bytes";
import { debounced } from "./dom";
import { say } from "./phrases";
import type { Draft, Drafts } from "./storage";

export interface ScormApi {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(key: string): string;
  LMSSetValue(key: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}

const formatMark = "1:";
const mostSuspendData = 4096;

function apiAbove(start: Window | null): ScormApi | null {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as { API?: Partial<ScormApi> };
      if (API?.LMSInitialize) return API as ScormApi;
    } catch {
      // A frame of another origin is closed to us, but its parent may not be.
    }
  }
  return null;
}

function unpacked(data: string): Record<string, Draft> {
  try {
    return JSON.parse(strFromU8(inflateSync(fromBase64(data.slice(formatMark.length))))) as Record<string, Draft>;
  } catch {
    return {};
  }
}

/** Some platforms return a boolean, against the standard. */
function isTrue(answer: unknown): boolean {
  return String(answer) === "true";
}

function timeSpan(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

export class ScormAttempt {
  readonly learner: string;
  /** In percent. */
  best: number | null;
  /** Whether the platform still takes work and scores. */
  isOpen: boolean;
  /** What is wrong with saving, or "" once it works again. */
  onTrouble: (text: string) => void = () => undefined;

  private readonly texts: Record<string, Draft>;
  private readonly commitSoon = debounced(() => this.commit(), 1000);
  private hasEnded = false;

  /** Null outside a platform. */
  static start(): ScormAttempt | null {
    const api = apiAbove(window) ?? apiAbove((window.top?.opener ?? window.opener ?? null) as Window | null);
    return api && isTrue(api.LMSInitialize("")) ? new ScormAttempt(api) : null;
  }

  private constructor(private readonly api: ScormApi) {
    this.learner = api.LMSGetValue("cmi.core.student_id");
    this.texts = unpacked(api.LMSGetValue("cmi.suspend_data"));
    const raw = Number.parseFloat(api.LMSGetValue("cmi.core.score.raw"));
    this.best = Number.isFinite(raw) ? raw : null;
    this.isOpen = !["review", "browse"].includes(api.LMSGetValue("cmi.core.lesson_mode"));
    if (this.isOpen) {
      const isNew = !["completed", "passed", "failed"].includes(api.LMSGetValue("cmi.core.lesson_status"));
      if (isNew) this.set("cmi.core.lesson_status", "incomplete");
      this.set("cmi.core.exit", "suspend");
      api.LMSCommit("");
    }
    window.addEventListener("pagehide", () => {
      this.commit();
      this.end();
    });
  }

  /** The browser keeps a copy too, and the newer of the two counts. */
  drafts(local: Drafts): Drafts {
    return {
      load: (name) => {
        const [own, kept] = [local.load(name), this.texts[name] ?? null];
        const newer = own && (!kept || own.at > kept.at) ? own : kept;
        if (newer) this.texts[name] = newer;
        return newer;
      },
      save: (name, text) => {
        this.texts[name] = { text, at: Date.now() };
        this.commitSoon();
        return local.save(name, text) || this.isOpen;
      },
      watch: (follow, signal) => local.watch(follow, signal),
    };
  }

  /** A later score would replace an earlier one, so only the best is sent. */
  report(score: number, most: number): void {
    if (!this.isOpen) return;
    const percent = most > 0 ? Math.round((10_000 * score) / most) / 100 : 0;
    this.best = Math.max(percent, this.best ?? 0);
    this.commit();
  }

  /** Returns whether the platform took it. */
  finish(): boolean {
    if (!this.commit()) return false;
    const isTaken = this.set("cmi.core.lesson_status", "completed") && isTrue(this.api.LMSCommit(""));
    if (isTaken) this.end();
    else this.onTrouble(say("course-refused"));
    return isTaken;
  }

  private set(key: string, value: string): boolean {
    return isTrue(this.api.LMSSetValue(key, value));
  }

  private commit(): boolean {
    if (!this.isOpen) return false;
    const data = formatMark + toBase64(deflateSync(strToU8(JSON.stringify(this.texts)), { level: 9 }));
    const fits = data.length <= mostSuspendData;
    const values: Record<string, string> = { "cmi.core.session_time": timeSpan(performance.now()) };
    if (fits) values["cmi.suspend_data"] = data;
    if (this.best !== null) {
      values["cmi.core.score.min"] = "0";
      values["cmi.core.score.max"] = "100";
      values["cmi.core.score.raw"] = String(this.best);
    }
    const taken = Object.entries(values).map(([key, value]) => this.set(key, value));
    const isTaken = isTrue(this.api.LMSCommit("")) && taken.every(Boolean);
    this.onTrouble(!isTaken ? say("course-refused") : fits ? "" : say("course-too-long"));
    return isTaken;
  }

  private end(): void {
    if (!this.hasEnded) this.api.LMSFinish("");
    this.hasEnded = true;
    this.isOpen = false;
  }
}
