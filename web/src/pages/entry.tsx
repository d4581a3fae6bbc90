import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Variant } from "../data";
import { say } from "../phrases";
import { Button, Row, verbatim } from "../ui/controls";
import { Markup } from "../ui/markup";
import { Alert } from "../ui/remarks";
import { useTitle } from "../ui/router";
import { data } from "./class-data";

interface EntryProps {
  /** Any of the class's, for the title. */
  variant: Variant;
  welcome: string;
  /** What was entered to no avail. */
  unknownId: string;
  take: (id: string) => unknown;
  children?: ComponentChildren;
}

/** Asks whose variant to open. */
export function Entry({ variant, welcome, unknownId, take, children }: EntryProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [isEmpty, setEmpty] = useState(false);
  useTitle(variant.plainTitle);
  const enter = (): void => {
    const id = input.current?.value.trim() ?? "";
    setEmpty(id === "");
    if (id === "") input.current?.focus();
    else take(id);
  };
  return (
    <main class="card entry">
      <h1>
        <Markup isInline html={variant.title} />
      </h1>
      <p>{welcome}</p>
      <Row>
        <label>
          {data.kind === "scorm" ? say("your-id-or-email") : say("your-id")}
          <input
            type="text"
            required
            autofocus
            ref={input}
            defaultValue={unknownId}
            onKeyDown={({ key }) => key === "Enter" && enter()}
            {...verbatim}
          />
        </label>
        <Button class="primary" act={enter}>
          {say("start")}
        </Button>
      </Row>
      {isEmpty ? <Alert text={say("empty-id")} /> : unknownId && <Alert text={say("unknown-id", { id: unknownId })} />}
      {children}
    </main>
  );
}
