import { signal } from "@preact/signals";

export type Tone = "good" | "half" | "bad" | "plain";

export interface Choice {
  label: string;
  act: () => unknown;
  /** The one that Enter takes. */
  hasFocus?: boolean;
}

export interface Announcement {
  tone: Tone;
  text: string;
  items?: string[];
  /** Lines that need fixed widths. */
  listing?: string;
  /** A text to be copied by hand. */
  toCopy?: string;
  choices?: Choice[];
}

/** For what happens beside the answer itself. It keeps how to word that, so as to follow a change of the language. */
export class Notice {
  readonly current = signal<(() => Announcement) | null>(null);

  announce(announcement: () => Announcement): void {
    this.current.value = announcement;
  }

  show(tone: Tone, text: () => string, items: string[] = []): void {
    this.announce(() => ({ tone, text: text(), items }));
  }

  /** A warning with the button that goes ahead all the same. */
  ask(question: () => { text: string; label: string; items?: string[] }, goAhead: () => unknown): void {
    this.announce(() => {
      const { label, ...warning } = question();
      return { ...warning, tone: "half", choices: [{ label, act: goAhead, hasFocus: true }] };
    });
  }

  clear(): void {
    this.current.value = null;
  }
}
