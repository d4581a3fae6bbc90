import { remember, remembered } from "../storage";

/** With a topic and a level, it fixes an exercise. */
export interface Ticket {
  number: string;
  generator: number;
}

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
    if (typeof name !== "string" || this.isDone(`${level}/${name}`)) return null;
    const [number = "", generator = "1"] = name.split("@");
    return { number, generator: Number(generator) };
  }

  open(level: string, ticket: Ticket): void {
    remember(`last:${this.topic}:${level}`, nameOf(ticket));
  }

  /** Whichever comes first stands. */
  close(kind: "solved" | "revealed", level: string, ticket: Ticket): void {
    const name = `${level}/${nameOf(ticket)}`;
    if (!this.isDone(name)) remember(`${kind}:${this.topic}`, [...this.list(kind), name]);
  }

  private isDone(name: string): boolean {
    return [...this.list("solved"), ...this.list("revealed")].includes(name);
  }

  private list(kind: "solved" | "revealed"): unknown[] {
    const stored = remembered(`${kind}:${this.topic}`);
    return Array.isArray(stored) ? stored : [];
  }
}
