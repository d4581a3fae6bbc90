import { remember, remembered } from "../storage";

/** Of one topic. An exercise goes by its level and its number, as in "easy/12". */
export class Progress {
  constructor(private readonly topic: string) {}

  /** Without a look at the worked solution. */
  get solved(): number {
    return this.list("solved").length;
  }

  /** The number of the exercise that was last opened at this level, unless it is done with. */
  unfinished(level: string): string | null {
    const number = remembered(`last:${this.topic}:${level}`);
    const isDone = (kind: "solved" | "revealed"): boolean => this.list(kind).includes(`${level}/${String(number)}`);
    return typeof number !== "string" || isDone("solved") || isDone("revealed") ? null : number;
  }

  open(level: string, number: string): void {
    remember(`last:${this.topic}:${level}`, number);
  }

  /** Whichever comes first stands. */
  close(kind: "solved" | "revealed", level: string, number: string): void {
    const name = `${level}/${number}`;
    if (![...this.list("solved"), ...this.list("revealed")].includes(name))
      remember(`${kind}:${this.topic}`, [...this.list(kind), name]);
  }

  private list(kind: "solved" | "revealed"): unknown[] {
    const stored = remembered(`${kind}:${this.topic}`);
    return Array.isArray(stored) ? stored : [];
  }
}
