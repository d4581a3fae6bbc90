import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Status } from "../../protocol";
import type { Tone } from "../../stores/notice";
import { Card, Disclosure } from "../../ui/controls";
import { phrase } from "../phrases";
import type { PhraseKey } from "../phrases/en";
import type { Results, Statistics, Student } from "../protocol";
import { Table, TextField } from "../views/controls";

const statuses: Record<Status, { tone: Tone; word: PhraseKey; counted: PhraseKey }> = {
  graded: { tone: "good", word: "statusGraded", counted: "countGraded" },
  review: { tone: "half", word: "statusReview", counted: "countReview" },
  unreadable: { tone: "bad", word: "statusUnreadable", counted: "countUnreadable" },
  missing: { tone: "plain", word: "statusMissing", counted: "countMissing" },
};

export const statusName = (status: Status): string => phrase(statuses[status].word);

export function StatusBadge({ status, count }: { status: Status; count?: number }): VNode {
  const { tone, counted } = statuses[status];
  return <span class={`badge ${tone}`}>{count === undefined ? statusName(status) : phrase(counted, { count })}</span>;
}

export function StatusCounts({ students }: { students: Student[] }): VNode {
  const badges = (Object.keys(statuses) as Status[]).map((status) => {
    const { length } = students.filter((student) => student.status === status);
    return length > 0 && <StatusBadge status={status} count={length} />;
  });
  return <>{badges}</>;
}

/** An answer that nobody has read has no score, not even 0. */
export function scoreText({ status, score, most }: Student): string {
  if (status === "missing" || status === "unreadable") return "–";
  return phrase(status === "review" ? "outOfSoFar" : "outOf", { part: score, whole: most });
}

/** The address holds a number, so that no student's id goes into the browser's history. */
export const reviewOf = (row: number): string => `#review&row=${row}`;

export function StudentLink({ id, students, row }: { id: string; students: Student[]; row?: number }): VNode {
  return (
    <a href={reviewOf(row ?? students.findIndex((student) => student.id === id))}>
      <bdi>{id}</bdi>
    </a>
  );
}

function Meter({ share }: { share: number }): VNode {
  return (
    <div class="meter" aria-hidden="true">
      <div style={{ width: `${100 * share}%` }} />
    </div>
  );
}

function Scores({ bands }: Pick<Statistics, "bands">): VNode {
  const most = Math.max(1, ...bands.map(({ students }) => students));
  return (
    <Table
      columns={[phrase("score"), phrase("studentsColumn"), ""]}
      rows={bands.map(({ label, students }) => [
        <span class="points">{label}</span>,
        students,
        <Meter share={students / most} />,
      ])}
    />
  );
}

function WorstSteps({ steps }: Pick<Statistics, "steps">): VNode {
  const share = ({ mean, most }: { mean: number; most: number }): number => (most > 0 ? mean / most : 1);
  const rows = steps
    .toSorted((a, b) => share(a) - share(b))
    .map((step) => [
      step.id,
      <span class="points">{phrase("outOf", { part: step.mean, whole: step.most })}</span>,
      <Meter share={share(step)} />,
      ...[step.right, step.partlyRight, step.wrong, step.notGraded],
    ]);
  const counts = [phrase("right"), phrase("partly"), phrase("wrong"), phrase("notGraded")];
  return <Table columns={[phrase("step"), phrase("mean"), "", ...counts]} rows={rows} />;
}

/** By a part of the id or of the name. */
export const searchFor =
  (wanted: string) =>
  ({ id, name }: Student): boolean =>
    `${id} ${name}`.toLowerCase().includes(wanted.trim().toLowerCase());

function Everybody({ students }: { students: Student[] }): VNode {
  const [wanted, setWanted] = useState("");
  const fits = searchFor(wanted);
  const cells = (student: Student, row: number): (VNode | string)[] => [
    <StudentLink id={student.id} students={students} row={row} />,
    <bdi>{student.name}</bdi>,
    <StatusBadge status={student.status} />,
    <span class="points">{scoreText(student)}</span>,
    [student.lateness, student.isDecided && (student.attention || phrase("decidedByYou"))].filter(Boolean).join(". "),
  ];
  return (
    <>
      <TextField label={phrase("findStudent")} value={wanted} take={setWanted} />
      <Table
        columns={[phrase("id"), phrase("name"), phrase("status"), phrase("score"), phrase("remark")]}
        rows={students.flatMap((student, row) => (fits(student) ? [cells(student, row)] : []))}
      />
    </>
  );
}

export function Overview({ results: { students, statistics, changes, leftovers } }: { results: Results }): VNode {
  const rows = new Map(students.map(({ id }, row) => [id, row]));
  const link = (id: string): VNode => <StudentLink id={id} students={students} row={rows.get(id)} />;
  const mistakes = statistics.mistakes.map((each) => [
    each.description,
    each.students,
    link(each.id),
    <div class="prose">{each.example}</div>,
  ]);
  const files = leftovers.map(({ file, student, reason, isStray }, place) => {
    const row = isStray ? undefined : rows.get(student);
    const name = (
      <a href={row === undefined ? `#review&file=${place}` : reviewOf(row)}>
        <bdi>{file}</bdi>
      </a>
    );
    return [name, student, reason];
  });
  return (
    <>
      <div class="halves">
        <Card title={phrase("scoresTitle")}>
          <Scores bands={statistics.bands} />
        </Card>
        <Card title={phrase("worstSteps")}>
          <WorstSteps steps={statistics.steps} />
        </Card>
      </div>
      <Card title={phrase("commonestMistakes")}>
        {mistakes.length > 0 ? (
          <Table
            columns={[phrase("mistake"), phrase("studentsColumn"), phrase("example"), phrase("reportSays")]}
            rows={mistakes}
          />
        ) : (
          <p>{phrase("none")}</p>
        )}
      </Card>
      <Card title={phrase("allStudents")}>
        {changes.length > 0 && (
          <Disclosure title={phrase("changedGrades", { count: changes.length })}>
            <Table
              columns={[phrase("id"), phrase("before"), phrase("now")]}
              rows={changes.map(({ id, before, now }) => [link(id), before, now])}
            />
          </Disclosure>
        )}
        {files.length > 0 && (
          <Disclosure title={phrase("ungradedFiles", { count: files.length })}>
            <Table columns={[phrase("file"), phrase("student"), phrase("why")]} rows={files} />
          </Disclosure>
        )}
        <Everybody students={students} />
      </Card>
    </>
  );
}
