// An exercise whose scores go to a course.
import { signal } from "@preact/signals";
import type { Variant } from "../data";
import { Cancelled, engines } from "../engine/client";
import { say } from "../phrases";
import type { Result } from "../protocol";
import type { ScormAttempt } from "../scorm/attempt";
import type { Drafts } from "../storage";
import { debounced } from "../timing";
import { Exercise } from "./exercise";

export type AttemptState = Pick<ScormAttempt, "standing" | "trouble" | "isShared" | "recorded">;

const stateOf = ({ standing, trouble, isShared, recorded }: ScormAttempt): AttemptState => ({
  standing,
  trouble,
  isShared,
  recorded,
});

const needsAPerson = ({ steps }: Result): boolean => steps.some(({ status }) => status === "review");

export class CourseWork {
  readonly exercise: Exercise;
  readonly state;
  /** The answer that was last checked needs a person. */
  readonly isHeld = signal(false);

  constructor(
    readonly attempt: ScormAttempt,
    variant: Variant,
    drafts: Drafts,
    private readonly until: AbortSignal,
  ) {
    this.state = signal(stateOf(attempt));
    attempt.onChange = (): void => void (this.state.value = stateOf(attempt));
    const onResult = (result: Result): void => {
      this.report(result);
      this.isHeld.value = needsAPerson(result) && attempt.standing === "open";
    };
    this.exercise = new Exercise({ variant, drafts, signal: until, onResult });
    // Every pause in the typing is scored, so that nothing depends on the button Check.
    const scoreSoon = debounced(() => this.score(), 1000);
    this.exercise.watchers.push((isFromElsewhere) => {
      engines.work.drop(this);
      this.isHeld.value = false;
      if (isFromElsewhere) return;
      attempt.edit(this.exercise.request().answer);
      scoreSoon();
    });
    for (const type of ["pageshow", "focus"]) window.addEventListener(type, () => attempt.refresh(), { signal: until });
    until.addEventListener("abort", () => engines.work.drop(this));
    if (!this.exercise.isBlank) void this.score();
  }

  askToFinish(): void {
    const finish = async (): Promise<void> => {
      // The last edits count too.
      if (await this.exercise.check()) this.attempt.end();
    };
    this.exercise.notice.ask(() => ({ text: say("finish-warning"), label: say("finish-now") }), finish);
  }

  /** Removes the work from the browser, after a question if the course does not have all of it. */
  async leave(then: () => unknown): Promise<void> {
    await this.score();
    const remove = (): void => {
      this.attempt.leave();
      then();
    };
    const isInTheCourse = this.attempt.commit() && this.attempt.trouble === null;
    if (isInTheCourse || this.exercise.isBlank) remove();
    else this.exercise.notice.ask(() => ({ text: say("course-lacks-work"), label: say("only-remove") }), remove);
  }

  private report(result: Result): void {
    const percent = result.most > 0 ? Math.round((10_000 * result.score) / result.most) / 100 : 0;
    this.attempt.report(this.exercise.request().answer, percent, needsAPerson(result));
  }

  private async score(): Promise<void> {
    if (this.until.aborted || ["preview", "closed"].includes(this.attempt.standing)) return;
    try {
      this.report(await engines.work.ask("check", this.exercise.request(), this));
    } catch (error) {
      if (!(error instanceof Cancelled)) this.attempt.commit();
    }
  }
}
