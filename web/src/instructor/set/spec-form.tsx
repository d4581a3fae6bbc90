// The common keys of a spec as a form.
import type { VNode } from "preact";
import { say } from "../../phrases";
import { Aside, Button, Row } from "../../ui/controls";
import { catalogue } from "../catalogue";
import { phrase } from "../phrases";
import { ChoiceField, type Choices } from "../views/controls";
import type { Spec } from "./spec";
import type { Path, SpecDocument } from "./spec-document";
import { keyOfOwn, ProblemEditor } from "./spec-edits";
import { KeyArea, KeyChoice, KeyInput } from "./spec-fields";
import { StepForm } from "./step-form";

export const feedbackChoices = (): Choices => [
  ["verdict", phrase("tellsVerdict")],
  ["witness", phrase("tellsWitness")],
  ["hint", phrase("tellsHint")],
  ["repair", phrase("tellsRepair")],
];

const givens = (): Choices => [
  ["grammar", phrase("givenGrammar")],
  ["automaton", phrase("givenAutomaton")],
  ["language", phrase("givenLanguage")],
  ["reversal-grammar", phrase("givenReversals")],
  ["finite-automaton", phrase("givenFinite")],
  ["regex", phrase("givenRegex")],
  ["regular-grammar", phrase("givenRegularGrammar")],
  ["own grammar", phrase("myGrammar")],
  ["own automaton", phrase("myAutomaton")],
  ["own finite-automaton", phrase("myFinite")],
  ["own regex", phrase("myRegex")],
  ["nothing", phrase("givenNothing")],
];

function Difficulty({ spec, path }: { spec: Spec; path: Path }): VNode {
  const choices: Choices = [
    ["", phrase("notSet")],
    ["easy", say("easy")],
    ["medium", say("medium")],
    ["hard", say("hard")],
  ];
  return (
    <KeyChoice spec={spec} label={say("difficulty")} path={[...path, "generate", "difficulty"]} choices={choices} />
  );
}

function Given({ spec, problem }: { spec: Spec; problem: ProblemEditor }): VNode {
  const { path, given, isOwn, needsASecond } = problem;
  const choose = (value: string): Promise<void> => {
    spec.changeProblem(path, (now) => now.setGiven(value));
    return spec.suggestWords(path);
  };
  const key = keyOfOwn(given);
  const [label, secret] =
    key === "grammar"
      ? (["theGrammar", "secretGrammar"] as const)
      : key === "regex"
        ? (["theRegex", "secretRegex"] as const)
        : (["theAutomaton", "secretAutomaton"] as const);
  const meaningsOfPlus: Choices = [
    ["", phrase("notSet")],
    ["union", phrase("plusUnion")],
    ["repetition", phrase("plusRepetition")],
  ];
  const hasExpressions = key === "regex" || problem.steps.some((step) => problem.taskOf(step)?.name === "regex");
  return (
    <>
      <ChoiceField label={phrase("studentsGet")} value={given} choices={givens()} take={choose} />
      {isOwn ? (
        <>
          <KeyArea spec={spec} label={phrase(label)} path={[...path, key]} rows={5} staysEmpty />
          {needsASecond && (
            <KeyArea spec={spec} label={phrase("theSecond")} path={[...path, "second"]} rows={3} staysEmpty />
          )}
          <KeyInput spec={spec} label={phrase(secret)} path={[...path, "language"]} />
        </>
      ) : (
        given !== "nothing" && (
          <Row>
            <Difficulty spec={spec} path={path} />
            <KeyInput spec={spec} label={phrase("terminals")} path={[...path, "generate", "terminals"]} kind="list" />
            {given === "grammar" && (
              <KeyInput
                spec={spec}
                label={phrase("nonterminals")}
                path={[...path, "generate", "nonterminals"]}
                kind="number"
              />
            )}
          </Row>
        )
      )}
      {hasExpressions && (
        <KeyChoice spec={spec} label={phrase("plusMeans")} path={[...path, "plus"]} choices={meaningsOfPlus} />
      )}
    </>
  );
}

