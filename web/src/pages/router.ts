import { type Child, element, fill } from "../dom";
import { Cancelled, troubleText } from "../engine/client";
import { say } from "../phrases";

export type Screen = (link: URLSearchParams, signal: AbortSignal) => Child[] | Promise<Child[]>;

export function linkTo(fields: Record<string, string>): string {
  return `#${new URLSearchParams(fields).toString().replaceAll("+", "%20")}`;
}

interface RouteOptions {
  describe: (error: unknown) => string;
  /** The first screen's heading takes the focus too, so that keys work there. */
  alwaysFocuses: boolean;
}

/** Shows the screen that the part after # asks for, now and whenever that changes. Returns how to show it anew. */
export function route(
  screen: Screen,
  options: RouteOptions = { describe: troubleText, alwaysFocuses: false },
): () => Promise<void> {
  const root = document.body.appendChild(element("div", { class: "page" }));
  let leaving: AbortController | undefined;
  const show = async (): Promise<void> => {
    const isFirst = !leaving && !options.alwaysFocuses;
    leaving?.abort();
    const { signal } = (leaving = new AbortController());
    root.inert = true;
    const slow = window.setTimeout(() => fill(root, element("p", { class: "waiting" }, say("working"))), 250);
    signal.addEventListener("abort", () => window.clearTimeout(slow));
    let content: Child[];
    try {
      // A + in an id, as in an email, is no blank.
      content = await screen(new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")), signal);
    } catch (error) {
      if (error instanceof Cancelled) return;
      content = [element("main", {}, element("p", { class: "remark bad", role: "alert" }, options.describe(error)))];
    }
    if (signal.aborted) return;
    window.clearTimeout(slow);
    root.inert = false;
    fill(root, ...content);
    window.scrollTo(0, 0);
    root.querySelector<HTMLElement>(isFirst ? "input[autofocus]" : "input[autofocus], h1:not(.entry h1)")?.focus();
  };
  window.addEventListener("hashchange", () => void show());
  // A browser would leave the page for a file that is dropped beside an editor.
  for (const type of ["dragover", "drop"] as const) {
    window.addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
  }
  void show();
  return show;
}
