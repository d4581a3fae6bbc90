// A sheet with an editor for each step, and the bar that checks them all.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Problem, Step } from "../data";
import { say } from "../phrases";
import type { Exercise } from "../stores/exercise";
import { Button, Disclosure } from "../ui/controls";
import { Markup } from "../ui/markup";
import { NoticeView, Remark } from "../ui/remarks";
import { useTitle } from "../ui/router";
import { StepCard } from "./step-card";

interface ExerciseProps {
  exercise: Exercise;
  /** Beside the points. */
  subtitle?: ComponentChildren;
  /** Below the subtitle. */
  preface?: ComponentChildren;
  /** Above a step's findings. */
  hintFor?: (step: Step) => ComponentChildren;
  /** Further notices, buttons and news in the bar. */
  notices?: ComponentChildren;
  actions?: ComponentChildren;
  standing?: ComponentChildren;
  /** Cards below the steps. */
  children: ComponentChildren;
}

function ProblemView({
  problem,
  exercise,
  hintFor,
}: { problem: Problem } & Pick<ExerciseProps, "exercise" | "hintFor">): VNode {
  const { given, conventions, steps } = problem;
  // In one column the conventions would part the editor from what is given.
  const [isWide] = useState(() => window.matchMedia("(min-width: 62rem)").matches);
  return (
    <div class="problem">
      {(given || conventions) && (
        <div class="card given sheet" tabIndex={0}>
          <Markup html={given} />
          {conventions && (
            <Disclosure title={say("conventions")} isOpen={isWide}>
              <Markup html={conventions} />
            </Disclosure>
          )}
        </div>
      )}
      <div class="steps">
        {steps.map((step) => {
          const work = exercise.steps.find(({ id }) => id === step.id);
          return work && <StepCard {...{ exercise, problem, step, work }}>{hintFor?.(step)}</StepCard>;
        })}
      </div>
    </div>
  );
}

/** All that comes and goes stands above or beside the buttons, so that a second tap finds the same one. */
function Bar({ exercise, notices, actions, standing }: ExerciseProps): VNode {
  const bar = useRef<HTMLDivElement>(null);
  const status = exercise.status.value;
  const cancel = (): void => {
    exercise.cancel();
    bar.current?.querySelector<HTMLElement>(".primary")?.focus();
  };
  return (
    <div class="bar" ref={bar}>
      <div class="notices">
        <div aria-live="polite">{!exercise.isKept.value && <Remark tone="half">{say("not-kept")}</Remark>}</div>
        <div aria-live="polite">{exercise.notes.value && <Remark tone="half">{exercise.notes.value}</Remark>}</div>
        {notices}
        <NoticeView notice={exercise.notice} canBeClosed />
      </div>
      <div class="row actions">
        <Button class="primary" title={say("check-key")} act={() => exercise.check()}>
          {say("check")}
        </Button>
        {actions}
      </div>
      <div class="row standing">
        <div role="status" class={status?.class}>
          {status?.text()}
        </div>
        {exercise.isSlow.value && <Button act={cancel}>{say("cancel")}</Button>}
        {standing}
      </div>
    </div>
  );
}

export function ExerciseView(props: ExerciseProps): VNode {
  const { exercise, subtitle, preface, hintFor, children } = props;
  const { title, plainTitle, points, description, problems } = exercise.variant.value;
  const main = useRef<HTMLElement>(null);
  useTitle(plainTitle);
  useLayoutEffect(() => {
    exercise.onFindings = (): void => {
      const own = exercise.current?.answer.editor.dom.closest(".step")?.querySelector(".result .remark");
      (own ?? main.current?.querySelector(".result .remark"))?.scrollIntoView({ block: "nearest" });
    };
    const onKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
      if (key === "Enter" && (ctrlKey || metaKey)) void exercise.check();
    };
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, [exercise]);
  return (
    <main class="exercise" ref={main}>
      <h1 tabIndex={-1}>
        <Markup isInline html={title} />
      </h1>
      <div class="row subtitle">
        {points && <Markup isInline html={points} />}
        {subtitle}
      </div>
      {preface}
      <Markup class="sheet" html={description} />
      {problems.map((problem) => (
        <ProblemView {...{ problem, exercise, hintFor }} />
      ))}
      <div class="footer">{children}</div>
      <Bar {...props} />
    </main>
  );
}
