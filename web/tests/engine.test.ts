// The engine of the page against the native program, byte for byte.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { startEngine } from "../src/engine/instance";
import type { Requests } from "../src/protocol";
import {
  cfgrade,
  joined,
  read,
  readyClass,
  readySpecs,
  root,
  run,
  sections,
  specPath,
  spoiled,
  write,
} from "./program";

const wasm = (name: string) => readFileSync(join(root, "build-web", `${name}.wasm`));
const engines = { homework: await startEngine(wasm("homework")), practice: await startEngine(wasm("practice")) };
// The engine for homework has no phrases but those that its page brings.
engines.homework({
  ask: "key",
  id: "",
  phrases: parse(readFileSync(join(root, "phrases/en.yaml"), "utf8")) as unknown,
});

function ask<Ask extends keyof Requests>(ask: Ask, parameters: Requests[Ask][0], engine = engines.practice) {
  const reply = engine({ ask, ...parameters });
  assert.ok("result" in reply, JSON.stringify(reply));
  return reply.result as Requests[Ask][1];
}

const bytesOf = (text: string) => Buffer.from(text).toString("latin1");

function assertSameReports(exercise: string, bytes: string, formats?: string[]) {
  const reports = ask("report", { exercise, bytes }, engines.homework);
  write("exercise.yaml", exercise);
  write("answer.txt", Buffer.from(bytes, "latin1"));
  for (const format of formats ?? Object.keys(reports))
    assert.equal(
      reports[format],
      cfgrade("grade", "exercise.yaml", "answer.txt", "--format", format),
      bytes.slice(0, 500),
    );
}

for (const name of readySpecs) {
  test(`${name} is drawn, solved and graded alike`, () => {
    const spec = readFileSync(specPath(name), "utf8");
    const folder = readyClass(name);
    for (const id of ["001", "002"]) {
      const { exercise } = ask("draw", { spec, level: "", seed: "pinned", number: id });
      const handedOut = read(`${folder}/students/${id}/exercise.yaml`);
      const whole = /^ *key:|statements:/m.test(handedOut)
        ? read(`${folder}/solutions/${id}/exercise.yaml`)
        : handedOut;
      // Practice needs no room on paper.
      if (spec.includes("generate:") || spec.includes("problems:"))
        assert.equal(exercise, whole.replace(/, lines: \d+/g, ""));
      const { answer, html } = ask("solve", { exercise: whole });
      assert.equal(answer, read(`${folder}/solutions/${id}/answer.txt`));
      assert.ok(read(`${folder}/solutions/${id}/solution.html`).includes(html));
      const formats = id === "001" ? undefined : ["json"];
      assertSameReports(handedOut, bytesOf(answer), formats);
      assertSameReports(handedOut, bytesOf(joined(spoiled(sections(answer)))), formats);
    }
  });
}

