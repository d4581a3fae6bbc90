// The way out of the page. A file that needs a guess leaves it only after a warning.
import { engines, troubleText } from "../engine/client";
import { copy, download } from "../files";
import { say } from "../phrases";
import type { Reading } from "../protocol";
import type { Exercise } from "./exercise";
import { Notice } from "./notice";

function concernAbout({ id: step, status, doubts, passedOver }: Reading): string | [] {
  if (status === "missing") return say("step-empty", { step });
  if (status === "unreadable") return say("step-unreadable", { step });
  if (doubts.length > 0) return say("step-in-doubt", { step });
  return passedOver.length > 0 ? say("step-passed-over", { step }) : [];
}

export const saveAnswer = (exercise: Exercise): void => download("answer.txt", exercise.request().answer);

export class HandingIn {
  readonly notice = new Notice();

  constructor(private readonly exercise: Exercise) {
    exercise.watchers.push(() => this.notice.clear());
  }

  save(): Promise<void> {
    const act = (): void => {
      saveAnswer(this.exercise);
      this.notice.show("good", () => say("saved"));
    };
    return this.afterALook(act, () => say("save-anyway"));
  }

  copy(): Promise<void> {
    const act = async (): Promise<void> => {
      const toCopy = this.exercise.request().answer;
      if (await copy(toCopy)) this.notice.show("good", () => say("copied"));
      else this.notice.announce(() => ({ tone: "plain", text: say("copy-by-hand"), toCopy }));
    };
    return this.afterALook(act, () => say("copy-anyway"));
  }

  private async afterALook(act: () => unknown, anyway: () => string): Promise<void> {
    // The student's text is theirs to take, also from an engine that hangs.
    const slow = window.setTimeout(() => {
      this.notice.announce(() => ({ tone: "plain", text: say("still-reading"), choices: [{ label: anyway(), act }] }));
    }, 1500);
    let concerns: () => string[];
    try {
      const { steps, notes } = await engines.live.ask("read", this.exercise.request());
      concerns = () => [...steps.flatMap(concernAbout), ...notes.map(({ text }) => text)];
    } catch (error) {
      concerns = () => [troubleText(error)];
    }
    window.clearTimeout(slow);
    if (concerns().length === 0) await act();
    else this.notice.ask(() => ({ text: say("before-handing-in"), label: anyway(), items: concerns() }), act);
  }
}
