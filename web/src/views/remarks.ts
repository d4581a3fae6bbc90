import { button, type Child, element } from "../dom";
import { say } from "../phrases";

export type Tone = "good" | "half" | "bad" | "plain";

/** A sentence about an answer, with a link to its line if it has one. */
export function remark(tone: Tone, line: number, goTo: (line: number) => void, ...content: Child[]): HTMLElement {
  const link = line > 0 && button(say("line", { line }), () => goTo(line), { class: "link" });
  return element("div", { class: `remark ${tone}` }, link, link && " ", ...content);
}

/** For what happens beside the answer itself. Screen readers announce it. */
export class Notice {
  readonly dom = element("div", { "aria-live": "polite" });

  constructor(private readonly options = { canBeClosed: false }) {}

  show(tone: Tone, text: string, ...more: Child[]): void {
    const cross =
      this.options.canBeClosed && button("×", () => this.clear(), { class: "close", "aria-label": say("close") });
    if (text === "") this.clear();
    else this.dom.replaceChildren(element("div", { class: `remark ${tone}` }, cross, text, ...more));
  }

  /** A warning with the button that goes ahead all the same. */
  ask(text: string, goAhead: HTMLElement, details?: Child): void {
    this.show("half", text, details, goAhead);
    goAhead.focus();
  }

  clear(): void {
    this.dom.replaceChildren();
  }
}

export function list(items: string[]): HTMLElement | false {
  return items.length > 0 && element("ul", {}, ...items.map((item) => element("li", {}, item)));
}
