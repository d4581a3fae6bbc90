// The page of a class as a SCORM package.
import type { Variant } from "../data";
import { button, type Child, debounced, element } from "../dom";
import { Cancelled, engines } from "../engine/client";
import { say } from "../phrases";
import type { Result } from "../protocol";
import type { ScormAttempt } from "../scorm/attempt";
import { browserDrafts } from "../storage";
import { ExerciseView } from "../views/exercise";
import { handIn } from "../views/hand-in";
import { Notice } from "../views/remarks";
import { data, entryScreen, isOneForAll, keyOf, openVariant } from "./class-data";
import { route } from "./router";

const fingerprintsOf = ({ problems }: Variant): string[] =>
  problems.flatMap(({ steps }) => steps.map(({ fingerprint }) => fingerprint));

const needsAPerson = ({ steps }: Result): boolean => steps.some(({ status }) => status === "review");

function troubleText({ trouble, isShared }: ScormAttempt): string {
  if (trouble === "refused") return say("course-refused");
  if (trouble === "answer too long") return say("course-answer-not-sent");
  if (trouble === "work too long") return say("course-too-long");
  return isShared ? "" : say("course-one-tab");
}

function standingText({ standing, recorded }: ScormAttempt): string {
  if (standing === "preview") return say("course-preview");
  const best = recorded === undefined ? "" : say("best-score", { percent: recorded });
  return standing === "closed" ? `${best} ${say("course-closed")}` : best;
}

/** Every pause in the typing is scored, so that nothing depends on the button Check. */
function keepScore(
  view: ExerciseView,
  attempt: ScormAttempt,
  report: (result: Result) => void,
  signal: AbortSignal,
): void {
  const channel = {};
  const score = async (): Promise<void> => {
    if (signal.aborted || ["preview", "closed"].includes(attempt.standing)) return;
    try {
      report(await engines.work.ask("check", view.request(), channel));
    } catch (error) {
      if (!(error instanceof Cancelled)) attempt.commit();
    }
  };
  const scoreSoon = debounced(score, 1000);
  view.watchers.push((isFromElsewhere) => {
    engines.work.drop(channel);
    if (isFromElsewhere) return;
    attempt.edit(view.request().answer);
    scoreSoon();
  });
  signal.addEventListener("abort", () => engines.work.drop(channel));
  if (view.request().places?.some(({ lines }) => lines > 0)) void score();
}

async function exerciseScreen(
  attempt: ScormAttempt,
  number: number,
  subtitle: () => Child[],
  signal: AbortSignal,
): Promise<Child[]> {
  const [learner, exercise] = await Promise.all([keyOf(attempt.learner), keyOf(data.variants[number]?.exercise ?? "")]);
  if (signal.aborted) return [];
  const variant = openVariant(number);
  const [standing, trouble, held] = [element("span"), new Notice(), new Notice()];
  const report = (result: Result): void => {
    const percent = result.most > 0 ? Math.round((10_000 * result.score) / result.most) / 100 : 0;
    attempt.report(view.request().answer, percent, needsAPerson(result));
  };
  const view = new ExerciseView({
    variant,
    drafts: attempt.open({
      tag: variant.tag ?? "",
      key: `attempt:${learner}:${exercise}`,
      fingerprints: fingerprintsOf(variant),
      local: browserDrafts(learner),
    }),
    signal,
    subtitle: subtitle(),
    onResult(result) {
      report(result);
      held.show("half", needsAPerson(result) && attempt.standing === "open" ? say("course-held") : "");
    },
  });
  const finish = async (): Promise<void> => {
    // The last edits count too.
    if (await view.check()) attempt.end();
  };
  const finishButton = button(say("finish"), () => {
    view.notice.ask(`${say("finish-warning")} `, button(say("finish-now"), finish));
  });
  let shown: string | undefined;
  attempt.onChange = (): void => {
    standing.textContent = standingText(attempt);
    finishButton.hidden = attempt.standing !== "open";
    const isPaused = attempt.standing === "paused";
    const text = isPaused ? `${say("course-paused")} ` : troubleText(attempt);
    // A screen reader would announce it again at each key.
    if (text !== shown) trouble.show("half", text, isPaused && button(say("course-resume"), () => attempt.resume()));
    shown = text;
  };
  for (const type of ["pageshow", "focus"]) window.addEventListener(type, () => attempt.refresh(), { signal });
  view.watchers.push(() => held.clear());
  view.notice.dom.before(trouble.dom, held.dom);
  view.actions.append(finishButton);
  view.actions.parentElement?.append(standing);
  view.footer.append(handIn(view, say("files"), say("files-advice")));
  attempt.onChange();
  keepScore(view, attempt, report, signal);
  return [view.dom];
}

/** A learner whom the roster does not know is asked, and never given a variant by chance. */
export function showCourse(attempt: ScormAttempt): void {
  /** What the learner entered to no avail; "" if they have asked to enter another id. */
  let unknownId: string | null = null;
  const choose = (id: string, number: number | undefined): Promise<void> => {
    unknownId = number === undefined ? id : null;
    if (number !== undefined) attempt.note(id, data.variants[number]?.tag ?? "");
    return show();
  };
  const question = (): Child[] => {
    openVariant(0);
    // Packages of version 1.1.0 did pick one, and work on that must stay within reach.
    const begun = data.variants.findIndex((variant) =>
      fingerprintsOf(variant).some((each) => attempt.hasTextFor(each)),
    );
    return entryScreen(
      say("course-welcome"),
      unknownId ?? "",
      async (id) => choose(id, data.students[await keyOf(id)]),
      begun >= 0 &&
        element(
          "p",
          {},
          button(say("course-go-on"), () => choose("", begun)),
        ),
    );
  };
  const who = (): Child[] => [
    attempt.bookmark.id && element("span", {}, say("id", { id: attempt.bookmark.id })),
    button(say("change-id"), () => choose("", undefined), { class: "link" }),
  ];
  const show = route(async (_, signal) => {
    const known = isOneForAll ? 0 : data.students[await keyOf(attempt.learner)];
    if (known !== undefined) return exerciseScreen(attempt, known, () => [], signal);
    const chosen = data.variants.findIndex(({ tag }) => tag === attempt.bookmark.sheet);
    return chosen < 0 || unknownId !== null ? question() : exerciseScreen(attempt, chosen, who, signal);
  });
}
