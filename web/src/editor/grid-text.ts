// A grid is a view of the editor's text, which alone is kept and graded. These functions go between the two. A text
// that the grid could not show in full has no values, so that the grid never writes over it.
import type { Cell, Grid } from "../protocol";

/** By row and column. */
export type Values = string[][];

const isComment = (line: string): boolean => line.startsWith("//");
const linesOf = (text: string): string[] => text.split("\n").flatMap((line) => line.trim() || []);

/** What follows the prefix, whose blanks do not count. */
function after(prefix: string, line: string): string | null {
  let rest = line;
  for (const character of prefix.replaceAll(" ", "")) {
    rest = rest.trimStart();
    if (!rest.startsWith(character)) return null;
    rest = rest.slice(character.length);
  }
  return rest.trim();
}

function valueOf(cell: Cell, rests: string[]): string | null {
  if (cell.kind === "text") return rests.join(", ");
  const [rest = "", ...others] = rests;
  if (others.length > 0) return null;
  if (cell.kind === "verdict") return ["", "yes", "no"].includes(rest) ? rest : null;
  return /^\{\s*\}$/.test(rest) ? "∅" : rest.replace(/^\{(.*)\}$/, "$1").trim();
}

function lineOf(cell: Cell, value: string): string {
  const needsBraces = cell.kind === "set" && !/^(∅|\{.*\})$/.test(value);
  return `${cell.prefix} ${needsBraces ? `{${value}}` : value}`;
}

function traceValues(grid: Grid, lines: string[]): Values | null {
  // Two bars are the divider of a stack that flips.
  const rows = lines.map((line) => line.split(/(?<!\|)\|(?!\|)/).map((value) => value.trim()));
  return rows.every((row) => row.length === grid.columns.length) ? rows : null;
}

export function valuesIn(grid: Grid, text: string): Values | null {
  const lines = linesOf(text).filter((line) => !isComment(line));
  if (grid.rows.length === 0) return traceValues(grid, lines);
  if (lines.length > 1000) return null;
  let shown = 0;
  const values = grid.rows.map(({ cells }) =>
    cells.map((cell) => {
      const rests = lines.flatMap((line) => after(cell.prefix, line) ?? []);
      shown += rests.length;
      return valueOf(cell, rests.filter(Boolean));
    }),
  );
  return shown === lines.length && values.flat().every((value) => value !== null) ? (values as Values) : null;
}

/** With the comments of the old text on top. */
export function textOf(grid: Grid, values: Values, oldText: string): string {
  const lines = values.flatMap((typed, row) => {
    const own = typed.map((value) => value.trim());
    const cells = grid.rows[row]?.cells;
    if (!cells) return own.some(Boolean) ? own.join(" | ").trim() : [];
    return cells.flatMap((cell, column) => (own[column] ? lineOf(cell, own[column]) : []));
  });
  return [...linesOf(oldText).filter(isComment), ...lines].join("\n");
}
