import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { say } from "../phrases";
import type { Exercise } from "../stores/exercise";
import { HandingIn } from "../stores/handing-in";
import { Button, FileButton, Row } from "../ui/controls";
import { NoticeView } from "../ui/remarks";

interface HandInProps {
  exercise: Exercise;
  title: string;
  advice: string;
  children?: ComponentChildren;
}

export function HandInCard({ exercise, title, advice, children }: HandInProps): VNode {
  const [handingIn] = useState(() => new HandingIn(exercise));
  return (
    <section class="card hand-in">
      <h2>{title}</h2>
      <p>{advice}</p>
      <Row>
        <Button act={() => handingIn.save()}>{say("save")}</Button>
        <Button act={() => handingIn.copy()}>{say("copy")}</Button>
        <FileButton label={say("open")} take={([file]) => exercise.open(file)} />
      </Row>
      <NoticeView notice={handingIn.notice} />
      {children}
    </section>
  );
}
