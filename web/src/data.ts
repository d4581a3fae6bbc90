// What `cfgrade export` puts into the page. generator/documents/page_data.cpp writes these shapes.
import { strFromU8, unzipSync } from "fflate";
import { fromBase64 } from "./bytes";

/** Markup that the engine wrote, with all of anybody's text escaped. No other string may become markup. */
export type Html = string & { readonly isMarkup: unique symbol };

export interface Locale {
  /** Such as "cs". */
  code: string;
  name: string;
  phrases: Record<string, string>;
}

export interface Step {
  id: string;
  /** Stays the same when the exercise is exported again with other wording, points or feedback. */
  fingerprint: string;
  task: string;
  hasLanguage: boolean;
  /** The buttons of its editor. */
  symbols: string[];
  /** The answer begins with an automaton's start and final states. */
  hasHeader: boolean;
  /** Students know how to write it without being told. */
  isNotationUsual: boolean;
  title: Html;
  instruction: Html;
  /** What follows the instruction: further paragraphs, and statements to judge. */
  body: Html;
  /** A person marks it, so nothing of it is read. */
  isProse: boolean;
  notation: Html;
  /** How to go about it, where that is the first hint; or "". */
  method: string;
  /** The id of the step in whose answer it is done, or "". */
  of: string;
  /** Lines to fill in, such as "N_eps = ". */
  form: string;
}

export interface Problem {
  given: Html;
  conventions: Html;
  terminals: string[];
  steps: Step[];
}

export interface Variant {
  exercise: string;
  /** In a SCORM package, what tells this variant from the others. */
  tag?: string;
  title: Html;
  plainTitle: string;
  /** A code. */
  locale: string;
  points: Html;
  description: Html;
  problems: Problem[];
}

export interface HomeworkData {
  kind: "homework" | "scorm";
  onlyReads: boolean;
  /** From a student's key to the number of a variant. Empty if there is one exercise for all. */
  students: Record<string, number>;
  variants: Variant[];
  locales: Locale[];
}

export interface Topic {
  name: string;
  spec: string;
  /** By the code of a locale. */
  titles: Record<string, string>;
  subject: string;
  kind: string;
  levels: string[];
  /** The version that draws its new exercises. */
  generator: number;
  /** An exercise, and no spec to draw others from. */
  isFixed: boolean;
}

export interface PracticeData {
  kind: "practice";
  topics: Topic[];
  /** English comes first. */
  locales: Locale[];
  /** The code that the instructor asked for, or "". */
  firstLocale: string;
}

/** One of the texts that build.ts and the export put into the page. */
export function embedded(id: string): string {
  return document.getElementById(id)?.textContent ?? "";
}

export function unpackedData(base64: string): unknown {
  const file = unzipSync(fromBase64(base64))["data.json"];
  if (!file) throw new Error("The page has no data.");
  return JSON.parse(strFromU8(file));
}
