// One student's answer: as it was handed in, beside its readings and its report, and the ways to settle it.
import { button, type Child, disclosure, element, fill } from "../../dom";
import { Editor } from "../../editor/editor";
import { symbolButton, symbolsOfWorkbench, toolbar } from "../../editor/symbols";
import type { Run } from "../grade/grader";
import { needsAPerson } from "../grade/grading";
import { scoreText, statusBadge } from "../grade/overview";
import type { Left, Review, StepUnderReview, Student } from "../protocol";
import { aside, row, table, textInput } from "../views/controls";
import { fileView, reportView, sheetView } from "../views/documents";
import { type Draft, work } from "../work";
import * as decisions from "./decisions";
import { otherFile, whoseFile } from "./file";

function changeDraft(id: string, changes: Draft): void {
  const drafts = new Map(work.state.drafts);
  const draft = { ...drafts.get(id), ...changes };
  if (draft.mended === undefined && !draft.marks) drafts.delete(id);
  else drafts.set(id, draft);
  work.change({ drafts });
}

/** With those lines marked that `other` lacks. */
function differingLines(text: string, other: string): HTMLElement {
  const plain = (line: string): string => line.replace(/\s+/g, " ");
  const shared = new Set(other.split("\n").map(plain));
  const lines = text.trimEnd().split("\n");
  return element(
    "pre",
    {},
    ...lines.flatMap((line) => [other && !shared.has(plain(line)) ? element("mark", {}, line) : line, "\n"]),
  );
}

const keyed = (key: string): Record<string, string> => ({ "aria-keyshortcuts": key });

export class AnswerReview {
  readonly dom: HTMLElement;
  private editor: Editor | null = null;

  constructor(
    private readonly run: Run,
    private readonly student: Student,
    private readonly review: Review & Left,
    private readonly decide: decisions.Decide,
  ) {
    const { id, name, status, attention, isDecided } = student;
    const title = element("h2", {}, element("bdi", {}, id), name && " · ", element("bdi", {}, name));
    const actions = row(
      review.isOutdated &&
        button("My decisions hold for this version too", () => decide(() => decisions.confirm(id, review))),
      isDecided && button("Undo my decisions", () => this.undo(), keyed("u")),
    );
    this.dom = element(
      "div",
      {},
      element("header", {}, title, row(scoreText(student), statusBadge(status))),
      needsAPerson(student) && attention && element("p", { class: "remark half" }, attention),
      actions,
      element(
        "div",
        { class: "halves" },
        element(
          "div",
          {},
          element("h3", {}, "As handed in"),
          ...this.files(),
          this.mending(),
          disclosure("The student's exercise", sheetView(review.sheet)),
        ),
        element(
          "div",
          {},
          ...this.readings(),
          ...this.points(),
          element("h3", {}, "The student's report"),
          reportView(review.report),
        ),
      ),
    );
  }

  destroy(): void {
    this.editor?.destroy();
  }

  /** The mended text stays at hand as a draft. */
  private undo(): Promise<void> {
    const { student, review } = this;
    const keepTheText = (): void => {
      if (review.mended !== null)
        changeDraft(student.id, { mended: work.state.drafts.get(student.id)?.mended ?? review.mended });
    };
    return this.decide(() => decisions.undo(student.id, review), keepTheText);
  }

  private files(): Child[] {
    const { run, student, review, decide } = this;
    const others = run.results.leftovers.filter(
      (file) => file.student === student.id && !file.isStray && file.file !== student.file,
    );
    const keep = button(
      "Yes, this file is the answer",
      () => decide(() => decisions.giveFile(student.file, student.id)),
      keyed("y"),
    );
    const nothing = student.file ? element("bdi", { class: "file" }, student.file) : "No answer was handed in.";
    return [
      review.handedIn ? fileView(student.file, review.handedIn, review) : element("p", {}, nothing),
      student.file && review.isFileInDoubt && row(keep),
      student.file && disclosure("It is somebody else's", whoseFile(run, student.file, decide, true)),
      ...others.map((file) => otherFile(run, file, () => decide(() => decisions.giveFile(file.file, student.id)))),
    ];
  }

