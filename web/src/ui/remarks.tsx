import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { say } from "../phrases";
import type { Notice, Tone } from "../stores/notice";
import { Button, List, Row } from "./controls";

interface RemarkProps {
  tone: Tone;
  /** It links to this line of an editor, unless that is 0. */
  line?: number;
  editor?: { goTo(line: number): void };
  children: ComponentChildren;
}

export function Remark({ tone, line = 0, editor, children }: RemarkProps): VNode {
  return (
    <div class={`remark ${tone}`}>
      {line > 0 && (
        <Button class="link" act={() => editor?.goTo(line)}>
          {say("line", { line })}
        </Button>
      )}
      {line > 0 && " "}
      {children}
    </div>
  );
}

export function Alert({ text }: { text: string }): VNode {
  return (
    <p class="remark bad" role="alert">
      {text}
    </p>
  );
}

const selectAll = (field: HTMLTextAreaElement | null): void => field?.select();

/** Screen readers announce it. */
export function NoticeView({ notice, canBeClosed }: { notice: Notice; canBeClosed?: boolean }): VNode {
  const current = notice.current.value;
  // A new announcement is new to a screen reader and to the focus, also if it reads like the last.
  const key = useMemo(() => ({}), [current]);
  const shown = current?.();
  return (
    <div aria-live="polite">
      {shown?.text && (
        <Remark key={key} tone={shown.tone}>
          {canBeClosed && (
            <Button class="close" aria-label={say("close")} act={() => notice.clear()}>
              ×
            </Button>
          )}
          {shown.text}
          <List items={shown.items ?? []} />
          {shown.listing && <pre>{shown.listing}</pre>}
          {shown.toCopy && <textarea readonly rows={6} aria-label="answer.txt" ref={selectAll} value={shown.toCopy} />}
          {shown.choices && (
            <Row>
              {shown.choices.map(({ label, act, hasFocus }) => (
                <Button act={act} takesFocus={hasFocus}>
                  {label}
                </Button>
              ))}
            </Row>
          )}
        </Remark>
      )}
    </div>
  );
}
