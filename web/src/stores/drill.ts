// One exercise to practise on. Check says only whether it is right; each hint then gives away one level more.
import { signal } from "@preact/signals";
import type { Html, Topic, Variant } from "../data";
import { Cancelled, engines, troubleText } from "../engine/client";
import { onNewLocale, say } from "../phrases";
import type { Feedback, Result } from "../protocol";
import { browserDrafts } from "../storage";
import { afterRendering } from "../timing";
import { Exercise, stepsOf } from "./exercise";
import { type Outcome, Progress, type Ticket } from "./progress";

const ladder: Feedback[] = ["verdict", "witness", "hint", "repair"];
/** With a spec, a level and a ticket, it fixes an exercise. Changing it would break the links that people keep. */
const seed = "practice";

export interface DrillChoice {
  topic: Topic;
  level: string;
  ticket: Ticket;
}

export function draw({ topic, level, ticket }: DrillChoice): Promise<Variant> {
  return engines.work.ask("draw", { spec: topic.spec, level, seed, ...ticket }, draw);
}

const advice = (result: Result | null): string => JSON.stringify(result?.steps.map(({ findings }) => findings));

export class Drill {
  readonly exercise: Exercise;
  /** Whether it counts. Null until it is solved or its solution is shown. */
  readonly outcome = signal<Outcome | null>(null);
  /** The steps show how to go about them, where they have that hint. */
  readonly showsMethods = signal(false);
  readonly offersSolution = signal(false);
  readonly solution = signal<Html | null>(null);
  /** Called when the solution is on the page. */
  onSolution: () => void = () => undefined;

  private readonly progress: Progress;
  private rung = 0;
  private last: Result | null = null;

  constructor(
    readonly choice: DrillChoice,
    variant: Variant,
    until: AbortSignal,
  ) {
    this.progress = new Progress(choice.topic.name);
    this.progress.open(choice.level, choice.ticket);
    this.outcome.value = this.progress.outcomeOf(choice.level, choice.ticket);
    this.offersSolution.value = this.outcome.value !== null;
    this.exercise = new Exercise({
      variant,
      signal: until,
      drafts: browserDrafts("practice"),
      feedback: () => ladder[this.rung] ?? "repair",
      onResult: (result) => this.take(result),
    });
    this.exercise.watchers.push(() => {
      this.rung = 0;
      this.last = null;
    });
    onNewLocale(() => this.attempt(() => this.translate()), until);
  }

  /** Passes over the levels that have nothing new to say about this answer. */
  async hint(): Promise<void> {
    const { exercise } = this;
    const known = this.last ?? (await exercise.check());
    if (!known) return;
    const hasAMethod = stepsOf(exercise.variant.value).some(({ method }, i) => method && !known.steps[i]?.isRight);
    if (hasAMethod && !this.showsMethods.value) {
      this.showsMethods.value = true;
      afterRendering(() => exercise.onFindings());
      return;
    }
    while (this.rung < ladder.length - 1) {
      ++this.rung;
      const result = await exercise.check();
      if (!result || advice(result) !== advice(known)) return;
    }
    exercise.notice.show("plain", () => (exercise.isBlank ? say("hints-need-an-answer") : say("no-more-hints")));
  }

  async showSolution(): Promise<void> {
    const show = (): Promise<void> =>
      this.attempt(async () => {
        await this.solve();
        this.close("revealed");
        this.exercise.notice.clear();
        afterRendering(() => this.onSolution());
      });
    if (this.outcome.value) await show();
    else this.exercise.notice.ask(() => ({ text: say("solution-forfeits"), label: say("show-it") }), show);
  }

  private take(result: Result): void {
    this.last = result;
    if (result.isRight || this.rung >= ladder.length - 1) this.offersSolution.value = true;
    if (!result.isRight) return;
    this.close("solved");
    if (this.outcome.value === "solved") this.exercise.notice.show("good", () => say("counted"));
    else this.exercise.notice.show("plain", () => say("not-counted"));
  }

  private close(outcome: Outcome): void {
    const { level, ticket } = this.choice;
    this.progress.close(outcome, level, ticket);
    // A browser may keep nothing.
    this.outcome.value = this.progress.outcomeOf(level, ticket) ?? this.outcome.value ?? outcome;
  }

  private async solve(): Promise<void> {
    this.solution.value = (await engines.work.ask("solve", this.exercise.request())).html;
  }

  private async translate(): Promise<void> {
    await this.exercise.translate(await draw(this.choice));
    if (this.solution.value) await this.solve();
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Cancelled)) this.exercise.notice.show("half", () => troubleText(error));
    }
  }
}
