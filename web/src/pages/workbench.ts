// Two editors for any grammar or automaton: their properties, conversions, and a comparison.
import { button, type Child, debounced, disclosure, element, fill, markup } from "../dom";
import { automatonLines, symbolsOfWorkbench } from "../editor/symbols";
import { Cancelled, engines, troubleText } from "../engine/client";
import { say } from "../phrases";
import type { Property } from "../protocol";
import { browserDrafts } from "../storage";
import { AnswerBox } from "../views/answer-box";
import { bytesOf, openButton } from "../views/files";
import { list, Notice } from "../views/remarks";
import { TryIt } from "../views/try-it";
import { formName } from "./form-names";

const drafts = browserDrafts("workbench");

function propertyTable(properties: Property[]): HTMLElement {
  const rows = properties.map(({ name, holds, why }) => {
    const [tone, word] =
      holds === null ? ["half", say("open-question")] : holds ? ["good", say("yes")] : ["bad", say("no")];
    const cells = [element("td", { class: tone }, word), element("td", {}, why)];
    return element("tr", {}, element("th", { scope: "row" }, formName(name)), ...cells);
  });
  return element("table", { class: "properties" }, ...rows);
}

/** Shows the result of a button in `output`, and can be cancelled meanwhile. */
async function work(output: HTMLElement, make: () => Promise<Child[]>): Promise<void> {
  const cancel = (): void => {
    engines.work.drop(output);
    fill(output);
  };
  fill(output, element("div", { class: "row" }, say("working"), button(say("cancel"), cancel)));
  try {
    fill(output, ...(await make()));
  } catch (error) {
    if (!(error instanceof Cancelled)) fill(output, element("p", { class: "remark half" }, troubleText(error)));
  }
}

class Bench {
  readonly dom: HTMLElement;
  readonly box: AnswerBox;
  readonly tryIt = new TryIt(() => this.source());

  private readonly table = element("div");
  private readonly properties = disclosure(say("properties"), this.table);
  private readonly notice = new Notice();

  constructor(
    readonly name: string,
    example: string,
    signal: AbortSignal,
    onChange: () => void,
  ) {
    const readSoon = debounced(() => this.read(), 200);
    this.box = new AnswerBox({
      label: `${name}: ${say("grammar-or-automaton")}`,
      hint: say("grammar-or-automaton"),
      text: drafts.load(name)?.text ?? example,
      symbols: symbolsOfWorkbench,
      templates: { [say("add-header")]: automatonLines },
      onFile: (file) => void this.open(file),
      onChange: (isFromElsewhere) => {
        this.notice.show("half", isFromElsewhere || drafts.save(name, this.source().text) ? "" : say("not-kept"));
        readSoon();
        this.tryIt.refresh();
        onChange();
      },
    });
    drafts.watch((changed) => {
      if (changed === name) this.box.editor.replace(drafts.load(name)?.text ?? "", true);
    }, signal);
    signal.addEventListener("abort", () => this.box.editor.destroy());
    this.properties.addEventListener("toggle", () => void this.read());
    const header = element(
      "header",
      {},
      element("h2", {}, name),
      openButton(say("open"), (file) => this.open(file)),
    );
    const parts = [header, this.notice.dom, this.box.dom, this.properties, this.tryIt.dom];
    this.dom = element("section", { class: "card step" }, ...parts);
    void this.read();
  }

  source(): { text: string } {
    return { text: this.box.editor.text };
  }

  private async read(): Promise<void> {
    const source = this.source();
    try {
      const reading = await engines.live.ask("inspect", source, this);
      if (source.text !== this.source().text) return;
      this.box.showReading(reading);
      const wanted = this.properties.open && reading.status === "graded";
      fill(this.table, wanted && propertyTable(await engines.live.ask("properties", source, this)));
    } catch (error) {
      if (!(error instanceof Cancelled)) this.box.showTrouble(troubleText(error));
    }
  }

  private async open(file: File): Promise<void> {
    try {
      const { texts, notes } = await engines.work.ask("open", { step: this.name, bytes: await bytesOf(file) });
      this.box.editor.replace(texts[this.name] ?? "");
      this.notice.show("plain", say("opened", { file: file.name, steps: this.name }), list(notes));
    } catch (error) {
      this.notice.show("bad", say("not-opened", { file: file.name, cause: troubleText(error) }));
    }
  }
}

async function comparison(first: Bench, second: Bench, output: HTMLElement): Promise<Child[]> {
  const request = { first: first.source(), second: second.source() };
  const { kind, text, witness, proof } = await engines.work.ask("compare", request, output);
  const tryIn = (word: string, { name, tryIt }: Bench): HTMLElement =>
    button(say("try-word-in", { word, name }), () => tryIt.open(word));
  const tone = kind === "proved" ? "good" : kind === "different" ? "bad" : "half";
  return [
    element("p", { class: `remark ${tone}` }, text),
    witness !== null && element("div", { class: "row" }, tryIn(witness, first), tryIn(witness, second)),
    proof && disclosure(say("proof"), element("pre", {}, proof)),
  ];
}

async function conversion(first: Bench, second: Bench, form: string, output: HTMLElement): Promise<Child[]> {
  const { html, notes, result } = await engines.work.ask("convert", { ...first.source(), form }, output);
  const take = (text: string): void => {
    second.box.editor.replace(text);
    second.box.goTo(1);
  };
  return [
    list(notes),
    element("div", { class: "sheet" }, markup(html)),
    result !== null && button(say("take-result"), () => take(result)),
  ];
}

export async function workbenchScreen(signal: AbortSignal): Promise<Child[]> {
  const forms = await engines.live.ask("forms", {});
  if (signal.aborted) return [];
  const output = element("div", { "aria-live": "polite" });
  const forget = (): void => {
    engines.work.drop(output);
    fill(output);
  };
  const first = new Bench("A", "S → aSbS | ε", signal, forget);
  const second = new Bench("B", "S → SS | aSb | ε", signal, forget);
  const options = forms.map((form) => element("option", { value: form, selected: form === "cnf" }, formName(form)));
  const form = element("select", {}, ...options);
  const controls = [
    button(say("compare"), () => work(output, () => comparison(first, second, output)), { class: "primary" }),
    element("label", { class: "inline" }, say("convert-to"), form),
    button(say("convert"), () => work(output, () => conversion(first, second, form.value, output))),
  ];
  document.title = say("workbench");
  return [
    element(
      "main",
      {},
      element("h1", { tabindex: -1 }, say("workbench")),
      element("p", { class: "subtitle" }, say("workbench-advice")),
      element("div", { class: "benches" }, first.dom, second.dom),
      element("section", { class: "card" }, element("div", { class: "row" }, ...controls), output),
    ),
  ];
}
