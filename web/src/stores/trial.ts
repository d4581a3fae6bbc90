import { signal } from "@preact/signals";
import { Cancelled, engines, troubleText } from "../engine/client";
import type { Source, Walk } from "../protocol";
import { debounced } from "../timing";

export const mostWords = 50;

/** Which words a grammar or an automaton accepts, and how. It knows nothing of the exercise's language. */
export class Trial {
  readonly isOpen = signal(false);
  readonly typed = signal("");
  readonly verdicts = signal<{ word: string; isAccepted: boolean }[]>([]);
  readonly walked = signal<{ word: string; walk: Walk } | null>(null);
  readonly trouble = signal("");
  /** How often a word was sent here from elsewhere on the page. */
  readonly arrivals = signal(0);
  readonly refresh = debounced(() => this.test(), 150);

  private chosen: string | null = null;

  constructor(private readonly source: () => Source) {}

  get words(): string[] {
    return [...new Set(this.typed.value.split("\n").flatMap((line) => line.trim() || []))];
  }

  toggle(isOpen: boolean): void {
    this.isOpen.value = isOpen;
    this.refresh();
  }

  type(text: string): void {
    this.typed.value = text;
    this.refresh();
  }

  /** Adds the word, and steps through it. */
  open(word: string): void {
    if (!this.words.includes(word)) this.typed.value = `${word}\n${this.typed.value}`;
    this.chosen = word;
    ++this.arrivals.value;
    this.toggle(true);
  }

  choose(word: string): Promise<void> {
    this.chosen = word;
    return this.attempt(() => this.walk(word));
  }

  private async test(): Promise<void> {
    if (!this.isOpen.value) return;
    const words = this.words.slice(0, mostWords);
    await this.attempt(async () => {
      const accepted = words.length > 0 ? await engines.live.ask("words", { source: this.source(), words }, this) : [];
      this.verdicts.value = words.map((word, i) => ({ word, isAccepted: accepted[i] === true }));
      await this.walk(this.chosen !== null && words.includes(this.chosen) ? this.chosen : words[0]);
    });
  }

  private async walk(word: string | undefined): Promise<void> {
    this.walked.value =
      word === undefined
        ? null
        : { word, walk: await engines.live.ask("walk", { source: this.source(), word }, this.walked) };
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
      this.trouble.value = "";
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.verdicts.value = [];
      this.walked.value = null;
      this.trouble.value = troubleText(error);
    }
  }
}
