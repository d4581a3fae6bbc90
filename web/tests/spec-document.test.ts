// What the form does to a spec's text.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { SpecDocument } from "../src/instructor/set/spec-document";
import { ask } from "./class-engine";
import { specPath } from "./program";

const { ready } = ask("catalogue", { language: "en" });

function edited(text: string, edit: (spec: SpecDocument) => void) {
  const spec = SpecDocument.of(text)!;
  edit(spec);
  return spec.toString();
}

function sheetOf(spec: string) {
  const { errors, sheet } = ask("preview", { spec, sample: "001" });
  assert.deepEqual(errors, [], spec);
  return sheet;
}

test("a change leaves comments and words alone, and quotes what needs it", () => {
  const text = "# mine\ntitle: Old # why\ngrammar: S -> 0S1 | ε\nsteps:\n  - {task: tree, word: 0011}\n";
  const result = edited(text, (spec) => {
    spec.set(["title"], "Sheet 3: $\\{a^n\\}$");
    spec.set(["feedback"], "verdict");
  });
  assert.equal(
    result,
    '# mine\ntitle: "Sheet 3: $\\\\{a^n\\\\}$" # why\ngrammar: S -> 0S1 | ε\nfeedback: verdict\nsteps:\n  - {task: tree, word: 0011}\n',
  );
});

test("a text that is no YAML with keys has no form", () => {
  for (const text of ["", "- a", "a: [", "a: 1\na: 2"]) assert.equal(SpecDocument.of(text), null);
});

test("a further problem leaves the first its keys, and the sheet its own title", () => {
  const cnf = readFileSync(specPath("cnf"), "utf8");
  const add = (spec: SpecDocument) => spec.addProblem({ from: "cyk" }, ready);
  assert.match(
    edited(cnf, add),
    /^format: 1\ngenerator: 2\nsalt: cnf\nproblems:\n {2}- title: Chomsky.*- \{from: cyk\}\n$/s,
  );
  assert.match(
    edited(cnf.replace(/title: .*/, "title: Week 3"), add),
    /^format: 1\ngenerator: 2\ntitle: Week 3\nsalt: cnf\nproblems:\n {2}- generate/,
  );
});

test("writing a ready problem out changes nothing on the sheet", () => {
  for (const spec of ready.filter(({ name }) =>
    ["cnf-then-cyk", "starter", "exam-easy", "write-grammar"].includes(name),
  )) {
    const text = `title: T\nfeedback: repair\nproblems:\n  - {from: ${spec.name}, points: 7, generate: {difficulty: easy}}\n`;
    const writtenOut = edited(text, (each) => each.writeOut(["problems", 0], spec));
    assert.doesNotMatch(writtenOut, /from:|feedback: verdict/);
    assert.equal(sheetOf(writtenOut), sheetOf(text));
  }
});

test("whatever is typed into the form, the engine reads", () => {
  const signs = [..."?~:#&*!|>'\"%@`,[]{}-\\ \t\n\u2028a1é".split(""), "null", ": ", " #", "---", "\n  "];
  const pairs = signs.flatMap((first) => signs.flatMap((second) => `a${first}${second}`));
  const notesOn = (spec: string) => {
    const { errors, sheet } = ask("preview", { spec, sample: "001" });
    return [errors.map(({ text }) => text), sheet];
  };
  for (const text of [...signs, ...pairs, "CNF?", "a ? b", "a\n b\n\nc\n"]) {
    const quoted = JSON.stringify(text.replaceAll("\u2028", "\n"));
    const written = edited("title: T\ngrammar: S -> a\nsteps: [{task: tree, word: a}]\n", (spec) => {
      spec.set(["title"], text);
      spec.set(["steps", 0, "text"], text);
    });
    const expected = `title: ${quoted}\ngrammar: S -> a\nsteps: [{task: tree, word: a, text: ${quoted}}]\n`;
    assert.deepEqual(notesOn(written), notesOn(expected), written);
  }
});

test("what the form of version 1.1.0 left without quotes is still read", () => {
  assert.match(sheetOf("grammar: S -> a\nsteps: [{require: [cnf], text: Is it CNF? Make it so}]"), /Is it CNF\? Make/);
});

test("an alias shows its value, and is changed apart from its anchor", () => {
  const text = "problems:\n  - {grammar: &g S -> a, steps: &s [{require: [cnf]}]}\n  - {grammar: *g, steps: *s}\n";
  const spec = SpecDocument.of(text)!;
  assert.deepEqual(spec.texts(["problems", 1, "steps", 0, "require"]), ["cnf"]);
  assert.equal(sheetOf(spec.toString()), sheetOf(text));
  spec.set(["problems", 0, "grammar"], "S -> b");
  spec.set(["problems", 1, "steps", 0, "points"], "2");
  assert.deepEqual(
    [spec.text(["problems", 1, "grammar"]), spec.text(["problems", 0, "steps", 0, "points"])],
    ["S -> a", ""],
  );
  spec.remove(["problems", 0]);
  assert.equal(spec.toString(), "problems:\n  - {grammar: S -> a, steps: [{require: [cnf], points: 2}]}\n");
  for (const endless of ["a: &x [*x]", "a: *nowhere"]) assert.equal(SpecDocument.of(endless), null);
  assert.equal(SpecDocument.of("feedback: ~")!.text(["feedback"]), "");
});
