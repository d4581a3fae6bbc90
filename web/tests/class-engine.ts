// The instructor's engine without a browser, driven as the page drives it.
import assert from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Folder } from "../src/instructor/engine/disk";
import { startClassEngine } from "../src/instructor/engine/instance";
import type { ClassRequests, Plan } from "../src/instructor/protocol";
import { bytesAt, filesAt } from "./instructor";
import { root, scratch } from "./program";

export const engine = await startClassEngine(readFileSync(join(root, "build-web/instructor.wasm")), () => undefined);

export function ask<Ask extends keyof ClassRequests>(ask: Ask, parameters: ClassRequests[Ask][0]) {
  const request = { ask, ...parameters };
  const reply = engine(request);
  assert.ok("result" in reply, JSON.stringify(reply));
  return reply.result as Omit<ClassRequests[Ask][1], "files"> & { files: Map<string, Uint8Array> };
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
