// The spec: a list to pick from, the form, the text with its errors, and a sample of what it gives.
import { button, debounced, disclosure, element, fill } from "../../dom";
import { Editor } from "../../editor/editor";
import { symbolButton, toolbar } from "../../editor/symbols";
import { Cancelled } from "../../engine/client";
import { kindNames } from "../../pages/topic-kinds";
import { download } from "../../views/files";
import { remark } from "../../views/remarks";
import { engines, troubleText } from "../engines";
import { askWith } from "../opening";
import type { Catalogue, ReadySpec } from "../protocol";
import { fileSource, mounted, type Source } from "../sources";
import { Activity } from "../views/activity";
import { aside, card, field, pickButton, row } from "../views/controls";
import { sheetView } from "../views/documents";
import { strongSeed, work } from "../work";
import { SpecDocument } from "./spec-document";
import { SpecForm } from "./spec-form";

const ownSpec: ReadySpec = {
  name: "",
  title: "A grammar of my own",
  kind: "",
  text: "format: 1\ngenerator: 2\ntitle: My exercise\ngrammar: |\n  S -> aSb | SS | ε\nsteps:\n  - {id: G1, require: [cnf], points: 1}\n",
};

export class SpecCard {
  readonly dom: HTMLElement;

  private readonly editor: Editor;
  private readonly form: SpecForm;
  private readonly picking = new Activity();
  private readonly testing = new Activity();
  private readonly remarks = element("div", { "aria-live": "polite" });
  private readonly sheet = element("div");
  private readonly solution = element("div");
  private readonly preview: HTMLElement;
  private sample = 1;

  constructor(private readonly catalogue: Catalogue) {
    const previewSoon = debounced(() => this.showPreview(), 300);
    const showFormSoon = debounced(() => this.form.show(), 200);
    const onChange = (isFromTheForm: boolean): void => {
      work.change({ spec: this.text, isSpecSaved: this.isReady() });
      this.testing.notice.clear();
      this.preview.classList.add("stale");
      previewSoon();
      if (!isFromTheForm) showFormSoon();
    };
    const text = work.state.spec ?? catalogue.ready.find(({ name }) => name === "cnf")?.text ?? "";
    this.editor = new Editor({
      label: "The spec as YAML",
      hint: "",
      text,
      onChange,
      onFile: (file) => void this.open(fileSource(file)),
    });
    this.form = new SpecForm(
      catalogue,
      () => this.text,
      (next) => this.editor.replace(next, true),
    );
    const tools = toolbar([
      ...[" → ", "ε", "δ"].map((symbol) => symbolButton(symbol, (sign) => this.editor.insert(sign))),
      button("Undo", () => this.editor.undo(), { class: "undo" }),
    ]);
    const another = button("Another sample", () => {
      ++this.sample;
      return this.showPreview();
    });
    this.preview = element(
      "div",
      { class: "preview" },
      element("header", {}, element("h3", {}, "A sample sheet"), another),
      this.sheet,
      disclosure("Its worked solution", this.solution),
    );
    const beside = element(
      "div",
      {},
      element("div", { class: "answer" }, tools, this.editor.dom),
      this.remarks,
      this.preview,
    );
    this.dom = element(
      "div",
      {},
      card(
        "1. The exercise",
        this.picker(),
        this.picking.dom,
        element("div", { class: "halves" }, this.form.dom, beside),
      ),
      card(
        "2. Test it",
        element(
          "p",
          {},
          "The self-test solves a variant in several ways, which must all get full marks, and then makes every single slip in them, which must all be caught.",
        ),
        row(button("Run the self-test", () => this.test())),
        this.testing.dom,
      ),
    );
    this.form.show();
    void this.showPreview();
  }

  get text(): string {
    return this.editor.text;
  }

