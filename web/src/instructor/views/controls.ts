// Labelled fields, tables, and the place where files are dropped.
import { button, type Child, element, scroller, verbatimInput } from "../../dom";
import { dropped, looseFiles, pickedFolder, type Source } from "../sources";

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function listed(items: string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

export function field(label: string, control: HTMLElement): HTMLElement {
  return element("label", { class: "field" }, element("span", {}, label), control);
}

/** `when` is "input" to follow each key, and "change" to wait until the field is left. */
export function textInput(
  value: string,
  take: (value: string) => unknown,
  attributes: Record<string, string | number> = {},
  when: "input" | "change" = "input",
): HTMLInputElement {
  const input = element("input", { type: "text", value, ...verbatimInput, ...attributes });
  input.addEventListener(when, () => void take(input.value));
  return input;
}

/** `choices` are labels by value. A value that is none of them is offered as it is. */
export function choice(
  value: string,
  choices: [string, string][],
  take: (value: string) => unknown,
): HTMLSelectElement {
  const all = choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  const select = element(
    "select",
    {},
    ...all.map(([each, label]) => element("option", { value: each, selected: each === value }, label)),
  );
  select.addEventListener("change", () => void take(select.value));
  return select;
}

export function checkbox(label: string, isChecked: boolean, take: (isChecked: boolean) => unknown): HTMLElement {
  const input = element("input", { type: "checkbox", checked: isChecked });
  input.addEventListener("change", () => void take(input.checked));
  return element("label", { class: "check" }, input, label);
}

export function table(columns: string[], rows: Child[][]): HTMLElement {
  const head = element(
    "tr",
    {},
    ...columns.map((column) => element(column ? "th" : "td", { scope: column ? "col" : undefined }, column)),
  );
  const body = rows.map((cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, cell))));
  return scroller(element("table", { class: "list" }, element("thead", {}, head), element("tbody", {}, ...body)));
}

export function card(title: string, ...children: Child[]): HTMLElement {
  return element("section", { class: "card" }, element("h2", {}, title), ...children);
}

export const row = (...children: Child[]): HTMLElement => element("div", { class: "row" }, ...children);
export const aside = (...children: Child[]): HTMLElement => element("p", { class: "aside" }, ...children);

export interface DropZoneOptions {
  /** Such as "the roster". */
  what: string;
  advice: Child;
  takesAFolder?: boolean;
  takesSeveral?: boolean;
  /** The files are read meanwhile, which can fail. */
  take(source: Promise<Source>): unknown;
}

export function pickButton(
  label: string,
  take: DropZoneOptions["take"],
  kind: "file" | "files" | "folder" = "file",
): HTMLElement {
  const input = element("input", {
    type: "file",
    hidden: true,
    multiple: kind === "files",
    webkitdirectory: kind === "folder",
  });
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    if (files.length > 0) take(kind === "folder" ? pickedFolder(files) : looseFiles(files));
    // Or else choosing the same file again would be no change.
    input.value = "";
  });
  return element(
    "span",
    {},
    button(label, () => input.click()),
    input,
  );
}

export function dropZone(options: DropZoneOptions): HTMLElement {
  const take = (source: Promise<Source>): unknown => options.take(source);
  const zone = element(
    "div",
    { class: "drop", role: "group", "aria-label": options.what },
    element("p", {}, options.advice),
    row(
      pickButton(`Choose ${options.what}`, take, options.takesSeveral ? "files" : "file"),
      options.takesAFolder && pickButton("or a folder", take, "folder"),
    ),
  );
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", ({ dataTransfer }) => {
    zone.classList.remove("over");
    if (dataTransfer?.types.includes("Files")) take(dropped(dataTransfer));
  });
  return zone;
}

/** Fills `place` anew. The control that had the focus has it again, if one with its label is still there. */
export function refill(place: HTMLElement, ...children: Child[]): void {
  const controls = (): HTMLElement[] => [
    ...place.querySelectorAll<HTMLElement>("button, input, select, textarea, summary, a"),
  ];
  const labelOf = (control: Element): string =>
    control.closest("label")?.firstChild?.textContent || (control.closest("label") ?? control).textContent;
  const { activeElement } = document;
  const namesakes = (label: string): HTMLElement[] => controls().filter((each) => labelOf(each) === label);
  const label = activeElement && place.contains(activeElement) ? labelOf(activeElement) : null;
  const number = label === null ? 0 : namesakes(label).indexOf(activeElement as HTMLElement);
  const open = [...place.querySelectorAll("details")].map((each) => each.open);
  place.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
  const details = [...place.querySelectorAll("details")];
  if (details.length === open.length) details.forEach((each, i) => (each.open = open[i] ?? false));
  if (label !== null)
    (namesakes(label)[number] ?? namesakes(label).at(-1) ?? controls()[0])?.focus({ preventScroll: true });
}
