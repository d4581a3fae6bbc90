// The page of a class, on its own or in a course platform.
import type { VNode } from "preact";
import { say } from "../phrases";
import { ScormApi } from "../scorm/api";
import { ScormAttempt } from "../scorm/attempt";
import { browserDrafts } from "../storage";
import { Exercise } from "../stores/exercise";
import { saveAnswer } from "../stores/handing-in";
import type { Choice } from "../stores/notice";
import { Aside, Button } from "../ui/controls";
import { Remark } from "../ui/remarks";
import { linkTo, route, type Screen } from "../ui/router";
import { ExerciseView } from "../views/exercise";
import { HandInCard } from "../views/hand-in";
import { data, isOneForAll, keyOf, openVariant } from "./class-data";
import { showCourse } from "./course";
import { Entry } from "./entry";

let reopen = (): Promise<void> => Promise.resolve();
/** For the next screen to tell. */
let isJustRemoved = false;

/** The id goes from the history too, so that Back does not lead to it. */
function leave(isRemoved: boolean): void {
  isJustRemoved = isRemoved;
  history.replaceState(null, "", "#");
  void reopen();
}

function askBeforeLeaving(exercise: Exercise, remove: () => void): void {
  const saveAndRemove = (): void => {
    saveAnswer(exercise);
    remove();
  };
  const choices = (): Choice[] => [
    { label: say("save-and-remove"), act: saveAndRemove, hasFocus: true },
    { label: say("only-remove"), act: remove },
    { label: say("keep-work"), act: () => (isOneForAll ? exercise.notice.clear() : leave(false)) },
  ];
  if (exercise.isBlank) remove();
  else exercise.notice.announce(() => ({ tone: "half", text: say("before-leaving"), choices: choices() }));
}

function Preface({ isRemoved }: { isRemoved: boolean }): VNode {
  return (
    <>
      {data.kind === "scorm" && <Remark tone="half">{say("course-missing")}</Remark>}
      {isRemoved && <Remark tone="good">{say("work-removed")}</Remark>}
    </>
  );
}

function Homework({
  exercise,
  id,
  isRemoved,
  remove,
}: {
  exercise: Exercise;
  id: string;
  isRemoved: boolean;
  remove: () => void;
}): VNode {
  const ask = (): void => askBeforeLeaving(exercise, remove);
  const subtitle = (
    <>
      {!isOneForAll && <span>{say("id", { id })}</span>}
      <Button class="link" act={ask}>
        {isOneForAll ? say("shared-computer") : say("change-id")}
      </Button>
    </>
  );
  return (
    <ExerciseView exercise={exercise} subtitle={subtitle} preface={<Preface isRemoved={isRemoved} />}>
      <HandInCard exercise={exercise} title={say("hand-in")} advice={say("hand-in-advice")}>
        <Aside>{say("stays-behind")}</Aside>
        <Button act={ask}>{say("remove-work")}</Button>
      </HandInCard>
    </ExerciseView>
  );
}

async function homeworkScreen(link: URLSearchParams, signal: AbortSignal): Promise<Screen> {
  const isRemoved = isJustRemoved;
  isJustRemoved = false;
  const id = link.get("student")?.trim() ?? "";
  const key = id && (await keyOf(id));
  const number = isOneForAll ? 0 : data.students[key];
  if (signal.aborted) return { view: null };
  const variant = openVariant(number ?? 0);
  if (number === undefined) {
    const enter = (student: string): string => (location.hash = linkTo({ student }));
    return {
      view: (
        <Entry variant={variant} welcome={say("welcome")} unknownId={id} take={enter}>
          <Preface isRemoved={isRemoved} />
          <Aside>
            {data.kind !== "scorm" && say("private")} {say("stays-behind")}
          </Aside>
        </Entry>
      ),
    };
  }
  const drafts = browserDrafts(isOneForAll ? "" : key);
  const exercise = new Exercise({ variant, drafts, signal, onlyReads: data.onlyReads, onRemoved: () => leave(true) });
  const remove = (): void => {
    for (const { fingerprint } of exercise.steps) drafts.remove(fingerprint);
    leave(!exercise.isBlank || isOneForAll);
  };
  return { view: <Homework {...{ exercise, id, isRemoved, remove }} /> };
}

openVariant(0);
const api = data.kind === "scorm" ? ScormApi.connect() : null;
if (api) showCourse(new ScormAttempt(api));
else reopen = route(homeworkScreen);
