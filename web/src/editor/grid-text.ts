// A grid is a view of the editor's text, which alone is kept and graded. These functions go between the two. An edit in
// the grid changes only the lines of its own cell or row.
import { spellingsOf } from "../phrases";
import type { Cell, Grid } from "../protocol";

/** By row and column. */
export type Values = string[][];

export interface GridText {
  values: Values;
  /** Each cell's lines, counted from 0. */
  places: number[][][];
  /** The lines that the grid cannot show. */
  unshown: number[];
}

function withoutComment(line: string): string {
  return line.replace(/\/\/.*/, "").trim();
}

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

/** English ones are shown in any language. */
function verdictIn({ verdicts: [yes, no] }: Grid, text: string): string | null {
  const word = text.toLowerCase();
  if ([...spellingsOf(yes), "yes"].includes(word)) return yes;
  if ([...spellingsOf(no), "no"].includes(word)) return no;
  return word === "" ? word : null;
}

function choiceIn({ choices }: Grid, text: string): string | null {
  const isTyped = (choice: string): boolean =>
    spellingsOf(choice).some((each) => each.toLowerCase() === text.toLowerCase());
  return text === "" ? text : (choices.find(isTyped) ?? null);
}

function valueOf(grid: Grid, { kind }: Cell, rests: string[]): string | null {
  if (kind === "text") return rests.join(", ");
  const [rest = "", ...others] = rests;
  if (others.length > 0) return null;
  if (kind === "verdict") return verdictIn(grid, rest);
  if (kind === "choice") return choiceIn(grid, rest);
  return /^\{\s*\}$/.test(rest) ? "∅" : rest.replace(/^\{(.*)\}$/, "$1").trim();
}

function lineOf({ kind, prefix }: Cell, value: string): string {
  const needsBraces = kind === "set" && !/^(∅|\{.*\})$/.test(value);
  return `${prefix} ${needsBraces ? `{${value}}` : value}`;
}

/** A line without columns is an action. Two bars are the divider of a stack that flips. */
function traceRow(line: string, columns: number): string[] {
  const ways = [/(?<!\|)\|(?!\|)/, /\s{2,}|\t/].map((separator) => line.trim().split(separator));
  const row = ways.find((way) => way.length === columns) ?? [...Array<string>(columns - 1).fill(""), line];
  return row.map((value) => value.trim());
}

function traceLine(row: string[]): string {
  return row.slice(0, -1).some(Boolean) ? row.join(" | ").trim() : row.join("");
}

export function gridText(grid: Grid, text: string): GridText {
  const mostLines = 300;
  const lines = text.split("\n");
  const filled = lines.flatMap((line, place) => (withoutComment(line) ? place : []));
  const looked = filled.slice(0, grid.rows.length === 0 ? mostLines : 3 * mostLines);
  if (grid.rows.length === 0) {
    const values = looked.map((place) => traceRow(lines[place] ?? "", grid.columns.length));
    return { values, places: looked.map((place) => grid.columns.map(() => [place])), unshown: filled.slice(mostLines) };
  }
  const contents = lines.map(withoutComment);
  const unshown = new Set(filled);
  const read = (cell: Cell): { value: string; own: number[] } => {
    const prefixes = cell.kind === "verdict" || cell.kind === "choice" ? spellingsOf(cell.prefix) : [cell.prefix];
    const restOf = (place: number): string[] =>
      prefixes.flatMap((prefix) => after(prefix, contents[place] ?? "") ?? []);
    const own = looked.filter((place) => restOf(place).length > 0);
    const value = valueOf(
      grid,
      cell,
      own.flatMap((place) => restOf(place)[0] || []),
    );
    if (value !== null) for (const place of own) unshown.delete(place);
    return { value: value ?? "", own };
  };
  const cells = grid.rows.map((row) => row.cells.map(read));
  return {
    values: cells.map((row) => row.map(({ value }) => value)),
    places: cells.map((row) => row.map(({ own }) => own)),
    unshown: [...unshown],
  };
}

/** A new line goes after those of the cells before it. */
export function withCell(grid: Grid, text: string, row: number, column: number, value: string): string {
  const cell = grid.rows[row]?.cells[column];
  if (!cell) return text;
  const lines = text === "" ? [] : text.split("\n");
  const { places } = gridText(grid, text);
  const own = places[row]?.[column] ?? [];
  const comments = own.flatMap((place) => /\/\/.*/.exec(lines[place] ?? "")?.[0] ?? []);
  const line = [value.trim() && lineOf(cell, value.trim()), ...comments].filter(Boolean).join(" ");
  const earlier = [...places.slice(0, row).flat(), ...(places[row]?.slice(0, column) ?? [])].flat();
  const at = own[0] ?? (earlier.length > 0 ? Math.max(...earlier) + 1 : Math.min(lines.length, ...places.flat(2)));
  const rest = lines.slice(at).filter((_, offset) => !own.includes(at + offset));
  return [...lines.slice(0, at), ...(line ? [line] : []), ...rest].join("\n");
}

/** Empty rows have no line. */
export function withTrace(grid: Grid, text: string, values: Values): string {
  const lines = text === "" ? [] : text.split("\n");
  const asTyped = new Map(lines.map((line) => [traceLine(traceRow(line, grid.columns.length)), line]));
  const rows = values.flatMap((row) => traceLine(row.map((value) => value.trim())) || []);
  const fresh = rows.map((line) => asTyped.get(line) ?? line);
  return [...lines.flatMap((line) => (withoutComment(line) ? (fresh.shift() ?? []) : line)), ...fresh].join("\n");
}
