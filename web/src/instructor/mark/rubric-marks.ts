// A mark by rubric is a draft while its student is in view. When the marker goes on it is done, and all that are done
// become decisions together, in the background, so that nobody waits for the gradebook between two students.
import { numberText } from "../../phrases";
import { Activity } from "../activity";
import { Unusable } from "../engines";
import { type Decision, grading } from "../grade/grading";
import type { Override, RubricItem, StepToMark, Student } from "../protocol";
import { numberIn, pointsIn } from "../review/decisions";
import { changeDraft, draftOf } from "../review/drafts";
import { type RubricMark, work } from "../work";

/** It outlasts the screen, as the saving does. */
export const saving = new Activity();

export const overrideOf = ({ marks }: Student, { id }: StepToMark): Override | undefined =>
  marks.find(({ step, verdict }) => step.toLowerCase() === id.toLowerCase() && numberIn(verdict) !== null);

export const draftedMark = ({ id }: Student, step: StepToMark): RubricMark | undefined =>
  draftOf(id).rubricMarks?.get(step.id);

/** The first item says whether a rubric adds or takes, so that a later one changes nothing about it. */
function startOf({ rubric, most }: StepToMark): string {
  const first = rubric.find(({ points }) => points !== 0);
  return first ? numberText(first.points > 0 ? 0 : most) : "";
}

export function markOf(student: Student, step: StepToMark): RubricMark {
  const override = overrideOf(student, step);
  const decided = override && { ...override, points: numberText(Number(override.verdict)) };
  const { points, comment, items } = draftedMark(student, step) ?? decided ?? { points: "", comment: "", items: [] };
  return { points: points === "" && !override ? startOf(step) : points, comment, items };
}

/** Null while the points are no number. */
export function totalOf({ points, items }: RubricMark, { rubric, least, most }: StepToMark): number | null {
  const start = numberIn(points);
  const used = rubric.filter(({ name }) => items.includes(name));
  return start === null
    ? null
    : Math.min(
        most,
        Math.max(
          least,
          used.reduce((sum, item) => sum + item.points, start),
        ),
      );
}

/** Without a mark, the draft goes. */
export function draftRubricMark(id: string, answerHash: string, step: string, mark?: RubricMark): void {
  const marks = new Map(draftOf(id).rubricMarks);
  if (mark) marks.set(step, mark);
  else marks.delete(step);
  changeDraft(
    { student: { id }, review: { answerHash } },
    { answerHash, rubricMarks: marks.size > 0 ? marks : undefined },
  );
}

export function saveDoneMarks(): Promise<boolean> {
  const doneMarks = (): { id: string; answerHash: string; step: StepToMark; mark: RubricMark }[] =>
    [...work.state.drafts].flatMap(([id, { answerHash = "0", rubricMarks }]) =>
      (grading.run?.results.steps ?? []).flatMap((step) => {
        const mark = rubricMarks?.get(step.id);
        return mark?.isDone ? { id, answerHash, step, mark } : [];
      }),
    );
  if (doneMarks().length === 0) return Promise.resolve(true);
  return saving.run("grading", async (effort) => {
    const done = doneMarks();
    if (done.length === 0) return;
    const drop = done.flatMap(({ id, step }): [string, string][] => [[id, step.id]]);
    const add = done.map(({ id, step, mark }) => [
      id,
      step.id,
      pointsIn(mark, step),
      mark.comment.trim(),
      mark.items.join("; "),
    ]);
    const isOnPaper = ({ id, step }: (typeof done)[number]): boolean =>
      grading.run?.results.students.some((each) => each.id === id && overrideOf(each, step)?.isFromPaper) ?? false;
    await grading.decide(
      {
        rewritings: [{ table: "overrides.csv", drop, add }],
        cells: done.filter(isOnPaper).map(({ id, step }) => ({ id, step: step.id, header: step.header, points: "" })),
        inView: done.map(({ id, answerHash }) => [id, answerHash]),
      },
      effort,
    );
    for (const { id, answerHash, step, mark } of done)
      if (draftOf(id).rubricMarks?.get(step.id) === mark) draftRubricMark(id, answerHash, step.id);
  });
}

export const usesOf = (item: RubricItem, step: StepToMark, students: Student[]): number =>
  students.filter((student) => markOf(student, step).items.includes(item.name)).length;

/** Throws Unusable. An item keeps its name, by which the marks know it, whatever its wording becomes. */
export function setItem(step: StepToMark, name: string, wording: string, typedPoints: string): Decision {
  const points = numberIn(typedPoints);
  if (wording.trim() === "" || numberIn(wording) !== null) throw new Unusable("itemNeedsAText");
  if (points === null || Math.abs(points) > step.most) throw new Unusable("itemNeedsPoints", { most: step.most });
  const row = [step.id, name, String(points), wording.trim() === name ? "" : wording.trim()];
  return { rewritings: [{ table: "rubric.csv", drop: [[step.id, name]], add: [row] }] };
}

export const dropItem = (step: StepToMark, { name }: RubricItem): Decision => ({
  rewritings: [{ table: "rubric.csv", drop: [[step.id, name]], add: [] }],
});
