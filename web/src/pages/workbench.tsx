import type { VNode } from "preact";
import { symbolsOfWorkbench } from "../editor/symbols";
import { formName } from "../form-names";
import { say } from "../phrases";
import type { Property } from "../protocol";
import type { Bench, Workbench } from "../stores/workbench";
import { Button, Disclosure, FileButton, List, Row } from "../ui/controls";
import { Markup } from "../ui/markup";
import { NoticeView, Remark } from "../ui/remarks";
import { useTitle } from "../ui/router";
import { AnswerBox } from "../views/answer-box";
import { TryIt } from "../views/try-it";

function PropertyRow({ name, holds, why }: Property): VNode {
  const [tone, word] =
    holds === null ? ["half", say("open-question")] : holds ? ["good", say("yes")] : ["bad", say("no")];
  return (
    <tr>
      <th scope="row">{formName(name)}</th>
      <td class={tone}>{word}</td>
      <td>{why}</td>
    </tr>
  );
}

function BenchView({ bench }: { bench: Bench }): VNode {
  return (
    <section class="card step">
      <header>
        <h2>{bench.name}</h2>
        <FileButton label={say("open")} take={([file]) => bench.open(file)} />
      </header>
      <NoticeView notice={bench.notice} canBeClosed />
      <AnswerBox
        answer={bench.answer}
        label={`${bench.name}: ${say("grammar-or-automaton")}`}
        hint={say("grammar-or-automaton")}
        symbols={symbolsOfWorkbench}
        hasHeader
      />
      <Disclosure title={say("properties")} onToggle={(isOpen) => bench.toggleProperties(isOpen)}>
        <table class="properties">
          <tbody>
            {bench.properties.value.map((property) => (
              <PropertyRow {...property} />
            ))}
          </tbody>
        </table>
      </Disclosure>
      <TryIt trial={bench.trial} />
    </section>
  );
}

function OutputView({ workbench }: { workbench: Workbench }): VNode | null {
  const output = workbench.output.value;
  if (!output) return null;
  if (output.state === "working") {
    return (
      <Row>
        {say("working")}
        <Button act={() => workbench.forget()}>{say("cancel")}</Button>
      </Row>
    );
  }
  if (output.state === "trouble") return <Remark tone="half">{output.texts.join("\n")}</Remark>;
  if (output.state === "converted") {
    const { html, notes, result } = output;
    return (
      <>
        <List items={notes} />
        <Markup class="sheet" html={html} />
        {result !== null && <Button act={() => workbench.takeResult(result)}>{say("take-result")}</Button>}
      </>
    );
  }
  const { kind, text, witness, proof } = output;
  return (
    <>
      <Remark tone={kind === "proved" ? "good" : kind === "different" ? "bad" : "half"}>{text}</Remark>
      {witness !== null && (
        <Row>
          {[workbench.first, workbench.second].map(({ name, trial }) => (
            <Button act={() => trial.open(witness)}>{say("try-word-in", { word: witness, name })}</Button>
          ))}
        </Row>
      )}
      {proof && (
        <Disclosure title={say("proof")}>
          <pre>{proof}</pre>
        </Disclosure>
      )}
    </>
  );
}

export function WorkbenchView({ workbench, forms }: { workbench: Workbench; forms: string[] }): VNode {
  useTitle(say("workbench"));
  return (
    <main>
      <h1 tabIndex={-1}>{say("workbench")}</h1>
      <p class="subtitle">{say("workbench-advice")}</p>
      <div class="benches">
        <BenchView bench={workbench.first} />
        <BenchView bench={workbench.second} />
      </div>
      <section class="card">
        <Row>
          <Button class="primary" act={() => workbench.compare()}>
            {say("compare")}
          </Button>
          <label class="inline">
            {say("convert-to")}
            <select
              value={workbench.form.value}
              onChange={({ currentTarget }) => workbench.choose(currentTarget.value)}
            >
              {forms.map((form) => (
                <option value={form}>{formName(form)}</option>
              ))}
            </select>
          </label>
          <Button act={() => workbench.convert()}>{say("convert")}</Button>
        </Row>
        <div aria-live="polite">
          <OutputView workbench={workbench} />
        </div>
      </section>
    </main>
  );
}
