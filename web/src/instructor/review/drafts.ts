// What is typed for a student is stored at each key, long before it becomes a decision.
import { type Draft, type Mark, work } from "../work";
import type { Case } from "./decisions";

export const draftOf = (id: string): Draft => work.state.drafts.get(id) ?? {};

export function changeDraft(
  { student: { id }, review }: { student: { id: string }; review: { answerHash: string } },
  changes: Draft,
): void {
  const drafts = new Map(work.state.drafts);
  const draft = { answerHash: review.answerHash, ...draftOf(id), ...changes };
  if (draft.mended === undefined && !draft.marks && !draft.rubricMarks) drafts.delete(id);
  else drafts.set(id, draft);
  work.change({ drafts });
}

/** Only what was typed is kept, so that points which were not touched follow a new grade. */
export function draftMark(subject: Case, step: string, part: keyof Mark, value: string | undefined): void {
  const marks = new Map(draftOf(subject.student.id).marks);
  const typed: Record<string, string | undefined> = { ...marks.get(step), [part]: value };
  const parts = Object.entries(typed).filter(([, each]) => each !== undefined);
  if (parts.length > 0) marks.set(step, Object.fromEntries(parts));
  else marks.delete(step);
  changeDraft(subject, { marks: marks.size > 0 ? marks : undefined });
}

/** What was typed since `applied` stays. */
export function forgetMarks(subject: Case, applied: Draft["marks"]): void {
  const later = [...(draftOf(subject.student.id).marks ?? [])].filter(([step, mark]) => applied?.get(step) !== mark);
  changeDraft(subject, { marks: later.length > 0 ? new Map(later) : undefined });
}

/** Whether the fields hold anything that was meant for an earlier version. */
export function hasOutdatedTyping({ student, review }: Case): boolean {
  const { answerHash = review.answerHash } = draftOf(student.id);
  return answerHash !== review.answerHash || (review.isOutdated && review.overrides.some(({ comment }) => comment));
}
