// The native program, as the reference and as the exporter.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const scratch = mkdtempSync(join(tmpdir(), "cfgrade-page-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const readySpecs = readdirSync(join(root, "exercises")).flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);
export const specPath = (name: string) => join(root, "exercises", `${name}.yaml`);
/** The students 001 and 002 of the seed "pinned", as tests/cli/ready_classes.py has generated them. */
export const readyClass = (name: string) => join(root, "build/ready-classes", name);
export const read = (path: string) => readFileSync(resolve(scratch, path), "utf8");

export function write(path: string, content: string | Uint8Array) {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), content);
  return path;
}

export function run(...words: string[]) {
  return spawnSync(process.env.CFGRADE ?? join(root, "build/cfgrade"), words, { cwd: scratch, encoding: "utf8" });
}

export function cfgrade(...words: string[]) {
  const { status, stdout, stderr } = run(...words);
  assert.ok(status === 0 || status === 1, stderr);
  return stdout;
}

export interface Report {
  score: number;
  max_score: number;
  status: string;
  steps: { id: string; status: string; score: number; notes: unknown[] }[];
}

export function grade(exercise: string, answer: string) {
  return JSON.parse(cfgrade("grade", exercise, write("answer.txt", answer), "--format", "json")) as Report;
}

/** Into the folder `name`, with the ids 001, 002, … */
export function generate(name: string, count = 1) {
  cfgrade("generate", specPath(name), "--seed", "top-secret", "--count", String(count), "--out", name, "--force");
  return name;
}

let exports = 0;

/** Returns the page's address. */
export function exportPage(source: string, ...options: string[]) {
  const out = `page-${++exports}`;
  cfgrade("export", "page", source, "--out", out, ...options);
  return pathToFileURL(join(scratch, out, "index.html")).href;
}

export function pageOf(exercise: string, ...options: string[]) {
  return exportPage(write("exercise.yaml", exercise), ...options);
}

/** The steps of a generated answer, by their ids. */
export function sections(answer: string) {
  return new Map([...answer.matchAll(/^(\w+):\n((?:.+\n)*)/gm)].map(([, id, text]) => [id!, text!.trimEnd()]));
}

export const joined = (steps: Map<string, string>) => [...steps].map(([id, text]) => `${id}:\n${text}\n`).join("\n");

function spoiledStep(text: string) {
  const verdict = /\b(yes|no)\b/;
  if (verdict.test(text)) return text.replace(verdict, (word) => (word === "yes" ? "no" : "yes"));
  if (text.startsWith("δ  ")) return text.replace("* ", "  ");
  if (text.startsWith("{") && text.includes("} {")) return text.replace("} {", ",");
  const lines = text.split("\n");
  const rest = lines.length > 2 ? lines.slice(0, -2).join("\n") : text;
  if (/^\{.*\}$/.test(rest)) return rest.replace(/, \w+/, "");
  return rest === text || / -> /.test(lines[0]!) ? rest.replace(/[a-z0-9](?=[^a-z0-9]*$)/, "$&$&") : rest;
}

/** With a slip in each step: the other verdict, a final state less, two classes in one, the end or a member left out, or a letter twice. */
export function spoiled(steps: Map<string, string>) {
  return new Map([...steps].map(([id, text]) => [id, spoiledStep(text)]));
}
