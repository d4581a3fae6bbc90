import { Cancelled, Engine, Refusal } from "../engine/client";
import type { Slots } from "../phrases";
import { phrase } from "./phrases";
import type { PhraseKey } from "./phrases/en";
import type { ClassRequests, RosterRequest } from "./protocol";
import { mounted } from "./sources";
import type { RosterChoice } from "./work";

export type ClassEngine = Engine<ClassRequests>;

/** One follows the typing, and the other does what a button asks. Grading has its own. */
export const engines: Record<"live" | "work", ClassEngine> = { live: new Engine(), work: new Engine() };

/** Fewer students than this do not repay a worker's start. */
const studentsForAWorker = 12;
const mostWorkers = 6;

export function workersFor(students: number): number {
  const cores = Math.max(navigator.hardwareConcurrency, 2);
  return Math.max(1, Math.min(cores, mostWorkers, Math.floor(students / studentsForAWorker)));
}

/** The page's own refusal of what it was given. */
export class Unusable extends Error {
  constructor(
    readonly key: PhraseKey,
    readonly slots: Slots = {},
  ) {
    super(key);
  }
}

/** What to tell the instructor; "" if they cancelled it. */
export function troubleText(error: unknown): string {
  if (error instanceof Cancelled) return "";
  if (error instanceof Unusable) return phrase(error.key, error.slots);
  return error instanceof Refusal ? error.message : phrase("crashed", { cause: (error as Error).message });
}

export function rosterRequest({
  source,
  idColumn,
  encoding,
}: RosterChoice): { roster: RosterRequest } & Pick<ReturnType<typeof mounted>, "mount"> {
  const { path, mount } = mounted("roster", source);
  return { roster: { path, idColumn, encoding }, mount };
}
