// An editor with all that belongs to it: its table, how its text is read, and what a check has found in it.
import { signal } from "@preact/signals";
import { Editor, type EditorOptions, type LineMark } from "../editor/editor";
import { say, spellingsOf } from "../phrases";
import type { Reading, Remark } from "../protocol";
import { Table } from "./table";

export interface AnswerOptions extends EditorOptions {
  /** Brings the reading up to date at once. */
  read(): Promise<void>;
}

const withoutBlanks = (text: string): string => text.replace(/\s/g, "").toLowerCase();

export class Answer {
  readonly editor: Editor;
  readonly reading = signal<Reading | null>(null);
  /** Why there is no reading. */
  readonly trouble = signal("");
  readonly table = signal<Table | null>(null);
  readonly marks = signal<LineMark[]>([]);

  private readonly textAsRead = signal<string | null>(null);
  private findings: Remark[] = [];

  constructor(private readonly options: AnswerOptions) {
    const onChange = (isFromElsewhere: boolean): void => {
      // Their marks move with the text until the next reading.
      this.findings = [];
      options.onChange(isFromElsewhere);
    };
    this.editor = new Editor({ ...options, onChange });
  }

  /** What a reading offers for an older text must not be done to this one. */
  get isReadingCurrent(): boolean {
    return this.textAsRead.value === this.editor.text;
  }

  takeReading(reading: Reading): void {
    if (JSON.stringify(reading.grid) !== JSON.stringify(this.table.value?.grid ?? null))
      this.table.value = reading.grid && new Table(reading.grid, this.editor);
    this.reading.value = reading;
    this.trouble.value = "";
    this.textAsRead.value = this.editor.text;
    this.mark();
  }

  takeTrouble(text: string): void {
    this.reading.value = null;
    this.trouble.value = text;
    this.mark();
  }

  takeFindings(findings: Remark[]): void {
    this.findings = findings;
    this.mark();
  }

  /** Remarks and working are not in the new text, and must not be lost. */
  writeOut(text: string): void {
    this.editor.replace(`${text}\n// ${say("before")}\n${this.editor.text.replace(/^(?=.)/gm, "// ")}`);
    this.editor.goTo(1);
  }

  /** Of some lines to fill in, those that the text does not have yet. */
  missingOf(form: string): string {
    const lines = this.editor.text.split("\n").map(withoutBlanks);
    const isThere = (wanted: string): boolean =>
      spellingsOf(wanted).some((each) => lines.some((line) => line.startsWith(withoutBlanks(each))));
    return form.replace(/.+\n?/g, (line) => (isThere(line) ? "" : line));
  }

  async addHeader(): Promise<void> {
    if (!this.isReadingCurrent) await this.options.read();
    if (this.isReadingCurrent) this.putFirst(this.reading.value?.missingHeader ?? "");
  }

  putFirst(lines: string): void {
    if (lines === "") return;
    this.editor.replace(lines + this.editor.text);
    // Into the first line that is left open, or else below them all.
    const ends = lines.split("\n").map((line) => /(^|[=:])\s*$/.test(line));
    this.editor.goTo(ends.indexOf(true) + 1);
  }

  private mark(): void {
    const { passedOver = [], doubts = [], errors = [] } = this.reading.value ?? {};
    const marks = (kind: LineMark["kind"], remarks: Remark[]): LineMark[] =>
      remarks.map(({ line, text }) => ({ line, kind, text }));
    const unread = passedOver.map((line) => ({ line, text: say("passed-over") }));
    this.marks.value = [
      ...marks("finding", this.findings),
      ...marks("passed-over", unread),
      ...marks("doubt", doubts),
      ...marks("error", errors),
    ];
    this.editor.mark(this.marks.value);
  }
}
