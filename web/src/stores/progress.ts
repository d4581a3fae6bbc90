import { remember, remembered } from "../storage";

/** With a topic and a level, it fixes an exercise. */
export interface Ticket {
  number: string;
  generator: number;
}

/** Only the first counts, and the second is for a look at the worked solution. */
export type Outcome = "solved" | "revealed";

/** As in "12@2". Generator 1 goes unnamed, since browsers hold such names from when it was the only one. */
const nameOf = ({ number, generator }: Ticket): string => (generator > 1 ? `${number}@${generator}` : number);

/** Of one topic. An exercise goes by its level and its ticket, as in "easy/12@2". */
export class Progress {
  constructor(private readonly topic: string) {}

  /** Without a look at the worked solution. */
  get solved(): number {
    return this.list("solved").length;
  }

  /** The exercise that was last opened at this level, unless it is done with. */
  unfinished(level: string): Ticket | null {
    const name = remembered(`last:${this.topic}:${level}`);
    if (typeof name !== "string") return null;
    const [number = "", generator = "1"] = name.split("@");
    const ticket = { number, generator: Number(generator) };
    return this.outcomeOf(level, ticket) ? null : ticket;
  }

  open(level: string, ticket: Ticket): void {
    remember(`last:${this.topic}:${level}`, nameOf(ticket));
  }

  /** Whichever comes first stands. */
  close(outcome: Outcome, level: string, ticket: Ticket): void {
    if (!this.outcomeOf(level, ticket))
      remember(`${outcome}:${this.topic}`, [...this.list(outcome), `${level}/${nameOf(ticket)}`]);
  }

  outcomeOf(level: string, ticket: Ticket): Outcome | null {
    return (
      (["solved", "revealed"] as const).find((each) => this.list(each).includes(`${level}/${nameOf(ticket)}`)) ?? null
    );
  }

  private list(kind: Outcome): unknown[] {
    const stored = remembered(`${kind}:${this.topic}`);
    return Array.isArray(stored) ? stored : [];
  }
}
