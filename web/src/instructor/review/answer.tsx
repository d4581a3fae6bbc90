// One student's answer: as it was handed in, beside its readings and its report, and what was decided about it.
import type { VNode } from "preact";
import { numberText } from "../../phrases";
import { Button, Disclosure, Row } from "../../ui/controls";
import { Remark } from "../../ui/remarks";
import { type Decision, needsAPerson } from "../grade/grading";
import { scoreText, StatusBadge } from "../grade/overview";
import { phrase } from "../phrases";
import type { Leftover, Override } from "../protocol";
import { FileName } from "../views/controls";
import { FileView, Report, Sheet } from "../views/documents";
import { type Case, confirm, dropMark, dropMended, giveFile, takeFilesFrom, together } from "./decisions";
import { changeDraft, draftMark, draftOf, hasOutdatedTyping } from "./drafts";
import { OtherFile, WhoseFile } from "./file";
import { Points, Readings } from "./marks";
import { Mending } from "./mending";

interface Made {
  text: string;
  undoing: Decision;
  /** Turns what was typed for it into a draft. */
  keep?: () => void;
}

function overrideText({ step, verdict, items }: Override, isOutdated: boolean): string {
  if (items.length > 0) return phrase(isOutdated ? "didMarkByRubric" : "isMarkedByRubric", { step });
  if (verdict === "first reading") return phrase(isOutdated ? "choseFirstReading" : "inFirstReading", { step });
  if (verdict === "other reading") return phrase(isOutdated ? "choseOtherReading" : "inOtherReading", { step });
  const points = Number.isNaN(Number(verdict)) ? verdict : numberText(Number(verdict));
  if (step === "") return phrase(isOutdated ? "didSetTotal" : "totalIsSet", { points });
  return phrase(isOutdated ? "didSetPoints" : "pointsAreSet", { step, points });
}

function decisionsMade(subject: Case): Made[] {
  const { run, student, review } = subject;
  const { id } = student;
  const files = run.results.assigned.filter((row) => row.id === id);
  const made: Made[] = files.map(({ file }) => ({ text: phrase("answerIs", { file }), undoing: takeFilesFrom(id) }));
  if (review.mended !== null) {
    made.push({
      text: phrase(review.isOutdated ? "didMend" : "mendedIsGraded"),
      undoing: dropMended(subject),
      keep: () => changeDraft(subject, { mended: draftOf(id).mended ?? review.mended ?? undefined }),
    });
  }
  for (const override of review.overrides) {
    const { step, comment } = override;
    made.push({
      text: overrideText(override, review.isOutdated),
      undoing: dropMark(id, override),
      keep: () => comment && step && draftMark(subject, step, "comment", comment),
    });
  }
  return made;
}

function Decisions({ subject }: { subject: Case }): VNode | null {
  const made = decisionsMade(subject);
  if (made.length === 0) return null;
  const undo = (some: Made[]): Promise<void> =>
    subject.decide(
      () => together(some.map(({ undoing }) => undoing)),
      () => some.forEach(({ keep }) => keep?.()),
    );
  return (
    <Remark tone="plain">
      <ul>
        {made.map((each) => (
          <li>
            {each.text}{" "}
            {made.length > 1 && (
              <Button class="link" act={() => undo([each])}>
                {phrase("undo")}
              </Button>
            )}
          </li>
        ))}
      </ul>
      <Row>
        {(subject.review.isOutdated || subject.review.hasLaterFiles) && (
          <Button act={() => subject.decide(() => confirm(subject))}>{phrase("decisionsHold")}</Button>
        )}
        <Button act={() => undo(made)} aria-keyshortcuts="u">
          {phrase("undoDecisions")}
        </Button>
      </Row>
    </Remark>
  );
}

/** For the student's whole team. */
function takeFile(subject: Case, file: string): Promise<void> {
  const { run, student, review, decide } = subject;
  const team = run.results.students.filter(
    (each) => each.id === student.id || (each.file !== "" && each.file === student.file),
  );
  // To choose a file says nothing about marks that wait to be confirmed.
  const seen = review.isOutdated ? {} : confirm(subject);
  return decide(() => together([seen, ...team.map(({ id }) => giveFile(run, file, id))]));
}

export function AnswerReview({ subject }: { subject: Case }): VNode {
  const { run, student, review, decide } = subject;
  const { id, name, status, attention, file } = student;
  const others = run.results.leftovers.filter((each) => each.student === id && !each.isStray && each.file !== file);
  const otherFile = (leftover: Leftover): VNode => (
    <OtherFile key={leftover.file} run={run} leftover={leftover} take={() => takeFile(subject, leftover.file)} />
  );
  const rivals = others.filter(({ isRival }) => isRival);
  return (
    <div>
      <header>
        <h2>
          <bdi>{id}</bdi>
          {name && " · "}
          <bdi>{name}</bdi>
        </h2>
        <Row>
          {scoreText(student)}
          <StatusBadge status={status} />
        </Row>
      </header>
      {needsAPerson(student) && attention && <Remark tone="half">{attention}</Remark>}
      <Decisions subject={subject} />
      {hasOutdatedTyping(subject) && <Remark tone="half">{phrase("fromEarlierVersion")}</Remark>}
      <div class="halves">
        <div>
          <h3>{phrase("asHandedIn")}</h3>
          {review.handedIn ? (
            <FileView key={file} name={file} {...review.handedIn} file={review.files.get("file")} />
          ) : (
            <p>{file ? <FileName name={file} /> : phrase("noAnswer")}</p>
          )}
          {file && review.isFileInDoubt && (
            <Row>
              <Button act={() => takeFile(subject, file)} aria-keyshortcuts="y">
                {phrase("thisFileIsTheAnswer")}
              </Button>
            </Row>
          )}
          {review.entry && (
            <Disclosure key={review.entry} title={phrase("somebodyElses")}>
              <WhoseFile run={run} file={review.entry} decide={decide} takesItAway />
            </Disclosure>
          )}
          {others.filter(({ isRival }) => !isRival).map(otherFile)}
          <Mending key={`${file} ${review.handedIn?.text ?? ""}`} subject={subject} />
          <Disclosure title={phrase("studentsExercise")}>
            <Sheet html={review.sheet} />
          </Disclosure>
        </div>
        <div>
          {rivals.length > 0 && <h3>{phrase("alsoHandedIn")}</h3>}
          {rivals.map(otherFile)}
          {review.steps.map((step) => (
            <Readings subject={subject} step={step} />
          ))}
          <Points subject={subject} />
          <h3>{phrase("studentsReport")}</h3>
          <Report html={review.report} />
        </div>
      </div>
    </div>
  );
}
