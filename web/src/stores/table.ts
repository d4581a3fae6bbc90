// A table of fields that writes into an editor, and follows what is typed there.
import { computed, signal } from "@preact/signals";
import type { Editor } from "../editor/editor";
import { gridText, type Values, withCell, withTrace } from "../editor/grid-text";
import type { Grid } from "../protocol";

const fewestRowsOfATrace = 3;

export class Table {
  readonly inText = computed(() => gridText(this.grid, this.editor.text));

  /** The fields as they were typed, with their blanks and empty rows, for as long as the text is what they gave. */
  private readonly typed = signal<{ text: string; values: Values } | null>(null);
  private mostRows = fewestRowsOfATrace;

  constructor(
    readonly grid: Grid,
    private readonly editor: Editor,
  ) {}

  get isTrace(): boolean {
    return this.grid.rows.length === 0;
  }

  /** A trace has an empty row at its end, and never shrinks under the student's hands. */
  get values(): Values {
    const typed = this.typed.value;
    const values = typed?.text === this.editor.text ? typed.values : this.inText.value.values;
    if (!this.isTrace) return values;
    this.mostRows = Math.max(this.mostRows, values.findLastIndex((row) => row.some(Boolean)) + 2);
    return Array.from({ length: this.mostRows }, (_, row) => values[row] ?? this.grid.columns.map(() => ""));
  }

  /** By row and column, the lines that a field stands for, counted from 0. */
  get places(): number[][][] {
    const places = [...this.inText.value.places];
    const hasNoLine = (row: string[]): boolean => this.isTrace && row.every((value) => value.trim() === "");
    return this.values.map((row) => (hasNoLine(row) ? [] : (places.shift() ?? [])));
  }

  /** A field whose lines it cannot show must not write over them. */
  isLocked(row: number, column: number): boolean {
    const { places, unshown } = this.inText.value;
    if (this.isTrace) return unshown.length > 0;
    return places[row]?.[column]?.some((place) => unshown.includes(place)) ?? false;
  }

  write(row: number, column: number, value: string): void {
    const values = this.values.map((fields, each) => (each === row ? fields.with(column, value) : fields));
    const old = this.editor.text;
    const text = this.isTrace ? withTrace(this.grid, old, values) : withCell(this.grid, old, row, column, value);
    this.typed.value = { text, values };
    this.editor.replace(text);
  }
}
