// An editor with all that belongs to it: its symbols, its grid, and how its text is read.
import { button, element, fill, markup } from "../dom";
import { Editor, type EditorOptions, type LineMark } from "../editor/editor";
import { GridView } from "../editor/grid";
import { symbolButton, toolbar } from "../editor/symbols";
import { say } from "../phrases";
import type { Doubt, Reading, Remark } from "../protocol";
import { remark, type Tone } from "./remarks";

export interface AnswerBoxOptions extends EditorOptions {
  symbols: string[];
  /** Buttons that put lines in, by their labels. */
  templates: Record<string, string>;
}

export class AnswerBox {
  readonly dom: HTMLElement;
  readonly editor: Editor;

  private readonly grid: GridView;
  private readonly remarks = element("div");
  private readonly echo = element("div", { class: "echo" });
  private readingMarks: LineMark[] = [];
  private findingMarks: LineMark[] = [];
  private shown = "";

  constructor(options: AnswerBoxOptions) {
    const onChange = (isFromElsewhere: boolean): void => {
      this.grid.follow();
      // A reading that is offered for the old text must not replace the new one.
      for (const choice of this.remarks.querySelectorAll<HTMLButtonElement>(".row button")) choice.disabled = true;
      this.shown = "";
      options.onChange(isFromElsewhere);
    };
    this.editor = new Editor({ ...options, onChange });
    this.grid = new GridView(this.editor);
    const bar = toolbar([
      ...options.symbols.map((symbol) => symbolButton(symbol, (text) => this.insert(text))),
      ...Object.entries(options.templates).map(([label, lines]) => button(label, () => this.putFirst(lines))),
      // A phone has no key for it.
      button(say("undo"), () => this.editor.undo(), { class: "undo" }),
    ]);
    const pair = element("div", { class: "pair" }, this.editor.dom, this.echo);
    this.dom = element("div", { class: "answer" }, bar, this.grid.dom, pair, this.remarks);
  }

  readonly goTo = (line: number): void => this.editor.goTo(line);

  showReading(reading: Reading): void {
    const marks = (kind: LineMark["kind"], remarks: Remark[]): LineMark[] =>
      remarks.map(({ line, text }) => ({ line, kind, text }));
    const passedOver = reading.passedOver.map((line) => ({ line, text: say("passed-over") }));
    this.readingMarks = [
      ...marks("passed-over", passedOver),
      ...marks("doubt", reading.doubts),
      ...marks("error", reading.errors),
    ];
    this.grid.show(reading.grid);
    this.showMarks();
    // Building it anew would take the focus from a button in it.
    if (this.shown === (this.shown = JSON.stringify(reading))) return;

    const plain = (tone: Tone, { line, text }: Remark): HTMLElement => remark(tone, line, this.goTo, text);
    fill(
      this.remarks,
      ...reading.errors.map((error) => plain("bad", error)),
      ...reading.doubts.map((doubt) => this.question(doubt)),
      ...reading.notes.map((note) => plain("plain", note)),
      ...reading.pictures.map(markup),
    );
    const state = reading.status === "unreadable" ? say("not-readable") : say("read-as");
    fill(
      this.echo,
      element("p", { class: "aside" }, reading.status === "missing" ? say("nothing-read") : state),
      reading.asRead && element("pre", {}, reading.asRead),
    );
  }

  showTrouble(text: string): void {
    this.shown = "";
    this.readingMarks = [];
    this.showMarks();
    fill(this.echo, element("p", { class: "aside" }, text));
    fill(this.remarks);
  }

  markFindings(findings: Remark[]): void {
    this.findingMarks = findings.map((finding) => ({ ...finding, kind: "finding" }));
    this.showMarks();
  }

  /** For a change of the text, during which the editor takes no marks. The next reading removes them. */
  forgetFindings(): void {
    this.findingMarks = [];
  }

  private showMarks(): void {
    const marks = [...this.findingMarks, ...this.readingMarks];
    this.editor.mark(marks);
    this.grid.mark(marks);
  }

  private question(doubt: Doubt): HTMLElement {
    const choice = (label: string, text: string | null): HTMLElement | false =>
      text !== null &&
      button(label, () => {
        // Remarks and working are not in the new text, and must not be lost.
        this.editor.replace(`${text}\n// ${say("before")}\n${this.editor.text.replace(/^(?=.)/gm, "// ")}`);
        this.editor.goTo(1);
      });
    const choices = [
      choice(say("keep-reading"), doubt.ownText),
      choice(say("read-otherwise", { other: doubt.other }), doubt.otherText),
    ];
    const offer = doubt.otherText === null ? ` ${doubt.settlement}` : element("div", { class: "row" }, ...choices);
    return remark("half", doubt.line, this.goTo, doubt.text, offer);
  }

  private insert(text: string): void {
    const field = this.grid.lastField;
    if (!field) {
      this.editor.insert(text);
      return;
    }
    field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
    field.focus();
  }

  private putFirst(lines: string): void {
    this.editor.replace(lines + this.editor.text);
    // Into the first line that is left open, or else below them all.
    const ends = lines.split("\n").map((line) => /(^|[=:])\s*$/.test(line));
    this.editor.goTo(ends.indexOf(true) + 1);
  }
}
