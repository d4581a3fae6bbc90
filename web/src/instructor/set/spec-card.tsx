// The spec: a list to pick from, the form, the text with its errors, and a sample of what it gives.
import type { VNode } from "preact";
import { EditorView } from "../../editor/editor-view";
import { Toolbar } from "../../editor/symbols";
import { languageTag } from "../../phrases";
import { subjectNames } from "../../subjects";
import { Aside, Button, Card, Disclosure, Row } from "../../ui/controls";
import { Remark } from "../../ui/remarks";
import { catalogue } from "../catalogue";
import { phrase } from "../phrases";
import { ActivityView } from "../views/activity";
import { ChoiceField, PickButton } from "../views/controls";
import { Sheet } from "../views/documents";
import type { Spec } from "./spec";
import { SpecForm } from "./spec-form";

function Picker({ spec }: { spec: Spec }): VNode {
  const ready = catalogue.value.ready.toSorted((a, b) => a.title.localeCompare(b.title, languageTag()));
  return (
    <div class="row picker">
      <ChoiceField
        label={phrase("readyProblems")}
        value={spec.picked.value}
        choices={[["", phrase("ownGrammar")]]}
        take={(name) => (spec.picked.value = name)}
      >
        {subjectNames().map(([subject, label]) => (
          <optgroup label={label}>
            {ready
              .filter((each) => each.subject === subject)
              .map(({ name, title }) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
          </optgroup>
        ))}
      </ChoiceField>
      <Button act={() => spec.startFromPicked()}>{phrase("startFromIt")}</Button>
      <Button act={() => spec.addPicked()}>{phrase("addToSheet")}</Button>
      <span class="row apart">
        <PickButton label={phrase("openSpec")} take={(source) => spec.open(source)} />
        <Button act={() => spec.save()}>{phrase("saveSpec")}</Button>
      </span>
    </div>
  );
}

function PreviewView({ spec }: { spec: Spec }): VNode {
  const preview = spec.preview.value;
  const shown = preview && "shown" in preview ? preview.shown : null;
  const isStale = preview?.text !== spec.text;
  const remarks = [
    ...(shown?.errors ?? []).map((remark) => ({ ...remark, tone: "bad" as const })),
    ...(shown?.notes ?? []).map((remark) => ({ ...remark, tone: "half" as const })),
  ];
  return (
    <>
      <div aria-live="polite">
        {preview && "trouble" in preview && <Remark tone="bad">{preview.trouble}</Remark>}
        {remarks.map(({ tone, line, text }) => (
          <Remark tone={tone} line={line} editor={spec.editor}>
            {text}
          </Remark>
        ))}
      </div>
      <div class={isStale ? "preview stale" : "preview"}>
        <header>
          <h3>
            {phrase("sampleSheet")}
            {isStale && <span class="aside"> ({phrase("beingDrawn")})</span>}
          </h3>
          <Button act={() => spec.showAnotherSample()}>{phrase("anotherSample")}</Button>
        </header>
        {shown && (shown.errors.length > 0 ? <Aside>{phrase("noPreview")}</Aside> : <Sheet html={shown.sheet} />)}
        <Disclosure title={phrase("itsSolution")}>{shown && <Sheet html={shown.solution} />}</Disclosure>
      </div>
    </>
  );
}

export function SpecCards({ spec }: { spec: Spec }): VNode {
  const { editor } = spec;
  const undo = (): void => {
    // A field of the form shows what was typed in it for as long as it has the focus.
    document.querySelector<HTMLElement>(".form :focus")?.blur();
    editor.undo();
  };
  return (
    <>
      <Card title={`1. ${phrase("theExercise")}`}>
        <Picker spec={spec} />
        <ActivityView activity={spec.picking} />
        <div class="halves">
          <SpecForm spec={spec} />
          <div>
            <div class="answer">
              <Toolbar symbols={[" → ", "ε", "δ"]} insert={(sign) => editor.insert(sign)} undo={undo} />
              <EditorView editor={editor} label={phrase("specAsYaml")} />
            </div>
            <PreviewView spec={spec} />
          </div>
        </div>
      </Card>
      <Card title={`2. ${phrase("testIt")}`}>
        <p>{phrase("selfTestAdvice")}</p>
        <Row>
          <Button act={() => spec.test()}>{phrase("runSelfTest")}</Button>
        </Row>
        <ActivityView activity={spec.testing} />
      </Card>
    </>
  );
}
