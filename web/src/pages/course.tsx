// The page of a class as a SCORM package.
import type { ComponentChildren, VNode } from "preact";
import type { Variant } from "../data";
import { say } from "../phrases";
import type { ScormAttempt } from "../scorm/attempt";
import { browserDrafts } from "../storage";
import { type AttemptState, CourseWork } from "../stores/course";
import { stepsOf } from "../stores/exercise";
import { Aside, Button } from "../ui/controls";
import { Remark } from "../ui/remarks";
import { route, type Screen } from "../ui/router";
import { ExerciseView } from "../views/exercise";
import { HandInCard } from "../views/hand-in";
import { data, isOneForAll, keyOf, openVariant } from "./class-data";
import { Entry } from "./entry";

const fingerprintsOf = (variant: Variant): string[] => stepsOf(variant).map(({ fingerprint }) => fingerprint);

function troubleText({ standing, trouble, isShared }: AttemptState): string {
  if (standing === "paused") return `${say("course-paused")} `;
  if (trouble === "refused") return say("course-refused");
  if (trouble === "answer too long") return say("course-answer-not-sent");
  if (trouble === "work too long") return say("course-too-long");
  return isShared ? "" : say("course-one-tab");
}

function standingText({ standing, recorded }: AttemptState): string {
  if (standing === "preview") return say("course-preview");
  const best = recorded === undefined ? "" : say("best-score", { percent: recorded });
  return standing === "closed" ? `${best} ${say("course-closed")}` : best;
}

function Course({ work, who, onLeft }: { work: CourseWork; who: ComponentChildren; onLeft: () => unknown }): VNode {
  const { exercise, attempt } = work;
  const state = work.state.value;
  const notices = (
    <div aria-live="polite">
      {troubleText(state) && (
        <Remark tone="half">
          {troubleText(state)}
          {state.standing === "paused" && <Button act={() => attempt.resume()}>{say("course-resume")}</Button>}
        </Remark>
      )}
      {work.isHeld.value && <Remark tone="half">{say("course-held")}</Remark>}
    </div>
  );
  return (
    <ExerciseView
      exercise={exercise}
      subtitle={who}
      notices={notices}
      actions={state.standing === "open" && <Button act={() => work.askToFinish()}>{say("finish")}</Button>}
      standing={<span>{standingText(state)}</span>}
    >
      <HandInCard exercise={exercise} title={say("files")} advice={say("files-advice")}>
        <Aside>{say("stays-behind")}</Aside>
        <Button act={() => work.leave(onLeft)}>{say("remove-work")}</Button>
      </HandInCard>
    </ExerciseView>
  );
}

/** A learner whom the roster does not know is asked, and never given a variant by chance. */
export function showCourse(attempt: ScormAttempt): void {
  /** What the learner entered to no avail; "" if they have asked to enter another id. */
  let unknownId: string | null = null;
  let hasLeft = false;

  const choose = (id: string, number: number | undefined): Promise<void> => {
    unknownId = number === undefined ? id : null;
    if (number !== undefined) attempt.note(id, data.variants[number]?.tag ?? "");
    return show();
  };

  const question = (): VNode => {
    const variant = openVariant(0);
    // Packages of version 1.1.0 did pick one, and work on that must stay within reach.
    const begun = data.variants.findIndex((each) => fingerprintsOf(each).some((name) => attempt.hasTextFor(name)));
    const take = async (id: string): Promise<void> => choose(id, data.students[await keyOf(id)]);
    return (
      <Entry variant={variant} welcome={say("course-welcome")} unknownId={unknownId ?? ""} take={take}>
        {begun >= 0 && (
          <p>
            <Button act={() => choose("", begun)}>{say("course-go-on")}</Button>
          </p>
        )}
      </Entry>
    );
  };

  const exercise = async (number: number, isChosen: boolean, signal: AbortSignal): Promise<VNode | null> => {
    const [learner, sheet] = await Promise.all([keyOf(attempt.learner), keyOf(data.variants[number]?.exercise ?? "")]);
    if (signal.aborted) return null;
    const variant = openVariant(number);
    const drafts = attempt.open({
      tag: variant.tag ?? "",
      key: `attempt:${learner}:${sheet}`,
      fingerprints: fingerprintsOf(variant),
      local: browserDrafts(learner),
    });
    const who = isChosen && (
      <>
        {attempt.bookmark.id && <span>{say("id", { id: attempt.bookmark.id })}</span>}
        <Button class="link" act={() => choose("", undefined)}>
          {say("change-id")}
        </Button>
      </>
    );
    const onLeft = (): Promise<void> => {
      hasLeft = true;
      return show();
    };
    return <Course work={new CourseWork(attempt, variant, drafts, signal)} who={who} onLeft={onLeft} />;
  };

  const show = route(async (_, signal): Promise<Screen> => {
    const known = isOneForAll ? 0 : data.students[await keyOf(attempt.learner)];
    if (hasLeft) {
      return {
        view: (
          <main class="card entry">
            <h1 tabIndex={-1}>{say("work-removed")}</h1>
            <p>{say("course-left")}</p>
          </main>
        ),
      };
    }
    if (known !== undefined) return { view: await exercise(known, false, signal) };
    const chosen = data.variants.findIndex(({ tag }) => tag === attempt.bookmark.sheet);
    return { view: chosen < 0 || unknownId !== null ? question() : await exercise(chosen, true, signal) };
  });
}
