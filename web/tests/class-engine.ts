// The instructor's engine without a browser, driven as the page drives it.
import assert from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Folder } from "../src/instructor/engine/disk";
import { startClassEngine } from "../src/instructor/engine/instance";
import type { ClassRequests, Plan } from "../src/instructor/protocol";
import { type ClassOrder, generateOn, type Worker } from "../src/instructor/set/generating";
import { bytesAt, filesAt } from "./instructor";
import { root, scratch } from "./program";

const start = () => startClassEngine(readFileSync(join(root, "build-web/instructor.wasm")), () => undefined);
export const engine = await start();

export function ask<Ask extends keyof ClassRequests>(ask: Ask, parameters: ClassRequests[Ask][0], asked = engine) {
  const request = { ask, ...parameters };
  const reply = asked(request);
  assert.ok("result" in reply, JSON.stringify(reply));
  return reply.result as Omit<ClassRequests[Ask][1], "files"> & { files: Map<string, Uint8Array> };
}

/** The class.zip that so many engines make together. */
export async function generatedOn(engines: number, order: ClassOrder) {
  const asWorker = (each: typeof engine) =>
    ((name, parameters) => Promise.resolve(ask(name, parameters, each))) as Worker;
  const helpers = await Promise.all(Array.from({ length: engines - 1 }, start));
  const { files } = await generateOn([asWorker(engine), ...helpers.map(asWorker)], order, () => undefined);
  return files.get("class.zip") as Uint8Array;
}

/** A file or folder of the scratch folder, as `place`/it. */
export function given(place: string, path: string) {
  const isFolder = statSync(join(scratch, path)).isDirectory();
  const files: Folder = new Map(
    isFolder ? [...filesAt(path)].map(([name, bytes]) => [`it/${name}`, bytes]) : [["it", bytesAt(path)]],
  );
  return { path: `${place}/it`, mount: { [place]: files } };
}

/** What grade-class would leave in `out`, which is only read. */
export function gradedByTheEngine(
  exercises: string,
  submissions: string,
  out: string,
  options: Partial<Plan & { mount: object }> = {},
) {
  const [folder, download] = [given("class", exercises), given("download", submissions)];
  ask("load", { exercises: folder.path, submissions: download.path, mount: { ...folder.mount, ...download.mount } });
  const grades: Folder = existsSync(join(scratch, out)) ? filesAt(out) : new Map<string, Uint8Array>();
  const plain = { isFresh: false, moodleColumns: "", canvasAssignment: "", canvasPoints: "", answersInView: [] };
  const { hashes } = ask("plan", { ...plain, ...options, mount: { ...options.mount, grades } });
  const each = hashes.map((_, student) => ask("grade", { student, failure: "" }));
  const graded = new Map(each.flatMap(({ files }) => [...files]));
  return ask("finish", { lines: each.map(({ line }) => line), mount: { graded }, collect: "grades" });
}
