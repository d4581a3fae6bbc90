import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Editor } from "./editor";

/** `hint` stands in it while it is empty. */
export function EditorView({ editor, label, hint = "" }: { editor: Editor; label: string; hint?: string }): VNode {
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => editor.describe(label, hint), [editor, label, hint]);
  useLayoutEffect(() => place.current?.replaceChildren(editor.dom), [editor]);
  return <div class="editor" ref={place} />;
}
