import type { Editor } from "./editor";

/**
 * Where the buttons with symbols write: in the editor, or in the field of a table that was last worked in. The way back
 * to them with Shift+Tab leads through other fields, which therefore do not count.
 */
export class Caret {
  private place: HTMLInputElement | "editor" | null = null;
  private isPassing = false;

  constructor(private readonly editor: Editor) {}

  /** For the keys, clicks and changes of focus in the box that holds both. */
  readonly follow = (event: Event): void => {
    if (event instanceof KeyboardEvent && event.key === "Shift") return;
    if (event.type !== "focusin")
      this.isPassing = event instanceof KeyboardEvent && event.key === "Tab" && event.shiftKey;
    if (!this.isPassing) this.note(event.target);
  };

  insert(text: string, box: HTMLElement): void {
    if (box.contains(document.activeElement)) this.note(document.activeElement);
    const fields = [...box.querySelectorAll<HTMLInputElement>("input:enabled")];
    const field =
      fields.find((each) => each === this.place) ?? fields.find(({ value }) => value === "") ?? fields.at(-1);
    if (!field || this.place === "editor") {
      this.editor.insert(text);
      return;
    }
    const { selectionStart, selectionEnd, value } = field;
    // The Tab key selects all of a field, which nobody meant to replace.
    const isAll = selectionStart === 0 && selectionEnd === value.length;
    const end = field === this.place ? (selectionEnd ?? 0) : value.length;
    field.setRangeText(text, isAll || field !== this.place ? end : (selectionStart ?? 0), end, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
    field.focus();
  }

  private note(target: EventTarget | null): void {
    if (target instanceof HTMLInputElement) this.place = target;
    else if (target instanceof Node && this.editor.dom.contains(target)) this.place = "editor";
  }
}
