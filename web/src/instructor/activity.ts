import { signal } from "@preact/signals";
import { Cancelled } from "../engine/client";
import type { Progress } from "../protocol";
import { Notice } from "../stores/notice";
import { troubleText } from "./engines";
import { phrase } from "./phrases";
import type { PhraseKey } from "./phrases/en";

/** What a long task is given. */
export interface Effort {
  tell: (progress: Progress) => void;
  signal: AbortSignal;
}

let running = 0;

export const isBusy = (): boolean => running > 0;

/** The progress, the question and the outcome of a button's task. */
export class Activity {
  readonly notice = new Notice();
  /** Null until a task has taken long enough to show. */
  readonly slowTask = signal<{ label: PhraseKey; cancel: () => void } | null>(null);
  readonly progress = signal<Progress | null>(null);

  private last: Promise<unknown> = Promise.resolve();
  private readonly tasks = signal(0);

  get isRunning(): boolean {
    return this.tasks.value > 0;
  }

  /** Waits for the tasks before it. Returns whether this one ended well. */
  run(label: PhraseKey, task: (effort: Effort) => Promise<unknown>): Promise<boolean> {
    ++this.tasks.value;
    ++running;
    const outcome = this.last.then(() => this.perform(label, task));
    this.last = outcome;
    return outcome;
  }

  /** Goes on at once if there is no warning, and else only if the instructor says so. */
  async confirm(warning: (() => string) | false, label: PhraseKey): Promise<boolean> {
    return !warning || (await this.choose(warning, [["yes", label]])) !== null;
  }

  /** Each choice has its label. Null if the instructor goes back. */
  choose<Choice>(question: () => string, choices: [Choice, PhraseKey][]): Promise<Choice | null> {
    return new Promise((resolve) => {
      const answer = (choice: Choice | null): void => {
        this.notice.clear();
        resolve(choice);
      };
      this.notice.announce(() => ({
        tone: "half",
        text: question(),
        choices: [
          ...choices.map(([choice, label]) => ({ label: phrase(label), act: () => answer(choice) })),
          { label: phrase("goBack"), act: () => answer(null), hasFocus: true },
        ],
      }));
    });
  }

  private async perform(label: PhraseKey, task: (effort: Effort) => Promise<unknown>): Promise<boolean> {
    this.notice.clear();
    const controller = new AbortController();
    const slow = window.setTimeout(() => (this.slowTask.value = { label, cancel: () => controller.abort() }), 200);
    try {
      await task({ tell: (progress) => (this.progress.value = progress), signal: controller.signal });
      return true;
    } catch (error) {
      if (!(error instanceof Cancelled)) this.complain(error);
      else if (controller.signal.aborted) this.notice.show("plain", () => phrase("cancelled"));
      return false;
    } finally {
      window.clearTimeout(slow);
      this.slowTask.value = this.progress.value = null;
      --this.tasks.value;
      --running;
    }
  }

  /** Further lines may point into a file, and need fixed widths. */
  private complain(error: unknown): void {
    this.notice.announce(() => {
      const [text = "", ...rest] = troubleText(error).split("\n");
      return { tone: "bad", text, listing: rest.join("\n") };
    });
  }
}
