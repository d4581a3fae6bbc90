// The way through one word: a derivation with its growing tree, or a run with its stack.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { say } from "../phrases";
import type { Derivation, Run, Walk } from "../protocol";
import { Button, Row } from "../ui/controls";
import { Markup, Scroller } from "../ui/markup";

interface CellsProps {
  label: string;
  symbols: string[];
  classOf: (place: number) => string;
}

function Cells({ label, symbols, classOf }: CellsProps): VNode {
  return (
    <div class="labelled">
      <span class="aside">{label}</span>
      <div class="cells">
        {symbols.length === 0 && <span class="none">ε</span>}
        {symbols.map((symbol, place) => (
          <span class={classOf(place)}>{symbol}</span>
        ))}
      </div>
    </div>
  );
}

function DerivationFrame({ derivation, frame }: { derivation: Derivation; frame: number }): VNode {
  const { width, height, nodes } = derivation.tree;
  const { form = [], newFrom = 0, newTo = 0 } = derivation.frames[frame] ?? {};
  return (
    <div>
      <Cells label={say("form")} symbols={form} classOf={(place) => (place >= newFrom && place < newTo ? "lit" : "")} />
      <Scroller>
        <svg role="img" aria-label={say("tree")} class="tree" {...{ width, height }} viewBox={`0 0 ${width} ${height}`}>
          {nodes.map(({ x, y, text, isTerminal, parent, appears, rewritten }) => {
            const above = parent === null ? undefined : nodes[parent];
            return (
              <g class={appears > frame ? "later" : rewritten === frame ? "lit" : ""}>
                {above && <line x1={above.x} y1={above.y + 6} x2={x} y2={y - 15} />}
                <circle cx={x} cy={y - 5} r={12} />
                <text x={x} y={y} font-weight={isTerminal ? "bold" : undefined}>
                  {text}
                </text>
              </g>
            );
          })}
        </svg>
      </Scroller>
    </div>
  );
}

/** The diagram is the engine's, which tells a state by its place. */
function lightStates(diagram: HTMLElement, xs: number[]): void {
  for (const circle of diagram.querySelectorAll("circle")) {
    const isLit = circle.classList.toggle("lit", xs.includes(Number(circle.getAttribute("cx"))));
    const frame = circle.closest(".scroller");
    if (isLit && frame)
      frame.scrollLeft += circle.getBoundingClientRect().x - frame.getBoundingClientRect().x - frame.clientWidth / 2;
  }
}

function RunFrame({ run, walk, frame }: { run: Run; walk: Walk; frame: number }): VNode {
  const stage = useRef<HTMLDivElement>(null);
  const { states = [], xs = [], unread = 0, stack = null } = run.frames[frame] ?? {};
  useLayoutEffect(() => {
    if (stage.current) lightStates(stage.current, xs);
  }, [xs]);
  const next = walk.word.length - unread;
  const atNext = !walk.isAccepted && frame === run.frames.length - 1 ? "stuck" : "lit";
  return (
    <div ref={stage}>
      <Cells label={say("state")} symbols={states} classOf={() => "lit"} />
      <Cells
        label={say("input")}
        symbols={walk.word}
        classOf={(place) => (place < next ? "read" : place === next ? atNext : "")}
      />
      {stack && <Cells label={say("stack")} symbols={stack} classOf={(place) => (place === 0 ? "lit" : "")} />}
      <Markup html={run.picture} />
    </div>
  );
}

interface PlayerProps {
  frames: { by: string }[];
  startsAtTheEnd: boolean;
  show: (frame: number) => ComponentChildren;
}

function Player({ frames, startsAtTheEnd, show }: PlayerProps): VNode {
  const last = frames.length - 1;
  const [frame, setFrame] = useState(startsAtTheEnd ? last : 0);
  const by = frames[frame]?.by;
  return (
    <div>
      <Row>
        <Button act={() => setFrame(Math.max(0, frame - 1))}>{say("back")}</Button>
        <Button act={() => setFrame(Math.min(last, frame + 1))}>{say("next")}</Button>
        <input
          type="range"
          min={0}
          max={last}
          value={frame}
          aria-label={say("position")}
          onInput={({ currentTarget }) => setFrame(currentTarget.valueAsNumber)}
        />
      </Row>
      <p class="caption" aria-live="polite">
        {say("frame", { frame, last })}
        {by && ": "}
        {by && <code>{by}</code>}
      </p>
      {show(frame)}
    </div>
  );
}

/** A rejected word opens where it got stuck. */
export function Stepper({ typed, walk }: { typed: string; walk: Walk }): VNode {
  const { isAccepted, reasons, derivation, run } = walk;
  const frames = (derivation ?? run)?.frames;
  const show = (frame: number): ComponentChildren =>
    derivation ? <DerivationFrame {...{ derivation, frame }} /> : run && <RunFrame {...{ run, walk, frame }} />;
  return (
    <div class="stepper">
      <p>
        <strong class={isAccepted ? "good" : "bad"}>
          {isAccepted ? say("is-accepted", { word: typed }) : say("is-rejected", { word: typed })}
        </strong>
      </p>
      {reasons.map((reason) => (
        <p>{reason}</p>
      ))}
      {frames && <Player frames={frames} startsAtTheEnd={!isAccepted} show={show} />}
    </div>
  );
}
