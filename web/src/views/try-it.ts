import { button, debounced, disclosure, element, fill, verbatimInput } from "../dom";
import { Cancelled, engines, troubleText } from "../engine/client";
import { say } from "../phrases";
import type { Source } from "../protocol";
import { Notice } from "./remarks";
import { stepper } from "./stepper";

const mostWords = 50;

/** Which words a grammar or an automaton accepts, and how. It knows nothing of the exercise's language. */
export class TryIt {
  readonly dom: HTMLDetailsElement;
  readonly refresh = debounced(() => this.test(), 150);

  private readonly input = element("textarea", { rows: 3, ...verbatimInput });
  private readonly verdicts = element("div", { class: "words" });
  private readonly stage = element("div");
  private readonly notice = new Notice();
  private chosen: string | null = null;

  constructor(private readonly source: () => Source) {
    const label = element("label", {}, element("span", { class: "aside" }, say("words-to-try")), this.input);
    const top = element("div", { class: "try" }, label, this.verdicts);
    this.dom = disclosure(say("try-it"), top, this.notice.dom, this.stage);
    this.input.addEventListener("input", this.refresh);
    this.dom.addEventListener("toggle", this.refresh);
  }

  /** Adds the word, and steps through it. */
  open(word: string): void {
    if (!this.words().includes(word)) this.input.value = `${word}\n${this.input.value}`;
    this.chosen = word;
    this.dom.open = true;
    this.input.focus({ preventScroll: true });
    this.dom.scrollIntoView({ block: "start" });
    this.refresh();
  }

  private words(): string[] {
    return [...new Set(this.input.value.split("\n").flatMap((line) => line.trim() || []))];
  }

  private async test(): Promise<void> {
    if (!this.dom.open) return;
    const words = this.words().slice(0, mostWords);
    await this.attempt(async () => {
      const accepted = words.length > 0 ? await engines.live.ask("words", { source: this.source(), words }, this) : [];
      fill(this.verdicts, ...words.map((word, i) => this.verdict(word, accepted[i] === true)));
      this.notice.show("plain", this.words().length > mostWords ? say("too-many-words", { limit: mostWords }) : "");
      await this.walk(this.chosen !== null && words.includes(this.chosen) ? this.chosen : words[0]);
    });
  }

  private verdict(word: string, isAccepted: boolean): HTMLElement {
    const choose = (): Promise<void> => this.attempt(() => this.walk((this.chosen = word)));
    const made = button(`${isAccepted ? "✓" : "✗"} ${word}`, choose, {
      class: isAccepted ? "good" : "bad",
      "aria-label": isAccepted ? say("is-accepted", { word }) : say("is-rejected", { word }),
    });
    made.value = word;
    return made;
  }

  private async walk(word: string | undefined): Promise<void> {
    for (const each of this.verdicts.querySelectorAll("button"))
      each.setAttribute("aria-pressed", String(each.value === word));
    if (word === undefined) fill(this.stage);
    else fill(this.stage, stepper(word, await engines.live.ask("walk", { source: this.source(), word }, this.stage)));
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (error instanceof Cancelled) return;
      fill(this.verdicts);
      fill(this.stage);
      this.notice.show("plain", troubleText(error));
    }
  }
}
