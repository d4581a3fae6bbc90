// Marking one step through the whole class: each answer beside the model answer and the rubric.
import type { TargetedKeyboardEvent, VNode } from "preact";
import { Aside, Button, Disclosure, Row } from "../../ui/controls";
import { Remark } from "../../ui/remarks";
import { grading } from "../grade/grading";
import { reviewOf } from "../grade/overview";
import { phrase } from "../phrases";
import { draftOf } from "../review/drafts";
import { Peek } from "../review/file";
import { ActivityView } from "../views/activity";
import { ChoiceField } from "../views/controls";
import { Sheet } from "../views/documents";
import { followShortcut } from "../views/shortcuts";
import { type InView, type Marker, markingOf, openRows } from "./marker";
import { PaperEntrance } from "./points-screen";
import { Rubric } from "./rubric";
import { draftedMark, saving } from "./rubric-marks";

interface MarkProps {
  marker: Marker;
  inView: InView;
}

function Choosers({ marker, inView: { run } }: MarkProps): VNode {
  const { steps, students } = run.results;
  const open = new Set(openRows(run.results, marker.place));
  const stepLabel = (id: string, place: number): string =>
    phrase("stepWithOpen", { step: id, count: openRows(run.results, place).length });
  return (
    <Row>
      <ChoiceField
        label={phrase("step")}
        value={String(marker.place)}
        choices={steps.map(({ id }, place) => [String(place), stepLabel(id, place)])}
        take={(place) => marker.goTo(markingOf(Number(place)))}
      />
      <ChoiceField
        label={phrase("student")}
        value={String(marker.row)}
        choices={students.map(({ id, name }, row) => [String(row), `${id} ${name}${open.has(row) ? "" : " ✓"}`])}
        take={(row) => marker.goTo(markingOf(marker.place, Number(row)))}
      />
      <Button class="link" act={() => marker.goTo(reviewOf(marker.row))}>
        {phrase("wholeAnswer")}
      </Button>
      <Button class="link" act={() => marker.goTo("#mark&points")}>
        {phrase("pointsFromPaper")}
      </Button>
    </Row>
  );
}

/** A proof may be in a photo, or in the file under another heading. */
function Answer({ inView: { run, student, step, marking } }: { inView: InView }): VNode {
  const others = run.results.leftovers.filter(
    (each) => each.student === student.id && each.mayBeAnAnswer && each.file !== student.file,
  );
  const file = student.file && <Peek run={run} file={student.file} />;
  return (
    <div>
      <h3>{phrase("asHandedIn")}</h3>
      {marking.prose && <div class="handwritten">{marking.prose}</div>}
      {!marking.prose && student.file && step.isMarkedByHand && (
        <Aside>{phrase("noTextUnderHeading", { step: step.id })}</Aside>
      )}
      {others.map((other) => (
        <Peek key={other.file} run={run} file={other.file} />
      ))}
      {marking.prose ? (
        <Disclosure title={phrase("wholeFile")}>{file}</Disclosure>
      ) : (
        file || <p>{phrase("noAnswer")}</p>
      )}
    </div>
  );
}

function Item({ marker, inView }: MarkProps): VNode {
  const { run, student, step, marking } = inView;
  const { obstacle } = marker;
  const isDraftOutdated = draftedMark(student, step) && draftOf(student.id).answerHash !== marking.answerHash;
  return (
    <section class="card item marking">
      <Choosers marker={marker} inView={inView} />
      {openRows(run.results, marker.place).length === 0 && (
        <Remark tone="good">
          {phrase("stepIsMarked", { step: step.id })} <a href="#grade">{phrase("saveGrades")}</a>
        </Remark>
      )}
      {isDraftOutdated && <Remark tone="half">{phrase("fromEarlierVersion")}</Remark>}
      <Sheet html={marking.task} />
      <div class="halves">
        <Answer inView={inView} />
        <div>
          {obstacle ? (
            <Remark tone="half">
              {phrase(obstacle)} <a href={reviewOf(marker.row)}>{phrase("wholeAnswer")}</a>
            </Remark>
          ) : (
            <Rubric marker={marker} inView={inView} />
          )}
          <Sheet html={marking.model} />
          {marking.given && (
            <Disclosure title={phrase("studentsExercise")}>
              <Sheet html={marking.given} />
            </Disclosure>
          )}
        </div>
      </div>
    </section>
  );
}

function Steering({ marker, inView: { run } }: MarkProps): VNode {
  const turn = (by: number): void => marker.goTo(markingOf(marker.place, marker.row + by));
  return (
    <Row>
      <Button aria-keyshortcuts="p" disabled={marker.row === 0} act={() => turn(-1)}>
        {phrase("previous")}
      </Button>
      <Button aria-keyshortcuts="n" disabled={marker.row + 1 === run.results.students.length} act={() => turn(1)}>
        {phrase("next")}
      </Button>
      <Button class="primary" aria-keyshortcuts="Enter" act={() => marker.saveAndGoOn()}>
        {phrase("saveAndGoOn")}
      </Button>
    </Row>
  );
}

export function MarkScreen({ marker }: { marker: Marker }): VNode {
  const { inView } = marker;
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const control = (event.target as HTMLElement).closest("a, button, input, select, summary");
    // After a click on an item, Enter must not take that back. The space bar still does.
    if (event.key === "Enter" && !event.repeat && (!control || control.matches(".rubric > button"))) {
      event.preventDefault();
      marker.saveAndGoOn();
    } else {
      followShortcut(event);
    }
  };
  return (
    <main tabIndex={-1} onKeyDown={onKeyDown}>
      <h1 tabIndex={-1}>{phrase("markTitle")}</h1>
      {inView && <Item marker={marker} inView={inView} />}
      {!grading.run && !marker.activity.isRunning && <PaperEntrance />}
      <div class="bar">
        <div class="notices">
          <ActivityView activity={marker.activity} />
          <ActivityView activity={saving} />
        </div>
        {inView && <Steering marker={marker} inView={inView} />}
        <Aside>{phrase("markingKeys")}</Aside>
      </div>
    </main>
  );
}
