// The rubric of a step, as keys for the answer in view and as a list to edit.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { numberText } from "../../phrases";
import { Aside, Button, Disclosure, Row } from "../../ui/controls";
import { Markup } from "../../ui/markup";
import { phrase } from "../phrases";
import type { RubricItem } from "../protocol";
import { TextField } from "../views/controls";
import type { InView, Marker } from "./marker";
import { draftedMark, dropItem, markOf, overrideOf, setItem, totalOf, usesOf } from "./rubric-marks";

interface RubricProps {
  marker: Marker;
  inView: InView;
}

const signed = (points: number): string => `${points > 0 ? "+" : ""}${numberText(points)}`.replace("-", "−");

const onEnter =
  (act: () => unknown) =>
  ({ key }: KeyboardEvent): void => {
    if (key === "Enter") act();
  };

function ItemEditor({ marker, inView: { run, step }, item }: RubricProps & { item: RubricItem }): VNode {
  const uses = usesOf(item, step, run.results.students);
  const set = (wording: string, points: string): Promise<boolean> =>
    marker.decide(() => setItem(step, item.name, wording, points));
  return (
    <div class="row item-editor">
      <TextField
        label={phrase("itemText")}
        value={item.wording}
        take={(wording) => set(wording, String(item.points))}
        waits
      />
      <TextField
        label={phrase("points")}
        value={numberText(item.points)}
        take={(points) => set(item.wording, points)}
        size={4}
        waits
      />
      <span class="aside">{phrase("usedInMarks", { count: uses })}</span>
      {uses === 0 && !item.isInTheSpec && (
        <Button class="link" act={() => marker.decide(() => dropItem(step, item))}>
          {phrase("remove")}
        </Button>
      )}
    </div>
  );
}

function NewItem({ marker }: { marker: Marker }): VNode {
  const [wording, setWording] = useState("");
  const [points, setPoints] = useState("");
  const add = async (): Promise<void> => {
    if (!(await marker.addItem(wording, points))) return;
    document.querySelector<HTMLElement>("main h1")?.focus({ preventScroll: true });
    setWording("");
    setPoints("");
  };
  return (
    <div class="row item-editor">
      <TextField
        label={phrase("newItem")}
        value={wording}
        take={setWording}
        aria-keyshortcuts="i"
        onKeyDown={onEnter(add)}
      />
      <TextField
        label={phrase("itsPoints")}
        value={points}
        take={setPoints}
        size={4}
        placeholder="-1"
        onKeyDown={onEnter(add)}
      />
      <Button act={add}>{phrase("addItem")}</Button>
    </div>
  );
}

export function Rubric({ marker, inView }: RubricProps): VNode {
  const { step, student } = inView;
  const mark = markOf(student, step);
  const total = totalOf(mark, step);
  const hasAMark = !!(draftedMark(student, step) ?? overrideOf(student, step));
  const keyOf = (place: number): string | undefined => (place < 10 ? String((place + 1) % 10) : undefined);
  return (
    <div class="rubric">
      <div role="status">
        <h3>
          {hasAMark && total !== null ? phrase("outOf", { part: total, whole: step.most }) : phrase("notMarkedYet")}
        </h3>
      </div>
      {step.rubric.map((item, place) => (
        <Button
          key={item.name}
          aria-pressed={mark.items.includes(item.name)}
          aria-keyshortcuts={keyOf(place)}
          act={() => marker.toggle(item.name)}
        >
          <kbd>{keyOf(place)}</kbd>
          <strong>{signed(item.points)}</strong>
          <Markup isInline html={item.html} />
        </Button>
      ))}
      <div class="row item-editor">
        <TextField
          label={phrase("commentForStudent")}
          value={mark.comment}
          take={(comment) => marker.change({ comment })}
          aria-keyshortcuts="c"
          onKeyDown={onEnter(() => marker.saveAndGoOn())}
        />
        <TextField
          label={phrase(step.rubric.length > 0 ? "startFrom" : "points")}
          value={mark.points}
          take={(points) => marker.change({ points })}
          size={4}
          inputMode="decimal"
          aria-keyshortcuts="s"
          onKeyDown={onEnter(() => marker.saveAndGoOn())}
        />
      </div>
      {hasAMark && (
        <Row>
          <Button class="link" act={() => marker.clear()} aria-keyshortcuts="u">
            {phrase("clearMark")}
          </Button>
        </Row>
      )}
      <NewItem marker={marker} />
      {step.rubric.length > 0 && (
        <Disclosure title={phrase("editRubric")}>
          <Aside>{phrase("editRubricAdvice")}</Aside>
          {step.rubric.map((item) => (
            <ItemEditor key={item.name} {...{ marker, inView, item }} />
          ))}
        </Disclosure>
      )}
    </div>
  );
}
