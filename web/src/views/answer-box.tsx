import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Caret } from "../editor/caret";
import type { Editor } from "../editor/editor";
import { EditorView } from "../editor/editor-view";
import { GridView } from "../editor/grid";
import { type Tool, Toolbar } from "../editor/symbols";
import { say } from "../phrases";
import type { Doubt } from "../protocol";
import type { Answer } from "../stores/answer";
import { Aside, Button, Row } from "../ui/controls";
import { Markup } from "../ui/markup";
import { Remark } from "../ui/remarks";

function Question({ answer, doubt }: { answer: Answer; doubt: Doubt }): VNode {
  const choice = (label: string, text: string | null): VNode | false =>
    text !== null && (
      <Button disabled={!answer.isReadingCurrent} act={() => answer.writeOut(text)}>
        {label}
      </Button>
    );
  return (
    <Remark tone="half" line={doubt.line} editor={answer.editor}>
      {doubt.text}
      {doubt.otherText === null ? (
        ` ${doubt.settlement}`
      ) : (
        <Row>
          {choice(say("keep-reading"), doubt.ownText)}
          {choice(say("read-otherwise", { other: doubt.other }), doubt.otherText)}
        </Row>
      )}
    </Remark>
  );
}

function Remarks({ answer }: { answer: Answer }): VNode {
  const { errors = [], doubts = [], notes = [], pictures = [] } = answer.reading.value ?? {};
  const [unshown] = answer.table.value?.inText.value.unshown ?? [];
  return (
    <div>
      {errors.map(({ line, text }) => (
        <Remark tone="bad" line={line} editor={answer.editor}>
          {text}
        </Remark>
      ))}
      {doubts.map((doubt) => (
        <Question answer={answer} doubt={doubt} />
      ))}
      {notes.map(({ line, text }) => (
        <Remark tone="plain" line={line} editor={answer.editor}>
          {text}
        </Remark>
      ))}
      {unshown !== undefined && <Remark tone="plain">{say("grid-cannot-show", { line: unshown + 1 })}</Remark>}
      {pictures.map((html) => (
        <Markup html={html} />
      ))}
    </div>
  );
}

function Echo({ answer }: { answer: Answer }): VNode {
  const reading = answer.reading.value;
  const state = reading?.status === "unreadable" ? say("not-readable") : say("read-as");
  return (
    <div class="echo">
      <Aside>{reading ? (reading.status === "missing" ? say("nothing-read") : state) : answer.trouble.value}</Aside>
      {reading?.asRead && <pre>{reading.asRead}</pre>}
    </div>
  );
}

/** A table grows with the text below it. Whoever types that text must not see it move. */
function useSteadyEditor({ dom }: Editor, rowsAbove: number): void {
  const top = rowsAbove > 0 && dom.contains(document.activeElement) ? dom.getBoundingClientRect().top : null;
  useLayoutEffect(() => {
    if (top !== null) window.scrollBy(0, dom.getBoundingClientRect().top - top);
  }, [rowsAbove]);
}

interface AnswerBoxProps {
  answer: Answer;
  label: string;
  hint: string;
  symbols: string[];
  /** It may be an automaton. */
  hasHeader: boolean;
  /** Lines to fill in. */
  form?: string;
  /** Nothing of it is read, so there is no reading to show. */
  isProse?: boolean;
}

export function AnswerBox({ answer, label, hint, symbols, hasHeader, form = "", isProse }: AnswerBoxProps): VNode {
  const { editor } = answer;
  const box = useRef<HTMLDivElement>(null);
  const caret = useMemo(() => new Caret(editor), [editor]);
  const table = answer.table.value;
  useSteadyEditor(editor, table?.values.length ?? 0);
  const tools: Tool[] = [];
  if (hasHeader) {
    const isIdle = answer.isReadingCurrent && answer.reading.value?.missingHeader === "";
    tools.push({ label: say("add-header"), act: () => answer.addHeader(), isIdle });
  } else if (form) {
    const lines = answer.missingOf(form);
    tools.push({ label: say("add-sets"), act: () => answer.putFirst(lines), isIdle: lines === "" });
  }
  return (
    <div class="answer" ref={box} onFocusIn={caret.follow} onKeyDownCapture={caret.follow} onPointerDown={caret.follow}>
      <Toolbar
        symbols={symbols}
        insert={(text) => box.current && caret.insert(text, box.current)}
        tools={tools}
        undo={() => editor.undo()}
      />
      {table && <GridView table={table} marks={answer.marks.value} />}
      <div class={isProse ? "prose-answer" : "pair"}>
        <EditorView editor={editor} label={label} hint={hint} />
        {!isProse && <Echo answer={answer} />}
      </div>
      <Remarks answer={answer} />
    </div>
  );
}
