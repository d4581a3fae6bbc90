import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from "@codemirror/commands";
import { Compartment, StateEffect, StateField, Transaction } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { signal, type Signal } from "@preact/signals";

export interface LineMark {
  line: number;
  kind: "error" | "doubt" | "passed-over" | "finding";
  text: string;
}

const heightOfTheBar = 90;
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
  text: string;
  onChange(isFromElsewhere: boolean): void;
  onFile(file: File): void;
}

/** A text with its history. CodeMirror keeps both, and a view that reads `text` follows it. */
export class Editor {
  private readonly view: EditorView;
  private readonly content: Signal<string>;
  private readonly description = new Compartment();

  constructor(options: EditorOptions) {
    this.view = new EditorView({
      doc: options.text,
      extensions: [
        lineNumbers(),
        history(),
        highlightSpecialChars(),
        // The page takes this key for Check.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
        this.description.of([]),
        marks,
        EditorView.lineWrapping,
        // The bar with Check lies over the bottom of the window.
        EditorView.scrollMargins.of(({ dom }) =>
          dom.getBoundingClientRect().bottom > window.innerHeight - heightOfTheBar ? { bottom: heightOfTheBar } : null,
        ),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (!docChanged) return;
          this.content.value = state.doc.toString();
          options.onChange(transactions.some((each) => each.annotation(Transaction.remote)));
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
    this.content = signal(this.view.state.doc.toString());
  }

  get dom(): HTMLElement {
    return this.view.dom;
  }

  get text(): string {
    return this.content.value;
  }

  describe(label: string, hint: string): void {
    const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
    this.view.dispatch({ effects: this.description.reconfigure([attributes, placeholder(hint)]) });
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
