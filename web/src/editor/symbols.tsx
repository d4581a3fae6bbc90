import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Problem, Step } from "../data";
import { say } from "../phrases";
import { Button } from "../ui/controls";

export const symbolsOfWorkbench = [" → ", " | ", "ε", "δ", "®"];

/** Those that a keyboard may lack. */
export function symbolsFor(problem: Problem, step: Step): string[] {
  const terminals = problem.terminals.filter((terminal) => /[^ -~]/.test(terminal));
  return [...step.symbols, ...terminals];
}

export interface Tool {
  label: string;
  act: () => unknown;
  /** It has nothing to do, and keeps its place all the same. */
  isIdle?: boolean;
}

interface ToolbarProps {
  symbols: string[];
  insert: (text: string) => void;
  tools?: Tool[];
  /** A phone has no key for it. */
  undo: () => void;
}

/** One stop for the Tab key, with the arrow keys inside. A click leaves the cursor where it is. */
export function Toolbar({ symbols, insert, tools = [], undo }: ToolbarProps): VNode {
  const [stop, setStop] = useState(0);
  const bar = useRef<HTMLDivElement>(null);
  const buttons = [
    ...symbols.map((symbol) => ({
      children: symbol.trim(),
      act: () => insert(symbol),
      class: "symbol",
      "aria-label": say("insert", { symbol: symbol.trim() }),
    })),
    ...tools.map(({ label, act, isIdle }) => ({ children: label, act, "aria-disabled": isIdle })),
    { children: say("undo"), act: undo, class: "undo" },
  ];
  const onKeyDown = ({ key, target }: KeyboardEvent): void => {
    const move = { ArrowLeft: buttons.length - 1, ArrowRight: 1 }[key];
    if (move === undefined) return;
    const all = [...(bar.current?.querySelectorAll("button") ?? [])];
    const place = (all.indexOf(target as HTMLButtonElement) + move) % all.length;
    setStop(place);
    all[place]?.focus();
  };
  return (
    <div
      role="toolbar"
      ref={bar}
      aria-label={say("symbols")}
      onMouseDown={(event) => event.preventDefault()}
      onKeyDown={onKeyDown}
    >
      {buttons.map((button, place) => (
        <Button {...button} tabIndex={place === stop ? 0 : -1} />
      ))}
    </div>
  );
}
