// What each decision changes in the files that grade-class reads.
import { numberText } from "../../phrases";
import { Unusable } from "../engines";
import type { Run } from "../grade/grader";
import type { Decision } from "../grade/grading";
import type { Left, Override, Review, StepToMark, StepUnderReview, Student } from "../protocol";
import type { Mark } from "../work";

/** `make` may throw Unusable. `then` is called once the decision counts. */
export type Decide = (make: () => Decision, then?: () => void) => Promise<void>;

/** The answer in view. */
export interface Case {
  run: Run;
  student: Student;
  review: Review & Left;
  decide: Decide;
}

type ReadingName = "first reading" | "other reading";

/** As overrides.csv compares them, near enough to find a step's row. */
const isTheStep = (cell: string, { id }: StepUnderReview): boolean => cell.toLowerCase() === id.toLowerCase();

const overrideOf = ({ overrides }: Review, step: StepUnderReview): Review["overrides"][number] | undefined =>
  overrides.find((row) => isTheStep(row.step, step)) ?? overrides.find((row) => row.step === "");

export const presentMark = (review: Review, step: StepUnderReview): Mark => ({
  points: numberText(step.score),
  comment: overrideOf(review, step)?.comment ?? "",
});

export const hasSetPoints = ({ overrides }: Review): boolean =>
  overrides.some(({ verdict }) => !verdict.endsWith("reading"));

function overriding(subject: Case, rows: string[][]): Decision {
  const { id } = subject.student;
  const drop = ["", ...rows.map(([step = ""]) => step)].map((step): [string, string] => [id, step]);
  return { ...confirm(subject), rewritings: [{ table: "overrides.csv", drop, add: rows.map((row) => [id, ...row]) }] };
}

export function chooseReading(subject: Case, step: StepUnderReview, reading: ReadingName): Decision {
  return overriding(subject, [[step.id, reading, ""]]);
}

/** Null unless it is a number, with a decimal point or comma. */
export function numberIn(text: string): number | null {
  const typed = text.trim().replace(",", ".").replace(/^[−–]/, "-");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(typed) ? Number(typed) : null;
}

/** For a row of overrides.csv. Throws Unusable. */
export function pointsIn(
  { points, comment }: Mark,
  { id, least, most }: Pick<StepToMark, "id" | "least" | "most">,
): string {
  const number = numberIn(points);
  if (number === null || number < least || number > most)
    throw new Unusable("pointsOutOfRange", { step: id, least, most });
  // Two whole numbers side by side would be read as one with a decimal comma.
  return /^\d+$/.test(comment.trim()) && Number.isInteger(number) ? `${number}.0` : String(number);
}

/** Sets the steps that were changed, or else those that wait for a person, or else all of them. */
export function setPoints(subject: Case, markOf: (step: StepUnderReview) => Mark): Decision {
  const { review } = subject;
  const hasATotal = review.overrides.some(({ step }) => step === "");
  const changed = review.steps.filter((step) => {
    const [typed, present] = [markOf(step), presentMark(review, step)];
    return hasATotal || Number(pointsIn(typed, step)) !== step.score || typed.comment.trim() !== present.comment;
  });
  // A proof that nobody has read must not get its 0 this way.
  const isInDoubt = ({ status, isMarkedByHand }: StepUnderReview): boolean =>
    !isMarkedByHand && (status === "review" || status === "unreadable");
  const open = changed.length > 0 ? changed : review.steps.filter(isInDoubt);
  const rowFor = (step: StepUnderReview): string[] => {
    const points = pointsIn(markOf(step), step);
    const verdict = overrideOf(review, step)?.verdict ?? "";
    const keepsItsReading = verdict.endsWith("reading") && step.status === "graded" && Number(points) === step.score;
    return [step.id, keepsItsReading ? verdict : points, markOf(step).comment.trim()];
  };
  return overriding(
    subject,
    (open.length > 0 ? open : review.steps.filter(({ isMarkedByHand }) => !isMarkedByHand)).map(rowFor),
  );
}

export function mend(subject: Case, text: string): Decision {
  return { ...confirm(subject), mended: [subject.review.mendedName, text] };
}

/** All decisions on the student hold for the answer in view, also those on an earlier version. */
export function confirm({ student, review }: Case): Decision {
  return { inView: [[student.id, review.answerHash]] };
}

export const dropMended = ({ review }: Case): Decision => ({ mended: [review.mendedName, null] });

export const dropMark = (id: string, { step, isFromPaper }: Override): Decision =>
  isFromPaper
    ? { cells: [{ id, step, header: step, points: "" }] }
    : { rewritings: [{ table: "overrides.csv", drop: [[id, step]], add: [] }] };

function sending(file: string | null, id: string | null, ...add: string[][]): Decision {
  return { rewritings: [{ table: "senders.csv", drop: [[file, id]], add }] };
}

export const takeFilesFrom = (id: string): Decision => sending(null, id);

/** A row may call the file otherwise than the run does, once another of that name has come. */
export const release = ({ results }: Run, file: string): Decision =>
  together(results.assigned.filter((row) => row.file === file).map(({ cell, id }) => sending(cell, id)));

export const setAside = (run: Run, file: string): Decision =>
  together([release(run, file), sending(file, "", [file, ""])]);

/** The student's answer is this file and no other. Others who were given it keep it. */
export function giveFile({ results }: Run, file: string, id: string): Decision {
  const asides = results.assigned.filter((row) => row.file === file && row.id === "");
  return together([takeFilesFrom(id), ...asides.map(({ cell }) => sending(cell, "")), sending(file, id, [file, id])]);
}

export function together(decisions: Decision[]): Decision {
  return decisions.reduce(
    (sofar, next) => ({
      ...sofar,
      ...next,
      rewritings: [...(sofar.rewritings ?? []), ...(next.rewritings ?? [])],
      cells: [...(sofar.cells ?? []), ...(next.cells ?? [])],
    }),
    {},
  );
}
