// What each decision changes in the files that grade-class reads.
import { Unusable } from "../engines";
import type { Decision } from "../grade/grading";
import type { Review, StepUnderReview } from "../protocol";

/** `make` may throw Unusable. `then` is called once the decision counts. */
export type Decide = (make: () => Decision, then?: () => void) => Promise<void>;

export interface Mark {
  points: string;
  comment: string;
}

export type ReadingName = "first reading" | "other reading";

/** As overrides.csv compares them, near enough to find a step's row. */
const isTheStep = (cell: string, { id }: StepUnderReview): boolean => cell.toLowerCase() === id.toLowerCase();

export const overrideOf = ({ overrides }: Review, step: StepUnderReview): Review["overrides"][number] | undefined =>
  overrides.find((row) => isTheStep(row.step, step)) ?? overrides.find((row) => row.step === "");

export const presentMark = (review: Review, step: StepUnderReview): Mark => ({
  points: String(step.score),
  comment: overrideOf(review, step)?.comment ?? "",
});

function overriding(id: string, review: Review, rows: string[][]): Decision {
  const drop = ["", ...rows.map(([step = ""]) => step)].map((step): [string, string] => [id, step]);
  return {
    rewritings: [{ table: "overrides.csv", drop, add: rows.map((row) => [id, ...row]) }],
    inView: [id, review.answerHash],
  };
}

export function chooseReading(id: string, review: Review, step: StepUnderReview, reading: ReadingName): Decision {
  return overriding(id, review, [[step.id, reading, ""]]);
}

function pointsIn({ points, comment }: Mark, step: StepUnderReview): string {
  const typed = points.trim().replace(",", ".");
  if (!/^(\d+\.?\d*|\.\d+)$/.test(typed) || Number(typed) > step.most)
    throw new Unusable(`The points for ${step.id} must be a number from 0 to ${step.most}.`);
  // Two whole numbers side by side would be read as one with a decimal comma.
  return /^\d+$/.test(comment.trim()) && !typed.includes(".") ? `${typed}.0` : typed;
}

/** Sets the steps that were changed and those that wait for a person, or else all of them. */
export function setPoints(id: string, review: Review, markOf: (step: StepUnderReview) => Mark): Decision {
  const hasATotal = review.overrides.some(({ step }) => step === "");
  const isOpen = (step: StepUnderReview): boolean => {
    const [typed, present] = [markOf(step), presentMark(review, step)];
    const isChanged = Number(pointsIn(typed, step)) !== step.score || typed.comment.trim() !== present.comment;
    return isChanged || hasATotal || step.status === "review" || step.status === "unreadable";
  };
  const open = review.steps.filter(isOpen);
  const rowFor = (step: StepUnderReview): string[] => {
    const points = pointsIn(markOf(step), step);
    const verdict = overrideOf(review, step)?.verdict ?? "";
    const keepsItsReading = verdict.endsWith("reading") && step.status === "graded" && Number(points) === step.score;
    return [step.id, keepsItsReading ? verdict : points, markOf(step).comment.trim()];
  };
  return overriding(id, review, (open.length > 0 ? open : review.steps).map(rowFor));
}

export function mend(id: string, review: Review, text: string): Decision {
  return { mended: [review.mendedName, text], inView: [id, review.answerHash] };
}

/** The decisions on an earlier version of the answer hold for this one too. */
export function confirm(id: string, review: Review): Decision {
  return { inView: [id, review.answerHash] };
}

export function undo(id: string, review: Review): Decision {
  return {
    rewritings: [
      { table: "overrides.csv", drop: [[id, null]], add: [] },
      { table: "senders.csv", drop: [[null, id]], add: [] },
    ],
    mended: [review.mendedName, null],
  };
}

/** The student's answer is this file and no other. Teammates keep it. */
export function giveFile(file: string, id: string): Decision {
  return {
    rewritings: [
      {
        table: "senders.csv",
        drop: [
          [null, id],
          [file, ""],
        ],
        add: [[file, id]],
      },
    ],
  };
}

export function setAside(file: string): Decision {
  return { rewritings: [{ table: "senders.csv", drop: [[file, null]], add: [[file, ""]] }] };
}

export function release(file: string): Decision {
  return { rewritings: [{ table: "senders.csv", drop: [[file, null]], add: [] }] };
}
