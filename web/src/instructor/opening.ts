// Bringing a class into the page, from a file or from the generator.
import { Cancelled } from "../engine/client";
import { blobOf } from "./engine/disk";
import { engines } from "./engines";
import { grading } from "./grade/grading";
import type { ClassRequests } from "./protocol";
import { mounted, type Source } from "./sources";
import type { Activity, Effort } from "./views/activity";
import { dropZone, listed } from "./views/controls";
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
  const { files, title, students, spec, seed, identity } = await askWith(effort, "openClass", mounted("class", source));
  const zip =
    source.content instanceof Blob ? source : { name: `${source.name}.zip`, content: blobOf(files.get("class.zip")) };
  return { source: zip, about: { title, students, spec, seed, identity } };
}

/** What would be lost if `next` took the place of the present class; "" if nothing. */
export function lossFrom(next: OpenedClass, isAnUpdate = false): string {
  const { class: present, isClassSaved, areDecisionsSaved, download } = work.state;
  const isTheSame = next.about.identity === present?.about.identity;
  const lost = [
    !isClassSaved && !isAnUpdate && "the present class, which you have not saved",
    !isTheSame &&
      download &&
      (areDecisionsSaved
        ? "the grading of the present class"
        : "your decisions on its answers, which you have not saved"),
  ].filter((part) => typeof part === "string");
  return lost.length > 0 ? `This takes the place of ${listed(lost)}.` : "";
}

export function classDropZone(advice: string, activity: Activity, then: () => unknown): HTMLElement {
  const take = async (coming: Promise<Source>): Promise<void> => {
    let opened: OpenedClass | undefined;
    await activity.run("Opening the class", async (effort) => (opened = await openedClass(await coming, effort)));
    if (!opened || !(await activity.confirm(lossFrom(opened), "Replace it"))) return;
    await grading.takeClass(opened, true);
    then();
  };
  return dropZone({ what: "a class", advice, takesAFolder: true, take });
}