  /** Asks first if the present text exists nowhere else. Returns whether it took the new one. */
  async use(text: string): Promise<boolean> {
    const warning = work.state.isSpecSaved ? "" : "This takes the place of your spec, which you have not saved.";
    if (!(await this.picking.confirm(warning, "Replace it"))) return false;
    this.editor.replace(text);
    this.form.show();
    work.change({ isSpecSaved: true });
    return true;
  }

  focus(): void {
    this.editor.goTo(1);
  }

  private isReady(): boolean {
    return [ownSpec, ...this.catalogue.ready].some(({ text }) => text === this.text);
  }

  private picker(): HTMLElement {
    const { ready } = this.catalogue;
    const option = ({ name, title, text }: ReadySpec): HTMLElement =>
      element("option", { value: name, selected: text === this.text }, title);
    const groups = kindNames().map(([kind, label]) => {
      const own = ready.filter((spec) => spec.kind === kind).sort((a, b) => a.title.localeCompare(b.title, "en"));
      return element("optgroup", { label }, ...own.map(option));
    });
    const select = element("select", {}, option(ownSpec), ...groups);
    const picked = (): ReadySpec => ready.find(({ name }) => name === select.value) ?? ownSpec;
    const add = (): void => {
      const { name, text } = picked();
      this.picking.notice.clear();
      if (name === "")
        this.picking.notice.show("half", "Add a ready problem, press “Edit its steps”, and choose “My grammar” there.");
      else if (SpecDocument.of(text)?.has(["problems"]))
        this.picking.notice.show("half", "This is a whole sheet, and cannot be one problem.");
      else this.form.change((spec) => spec.addProblem(name, ready));
    };
    const saveIt = (): void => {
      download("spec.yaml", this.text);
      work.change({ isSpecSaved: true });
    };
    return element(
      "div",
      { class: "row picker" },
      field("Ready problems", select),
      button("Start from it", () => this.use(picked().text)),
      button("Add it to the sheet", add),
      element(
        "span",
        { class: "row apart" },
        pickButton("Open a spec", (source) => this.open(source)),
        button("Save the spec", saveIt),
      ),
    );
  }

  private async open(source: Promise<Source>): Promise<void> {
    let opened: { text: string; guess: string } | undefined;
    await this.picking.run(
      "Opening the spec",
      async (effort) => (opened = await askWith(effort, "text", mounted("opened", await source))),
    );
    if (!opened) return;
    await this.use(opened.text);
    this.picking.notice.show("half", opened.guess);
  }

  private async showPreview(): Promise<void> {
    const spec = this.text;
    try {
      const sample = String(this.sample).padStart(3, "0");
      const { errors, notes, sheet, solution } = await engines.live.ask("preview", { spec, sample }, this);
      if (spec !== this.text) return;
      const goTo = (line: number): void => this.editor.goTo(line);
      this.editor.mark([
        ...notes.map((note) => ({ ...note, kind: "doubt" as const })),
        ...errors.map((error) => ({ ...error, kind: "error" as const })),
      ]);
      fill(
        this.remarks,
        ...errors.map(({ line, text }) => remark("bad", line, goTo, text)),
        ...notes.map(({ line, text }) => remark("half", line, goTo, text)),
      );
      fill(this.sheet, errors.length > 0 ? aside("It is shown as soon as the spec has no error.") : sheetView(sheet));
      fill(this.solution, sheetView(solution));
    } catch (error) {
      if (error instanceof Cancelled) return;
      for (const place of [this.sheet, this.solution]) fill(place);
      fill(this.remarks, element("p", { class: "remark bad" }, troubleText(error)));
    }
    this.preview.classList.remove("stale");
  }

  private test(): Promise<boolean> {
    return this.testing.run("Trying slips", async (effort) => {
      const { isSound, text } = await askWith(effort, "selftest", { spec: this.text, seed: strongSeed(), count: 1 });
      const lines = text.split("\n");
      this.testing.notice.show(isSound ? "good" : "bad", lines.pop() ?? "", element("pre", {}, lines.join("\n")));
    });
  }
}