/** The bytes of a case with {{hex 00ff}} and {{3 times a@}}, as tests/cli/test_reports.py has them. */
function expanded(text: string) {
  const pattern = /\{\{(?:hex ([0-9a-f ]+)|(\d+) times ((?:(?!\{\{).)*?))\}\}/gs;
  let bytes = bytesOf(text);
  for (let before = ""; before !== bytes;) {
    before = bytes;
    bytes = bytes.replace(pattern, (_, hex: string | undefined, count: string, part: string) =>
      hex
        ? Buffer.from(hex.replaceAll(" ", ""), "hex").toString("latin1")
        : Array.from({ length: Number(count) }, (_, i) => part.replaceAll("@", String(i))).join(""),
    );
  }
  return bytes;
}

function* storedCases(folder: string) {
  for (const file of readdirSync(join(root, folder)).filter((name) => name.endsWith(".txt"))) {
    for (const block of readFileSync(join(root, folder, file), "utf8")
      .split(/^==== exercise\n/m)
      .slice(1)) {
      const [exercise, ...rest] = block.split(/^(---- .*)\n/m);
      for (let i = 0; i < rest.length; i += 2) {
        if (rest[i]!.endsWith("]")) continue;
        const answer = expanded(rest[i + 1]!.split(".... report\n")[0]!);
        yield { label: `${file} ${rest[i]}`, exercise: Buffer.from(expanded(exercise!), "latin1").toString(), answer };
      }
    }
  }
}

test("the stored answers get the same reports, and reading them gives nothing away", () => {
  const differing = [];
  let count = 0;
  for (const { label, exercise, answer } of [...storedCases("tests/answers"), ...storedCases("tests/reports")]) {
    const files = [write("exercise.yaml", exercise), write("answer.txt", Buffer.from(answer, "latin1"))];
    const native = run("grade", ...files, "--format", "json");
    const reply = engines.homework({ ask: "report", exercise, bytes: answer });
    // The student's page unpacks no documents.
    if (/^(PK|%PDF)/.test(answer)) continue;
    const report = "result" in reply ? (reply.result as Record<string, string>).json : "";
    if (report !== native.stdout)
      differing.push(`${label}\n${report?.slice(0, 600)}\n${native.stdout.slice(0, 600)}${native.stderr}`);
    if (report === "") continue;
    for (const { status } of ask("read", { exercise, answer: Buffer.from(answer, "latin1").toString() }).steps)
      assert.notEqual(status, "review", label);
    ++count;
  }
  assert.deepEqual(differing, []);
  assert.ok(count > 800, String(count));
});

test("each reading that a doubt offers is then read as that, with no doubt left", () => {
  let count = 0;
  const faults = [];
  for (const { label, exercise, answer } of storedCases("tests/answers")) {
    const { steps } = ask("read", { exercise, answer: Buffer.from(answer, "latin1").toString() });
    for (const [place, { id, doubts, asRead }] of steps.entries()) {
      for (const { ownText, otherText } of doubts) {
        for (const text of [ownText, otherText].filter((each) => each !== null)) {
          const again = ask("read", { exercise, answer: `${id}:\n${text}` }).steps[place]!;
          const isSettled = again.status === "graded" && again.doubts.length === 0;
          if (!isSettled || (again.asRead === asRead) !== (text === ownText)) faults.push(`${label}\n${text}`);
          ++count;
        }
      }
    }
  }
  assert.deepEqual(faults, []);
  assert.ok(count > 30, String(count));
});

test("a wrong trace is read to its end", () => {
  const asRead = (exercise: string, answer: string) => ask("read", { exercise, answer }).steps[0]!.asRead;
  const grammar = (task: string) => `grammar: S -> aSb | c\nsteps: [{task: ${task}}]`;
  assert.equal(asRead(grammar("derivation, word: acb"), "S => bSa => bca"), "S ⇒ b S a ⇒ b c a\n");
  assert.equal(asRead(grammar("shift-reduce, word: acb"), "reduce 1\nshift"), "reduce S → a S b\nshift\n");
  const automaton =
    "automaton: |\n  start: p\n  stack: Z\n  final: q\n  d(p,a,Z) = (q,Z)\nsteps: [{task: run, word: a}]";
  assert.match(asRead(automaton, "(q, a, Z) |- (p, ε, ZZ)"), /q, a, Z.*\n.*p, ε, ZZ/);
});

test("evidence is read alike, whether or not its verdict is right", () => {
  const answer = "no\nS => aS => aa\nS => Sa => aa";
  const reading = (grammar: string) =>
    ask("read", { exercise: `grammar: ${grammar}\nsteps: [{task: decide, property: unambiguous}]`, answer });
  assert.deepEqual(reading("S -> aS | a"), reading("S -> aS | Sa | a"));
});

test("a tree that lacks its last bracket is read alike, whether or not it is right", () => {
  const reading = (grammar: string) =>
    ask("read", { exercise: `grammar: ${grammar}\nsteps: [{task: tree, word: acb}]`, answer: "S(a S(c) b" });
  assert.equal(reading("S -> aSb | c").steps[0]!.asRead, "S(a S(c) b)\n");
  assert.deepEqual(reading("S -> aSb | c"), reading("S -> acb"));
});

test("a step in one's own grammar does not show whether that is LL(1)", () => {
  const exercise = "grammar: S -> ab | ac\nsteps: [{require: [ll1]}, {task: predictive-parse, word: ab, of: G1}]";
  const reading = (rules: string) => ask("read", { exercise, answer: `G1:\n${rules}\nG2:\nS$ ab$ S -> aA` }).steps[1]!;
  assert.equal(reading("S -> aA; A -> b | c").status, "graded");
  assert.deepEqual(reading("S -> aA; A -> b | c"), reading("S -> aA | ac; A -> b"));
});

test("the reading shows the sets and the evidence that earn points", () => {
  const asRead = (step: string, answer: string) =>
    ask("read", { exercise: `grammar: S -> aS | Sa | ε\nsteps: [${step}]`, answer }).steps[0]!.asRead;
  assert.match(asRead("{ask: [nullable]}", "nullable: {S}\nS -> aS | ε"), /\{S\}/);
  assert.match(asRead("{task: decide, property: unambiguous}", "no\nS => aS => a\nS => Sa => a"), /S ⇒ S a ⇒ a/);
});

test("a witness is given only from its level on", () => {
  const request = { exercise: "grammar: S -> aSb | ε\nsteps: [{}]", answer: "S -> aSb | ab" };
  assert.equal(ask("check", { ...request, feedback: "verdict" }).steps[0]!.witness, null);
  assert.equal(ask("check", { ...request, feedback: "witness" }).steps[0]!.witness, "ε");
});

test("the engine for homework has no solver and no bank of languages", () => {
  for (const fromTheBank of ["set: '$", "pushes an A for each"]) {
    assert.ok(wasm("practice").includes(fromTheBank));
    assert.ok(!wasm("homework").includes(fromTheBank));
  }
  const fromBlake2s = Buffer.from(new Uint32Array([0x6a09e667, 0xbb67ae85]).buffer);
  assert.ok(wasm("practice").includes(fromBlake2s));
  assert.ok(!wasm("homework").includes(fromBlake2s));
  const exercise = read(`${readyClass("cnf")}/students/001/exercise.yaml`);
  return startEngine(wasm("homework")).then((engine) => assert.throws(() => engine({ ask: "solve", exercise })));
});
