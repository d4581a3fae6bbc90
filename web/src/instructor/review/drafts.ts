// What is typed for a student is stored at each key, long before it becomes a decision.
import { type Draft, type Mark, work } from "../work";

export const draftOf = (id: string): Draft => work.state.drafts.get(id) ?? {};

export function changeDraft(id: string, changes: Draft): void {
  const drafts = new Map(work.state.drafts);
  const draft = { ...draftOf(id), ...changes };
  if (draft.mended === undefined && !draft.marks) drafts.delete(id);
  else drafts.set(id, draft);
  work.change({ drafts });
}

/** Only what was typed is kept, so that points which were not touched follow a new grade. */
export function draftMark(id: string, step: string, part: keyof Mark, value: string | undefined): void {
  const marks = new Map(draftOf(id).marks);
  const typed: Record<string, string | undefined> = { ...marks.get(step), [part]: value };
  const parts = Object.entries(typed).filter(([, each]) => each !== undefined);
  if (parts.length > 0) marks.set(step, Object.fromEntries(parts));
  else marks.delete(step);
  changeDraft(id, { marks: marks.size > 0 ? marks : undefined });
}
