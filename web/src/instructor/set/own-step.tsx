// The fields of a step that is the instructor's own: a question to mark by hand, or statements to choose among.
import type { VNode } from "preact";
import { Aside, Row } from "../../ui/controls";
import { phrase } from "../phrases";
import type { Task } from "../protocol";
import { Checkbox, TextField } from "../views/controls";
import type { Spec } from "./spec";
import type { Path, SpecDocument, Value } from "./spec-document";
import { asNumber, KeyArea, KeyInput } from "./spec-fields";

interface OwnStepProps {
  spec: Spec;
  document: SpecDocument;
  step: Path;
}

const linesOf = (text: string): string[] => text.split("\n").flatMap((line) => line.trim() || []);

/** A line is the points and then the name, as in "-0.5 Forgets ε". */
function rubricIn(text: string): Record<string, Value> {
  const items = linesOf(text).map((line): [string, string] => {
    const [, points = "0", name = line] = /^\+?([-−]?\d*[.,]?\d+)(?::?\s+(.*)|:?$)/.exec(line) ?? [];
    return [name, asNumber(points.replace(/^[-−]/, "")).replace(/^/, /^[-−]/.test(points) ? "-" : "")];
  });
  return Object.fromEntries(items);
}

function RubricArea({ spec, document, step }: OwnStepProps): VNode {
  const rubric = document.value([...step, "rubric"]);
  const items = typeof rubric === "object" ? Object.entries(rubric) : [];
  const take = (text: string): void =>
    spec.change((now) =>
      text.trim() === "" ? now.remove([...step, "rubric"]) : now.putIn(step, { rubric: rubricIn(text) }),
    );
  const line = ([name, points]: [string, Value]): string => `${typeof points === "string" ? points : ""} ${name}`;
  return <TextField label={phrase("rubricLines")} value={items.map(line).join("\n")} take={take} rows={3} />;
}

function Statements({ spec, document, step, task }: OwnStepProps & { task: Task }): VNode {
  const hasReasons = (key: string): boolean =>
    [document.value([...step, key]) ?? []].flat().some((item) => typeof item !== "string");
  if (["statements", "questions"].some((key) => document.has([...step, key])) || ["right", "wrong"].some(hasReasons))
    return <Aside>{phrase("statementsInText")}</Aside>;
  const isAQuestion = task.keys.includes("questions");
  const list = (key: string, label: string): VNode => (
    <TextField
      label={label}
      value={document.texts([...step, key]).join("\n")}
      take={(text) => spec.change((now) => now.set([...step, key], linesOf(text)))}
      rows={4}
    />
  );
  return (
    <>
      {isAQuestion && <KeyArea spec={spec} label={phrase("question")} path={[...step, "text"]} rows={2} />}
      {list("right", phrase(isAQuestion ? "rightOptions" : "trueStatements"))}
      {list("wrong", phrase(isAQuestion ? "wrongOptions" : "falseStatements"))}
      <Row>
        <KeyInput spec={spec} label={phrase("howManyShown")} path={[...step, "show"]} kind="number" />
        <Checkbox
          label={phrase("negativePoints")}
          isChecked={document.text([...step, "negative-points"]) !== "false"}
          take={(may) => spec.change((now) => now.set([...step, "negative-points"], may ? "" : "false"))}
        />
      </Row>
    </>
  );
}

export function OwnStep({ task, ...props }: OwnStepProps & { task: Task }): VNode {
  const { spec, step } = props;
  if (!task.isMarkedByHand) return <Statements {...props} task={task} />;
  return (
    <>
      <KeyArea spec={spec} label={phrase("question")} path={[...step, "text"]} rows={3} />
      <KeyArea spec={spec} label={phrase("modelAnswer")} path={[...step, "solution"]} rows={3} />
      <RubricArea {...props} />
    </>
  );
}
