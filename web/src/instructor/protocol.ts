// The requests that web/engine/instructor/ answers. A `path` names a file or folder that the request has mounted.
import type { Html, Locale } from "../data";
import type { Remark, Status } from "../protocol";
import type { Folder } from "./engine/disk";

export interface Given {
  /** Each takes the place of the engine's folder of that name, and stays there for later requests. */
  mount?: Record<string, Folder>;
  /** The folder whose files come back; `out` by default. */
  collect?: string;
}

export interface Left {
  files: Folder;
  /** Those of the files that are executable. */
  programs: string[];
  /** Whether the worker can be given a file as a Blob. */
  readsBlobs: boolean;
}

export interface ReadySpec {
  name: string;
  text: string;
  title: string;
  subject: string;
}

export interface Task {
  name: string;
  title: string;
  /** Those of a step's keys that only some tasks take. */
  keys: string[];
  properties: string[];
  questions: { name: string; title: string; needs: string }[];
  /** Whether it is done in a "grammar" or an "automaton", which are also the tasks that ask for those. */
  needs: string | null;
  /** The values of `given` with which it can be done. */
  givens: string[];
  /** The property of a grammar that it is made for, or "". */
  form: string;
  needsAWord: boolean;
  /** It needs nothing given, so "nothing" is among its `givens`. */
  standsAlone: boolean;
  isMarkedByHand: boolean;
}

export interface Catalogue {
  locale: Locale;
  locales: Pick<Locale, "code" | "name">[];
  ready: ReadySpec[];
  tasks: Task[];
  asks: { name: string; title: string }[];
}

export interface Preview {
  errors: Remark[];
  notes: Remark[];
  sheet: Html;
  solution: Html;
  /** By problem and step, as the sheet has them. Steps of later problems may be renumbered there. */
  headings: string[][];
}

export interface RosterRequest {
  path: string;
  idColumn: string;
  /** "" leaves it to a guess. */
  encoding: string;
}

export interface RosterReading {
  /** A sentence on which column was taken for what. */
  columns: string;
  headers: string[];
  guess: string;
  count: number;
  first: Record<string, string>[];
}

export type Enrolment = { roster: RosterRequest } | { count: number };

export interface Generated {
  newcomers: number;
  corrected: string[];
  warnings: string[];
}

/** One exercise for all has no students, spec or seed. */
export interface AboutClass {
  title: string;
  students: number;
  /** It has keys for the marker. */
  isOnPaper?: boolean;
  spec: string;
  seed: string;
}

/** What it means if one class takes the place of another. */
export interface Comparison {
  /** The ids of those whose sheets differ, or who no longer have one. */
  changed: string[];
  homework: "same" | "perhapsCorrected" | "other";
}

export type Kind = "class" | "grades" | "roster" | "worksheet" | "download" | "other";

export interface GradingOptions {
  isFresh: boolean;
  /** The class is a correction of the one that the first run had. */
  isCorrected?: boolean;
  /** Of the answers, the worksheet and the tables of decisions. */
  encoding?: string;
  moodleColumns: string;
  acceptsDrafts?: boolean;
  /** The import replaces what was entered in Moodle by hand. */
  overwritesMoodle?: boolean;
  canvasAssignment: string;
  canvasPoints: string;
}

export interface Plan extends GradingOptions {
  worksheet?: string;
  roster?: RosterRequest;
  /** Ids, each with the `answerHash` that the instructor saw when deciding. */
  answersInView: [string, string][];
}

/** For each student. */
export interface Planned {
  /** A result holds for as long as the hash does. */
  hashes: string[];
  /** Where the files begin in the download, which is read fastest from front to back. */
  firstEntries: number[];
}

/** A row of overrides.csv, or a cell of points.csv. */
export interface Override {
  /** Empty for the total. */
  step: string;
  /** Points, or the name of a reading. */
  verdict: string;
  comment: string;
  /** The names of those of the rubric that are added to the points. */
  items: string[];
  isFromPaper: boolean;
}

export interface RubricItem {
  name: string;
  points: number;
  wording: string;
  html: Html;
  isInTheSpec: boolean;
}

export interface StepToMark {
  id: string;
  least: number;
  most: number;
  isMarkedByHand: boolean;
  /** Of its column in points.csv. */
  header: string;
  rubric: RubricItem[];
}

/** One student's answer to one step. */
export interface Marking {
  /** Empty unless a person marks the step. */
  prose: string;
  answerHash: string;
  /** Earlier decisions wait to be confirmed. */
  isOutdated: boolean;
  given: Html;
  task: Html;
  model: Html;
}

/** Empty points clear it. */
export interface PointsCell {
  id: string;
  step: string;
  header: string;
  points: string;
}

export interface Student {
  id: string;
  name: string;
  status: Status;
  score: number;
  most: number;
  /** Why a person should look, apart from marking; empty if nobody need. */
  attention: string;
  /** The ids of the steps that await marking. */
  unmarked: string[];
  steps: { score: number; status: Status }[];
  marks: Override[];
  file: string;
  /** As Moodle's worksheet states it. */
  lateness: string;
  isDecided: boolean;
}

