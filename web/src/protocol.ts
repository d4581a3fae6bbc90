// The requests that web/engine/ answers. Lines count from 1, and 0 is no line.
import type { Html, Variant } from "./data";

export type Status = "graded" | "missing" | "unreadable" | "review";
export type Feedback = "verdict" | "witness" | "hint" | "repair";

export interface Remark {
  line: number;
  text: string;
}

export interface Doubt extends Remark {
  other: string;
  settlement: string;
  /** Texts that say each of the two readings outright. */
  ownText: string | null;
  otherText: string | null;
}

export interface Cell {
  prefix: string;
  kind: "set" | "text" | "verdict" | "choice";
}

/** One without rows is a trace, with as many rows as the student needs. */
export interface Grid {
  corner: string;
  columns: string[];
  rows: { heading: string; cells: Cell[] }[];
  /** How a verdict is typed. */
  verdicts: [yes: string, no: string];
  /** For the cells of that kind. */
  choices: string[];
}

export interface Reading {
  id: string;
  status: Status;
  errors: Remark[];
  notes: Remark[];
  doubts: Doubt[];
  passedOver: number[];
  asRead: string;
  pictures: Html[];
  /** Those of an automaton's first lines that the text lacks. */
  missingHeader: string;
  grid: Grid | null;
}

export interface Finding extends Remark {
  isAdvice: boolean;
  details: string[];
  pictures: Html[];
}

export interface StepResult {
  id: string;
  status: Status;
  score: number;
  isRight: boolean;
  awaitsMarking: boolean;
  outcome: string;
  /** A no without its evidence. */
  lacksEvidence: boolean;
  points: string;
  findings: Finding[];
  remarks: string[];
  witness: string | null;
}

export interface Result {
  score: number;
  most: number;
  isRight: boolean;
  summary: string;
  steps: StepResult[];
}

export interface TreeNode {
  x: number;
  y: number;
  text: string;
  isTerminal: boolean;
  parent: number | null;
  /** Frames. */
  appears: number;
  rewritten: number | null;
}

export interface Derivation {
  tree: { width: number; height: number; nodes: TreeNode[] };
  frames: { form: string[]; newFrom: number; newTo: number; by: string }[];
}

export interface Run {
  picture: Html;
  /** `xs` are where the picture has the states. A finite automaton has no stack, and may be in several states. */
  frames: { states: string[]; xs: number[]; unread: number; stack: string[] | null; by: string }[];
}

export interface Walk {
  word: string[];
  isAccepted: boolean;
  reasons: string[];
  derivation: Derivation | null;
  run: Run | null;
}

export interface Property {
  name: string;
  holds: boolean | null;
  why: string;
}

/** Where a step's editor is in the answer: below the line `heading`. */
export interface Place {
  heading: number;
  lines: number;
}

/** With `places`, a reply has the line numbers of each step's own editor. */
export interface HandIn {
  exercise: string;
  answer: string;
  places?: Place[];
}

/** Where a grammar or an automaton is to be found. */
export type Source = { text: string } | (HandIn & { step: string });

/** Each request's parameters and result. A page for homework has only those down to `walk`. */
export interface Requests {
  key: [{ id: string }, string];
  report: [{ exercise: string; bytes: string }, Record<string, string>];
  check: [HandIn & { feedback?: Feedback }, Result];
  read: [HandIn, { steps: Reading[]; notes: Remark[] }];
  open: [{ exercise?: string; step: string; bytes: string }, { texts: Record<string, string>; notes: string[] }];
  words: [{ source: Source; words: string[] }, boolean[]];
  walk: [{ source: Source; word: string }, Walk];
  draw: [{ spec: string; level: string; seed: string; number: string; generator?: number }, Variant];
  solve: [{ exercise: string }, { html: Html; answer: string }];
  inspect: [{ text: string }, Reading];
  forms: [object, string[]];
  properties: [{ text: string }, Property[]];
  convert: [{ text: string; form: string }, { html: Html; notes: string[]; result: string | null }];
  compare: [{ first: Source; second: Source }, { kind: string; text: string; witness: string | null; proof: string }];
}

/** What a long request may tell before its reply. */
export interface Progress {
  done: number;
  total: number;
}

export type Reply = { result: unknown } | { refusal: string } | { crash: string };
