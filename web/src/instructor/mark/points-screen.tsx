// A grid for the points of an exam that was marked on paper.
import type { TargetedKeyboardEvent, VNode } from "preact";
import { useState } from "preact/hooks";
import { numberText } from "../../phrases";
import { Aside, Button, Row, verbatim } from "../../ui/controls";
import { Remark } from "../../ui/remarks";
import { grading } from "../grade/grading";
import { scoreText, searchFor } from "../grade/overview";
import { listed, phrase } from "../phrases";
import type { Results, StepToMark, Student } from "../protocol";
import { ActivityView } from "../views/activity";
import { PickButton, Table, TextField } from "../views/controls";
import { work } from "../work";
import { paperPoints } from "./points";
import { overrideOf } from "./rubric-marks";

/** Where nothing is graded yet. */
export function PaperEntrance(): VNode {
  return (
    <>
      <p>
        {phrase("nothingToReview")} <a href="#grade">{phrase("gradeTitle")}</a>
      </p>
      {work.state.class && !work.state.download && (
        <Row>
          <Button act={() => paperPoints.begin()}>{phrase("pointsFromPaper")}</Button>
        </Row>
      )}
      <ActivityView activity={paperPoints.activity} />
    </>
  );
}

function Cell({ student, step, place }: { student: Student; step: StepToMark; place: number }): VNode {
  const [typing, setTyping] = useState<string | null>(null);
  const { points, isUnfit } = paperPoints.cellOf(student, step);
  const { score = 0, status } = student.steps[place] ?? {};
  const isSetElsewhere =
    overrideOf(student, step)?.isFromPaper === false || student.marks.some((mark) => mark.step === "");
  return (
    <input
      type="text"
      inputMode={step.least < 0 ? "text" : "decimal"}
      {...verbatim}
      aria-label={`${student.id}: ${phrase("pointsFor", { step: step.id })}`}
      aria-invalid={isUnfit}
      disabled={isSetElsewhere}
      placeholder={status === "graded" ? numberText(score) : ""}
      value={typing ?? points}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => setTyping(currentTarget.value)}
      onBlur={() => {
        if (typing !== null) paperPoints.type(student, step, typing);
        setTyping(null);
      }}
    />
  );
}

/** Enter goes along a student's row, as one turns the pages, and the arrows through the students. */
function move(event: TargetedKeyboardEvent<HTMLElement>): void {
  const field = event.target as HTMLElement;
  const fields = [...event.currentTarget.querySelectorAll<HTMLElement>("input:enabled")];
  const column = (each: HTMLElement): number | undefined => each.closest("td")?.cellIndex;
  const by = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!by || !fields.includes(field)) return;
  const line = event.key === "Enter" ? fields : fields.filter((each) => column(each) === column(field));
  field.blur();
  (line[line.indexOf(field) + by] ?? field).focus();
  event.preventDefault();
}

function Grid({ results: { steps, students } }: { results: Results }): VNode {
  const [wanted, setWanted] = useState("");
  const fits = searchFor(wanted);
  const cells = (student: Student): (VNode | string)[] => [
    <bdi>{student.id}</bdi>,
    <bdi>{student.name}</bdi>,
    ...steps.map((step, place) => <Cell key={student.id} {...{ student, step, place }} />),
    <span class="points">{scoreText(student)}</span>,
  ];
  const toTheFirstCell = ({ key }: KeyboardEvent): void => {
    if (key === "Enter") document.querySelector<HTMLElement>(".points-grid input:enabled")?.focus();
  };
  return (
    <>
      <Row>
        <TextField label={phrase("findStudent")} value={wanted} take={setWanted} onKeyDown={toTheFirstCell} />
        <PickButton label={phrase("openPointsTable")} take={(coming) => paperPoints.open(coming)} />
      </Row>
      <div class="points-grid" onKeyDown={move}>
        <Table
          columns={[
            phrase("id"),
            phrase("name"),
            ...steps.map(({ id, most }) => `${id} (${numberText(most)})`),
            phrase("score"),
          ]}
          rows={students.filter(fits).map(cells)}
        />
      </div>
    </>
  );
}

export function PointsScreen(): VNode {
  const { run } = grading;
  const unfit = paperPoints.unfitCells.map(({ id, step }) => `${id} ${step}`);
  return (
    <main>
      <h1 tabIndex={-1}>{phrase("pointsFromPaper")}</h1>
      {run ? (
        <>
          <p class="subtitle">{phrase("pointsAdvice")}</p>
          <section class="card">
            <Grid results={run.results} />
          </section>
          <div class="bar">
            <div class="notices" aria-live="polite">
              {unfit.length > 0 && <Remark tone="bad">{phrase("unfitCells", { cells: listed(unfit) })}</Remark>}
              <ActivityView activity={paperPoints.activity} />
            </div>
            <Row>
              <Button class="primary" act={() => (location.hash = "#grade")}>
                {phrase("backToGrades")}
              </Button>
            </Row>
            <Aside>{phrase("pointsKeys")}</Aside>
          </div>
        </>
      ) : (
        <PaperEntrance />
      )}
    </main>
  );
}
