import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Editor } from "../../editor/editor";
import { EditorView } from "../../editor/editor-view";
import { symbolsOfWorkbench, Toolbar } from "../../editor/symbols";
import { say } from "../../phrases";
import { Aside, Button, Row } from "../../ui/controls";
import { phrase } from "../phrases";
import { type Case, hasSetPoints, mend } from "./decisions";
import { changeDraft, draftOf } from "./drafts";

function gradedText({ review }: Case): string {
  const headings = review.steps.length > 1 ? review.steps.map(({ id }) => `${id}:\n\n`).join("") : "";
  return review.mended ?? (review.handedIn?.text || headings);
}

/** `calls` counts how often the instructor has asked for it. */
function CopyEditor({ subject, calls }: { subject: Case; calls: number }): VNode {
  const { student, review, decide } = subject;
  const graded = useRef("");
  graded.current = gradedText(subject);
  const noteTyping = (): void =>
    changeDraft(subject, { mended: editor.text === graded.current ? undefined : editor.text });
  const [editor] = useState<Editor>(
    () =>
      new Editor({ text: draftOf(student.id).mended ?? graded.current, onChange: noteTyping, onFile: () => undefined }),
  );
  useLayoutEffect(() => () => editor.destroy(), [editor]);
  useLayoutEffect(() => {
    if (calls === 0) return;
    // With its button, and clear of the bar at the bottom.
    editor.dom.closest("details")?.scrollIntoView({ block: "start" });
    editor.goTo(review.faultyLine);
  }, [calls]);
  const grade = (): Promise<void> => {
    const { text } = editor;
    // Typing may go on while it is graded.
    const keepTheRest = (): void => changeDraft(subject, { mended: editor.text === text ? undefined : editor.text });
    return decide(() => mend(subject, text), keepTheRest);
  };
  return (
    <div
      class="answer"
      onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && void grade()}
    >
      <Toolbar
        symbols={[...symbolsOfWorkbench, " ⇒ ", " ⊢ "]}
        insert={(sign) => editor.insert(sign)}
        undo={() => editor.undo()}
      />
      <EditorView editor={editor} label={phrase("mendedCopy")} hint={phrase("typeTheAnswer")} />
      <Row>
        <Button class="primary" title={say("check-key")} act={grade}>
          {phrase("gradeCopy")}
        </Button>
        <Button act={() => editor.replace(graded.current)}>{phrase("discardTyping")}</Button>
        {draftOf(student.id).mended !== undefined && <span class="badge half">{phrase("notGradedYet")}</span>}
      </Row>
      <Aside>
        {phrase("originalStays")} {hasSetPoints(review) && phrase("pointsStillCount")}
      </Aside>
    </div>
  );
}

/** An editor for a copy of the answer, which is made when it is first wanted. */
export function Mending({ subject }: { subject: Case }): VNode {
  const { student, review } = subject;
  const hasACopy = review.mended !== null || draftOf(student.id).mended !== undefined;
  const [isOpen, setOpen] = useState<boolean | null>(null);
  const [calls, setCalls] = useState(0);
  const onClick = (event: MouseEvent): void => {
    event.preventDefault();
    // The key for it never closes it.
    const opens = !(isOpen ?? hasACopy) || !event.isTrusted;
    setOpen(opens);
    if (opens) setCalls(calls + 1);
  };
  if (hasACopy && isOpen === null) setOpen(true);
  const title = review.mended === null ? "mendACopy" : review.isOutdated ? "yourCopy" : "yourGradedCopy";
  return (
    <details open={isOpen ?? hasACopy}>
      <summary aria-keyshortcuts="m" onClick={onClick}>
        {phrase(title)}
      </summary>
      {(hasACopy || isOpen !== null) && <CopyEditor subject={subject} calls={calls} />}
    </details>
  );
}
