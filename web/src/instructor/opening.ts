// Bringing a class into the page, from a file or from the generator.
import { Cancelled } from "../engine/client";
import { blobOf } from "./engine/disk";
import { engines } from "./engines";
import { grading } from "./grade/grading";
import type { ClassRequests, Comparison } from "./protocol";
import { mounted, type Source } from "./sources";
import type { Activity, Effort } from "./views/activity";
import { counted, listed } from "./views/controls";
import { type OpenedClass, work } from "./work";

/** A request to the engine for buttons, which tells its progress and can be cancelled. */
export async function askWith<Ask extends keyof ClassRequests>(
  { tell, signal }: Effort,
  ask: Ask,
  parameters: ClassRequests[Ask][0],
): Promise<ClassRequests[Ask][1]> {
  if (signal.aborted) throw new Cancelled();
  signal.addEventListener("abort", () => engines.work.drop(signal));
  return engines.work.ask(ask, parameters, signal, tell);
}

export async function openedClass(source: Source, effort: Effort): Promise<OpenedClass> {
  const { files, title, students, spec, seed } = await askWith(effort, "openClass", mounted("class", source));
  const zip =
    source.content instanceof Blob ? source : { name: `${source.name}.zip`, content: blobOf(files.get("class.zip")) };
  return { source: zip, about: { title, students, spec, seed } };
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
  const { isClassSaved, areDecisionsSaved } = work.state;
  const theGrading = areDecisionsSaved
    ? "the grading of the present class"
    : "your decisions on the present answers, which you have not saved";
  const lost = [
    !isClassSaved && origin !== "enrolment" && "the present class, which you have not saved",
    hasGrading && homework === "other" && theGrading,
  ].filter((part) => typeof part === "string");
  const sentences = [
    lost.length > 0 && `This takes the place of ${listed(lost)}.`,
    origin === "generated" &&
      changed.length > 0 &&
      `${counted(changed.length, "sheet", "sheets")} of the present class would change or be gone. If you have handed them out, only add the late enrolments.`,
    hasGrading &&
      homework === "perhapsCorrected" &&
      `This class has the same grammars or automata as the present one, with another title or other tasks. A new homework discards ${theGrading}. A correction keeps the answers, and asks again about your marks if the tasks differ.`,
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
  await activity.run("Comparing the classes", async (effort) => {
    comparison =
      origin === "enrolment" ? { changed: [], homework: "same" } : await comparedWithThePresent(next, effort);
  });
  if (!comparison) return null;
  const { changed, homework } = comparison;
  const hasGrading = work.state.download !== null || work.state.firstRun.size > 0;
  const choices: [Choice, string][] =
    hasGrading && homework === "perhapsCorrected"
      ? [
          ["replace", "It is a new homework"],
          ["correct", "It is a correction"],
        ]
      : [["replace", "Replace it"]];
  if (origin === "generated" && changed.length > 0) choices.push(["enrol", "Only add late enrolments"]);
  const warning = warningOn(comparison, origin, hasGrading);
  const choice = warning === "" ? "replace" : await activity.choose(warning, choices);
  if (choice === null || choice === "enrol") return choice;
  const goesOn = choice === "correct" || homework === "same";
  const isTaken = await activity.run("Opening the class", (effort) =>
    grading.takeClass(next, origin === "file", goesOn, effort),
  );
  return isTaken ? "taken" : null;
}

/** Returns whether it has become the present class. */
export async function takeClassFrom(coming: Source | Promise<Source>, activity: Activity): Promise<boolean> {
  let opened: OpenedClass | undefined;
  await activity.run("Opening the class", async (effort) => (opened = await openedClass(await coming, effort)));
  return opened !== undefined && (await offerClass(opened, "file", activity)) !== null;
}
