import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../phrases";
import { mostWords, type Trial } from "../stores/trial";
import { Button, Disclosure, verbatim } from "../ui/controls";
import { Remark } from "../ui/remarks";
import { Stepper } from "./stepper";

export function TryIt({ trial }: { trial: Trial }): VNode {
  const input = useRef<HTMLTextAreaElement>(null);
  const [arrivals, walked] = [trial.arrivals.value, trial.walked.value];
  useLayoutEffect(() => {
    if (arrivals === 0) return;
    input.current?.focus({ preventScroll: true });
    input.current?.closest("details")?.scrollIntoView({ block: "start" });
  }, [arrivals]);
  const notice = trial.trouble.value || (trial.words.length > mostWords && say("too-many-words", { limit: mostWords }));
  return (
    <Disclosure title={say("try-it")} isOpen={trial.isOpen.value} onToggle={(isOpen) => trial.toggle(isOpen)}>
      <div class="try">
        <label>
          <span class="aside">{say("words-to-try")}</span>
          <textarea
            rows={3}
            ref={input}
            value={trial.typed.value}
            onInput={({ currentTarget }) => trial.type(currentTarget.value)}
            {...verbatim}
          />
        </label>
        <div class="words">
          {trial.verdicts.value.map(({ word, isAccepted }) => (
            <Button
              key={word}
              class={isAccepted ? "good" : "bad"}
              aria-label={isAccepted ? say("is-accepted", { word }) : say("is-rejected", { word })}
              aria-pressed={word === walked?.word}
              act={() => trial.choose(word)}
            >
              {isAccepted ? "✓" : "✗"} {word}
            </Button>
          ))}
        </div>
      </div>
      <div aria-live="polite">{notice && <Remark tone="plain">{notice}</Remark>}</div>
      {walked && <Stepper key={walked} typed={walked.word} walk={walked.walk} />}
    </Disclosure>
  );
}
