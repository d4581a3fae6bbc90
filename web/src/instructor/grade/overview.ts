import { type Child, disclosure, element, fill } from "../../dom";
import type { Status } from "../../protocol";
import type { Tone } from "../../views/remarks";
import type { Results, Statistics, Student } from "../protocol";
import { card, field, table, textInput } from "../views/controls";

const statuses: Record<Status, [Tone, string]> = {
  graded: ["good", "graded"],
  review: ["half", "to review"],
  unreadable: ["bad", "unreadable"],
  missing: ["plain", "missing"],
};

export function statusBadge(status: Status, count?: number): HTMLElement {
  const [tone, word] = statuses[status];
  return element("span", { class: `badge ${tone}` }, count === undefined ? word : `${count} ${word}`);
}

export function statusCounts(students: Student[]): Child[] {
  return (Object.keys(statuses) as Status[]).map((status) => {
    const { length } = students.filter((student) => student.status === status);
    return length > 0 && statusBadge(status, length);
  });
}

/** An answer that nobody has read has no score, not even 0. */
export function scoreText({ status, score, most }: Student): string {
  if (status === "missing" || status === "unreadable") return "–";
  return `${score} of ${most}${status === "review" ? " so far" : ""}`;
}

function bar(share: number): HTMLElement {
  return element("div", { class: "meter", "aria-hidden": "true" }, element("div", { style: `width: ${100 * share}%` }));
}

function scores({ bands }: Statistics): HTMLElement {
  const most = Math.max(1, ...bands.map(({ students }) => students));
  return table(
    ["Score", "Students", ""],
    bands.map(({ label, students }) => [label, String(students), bar(students / most)]),
  );
}

function worstSteps({ steps }: Statistics): HTMLElement {
  const share = ({ mean, most }: { mean: number; most: number }): number => (most > 0 ? mean / most : 1);
  const rows = steps
    .toSorted((a, b) => share(a) - share(b))
    .map((step) => [
      step.id,
      `${step.mean}\u00a0of\u00a0${step.most}`,
      bar(share(step)),
      ...[step.right, step.partlyRight, step.wrong, step.notGraded].map(String),
    ]);
  return table(["Step", "Mean", "", "Right", "Partly", "Wrong", "Not graded"], rows);
}

export function overview({ students, statistics, changes, leftovers }: Results): Child[] {
  // The address holds a number, so that no student's id goes into the browser's history.
  const rows = new Map(students.map(({ id }, row) => [id, row]));
  const link = (id: string): HTMLElement =>
    element("a", { href: `#review&row=${rows.get(id) ?? 0}` }, element("bdi", {}, id));
  const everybody = element("div");
  const showThose = (wanted: string): void => {
    const fits = ({ id, name }: Student): boolean =>
      `${id} ${name}`.toLowerCase().includes(wanted.trim().toLowerCase());
    const cells = (student: Student): Child[] => [
      link(student.id),
      element("bdi", {}, student.name),
      statusBadge(student.status),
      scoreText(student),
      [student.lateness, student.isDecided && (student.attention || "Decided by you")].filter(Boolean).join(". "),
    ];
    fill(everybody, table(["Id", "Name", "Status", "Score", "Remark"], students.filter(fits).map(cells)));
  };
  showThose("");
  const mistakes = statistics.mistakes.map(({ description, students: count, id, example }) => [
    description,
    String(count),
    link(id),
    example,
  ]);
  const files = leftovers.map(({ file, student, reason, isStray }, place) => {
    const name = element("bdi", {}, file);
    const href = isStray || !rows.has(student) ? `#review&file=${place}` : `#review&row=${rows.get(student) ?? 0}`;
    return [element("a", { href }, name), student, reason];
  });
  return [
    element(
      "div",
      { class: "halves" },
      card("Scores of the graded answers", scores(statistics)),
      card("Steps, the worst first", worstSteps(statistics)),
    ),
    card(
      "Commonest mistakes",
      mistakes.length > 0
        ? table(["Mistake", "Students", "Example", "Its report says"], mistakes)
        : element("p", {}, "None."),
    ),
    card(
      "All students",
      changes.length > 0 &&
        disclosure(
          `Grades that have changed (${changes.length})`,
          table(
            ["Id", "Before", "Now"],
            changes.map(({ id, before, now }) => [link(id), before, now]),
          ),
        ),
      files.length > 0 &&
        disclosure(`Files that were not graded (${files.length})`, table(["File", "Student", "Why"], files)),
      field("Find a student", textInput("", showThose)),
      everybody,
    ),
  ];
}
