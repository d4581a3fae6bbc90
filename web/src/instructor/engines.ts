import { Cancelled, Engine, Refusal } from "../engine/client";
import type { Slots } from "../phrases";
import type { Folder } from "./engine/disk";
import { phrase } from "./phrases";
import type { PhraseKey } from "./phrases/en";
import type { ClassRequests, Given, RosterRequest } from "./protocol";
import { mounted } from "./sources";
import type { RosterChoice } from "./work";

export type ClassEngine = Engine<ClassRequests>;

/** The engine's first reply tells. */
export const workers = { readBlobs: true };

/** Where workers cannot read a Blob, they are given its bytes, at the cost of memory. */
async function withReadableFiles(request: Given): Promise<Given> {
  if (workers.readBlobs || !request.mount) return request;
  const mount: Record<string, Folder> = {};
  for (const [place, folder] of Object.entries(request.mount)) {
    const files: Folder = (mount[place] = new Map(folder));
    for (const [name, file] of folder)
      if (file instanceof Blob) files.set(name, new Uint8Array(await file.arrayBuffer()));
  }
  return { ...request, mount };
}

export const newEngine = (): ClassEngine => new Engine(withReadableFiles);

/** One follows the typing, and the other does what a button asks. Grading has its own. */
export const engines = { live: newEngine(), work: newEngine() };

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
