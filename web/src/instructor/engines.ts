import { Cancelled, Engine, Refusal } from "../engine/client";
import type { ClassRequests, RosterRequest } from "./protocol";
import { mounted } from "./sources";
import type { RosterChoice } from "./work";

export type ClassEngine = Engine<ClassRequests>;

/** One follows the typing, and the other does what a button asks. Grading has its own. */
export const engines: Record<"live" | "work", ClassEngine> = { live: new Engine(), work: new Engine() };

/** The page's own refusal of what it was given. */
export class Unusable extends Error {}

/** The engine speaks of the command line. */
const pageWords: [RegExp, string][] = [
  [/^(class|download|roster|worksheet|opened|scratch|out)\//gm, ""],
  [/(with|pass) --id-column/g, "under “Column of the ids”"],
  [/with --moodle-columns '(.*?)'/g, "under “Headers in another language”, as $1"],
  [/--moodle-columns/g, "“Headers in another language”"],
  [/pass the id to --moodle-overwrite/g, "tick “Replace what was entered in Moodle by hand”"],
  [/Pass the worksheet with --moodle/g, "Drop in the worksheet"],
  [/with 'generate --update'/g, "under “The students”"],
  [/pass --canvas-points/g, "enter it under “Its points in Canvas”"],
  [/--canvas-points/g, "“Its points in Canvas”"],
  [/with 'cfgrade generate'/g, "under Set"],
  [/pass a static one with --program/g, "choose the one from the tarball"],
  [/To keep them, pass all submissions/g, "To keep them, drop in all submissions"],
  [/Change or remove the decisions, or pass the ids to --confirm/g, "Confirm or undo the decisions under Review"],
];

export function inPageWords(text: string): string {
  return pageWords.reduce((sofar, [pattern, words]) => sofar.replace(pattern, words), text);
}

/** What to tell the instructor; "" if they cancelled it. */
export function troubleText(error: unknown): string {
  if (error instanceof Cancelled) return "";
  if (error instanceof Refusal || error instanceof Unusable) return inPageWords(error.message);
  return `This stopped unexpectedly (${(error as Error).message}). Nothing was changed.`;
}

export function rosterRequest({
  source,
  idColumn,
  encoding,
}: RosterChoice): { roster: RosterRequest } & Pick<ReturnType<typeof mounted>, "mount"> {
  const { path, mount } = mounted("roster", source);
  return { roster: { path, idColumn, encoding }, mount };
}
