import { element, fill, scroller, verbatimInput } from "../dom";
import { say } from "../phrases";
import type { Cell, Grid } from "../protocol";
import type { Editor, LineMark } from "./editor";
import { gridText, withCell, withTrace } from "./grid-text";

type Field = HTMLInputElement | HTMLSelectElement;

function fieldFor(grid: Grid, kind: Cell["kind"], label: string): Field {
  if (kind !== "verdict") return element("input", { type: "text", "aria-label": label, ...verbatimInput });
  const [yes, no] = grid.verdicts;
  const choices = [element("option", { value: yes }, say("yes")), element("option", { value: no }, say("no"))];
  return element("select", { "aria-label": label }, element("option", { value: "" }), ...choices);
}

function widenToFit(field: Field): void {
  field.style.minWidth = `${Math.max(6, field.value.length + 3)}ch`;
}

/** A table of fields that writes into an editor, and follows what is typed there. */
export class GridView {
  readonly dom = element("div", { class: "grid", hidden: true });
  /** Where the buttons with symbols write; null for the editor. */
  lastField: HTMLInputElement | null = null;

  private readonly body = element("tbody");
  private readonly caption = element("p", { class: "aside" });
  private grid: Grid | null = null;
  private fields: Field[][] = [];
  private isWriting = false;

  constructor(private readonly editor: Editor) {
    this.dom.addEventListener("input", ({ target }) => this.write(target as Field));
    this.dom.addEventListener("keydown", (event) => this.moveBy(event));
    this.dom.addEventListener("focusin", ({ target }) => {
      this.lastField = target instanceof HTMLInputElement ? target : null;
    });
    editor.dom.addEventListener("focusin", () => (this.lastField = null));
  }

  show(grid: Grid | null): void {
    if (JSON.stringify(grid) === JSON.stringify(this.grid)) return;
    this.grid = grid;
    this.dom.hidden = !grid;
    this.fields = [];
    this.lastField = null;
    fill(this.body);
    if (!grid) return;
    for (const { heading, cells } of grid.rows) {
      const fields = cells.map(({ kind, prefix }) => fieldFor(grid, kind, prefix.replace(/ ?[=:]$/, "")));
      this.addRow(heading, fields);
    }
    const headings = grid.columns.map((column) => element("th", { scope: "col" }, column));
    const corner = grid.corner ? element("th", { scope: "col" }, grid.corner) : element("td");
    const head = element("thead", {}, element("tr", {}, corner, ...headings));
    fill(this.dom, scroller(element("table", {}, head, this.body)), this.caption);
    this.follow();
  }

  /** Shows what the editor holds. */
  follow(): void {
    if (!this.grid || this.isWriting) return;
    const { values, unshown } = gridText(this.grid, this.editor.text);
    this.dom.classList.toggle("unable", unshown !== undefined);
    this.caption.textContent =
      unshown === undefined ? say("grid-or-text") : say("grid-cannot-show", { line: unshown + 1 });
    if (unshown !== undefined) return;
    this.growTo(values.length + 1);
    this.fields.forEach((fields, row) => {
      fields.forEach((field, column) => {
        field.value = values[row]?.[column] ?? "";
        widenToFit(field);
      });
    });
  }

  /** Gives each cell the marks of its lines. */
  mark(marks: LineMark[]): void {
    if (!this.grid) return;
    const { places } = gridText(this.grid, this.editor.text);
    const isTrace = this.grid.rows.length === 0;
    for (const fields of this.fields) {
      const own = isTrace && fields.every((field) => field.value.trim() === "") ? [] : places.shift();
      fields.forEach((field, column) => {
        const mark = marks.findLast(({ line }) => own?.[column]?.includes(line - 1));
        field.className = mark ? `cell-${mark.kind}` : "";
        field.title = mark?.text ?? "";
        field.setAttribute("aria-invalid", String(mark?.kind === "error"));
      });
    }
  }

  private addRow(heading: string, fields: Field[]): void {
    const cells = fields.map((field) => element("td", {}, field));
    this.body.append(element("tr", {}, element("th", { scope: "row" }, heading), ...cells));
    this.fields.push(fields);
  }

  /** A trace always has an empty row at its end. */
  private growTo(rows: number): void {
    const { grid } = this;
    while (grid?.rows.length === 0 && this.fields.length < Math.max(rows, 3)) {
      const row = this.fields.length + 1;
      const fields = grid.columns.map((column) => fieldFor(grid, "text", say("cell-of-row", { column, row })));
      this.addRow(String(row), fields);
    }
  }

  private write(field: Field): void {
    if (!this.grid) return;
    const values = this.fields.map((fields) => fields.map(({ value }) => value));
    const row = this.fields.findIndex((fields) => fields.includes(field));
    const column = this.fields[row]?.indexOf(field) ?? 0;
    const { text } = this.editor;
    widenToFit(field);
    this.isWriting = true;
    this.editor.replace(
      this.grid.rows.length === 0
        ? withTrace(this.grid, text, values)
        : withCell(this.grid, text, row, column, field.value),
    );
    this.isWriting = false;
    this.growTo(values.findLastIndex((each) => each.some(Boolean)) + 2);
  }

  private moveBy(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    const field = event.target;
    if (!step || event.ctrlKey || event.metaKey || !(field instanceof HTMLInputElement)) return;
    const row = this.fields.findIndex((fields) => fields.includes(field));
    const startsARow = event.key === "Enter" && this.grid?.rows.length === 0;
    this.fields[row + step]?.[startsARow ? 0 : (this.fields[row]?.indexOf(field) ?? 0)]?.focus();
    event.preventDefault();
  }
}
