// A file whose sender is in question.
import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { Aside, Button, Disclosure, Row } from "../../ui/controls";
import { Remark } from "../../ui/remarks";
import { troubleText, Unusable } from "../engines";
import type { Run } from "../grade/grader";
import { type Decision, grading } from "../grade/grading";
import { reviewOf, scoreText, statusName } from "../grade/overview";
import { phrase } from "../phrases";
import type { Leftover, Student } from "../protocol";
import { TextField } from "../views/controls";
import { FileView } from "../views/documents";
import { useLoaded } from "../views/loading";
import { type Decide, giveFile, release, setAside, together } from "./decisions";

interface FileProps {
  run: Run;
  file: string;
  decide: Decide;
}

export function Peek({ run, file }: Omit<FileProps, "decide">): VNode {
  const loaded = useLoaded(() => grading.peek(run, file), [file]);
  if (!loaded) return <div />;
  if ("error" in loaded) return <Remark tone="plain">{troubleText(loaded.error)}</Remark>;
  const { text, trouble, files } = loaded.value;
  return <FileView name={file} text={text} trouble={trouble} file={files.get("file")} />;
}

const labelOf = ({ id, name }: Student): string => (name ? `${id} ${name}` : id);

const withoutAccents = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "");

/** By the id, or by parts of a name. */
function studentsCalled(typed: string, students: Student[]): Student[] {
  const wanted = typed.trim().toLowerCase();
  const exact = students.find((each) => [each.id, labelOf(each)].some((name) => name.toLowerCase() === wanted));
  const parts = withoutAccents(wanted).split(/[\s,]+/);
  const fits = ({ name }: Student): boolean => parts.every((part) => withoutAccents(name.toLowerCase()).includes(part));
  return exact ? [exact] : students.filter((each) => wanted !== "" && fits(each));
}

/** With `takesItAway`, whoever has the file now loses it. */
export function WhoseFile({ run, file, decide, takesItAway }: FileProps & { takesItAway?: boolean }): VNode {
  const list = useId();
  const [typed, setTyped] = useState("");
  const { students } = run.results;
  const missingFirst = students.toSorted((a, b) => Number(b.status === "missing") - Number(a.status === "missing"));
  const fitting = studentsCalled(typed, students);
  const student = fitting.length === 1 ? fitting[0] : undefined;
  const decision = (): Decision => {
    if (!student) throw new Unusable(fitting.length > 0 ? "severalOfThatName" : "enterAStudent");
    return together([takesItAway ? release(run, file) : {}, giveFile(run, file, student.id)]);
  };
  const assign = (): Promise<void> => decide(decision, () => setTyped(""));
  return (
    <div>
      <Row>
        <TextField
          label={phrase("itsStudent")}
          value={typed}
          take={setTyped}
          list={list}
          aria-keyshortcuts={takesItAway ? undefined : "a"}
          onKeyDown={({ key }) => key === "Enter" && void assign()}
        />
        <Button act={assign}>{phrase("assign")}</Button>
        <Button act={() => decide(() => setAside(run, file))} aria-keyshortcuts={takesItAway ? undefined : "x"}>
          {phrase("setAside")}
        </Button>
      </Row>
      <datalist id={list}>
        {missingFirst.map((each) => (
          <option value={labelOf(each)}>{phrase(each.file ? "hasAFile" : "hasNoFile")}</option>
        ))}
      </datalist>
      <Aside>
        {student && phrase("thatIs", { student: labelOf(student) })}{" "}
        {student?.file && student.file !== file && phrase("inPlaceOf", { file: student.file })}
      </Aside>
    </div>
  );
}

/** A further file of a student's, which is read when it is opened. */
export function OtherFile({ run, leftover, take }: { run: Run; leftover: Leftover; take: () => unknown }): VNode {
  const { file, reason, isRival } = leftover;
  const [wasOpened, setOpened] = useState(false);
  return (
    <Disclosure
      title={`${file.slice(file.lastIndexOf("/") + 1)}: ${reason}`}
      isOpen={isRival}
      onToggle={() => setOpened(true)}
    >
      {(isRival || wasOpened) && <Peek run={run} file={file} />}
      <Row>
        <Button act={take} aria-keyshortcuts={isRival ? "o" : undefined}>
          {phrase("gradeInstead")}
        </Button>
      </Row>
    </Disclosure>
  );
}

function Owner({ students, id }: { students: Student[]; id: string }): VNode | null {
  const row = students.findIndex((student) => student.id === id);
  const student = students[row];
  if (!student) return null;
  return (
    <Remark tone="good">
      {phrase("gaveItTo")} <a href={reviewOf(row)}>{labelOf(student)}</a>
      {student.status === "graded"
        ? phrase("whoHasScore", { score: scoreText(student) })
        : phrase("whoHasStatus", { status: statusName(student.status) })}
    </Remark>
  );
}

export function FileReview({ run, file, decide }: FileProps): VNode {
  const { leftovers, assigned, students } = run.results;
  const stray = leftovers.find((each) => each.file === file && each.isStray);
  const rows = assigned.filter((each) => each.file === file);
  const ids = rows.map(({ id }) => id).filter((id) => id !== "");
  return (
    <div>
      <header>
        <h2>{phrase("whoseFile")}</h2>
      </header>
      {stray && (
        <Remark tone="half">
          {phrase("notGradedSince", { reason: stray.reason })}{" "}
          {stray.student && phrase("mayBeOf", { id: stray.student })}
        </Remark>
      )}
      {ids.map((id) => (
        <Owner students={students} id={id} />
      ))}
      {rows.length > 0 && ids.length === 0 && <Remark tone="good">{phrase("didSetAside")}</Remark>}
      {rows.length > 0 && (
        <Row>
          <Button act={() => decide(() => release(run, file))} aria-keyshortcuts="u">
            {phrase("undoDecision")}
          </Button>
        </Row>
      )}
      <div class="halves">
        <Peek run={run} file={file} />
        <div>
          <WhoseFile run={run} file={file} decide={decide} />
          {ids.length > 0 && <Aside>{phrase("assignToTeam")}</Aside>}
        </div>
      </div>
    </div>
  );
}
