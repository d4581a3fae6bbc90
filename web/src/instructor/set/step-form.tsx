import type { VNode } from "preact";
import { formName } from "../../form-names";
import { Aside, Button, Disclosure, Row } from "../../ui/controls";
import { catalogue } from "../catalogue";
import { phrase } from "../phrases";
import type { Task } from "../protocol";
import { Checkbox, ChoiceField, type Choices, TextField } from "../views/controls";
import { OwnStep } from "./own-step";
import type { Spec } from "./spec";
import type { Path, SpecDocument } from "./spec-document";
import type { ProblemEditor } from "./spec-edits";
import { asNumber, KeyChoice, KeyInput } from "./spec-fields";

interface StepProps {
  spec: Spec;
  document: SpecDocument;
  problem: ProblemEditor;
  step: Path;
}

function headingOf({ spec, problem }: StepProps, step: Path): string {
  return spec.headingOf(problem.path, step) ?? problem.idOf(step);
}

/** The parts of a grammar or an automaton that earn points, and how many. */
function Parts({ spec, document, problem, step, task }: StepProps & { task: Task }): VNode {
  const change = (edit: (now: ProblemEditor) => void): void => spec.changeProblem(problem.path, edit);
  const properties: Choices = task.properties.map((name) => [
    name,
    formName(name === "no-epsilon" && task.name === "finite-automaton" ? "no-epsilon-moves" : name),
  ]);
  const asks: Choices = catalogue.value.asks.map(({ name, title }) => [name, title]);
  const chosen = (key: string, all: Choices): Choices =>
    document.texts([...step, key]).map((name) => all.find(([each]) => each === name) ?? [name, name]);
  const boxes = (key: string, all: Choices): VNode => (
    <div class="checks">
      {all.map(([name, label]) => (
        <Checkbox
          label={label}
          isChecked={document.texts([...step, key]).includes(name)}
          take={(isWanted) => change((now) => now.setPart(step, key, name, isWanted))}
        />
      ))}
    </div>
  );
  const [required, asked] = [chosen("require", properties), chosen("ask", asks)];
  const labels = (parts: Choices): string => parts.map(([, label]) => label).join(", ");
  const parts: Choices = [["language", phrase("theLanguage")], ...required, ...asked];
  return (
    <>
      <Disclosure title={phrase("required", { parts: labels(required) || phrase("onlyTheLanguage") })}>
        {boxes("require", properties)}
      </Disclosure>
      {task.keys.includes("ask") && (problem.showsAGrammar || asked.length > 0) && (
        <Disclosure title={phrase("alsoAsked", { parts: labels(asked) || phrase("nothing") })}>
          {boxes("ask", asks)}
        </Disclosure>
      )}
      {(parts.length > 1 || document.has([...step, "weights"])) && (
        <Disclosure title={phrase("weights")}>
          <Row>
            {parts.map(([name, label]) => (
              <TextField
                key={name}
                label={label}
                value={document.text([...step, "weights", name])}
                take={(weight) => change((now) => now.setWeight(step, name, asNumber(weight)))}
                placeholder="1"
                size={4}
                inputMode="decimal"
              />
            ))}
          </Row>
        </Disclosure>
      )}
    </>
  );
}

const operationChoices = (): Choices => [
  ["complement", formName("complement")],
  ["reversal", formName("reversal")],
  ["star", formName("star")],
  ["intersection", phrase("intersection")],
  ["union", phrase("union")],
  ["difference", phrase("difference")],
  ["concatenation", phrase("concatenation")],
];

export function StepForm(props: StepProps): VNode {
  const { spec, document, problem, step } = props;
  const { tasks } = catalogue.value;
  const task = problem.taskOf(step);
  const change = (edit: (now: ProblemEditor) => void): Promise<void> => {
    spec.changeProblem(problem.path, edit);
    return spec.suggestWords(problem.path);
  };
  const chooseTask = (name: string): unknown =>
    tasks.filter((each) => each.name === name).map((next) => change((now) => now.setTask(step, next)));
  const sources: Choices = problem
    .sourcesFor(step)
    .map((each) => [problem.idOf(each), phrase("answerTo", { step: headingOf(props, each) })]);
  const isLettered =
    (document.text(["labels"]) || (document.text(["layout"]) === "paper" && "lettered")) === "lettered";
  const operations = operationChoices().filter(([name]) => problem.operationsFor(step).includes(name));
  const theGiven: Choices = problem.suits(step) ? [["", phrase("whatIsGiven")]] : [];
  return (
    <fieldset>
      <legend>{phrase("stepNumber", { number: Number(step.at(-1)) + 1 })}</legend>
      <Row>
        {isLettered ? (
          <strong>{headingOf(props, step)}</strong>
        ) : (
          <TextField
            label={phrase("heading")}
            value={headingOf(props, step)}
            take={(id) => spec.rename(problem.path, step, id.trim())}
            size={4}
            waits
          />
        )}
        <ChoiceField
          label={phrase("task")}
          value={task?.name ?? document.text([...step, "task"])}
          choices={tasks.map(({ name, title }) => [name, title])}
          barred={tasks.filter((each) => !problem.canHave(step, each)).map(({ name }) => name)}
          take={chooseTask}
        />
        <KeyInput spec={spec} label={phrase("points")} path={[...step, "points"]} kind="number" />
        {problem.steps.length > 1 && !problem.isNeeded(step) && (
          <Button act={() => change((now) => now.removeStep(step))}>{phrase("remove")}</Button>
        )}
      </Row>
      {problem.isNeeded(step) && <Aside>{phrase("isNeeded")}</Aside>}
      {task && task.properties.length > 0 && <Parts {...props} task={task} />}
      {operations.length > 0 && (
        <ChoiceField
          label={phrase("operation")}
          value={document.text([...step, "operation"])}
          choices={[["", phrase("noOperation")], ...operations]}
          take={(name) => change((now) => now.setOperation(step, name))}
        />
      )}
      {task?.keys.includes("max-states") && (
        <KeyInput spec={spec} label={phrase("mostStates")} path={[...step, "max-states"]} kind="number" />
      )}
      {task?.standsAlone && <OwnStep {...{ spec, document, step, task }} />}
      {problem.isOwn && task?.keys.includes("rule") && (
        <KeyInput spec={spec} label={phrase("ruleToSubstitute")} path={[...step, "rule"]} />
      )}
      {task && task.questions.length > 0 && (
        <ChoiceField
          label={phrase("question")}
          value={document.text([...step, "property"])}
          choices={task.questions.map(({ name, title }) => [name, title])}
          take={(name) => change((now) => now.setQuestion(step, name))}
        />
      )}
      {sources.length > 0 && (
        <KeyChoice spec={spec} label={phrase("doneIn")} path={[...step, "of"]} choices={[...theGiven, ...sources]} />
      )}
      {problem.isOwn && task?.needsAWord && <KeyInput spec={spec} label={phrase("word")} path={[...step, "word"]} />}
      {problem.isOwn && task?.keys.includes("words") && (
        <KeyInput spec={spec} label={phrase("words")} path={[...step, "words"]} kind="list" />
      )}
    </fieldset>
  );
}
