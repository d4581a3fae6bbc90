import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Problem, Step } from "../data";
import { symbolsFor } from "../editor/symbols";
import { say } from "../phrases";
import type { StepResult } from "../protocol";
import type { Exercise, StepWork } from "../stores/exercise";
import type { Tone } from "../stores/notice";
import { Aside, Button, Disclosure, List } from "../ui/controls";
import { Markup } from "../ui/markup";
import { Remark } from "../ui/remarks";
import { AnswerBox } from "./answer-box";
import { TryIt } from "./try-it";

function toneOf(result: StepResult): Tone {
  if (result.isRight) return "good";
  if (result.status === "missing" || result.awaitsMarking) return "plain";
  return result.score > 0 || result.status === "review" || result.lacksEvidence ? "half" : "bad";
}

function Badge({ result }: { result: StepResult }): VNode {
  if (result.awaitsMarking) return <span class="badge plain">{result.outcome}</span>;
  const outcome = result.lacksEvidence ? say("lacks-evidence") : result.outcome;
  return <span class={`badge ${toneOf(result)}`}>{`${outcome}, ${result.points}`}</span>;
}

function Findings({ work: { checked, answer, trial } }: { work: StepWork }): VNode | null {
  if (!checked.value) return null;
  const { result, isStale } = checked.value;
  const { findings, witness, remarks } = result;
  const asksForEvidence = result.lacksEvidence && findings.length === 0;
  return (
    <>
      {isStale && (findings.length > 0 || remarks.length > 0 || asksForEvidence) && (
        <Aside>{say("from-last-check")}</Aside>
      )}
      {asksForEvidence && <Remark tone="half">{say("give-evidence")}</Remark>}
      {findings.map(({ isAdvice, line, text, details, pictures }) => (
        <Remark
          tone={
            result.awaitsMarking
              ? "plain"
              : isAdvice || result.status === "review" || result.lacksEvidence
                ? "half"
                : "bad"
          }
          line={line}
          editor={answer.editor}
        >
          <strong>{text}</strong>
          <List items={details} />
          {pictures.map((html) => (
            <Markup html={html} />
          ))}
        </Remark>
      ))}
      {witness !== null && <Button act={() => trial?.open(witness)}>{say("try-witness", { word: witness })}</Button>}
      {remarks.length > 0 && <Aside>{remarks.join(" ")}</Aside>}
    </>
  );
}

interface StepCardProps {
  exercise: Exercise;
  problem: Problem;
  step: Step;
  work: StepWork;
  /** Between the answer and the findings. */
  children: ComponentChildren;
}

/** What the step is done in, right above its answer. Where the given stands beside the steps, it needs no copy. */
function Reminder({ exercise, problem, step, work }: Omit<StepCardProps, "children">): VNode | null {
  const hasATable = work.answer.table.value !== null;
  const own = exercise.steps.find(({ id }) => id === step.of)?.answer.reading.value?.asRead;
  if (step.of) {
    return own ? (
      <Disclosure class="reminder" title={say("your-answer-to", { step: step.of })} isOpen={hasATable}>
        <pre>{own}</pre>
      </Disclosure>
    ) : null;
  }
  if (!problem.given || step.body || (step === problem.steps[0] && !hasATable)) return null;
  return (
    <Disclosure class="reminder of-the-given" title={say("given")} isOpen={hasATable}>
      <Markup class="sheet" html={problem.given} />
    </Disclosure>
  );
}

/** One step: what it asks, the answer, and what the last check said. */
export function StepCard({ children, ...props }: StepCardProps): VNode {
  const { exercise, problem, step, work } = props;
  const checked = work.checked.value;
  const [explainsNotation] = useState(() => !step.isNotationUsual && work.answer.editor.text === "");
  return (
    <section class={`card step${checked?.isStale ? " stale" : ""}`} onFocusIn={() => (exercise.current = work)}>
      <header>
        <h2>
          <Markup isInline html={step.title} />
        </h2>
        {checked?.isStale === false && <Badge result={checked.result} />}
      </header>
      <p>
        <Markup isInline html={step.instruction} />
      </p>
      {step.body && <Markup class="sheet" html={step.body} />}
      <Disclosure title={say("how-to-write")} isOpen={explainsNotation}>
        <p>
          <Markup isInline html={step.notation} />
        </p>
      </Disclosure>
      <Reminder {...props} />
      <AnswerBox
        answer={work.answer}
        label={`${step.id}: ${say("your-answer")}`}
        hint={say("type-here")}
        symbols={symbolsFor(problem, step)}
        hasHeader={step.hasHeader}
        form={step.form}
        isProse={step.isProse}
      />
      <div class="result">
        {children}
        <Findings work={work} />
      </div>
      {work.trial && <TryIt trial={work.trial} />}
    </section>
  );
}
