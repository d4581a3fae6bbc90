import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from "@codemirror/commands";
import { StateEffect, StateField, Transaction } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";

export interface LineMark {
  line: number;
  kind: "error" | "doubt" | "passed-over" | "finding";
  text: string;
}

const setMarks = StateEffect.define<LineMark[]>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, { effects, changes, newDoc }) {
    const fresh = effects.find((effect) => effect.is(setMarks))?.value;
    if (!fresh) return old.map(changes);
    const decorations = fresh
      .filter(({ line }) => line >= 1 && line <= newDoc.lines)
      .map(({ line, kind, text }) =>
        Decoration.line({ class: `line-${kind}`, attributes: { title: text } }).range(newDoc.line(line).from),
      );
    return Decoration.set(decorations, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export interface EditorOptions {
  label: string;
  hint: string;
  text: string;
  onChange(isFromElsewhere: boolean): void;
  onFile(file: File): void;
}

export class Editor {
  private readonly view: EditorView;

  constructor(options: EditorOptions) {
    this.view = new EditorView({
      doc: options.text,
      extensions: [
        lineNumbers(),
        history(),
        highlightSpecialChars(),
        // The page takes this key for Check.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
        placeholder(options.hint),
        marks,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": options.label, tabindex: "0" }),
        // The bar with Check lies over the bottom of the window.
        EditorView.scrollMargins.of(() => ({ bottom: 90 })),
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          if (docChanged) options.onChange(transactions.some((each) => each.annotation(Transaction.remote)));
        }),
        EditorView.domEventHandlers({
          drop({ dataTransfer }) {
            const file = dataTransfer?.files[0];
            if (file) options.onFile(file);
            return file !== undefined;
          },
        }),
      ],
    });
  }

  get dom(): HTMLElement {
    return this.view.dom;
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings the old text back. `isFromElsewhere` is for a text that another tab has saved already. */
  replace(text: string, isFromElsewhere = false): void {
    if (text === this.text) return;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      annotations: [isolateHistory.of("full"), Transaction.remote.of(isFromElsewhere)],
    });
  }

  undo(): void {
    undo(this.view);
  }

  insert(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text), { scrollIntoView: true });
    this.view.focus();
  }

  goTo(line: number): void {
    const { doc } = this.view.state;
    this.view.dispatch({ selection: { anchor: doc.line(Math.min(line, doc.lines)).to }, scrollIntoView: true });
    this.view.focus();
  }

  mark(all: LineMark[]): void {
    this.view.dispatch({ effects: setMarks.of(all) });
  }

  destroy(): void {
    this.view.destroy();
  }
}
