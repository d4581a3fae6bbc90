// The two ways to settle a step without touching the text: taking a reading, and setting points.
import type { InputHTMLAttributes, VNode } from "preact";
import { Button, Row, verbatim } from "../../ui/controls";
import { StatusBadge } from "../grade/overview";
import { markingOf } from "../mark/marker";
import { phrase } from "../phrases";
import type { StepUnderReview } from "../protocol";
import { Table } from "../views/controls";
import type { Mark } from "../work";
import { type Case, chooseReading, presentMark, setPoints } from "./decisions";
import { draftMark, draftOf, forgetMarks } from "./drafts";

/** With those lines marked that `other` lacks. */
function DifferingLines({ text, other }: { text: string; other: string }): VNode {
  if (text === "") return <p>{phrase("cannotBeRead")}</p>;
  const plain = (line: string): string => line.replace(/\s+/g, " ");
  const shared = new Set(other.split("\n").map(plain));
  const lines = text.trimEnd().split("\n");
  return <pre>{lines.map((line) => [other && !shared.has(plain(line)) ? <mark>{line}</mark> : line, "\n"])}</pre>;
}

/** The keys go to the first step that has readings. */
export function Readings({ subject, step }: { subject: Case; step: StepUnderReview }): VNode | null {
  const { readings } = step;
  if (!readings || step.status !== "review") return null;
  const option = (own: "first" | "other", heading: string): VNode => (
    <div class="echo">
      <p>
        <strong>{heading}</strong>: {phrase("outOf", { part: readings[own].score, whole: step.most })}
      </p>
      <DifferingLines text={readings[own].asRead} other={readings[own === "first" ? "other" : "first"].asRead} />
      <Button
        act={() => subject.decide(() => chooseReading(subject, step, `${own} reading`))}
        aria-keyshortcuts={own === "first" ? "1" : "2"}
      >
        {phrase(own === "first" ? "takeFirstReading" : "takeOtherReading")}
      </Button>
    </div>
  );
  return (
    <>
      <h3>{phrase("twoReadings", { step: step.id })}</h3>
      <div class="readings">
        {option("first", phrase("asItWasRead"))}
        {option("other", phrase("readOtherWay", { how: readings.description }))}
      </div>
    </>
  );
}

export function Points({ subject }: { subject: Case }): VNode {
  const { student, review, decide } = subject;
  const markOf = (step: StepUnderReview): Mark => ({
    ...presentMark(review, step),
    ...draftOf(student.id).marks?.get(step.id),
  });
  const { marks } = draftOf(student.id);
  const submit = (): Promise<void> => {
    const applied = draftOf(student.id).marks;
    return decide(
      () => setPoints(subject, markOf),
      () => forgetMarks(subject, applied),
    );
  };
  const typing = (
    step: StepUnderReview,
    part: keyof Mark,
  ): Pick<InputHTMLAttributes, "value" | "onInput" | "onKeyDown"> => ({
    value: markOf(step)[part],
    onInput: ({ currentTarget: { value } }) =>
      draftMark(subject, step.id, part, value === presentMark(review, step)[part] ? undefined : value),
    onKeyDown: ({ key }) => key === "Enter" && void submit(),
  });
  const first =
    review.steps.find(({ status, isMarkedByHand }) => status !== "graded" && !isMarkedByHand) ?? review.steps[0];
  const cells = (step: StepUnderReview): VNode[] => [
    <span class="step-id">
      {step.isMarkedByHand ? (
        <a href={markingOf(review.steps.indexOf(step), subject.run.results.students.indexOf(student))}>{step.id}</a>
      ) : (
        step.id
      )}
      {step.status !== "graded" && <StatusBadge status={step.status} />}
    </span>,
    <span class="points">
      <input
        type="text"
        inputMode="decimal"
        aria-label={phrase("pointsFor", { step: step.id })}
        aria-keyshortcuts={step === first ? "s" : undefined}
        {...verbatim}
        {...typing(step, "points")}
      />{" "}
      {phrase("ofMost", { most: step.most })}
    </span>,
    <input
      type="text"
      class="wide"
      autocomplete="off"
      aria-label={phrase("commentOn", { step: step.id })}
      {...typing(step, "comment")}
    />,
  ];
  return (
    <>
      <h3>{phrase("points")}</h3>
      <Table columns={[phrase("step"), phrase("points"), phrase("commentForStudent")]} rows={review.steps.map(cells)} />
      <Row>
        <Button act={submit}>{phrase("setPoints")}</Button>
        {marks && (
          <>
            <span class="badge half">{phrase("notSetYet")}</span>
            <Button class="link" act={() => forgetMarks(subject, marks)}>
              {phrase("discardMarks")}
            </Button>
          </>
        )}
      </Row>
    </>
  );
}