export interface Leftover {
  file: string;
  student: string;
  reason: string;
  /** It is nobody's yet, and a person must say whose. */
  isStray: boolean;
  /** It is the student's, and could be the answer. */
  isRival: boolean;
  /** It is no blank, no earlier version and nothing that was handed out. */
  mayBeAnAnswer: boolean;
}

export interface Statistics {
  bands: { label: string; students: number }[];
  steps: {
    id: string;
    most: number;
    mean: number;
    right: number;
    partlyRight: number;
    wrong: number;
    notGraded: number;
  }[];
  mistakes: { description: string; students: number; id: string; example: string }[];
}

export interface Results {
  students: Student[];
  steps: StepToMark[];
  statistics: Statistics;
  leftovers: Leftover[];
  /** The rows of senders.csv. `file` is what this run calls the file in `cell`, and an empty id sets it aside. */
  assigned: { file: string; cell: string; id: string }[];
  changes: { id: string; before: string; now: string }[];
  carriedOver: number;
  /** Those that wait for a person. */
  drafts: number;
  adviceOnMoodle: string;
  isAnyLeftOutOfMoodle: boolean;
  warnings: string[];
}

/** The text that the reader is given, or why there is none. The bytes come back as the file `file`. */
export interface FileText {
  text: string;
  trouble: string;
}

export interface StepUnderReview {
  id: string;
  status: Status;
  score: number;
  least: number;
  most: number;
  isMarkedByHand: boolean;
  readings: (Record<"first" | "other", { asRead: string; score: number }> & { description: string }) | null;
}

export interface Review {
  handedIn: FileText | null;
  /** The file that is or holds the answer; empty if there is none. */
  entry: string;
  answerHash: string;
  isFileInDoubt: boolean;
  /** The decisions were made on an earlier version of the answer or the exercise, and do not apply. */
  isOutdated: boolean;
  /** Further files came after the decisions. */
  hasLaterFiles: boolean;
  mendedName: string;
  mended: string | null;
  faultyLine: number;
  steps: StepUnderReview[];
  overrides: Override[];
  report: Html;
  sheet: Html;
}

/** `drop` has patterns for the first two columns, in which null stands for any cell. */
export interface Rewriting {
  table: "overrides.csv" | "rubric.csv" | "senders.csv";
  drop: [string | null, string | null][];
  add: string[][];
}

/** A student's place in the roster, and why an earlier try stopped the engine, if one did. */
interface Judging {
  student: number;
  failure: string;
}

type Request<Parameters, Result = object> = [Parameters & Given, Result & Left];

export interface ClassRequests {
  catalogue: Request<{ language: string }, Catalogue>;
  exampleWords: Request<{ exercise: string; task: string }, { words: string[]; rule: number | null }>;
  text: Request<{ path: string }, { text: string; guess: string }>;
  preview: Request<{ spec: string; sample: string }, Preview>;
  selftest: Request<{ spec: string; seed: string; count: number }, { isSound: boolean; text: string }>;
  roster: Request<RosterRequest, RosterReading>;
  /** The three stages of a new class. The second leaves its students' files. */
  drawPortion: Request<
    { spec: string; seed: string; portion: number; portions: number } & Enrolment,
    { attempts: string }
  >;
  writePortion: Request<{ attempts: string[] }, { students: string[] }>;
  /** Takes all those files in `loose`. It and `enrol` leave class.zip, and so does `openClass` if it is given a folder. */
  finishClass: Request<{ students: string[] }, Generated>;
  enrol: Request<{ path: string } & Enrolment, Generated>;
  openClass: Request<{ path: string }, AboutClass>;
  compareClasses: Request<{ present: string; next: string }, Comparison>;
  /** A file of a class, or as a zip a folder, whose name ends with a slash. */
  extract: Request<{ path: string; name: string }>;
  /** Takes program/cfgrade, or for a page program/web/homework.html. */
  export: Request<
    { path: string; platform: string; feedback: string; worksheet?: string; moodleColumns?: string },
    { warnings: string[] }
  >;
  /** The folder `loose`, as packed.zip. */
  pack: Request<{ programs: string[] }>;
  openGrades: Request<{ path: string }>;
  /** Of a folder that is no class and no grades, also what is at its top. */
  identify: Request<{ path: string; moodleColumns: string }, { kind: Kind; parts: { name: string; kind: Kind }[] }>;
  load: Request<{ exercises: string; submissions: string }>;
  /** Takes the folder `grades`, and from saved/imports what has gone to Moodle before. */
  plan: Request<Plan, Planned>;
  /** Leaves the student's reports. */
  grade: Request<Judging, { line: string }>;
  /** Takes all reports in `graded`, and writes into `grades`. */
  finish: Request<{ lines: string[] }, Results>;
  review: Request<Judging, Review>;
  marking: Request<Judging & { step: number }, Marking>;
  peek: Request<{ file: string }, FileText>;
  /** Takes the table from `decided`, if it is there. */
  rewrite: Request<Rewriting & Pick<GradingOptions, "encoding">>;
  typePoints: Request<{ cells: PointsCell[] } & Pick<GradingOptions, "encoding">>;
}