function Problem({ spec, document, path }: { spec: Spec; document: SpecDocument; path: Path }): VNode {
  const ready = catalogue.value.ready.find(({ name }) => name === document.text([...path, "from"]));
  const problem = new ProblemEditor(document, path, catalogue.value.tasks);
  const content = ready ? (
    <>
      <Row>
        <Difficulty spec={spec} path={path} />
        <KeyInput spec={spec} label={phrase("points")} path={[...path, "points"]} kind="number" />
      </Row>
      <Button act={() => spec.change((now) => now.writeOut(path, ready))}>{phrase("editItsSteps")}</Button>
    </>
  ) : (
    <>
      <Given spec={spec} problem={problem} />
      {problem.steps.map((step) => (
        <StepForm key={spec.keyOf(path, problem.idOf(step))} {...{ spec, document, problem, step }} />
      ))}
      <Button act={() => spec.changeProblem(path, (now) => now.addStep())}>{phrase("addStep")}</Button>
    </>
  );
  if (path.length === 0) return <div>{content}</div>;
  return (
    <fieldset>
      <legend>
        {phrase("problem", { number: Number(path[1]) + 1 })}
        {ready && `: ${ready.title}`}
      </legend>
      <KeyInput spec={spec} label={phrase("itsTitle")} path={[...path, "title"]} />
      {content}{" "}
      {document.problems().length > 1 && (
        <Button act={() => spec.removeProblem(path)}>{phrase("removeProblem")}</Button>
      )}
    </fieldset>
  );
}

function Printing({ spec, document }: { spec: Spec; document: SpecDocument }): VNode {
  const layouts: Choices = [
    ["", phrase("layoutCompact")],
    ["paper", phrase("layoutPaper")],
  ];
  const styles: Choices = [
    ["", phrase("asTyped")],
    ["function", "δ(p, a, Z) = (q, AZ)"],
    ["rules", "Zpa → ZAq"],
    ["state-first", "pZ -a→ qAZ"],
    ["table", phrase("asATable")],
    ["diagram", phrase("asADiagram")],
  ];
  const unit = typeof document.value(["round-total"]) === "object" ? ["round-total", "to"] : ["round-total"];
  return (
    <Row>
      <KeyChoice spec={spec} label={phrase("layout")} path={["layout"]} choices={layouts} />
      <KeyChoice spec={spec} label={phrase("automataAs")} path={["automaton-as"]} choices={styles} />
      <KeyInput spec={spec} label={phrase("roundTotalTo")} path={unit} kind="number" />
    </Row>
  );
}

export function SpecForm({ spec }: { spec: Spec }): VNode {
  const document = spec.document.value;
  if (!document) return <Aside>{phrase("noForm")}</Aside>;
  const locales: Choices = catalogue.value.locales.map(({ code, name }) => [code, name]);
  const variants: Choices = [
    ["", phrase("perStudent")],
    ["per-group", phrase("perGroup")],
  ];
  return (
    <div class="form">
      <KeyInput spec={spec} label={phrase("title")} path={["title"]} />
      <KeyArea spec={spec} label={phrase("description")} path={["description"]} rows={2} />
      <Row>
        <KeyChoice
          spec={spec}
          label={phrase("reportTells")}
          path={["feedback"]}
          choices={[["", phrase("notSet")], ...feedbackChoices()]}
        />
        <KeyChoice spec={spec} label={phrase("oneVariant")} path={["variants"]} choices={variants} />
        <KeyChoice
          spec={spec}
          label={phrase("studentsRead")}
          path={["locale"]}
          choices={[["", phrase("notSetEnglish")], ...locales]}
        />
      </Row>
      <Printing spec={spec} document={document} />
      {document.problems().map((path) => (
        <Problem {...{ spec, document, path }} />
      ))}
    </div>
  );
}
