// Labelled fields, tables, and the place where files are dropped.
import type { ComponentChildren, TargetedEvent, VNode } from "preact";
import { useState } from "preact/hooks";
import { FileButton, Row, verbatim } from "../../ui/controls";
import { Scroller } from "../../ui/markup";
import { phrase } from "../phrases";
import { dropped, looseFiles, pickedFolder, type Source } from "../sources";

function Field({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  take: (value: string) => unknown;
  /** Until the field is left or Enter is pressed, in place of following each key. */
  waits?: boolean;
  /** For a text of several lines. */
  rows?: number;
  size?: number;
  list?: string;
  placeholder?: string;
  inputMode?: "numeric" | "decimal";
  onKeyDown?: (event: KeyboardEvent) => void;
  "aria-keyshortcuts"?: string;
}

/** While it has the focus only typing changes it, and not what has become of that or has come in meanwhile. */
export function TextField({ label, value, take, waits, rows, ...attributes }: TextFieldProps): VNode {
  const [typed, setTyped] = useState<string | null>(null);
  type Typing = TargetedEvent<HTMLInputElement | HTMLTextAreaElement>;
  const common = {
    ...verbatim,
    value: typed ?? value,
    onInput: ({ currentTarget }: Typing) => {
      setTyped(currentTarget.value);
      if (!waits) take(currentTarget.value);
    },
    onChange: ({ currentTarget }: Typing) => waits && take(currentTarget.value),
    onFocus: () => setTyped(value),
    onBlur: () => setTyped(null),
  };
  return (
    <Field label={label}>
      {rows ? <textarea rows={rows} {...common} /> : <input type="text" {...common} {...attributes} />}
    </Field>
  );
}

/** A value and its label. */
export type Choices = [string, string][];

interface ChoiceFieldProps {
  label: string;
  value: string;
  take: (value: string) => unknown;
  /** A value that is none of them is offered as it is. */
  choices: Choices;
  /** Values that cannot be chosen. */
  barred?: string[];
  /** Groups of further options. */
  children?: ComponentChildren;
}

export function ChoiceField({ label, value, take, choices, barred = [], children }: ChoiceFieldProps): VNode {
  const all = children || choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  return (
    <Field label={label}>
      <select value={value} onChange={({ currentTarget }) => void take(currentTarget.value)}>
        {all.map(([each = "", text]) => (
          <option key={each} value={each} disabled={barred.includes(each)}>
            {text}
          </option>
        ))}
        {children}
      </select>
    </Field>
  );
}

interface CheckboxProps {
  label: string;
  isChecked: boolean;
  /** It stays as it was clicked until a promise from this is settled. */
  take: (isChecked: boolean) => unknown;
}

export function Checkbox({ label, isChecked, take }: CheckboxProps): VNode {
  const [clicked, setClicked] = useState<boolean | null>(null);
  const onChange = ({ currentTarget: { checked } }: TargetedEvent<HTMLInputElement>): void => {
    setClicked(checked);
    void Promise.resolve(take(checked)).finally(() => setClicked(null));
  };
  return (
    <label class="check">
      <input type="checkbox" checked={clicked ?? isChecked} onChange={onChange} />
      {label}
    </label>
  );
}

export function Table({ columns, rows }: { columns: string[]; rows: ComponentChildren[][] }): VNode {
  return (
    <Scroller>
      <table class="list">
        <thead>
          <tr>{columns.map((column) => (column ? <th scope="col">{column}</th> : <td />))}</tr>
        </thead>
        <tbody>
          {rows.map((cells) => (
            <tr>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function FileName({ name }: { name: string }): VNode {
  return <bdi class="file">{name}</bdi>;
}

/** The files are read meanwhile, which can fail. */
export type TakeSource = (source: Promise<Source>) => unknown;

interface PickButtonProps {
  label: string;
  take: TakeSource;
  kind?: "file" | "files" | "folder";
}

export function PickButton({ label, take, kind }: PickButtonProps): VNode {
  const read = kind === "folder" ? pickedFolder : looseFiles;
  return <FileButton label={label} kind={kind} take={(files) => take(read(files))} />;
}

interface DropZoneProps {
  /** That of its button. */
  label: string;
  advice: string;
  takesAFolder?: boolean;
  takesSeveral?: boolean;
  take: TakeSource;
}

export function DropZone({ label, advice, takesAFolder, takesSeveral, take }: DropZoneProps): VNode {
  const [isOver, setOver] = useState(false);
  const onDrop = ({ dataTransfer }: DragEvent): void => {
    setOver(false);
    if (dataTransfer?.types.includes("Files")) take(dropped(dataTransfer));
  };
  return (
    <div
      class={isOver ? "drop over" : "drop"}
      role="group"
      aria-label={label}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={onDrop}
    >
      <p>{advice}</p>
      <Row>
        <PickButton label={label} take={take} kind={takesSeveral ? "files" : "file"} />
        {takesAFolder && <PickButton label={phrase("orAFolder")} take={take} kind="folder" />}
      </Row>
    </div>
  );
}
