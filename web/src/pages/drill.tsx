import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Step } from "../data";
import { copy } from "../files";
import { say } from "../phrases";
import type { Drill } from "../stores/drill";
import { Button } from "../ui/controls";
import { Markup } from "../ui/markup";
import { Remark } from "../ui/remarks";
import { ExerciseView } from "../views/exercise";
import { HandInCard } from "../views/hand-in";
import { freshTicket, linkOf } from "./drill-links";
import { levelNames } from "./topics";

function dropHeadings(solution: HTMLElement): void {
  for (const heading of solution.querySelectorAll("h1, .who")) heading.remove();
}

function Solution({ drill }: { drill: Drill }): VNode | null {
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    drill.onSolution = (): void => {
      card.current?.focus({ preventScroll: true });
      card.current?.scrollIntoView({ block: "start" });
    };
  }, [drill]);
  if (!drill.solution.value) return null;
  return (
    <section class="card sheet solution" tabIndex={-1} ref={card}>
      <h2>{say("solution")}</h2>
      <Markup html={drill.solution.value} adapt={dropHeadings} />
    </section>
  );
}

function Subtitle({ drill: { choice, outcome, exercise } }: { drill: Drill }): VNode {
  const copyLink = async (): Promise<void> => {
    const { href } = new URL(linkOf(choice), location.href);
    exercise.notice.show("plain", (await copy(href)) ? () => say("link-copied") : () => href);
  };
  return (
    <>
      {choice.level && <span>{levelNames().get(choice.level)}</span>}
      {!choice.topic.isFixed && <span>{say("number", { number: choice.ticket.number })}</span>}
      <Button class="link" act={copyLink}>
        {say("copy-link")}
      </Button>
      {outcome.value === "solved" && <span class="badge good">{say("is-solved")}</span>}
      {outcome.value === "revealed" && <span class="badge plain">{say("is-revealed")}</span>}
    </>
  );
}

export function DrillView({ drill }: { drill: Drill }): VNode {
  const { exercise, choice } = drill;
  const [showsMethods, offersSolution] = [drill.showsMethods.value, drill.offersSolution.value];
  const takeAnother = (): string => (location.hash = linkOf({ ...choice, ticket: freshTicket(choice.topic) }));
  const solve = (): unknown =>
    offersSolution ? drill.showSolution() : exercise.notice.show("plain", () => say("solution-comes-last"));
  const actions = (
    <>
      <Button act={() => drill.hint()}>{say("hint")}</Button>
      <Button act={solve} class={offersSolution ? "" : "idle"}>
        {say("show-solution")}
      </Button>
      {!choice.topic.isFixed && <Button act={takeAnother}>{say("new-exercise")}</Button>}
    </>
  );
  const hintFor = ({ method }: Step): VNode | null =>
    showsMethods && method ? <Remark tone="plain">{method}</Remark> : null;
  return (
    <ExerciseView exercise={exercise} subtitle={<Subtitle drill={drill} />} hintFor={hintFor} actions={actions}>
      <Solution drill={drill} />
      <HandInCard exercise={exercise} title={say("files")} advice={say("files-advice")} />
    </ExerciseView>
  );
}
