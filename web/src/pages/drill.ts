// One exercise to practise on. Check says only whether it is right; each hint then gives away one level more.
import type { Topic } from "../data";
import { button, type Child, element, fill, markup } from "../dom";
import { engines, troubleText } from "../engine/client";
import { say } from "../phrases";
import type { Feedback, Result } from "../protocol";
import { browserDrafts } from "../storage";
import { type ExerciseOptions, ExerciseView } from "../views/exercise";
import { copy } from "../views/files";
import { handIn } from "../views/hand-in";
import { Progress, type Ticket } from "./progress";
import { linkTo } from "./router";
import { levelNames } from "./topics";

const ladder: Feedback[] = ["verdict", "witness", "hint", "repair"];
/** With a spec, a level and a ticket, it fixes an exercise. Changing it would break the links that people keep. */
const seed = "practice";

function freshTicket({ generator }: Topic): Ticket {
  return { number: String(1 + Math.floor(Math.random() * 99_999)), generator };
}

/** A link that names no generator is for the first. */
function generatorIn(link: URLSearchParams, topic: Topic): number {
  return Math.min(Number(/^[1-9]\d*$/.exec(link.get("g") ?? "")?.[0] ?? 1), topic.generator);
}

function advice(result: Result | null): string {
  return JSON.stringify(result?.steps.map(({ findings }) => findings));
}

class Drill {
  readonly view: ExerciseView;

  private readonly solution = element("section", { class: "card sheet solution", hidden: true, tabindex: -1 });
  private readonly hintButton = button(say("hint"), () => this.hint());
  private readonly solutionButton = button(say("show-solution"), () => this.showSolution(), { hidden: true });
  private rung = 0;
  private last: Result | null = null;

  constructor(
    options: Pick<ExerciseOptions, "variant" | "signal" | "subtitle">,
    private readonly onDone: (kind: "solved" | "revealed") => void,
  ) {
    this.view = new ExerciseView({
      ...options,
      drafts: browserDrafts("practice"),
      feedback: () => ladder[this.rung] ?? "repair",
      onResult: (result) => {
        this.last = result;
        if (result.isRight) onDone("solved");
        if (result.isRight || this.rung >= ladder.length - 1) this.solutionButton.hidden = false;
      },
    });
    this.view.watchers.push(() => {
      this.rung = 0;
      this.last = null;
    });
    this.view.actions.append(this.hintButton, this.solutionButton);
    this.view.footer.append(this.solution, handIn(this.view, say("files"), say("files-advice")));
  }

  /** Passes over the levels that have nothing new to say about this answer. */
  private async hint(): Promise<void> {
    const known = this.last ?? (await this.view.check());
    if (!known) return;
    while (this.rung < ladder.length - 1) {
      ++this.rung;
      const result = await this.view.check();
      if (!result || advice(result) !== advice(known)) return;
    }
    const isBlank = known.steps.every(({ status }) => status === "missing");
    this.view.notice.show("plain", isBlank ? say("hints-need-an-answer") : say("no-more-hints"));
  }

  private async showSolution(): Promise<void> {
    try {
      const content = markup((await engines.work.ask("solve", this.view.request())).html);
      for (const heading of content.querySelectorAll("h1, .who")) heading.remove();
      fill(this.solution, element("h2", {}, say("solution")), content);
      this.onDone("revealed");
      this.view.notice.clear();
      this.solution.hidden = false;
      this.solution.focus({ preventScroll: true });
      this.solution.scrollIntoView({ block: "start" });
    } catch (error) {
      this.view.notice.show("half", troubleText(error));
    }
  }
}

export async function drillScreen(topic: Topic, link: URLSearchParams, signal: AbortSignal): Promise<Child[]> {
  const level = topic.levels.find((each) => each === link.get("level")) ?? "";
  const progress = new Progress(topic.name);
  const linkOf = ({ number, generator }: Ticket): string =>
    linkTo({
      topic: topic.name,
      ...(level ? { level } : {}),
      ...(generator > 1 ? { g: String(generator) } : {}),
      n: number,
    });
  const number = topic.isFixed ? "1" : /^\d{1,9}$/.exec(link.get("n") ?? "")?.[0];
  if (number === undefined) {
    location.replace(linkOf(progress.unfinished(level) ?? freshTicket(topic)));
    return [];
  }
  const ticket = { number, generator: topic.isFixed ? 1 : generatorIn(link, topic) };
  const variant = await engines.work.ask("draw", { spec: topic.spec, level, seed, ...ticket }, drillScreen);
  if (signal.aborted) return [];
  progress.open(level, ticket);
  const copyLink = async (): Promise<void> => {
    view.notice.show("plain", (await copy(location.href)) ? say("link-copied") : location.href);
  };
  const subtitle = [
    level && element("span", {}, levelNames().get(level)),
    !topic.isFixed && element("span", {}, say("number", { number })),
    button(say("copy-link"), copyLink, { class: "link" }),
  ];
  const { view } = new Drill({ variant, signal, subtitle }, (kind) => progress.close(kind, level, ticket));
  if (!topic.isFixed)
    view.actions.append(button(say("new-exercise"), () => (location.hash = linkOf(freshTicket(topic)))));
  return [view.dom];
}
