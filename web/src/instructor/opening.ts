// Bringing a class into the page, from a file or from the generator.
import { Cancelled } from "../engine/client";
import type { Activity, Effort } from "./activity";
import { blobOf } from "./engine/disk";
import { type ClassEngine, engines } from "./engines";
import { grading } from "./grade/grading";
import { listed, phrase } from "./phrases";
import type { PhraseKey } from "./phrases/en";
import type { ClassRequests, Comparison } from "./protocol";
import { mounted, type Source } from "./sources";
import { type OpenedClass, work } from "./work";

/** A request to the engine for buttons, which tells its progress and can be cancelled. */
export async function askWith<Ask extends keyof ClassRequests>(
  { tell, signal }: Effort,
  ask: Ask,
  parameters: ClassRequests[Ask][0],
  engine: ClassEngine = engines.work,
): Promise<ClassRequests[Ask][1]> {
  if (signal.aborted) throw new Cancelled();
  signal.addEventListener("abort", () => engine.drop(signal));
  return engine.ask(ask, parameters, signal, tell);
}

export async function openedClass(source: Source, effort: Effort): Promise<OpenedClass> {
  const { files, title, students, isOnPaper, spec, seed } = await askWith(
    effort,
    "openClass",
    mounted("class", source),
  );
  const zip =
    source.content instanceof Blob ? source : { name: `${source.name}.zip`, content: blobOf(files.get("class.zip")) };
  return { source: zip, about: { title, students, isOnPaper, spec, seed } };
}

export type ClassOrigin = "file" | "generated" | "enrolment";
type Choice = "replace" | "correct" | "enrol";

async function comparedWithThePresent(next: OpenedClass, effort: Effort): Promise<Comparison> {
  const present = work.state.class;
  if (!present) return { changed: [], homework: "other" };
  const [first, second] = [mounted("class", present.source), mounted("opened", next.source)];
  const mount = { ...first.mount, ...second.mount };
  return askWith(effort, "compareClasses", { present: first.path, next: second.path, mount });
}

/** What the instructor must know before a class takes the place of the present one; "" if nothing. */
function warningOn({ changed, homework }: Comparison, origin: ClassOrigin, hasGrading: boolean): string {
  const unsaved = work.unsavedGrading().map((part) => phrase(part));
  const theGrading =
    unsaved.length > 0 ? phrase("unsavedGrading", { parts: listed(unsaved) }) : phrase("presentGrading");
  const lost = [
    !work.state.isClassSaved && origin !== "enrolment" && phrase("unsavedClass"),
    hasGrading && homework === "other" && theGrading,
  ].filter((part) => typeof part === "string");
  const sentences = [
    lost.length > 0 && phrase("takesThePlace", { parts: listed(lost) }),
    origin === "generated" && changed.length > 0 && phrase("sheetsWouldChange", { count: changed.length }),
    hasGrading && homework === "perhapsCorrected" && phrase("perhapsCorrected", { grading: theGrading }),
  ];
  return sentences.filter(Boolean).join(" ");
}

/** Asks first, if something is at stake. The instructor may go back, or choose late enrolment instead. */
export async function offerClass(
  next: OpenedClass,
  origin: ClassOrigin,
  activity: Activity,
): Promise<"taken" | "enrol" | null> {
  let comparison: Comparison | undefined;
  await activity.run("comparingClasses", async (effort) => {
    comparison =
      origin === "enrolment" ? { changed: [], homework: "same" } : await comparedWithThePresent(next, effort);
  });
  if (!comparison) return null;
  const { changed, homework } = comparison;
  const hasGrading = work.state.download !== null || work.state.firstRun.size > 0;
  const choices: [Choice, PhraseKey][] =
    hasGrading && homework === "perhapsCorrected"
      ? [
          ["replace", "isANewHomework"],
          ["correct", "isACorrection"],
        ]
      : [["replace", "replaceIt"]];
  if (origin === "generated" && changed.length > 0) choices.push(["enrol", "onlyEnrol"]);
  const warning = (): string => warningOn({ changed, homework }, origin, hasGrading);
  const choice = warning() === "" ? "replace" : await activity.choose(warning, choices);
  if (choice === null || choice === "enrol") return choice;
  const goesOn = choice === "correct" || homework === "same";
  const isTaken = await activity.run("openingClass", (effort) =>
    grading.takeClass(next, origin === "file", goesOn, effort),
  );
  return isTaken ? "taken" : null;
}

/** Returns whether it has become the present class. */
export async function takeClassFrom(coming: Source | Promise<Source>, activity: Activity): Promise<boolean> {
  let opened: OpenedClass | undefined;
  await activity.run("openingClass", async (effort) => (opened = await openedClass(await coming, effort)));
  return opened !== undefined && (await offerClass(opened, "file", activity)) !== null;
}
