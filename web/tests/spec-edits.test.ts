// Whatever is chosen in the form, the spec stays one that can be drawn.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SpecDocument } from "../src/instructor/set/spec-document";
import { ProblemEditor } from "../src/instructor/set/spec-edits";
import { ask } from "./class-engine";

const { ready, tasks } = ask("catalogue", { language: "en" });
const givens = ["grammar", "automaton", "language", "reversal-grammar", "own grammar", "own automaton", "nothing"];
const step = ["steps", 0];

function opened(name: string) {
  const spec = SpecDocument.of(ready.find((each) => each.name === name)!.text)!;
  return { spec, problem: new ProblemEditor(spec, [], tasks) };
}

function errorsOf(spec: SpecDocument, problem: ProblemEditor) {
  for (const { path, request, take } of problem.wordsWanted()) spec.set(path, take(ask("exampleWords", request)));
  return ask("preview", { spec: spec.toString(), sample: "001" }).errors.map(({ text }) => text);
}

for (const given of givens) {
  test(`with the choice ${given}, every task that is offered gives a sheet`, () => {
    const faults: string[] = [];
    for (const task of tasks) {
      for (const question of task.questions.length > 0 ? task.questions : [null]) {
        const { spec, problem } = opened("cnf");
        problem.setGiven(given);
        if (!problem.canHave(step, task)) continue;
        problem.setTask(step, task);
        if (question) problem.setQuestion(problem.steps.at(-1)!, question.name);
        faults.push(...errorsOf(spec, problem).map((error) => `${task.name} ${question?.name ?? ""}: ${error}`));
      }
    }
    assert.deepEqual(faults, []);
  });
}

test("the steps follow what is given, and coming back restores it", () => {
  const faults: string[] = [];
  for (const name of ["gnf", "cyk", "run", "evaluate", "write-automaton", "membership"]) {
    for (const given of givens) {
      const { spec, problem } = opened(name);
      const [before, recipe] = [problem.given, spec.value(["generate"])];
      if (given === before) continue;
      problem.setGiven(given);
      faults.push(...errorsOf(spec, problem).map((error) => `${name} with ${given}: ${error}`));
      problem.setGiven(before);
      assert.deepEqual(spec.value(["generate"]), recipe);
    }
  }
  assert.deepEqual(faults, []);
});

test("a step that is done in another follows its new heading, and outlives it", () => {
  const { spec, problem } = opened("cnf-then-cyk");
  problem.rename(step, "First");
  assert.equal(spec.text(["steps", 1, "of"]), "First");
  problem.removeStep(step);
  assert.deepEqual([problem.steps.length, spec.has([...step, "of"])], [1, false]);
});

test("asked sets come back with the grammar", () => {
  const { spec, problem } = opened("homework");
  problem.setGiven("automaton");
  assert.equal(spec.has(["steps", 1, "ask"]), false);
  problem.setGiven("grammar");
  assert.deepEqual(spec.texts(["steps", 1, "ask"]), ["nullable"]);
});
