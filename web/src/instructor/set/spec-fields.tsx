// Fields that each stand for one key of the spec.
import type { VNode } from "preact";
import { ChoiceField, type Choices, TextField } from "../views/controls";
import type { Spec } from "./spec";
import type { Path } from "./spec-document";

interface KeyProps {
  spec: Spec;
  label: string;
  path: Path;
}

const commaList = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

/** People in many countries type a decimal comma. */
export const asNumber = (text: string): string => text.trim().replace(/^(\d*),(\d*)$/, "$1.$2");

export function KeyInput({ spec, label, path, kind }: KeyProps & { kind?: "number" | "list" }): VNode {
  const valueOf = (text: string): string | string[] =>
    kind === "list" ? commaList(text) : kind === "number" ? asNumber(text) : text.trim();
  return (
    <TextField
      label={label}
      value={spec.document.value?.texts(path).join(", ") ?? ""}
      take={(text) => spec.change((now) => now.set(path, valueOf(text)))}
      {...(kind === "number" && { size: 4, inputMode: "decimal" })}
    />
  );
}

export function KeyArea({
  spec,
  label,
  path,
  rows,
  staysEmpty,
}: KeyProps & { rows: number; staysEmpty?: boolean }): VNode {
  const take = (text: string): void =>
    spec.change((now) =>
      text === "" && staysEmpty ? now.putIn(path.slice(0, -1), { [String(path.at(-1))]: "" }) : now.set(path, text),
    );
  return <TextField label={label} value={spec.document.value?.text(path) ?? ""} take={take} rows={rows} />;
}

export function KeyChoice({ spec, label, path, choices }: KeyProps & { choices: Choices }): VNode {
  const take = (value: string): void => spec.change((now) => now.set(path, value));
  return <ChoiceField label={label} value={spec.document.value?.text(path) ?? ""} choices={choices} take={take} />;
}