  private mending(): HTMLElement {
    const { student, review } = this;
    const blank = review.steps.length > 1 ? review.steps.map(({ id }) => `${id}:\n\n`).join("") : "";
    const graded = review.mended ?? (review.handedIn?.text || blank);
    const draft = work.state.drafts.get(student.id)?.mended;
    const place = element("div", { class: "answer" });
    const details = disclosure(review.mended === null ? "Mend a copy" : "Your mended copy, which is graded", place);
    details.firstElementChild?.setAttribute("aria-keyshortcuts", "m");
    const open = (): Editor => {
      const onChange = (): void =>
        changeDraft(student.id, { mended: editor.text === graded ? undefined : editor.text });
      const editor = new Editor({
        label: "The mended copy",
        hint: "Type the answer here",
        text: draft ?? graded,
        onChange,
        onFile: () => undefined,
      });
      const forgetTheDraft = (): void => changeDraft(student.id, { mended: undefined });
      const grade = button(
        "Grade this copy",
        () => this.decide(() => decisions.mend(student.id, review, editor.text), forgetTheDraft),
        { class: "primary", title: "Ctrl+Enter" },
      );
      place.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
        if (key === "Enter" && (ctrlKey || metaKey)) grade.click();
      });
      const symbols = [...symbolsOfWorkbench, " ⇒ ", " ⊢ "].map((symbol) =>
        symbolButton(symbol, (sign) => editor.insert(sign)),
      );
      fill(
        place,
        toolbar(symbols),
        editor.dom,
        row(
          grade,
          button("Discard my typing", () => editor.replace(graded)),
        ),
        aside("The file that was handed in stays as it is."),
      );
      return editor;
    };
    details.open = review.mended !== null || draft !== undefined;
    if (details.open) this.editor = open();
    details.firstElementChild?.addEventListener("click", (event) => {
      event.preventDefault();
      // The key for it never closes it.
      details.open = !details.open || !event.isTrusted;
      if (details.open) (this.editor ??= open()).goTo(1);
    });
    return details;
  }

  private readings(): Child[] {
    const { student, review } = this;
    const doubted = review.steps.filter(({ status, readings }) => status === "review" && readings);
    return doubted.flatMap((step, place) => {
      const { readings } = step;
      if (!readings) return [];
      const option = (
        key: string,
        name: decisions.ReadingName,
        heading: string,
        { asRead, score }: typeof readings.first,
      ): HTMLElement =>
        element(
          "div",
          { class: "echo" },
          element("p", {}, element("strong", {}, heading), `: ${score} of ${step.most}`),
          asRead
            ? differingLines(asRead, readings[key === "1" ? "other" : "first"].asRead)
            : element("p", {}, "It cannot be read."),
          button(
            `Take the ${name}`,
            () => this.decide(() => decisions.chooseReading(student.id, review, step, name)),
            place === 0 ? keyed(key) : {},
          ),
        );
      const both = [
        option("1", "first reading", "As it was read", readings.first),
        option("2", "other reading", `Read ${readings.description}`, readings.other),
      ];
      return [element("h3", {}, `Two readings of ${step.id}`), element("div", { class: "readings" }, ...both)];
    });
  }

  private points(): Child[] {
    const { student, review } = this;
    const markOf = (step: StepUnderReview): decisions.Mark =>
      work.state.drafts.get(student.id)?.marks?.get(step.id) ?? decisions.presentMark(review, step);
    const submit = (): Promise<void> =>
      this.decide(
        () => decisions.setPoints(student.id, review, markOf),
        () => changeDraft(student.id, { marks: undefined }),
      );
    const first = review.steps.find(({ status }) => status !== "graded") ?? review.steps[0];
    const input = (
      step: StepUnderReview,
      part: keyof decisions.Mark,
      attributes: Record<string, string | number>,
    ): HTMLElement => {
      const take = (value: string): void => {
        const marks = new Map(work.state.drafts.get(student.id)?.marks).set(step.id, {
          ...markOf(step),
          [part]: value,
        });
        if (JSON.stringify(marks.get(step.id)) === JSON.stringify(decisions.presentMark(review, step)))
          marks.delete(step.id);
        changeDraft(student.id, { marks: marks.size > 0 ? marks : undefined });
      };
      const made = textInput(markOf(step)[part], take, attributes);
      made.addEventListener("keydown", ({ key }) => key === "Enter" && void submit());
      return made;
    };
    const cells = (step: StepUnderReview): Child[] => [
      element("span", { class: "step-id" }, step.id, step.status !== "graded" && statusBadge(step.status)),
      element(
        "span",
        { class: "points" },
        input(step, "points", {
          "aria-label": `Points for ${step.id}`,
          size: 4,
          inputmode: "decimal",
          ...(step === first && keyed("s")),
        }),
        ` of ${step.most}`,
      ),
      input(step, "comment", { "aria-label": `Comment on ${step.id}`, class: "wide", spellcheck: "true" }),
    ];
    return [
      element("h3", {}, "Points"),
      table(["Step", "Points", "Comment for the student"], review.steps.map(cells)),
      row(button("Set these points", submit)),
    ];
  }
}
