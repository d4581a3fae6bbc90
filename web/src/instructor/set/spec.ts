// The spec that is being written. Its text is what counts: the form changes that, and shows it.
import { computed, signal } from "@preact/signals";
import { Editor } from "../../editor/editor";
import { Cancelled } from "../../engine/client";
import { download } from "../../files";
import { onNewLocale } from "../../phrases";
import { debounced } from "../../timing";
import { Activity } from "../activity";
import { catalogue } from "../catalogue";
import { engines, troubleText } from "../engines";
import { askWith } from "../opening";
import { phrase } from "../phrases";
import type { Preview } from "../protocol";
import { fileSource, mounted, type Source } from "../sources";
import { type State, strongSeed, work } from "../work";
import { type Path, SpecDocument } from "./spec-document";
import { examples, ProblemEditor } from "./spec-edits";

const ownProblem = { grammar: examples.grammar, steps: [{ id: "G1", require: ["cnf"], points: "1" }] };
const ownSpec = (): string =>
  `format: 1\ngenerator: 2\ntitle: ${phrase("myExercise")}\ngrammar: |\n  ${examples.grammar}steps:\n  - {id: G1, require: [cnf], points: 1}\n`;

/** A single problem is the first. */
const placeOf = (problem: Path): number => Number(problem[1] ?? 0);

export class Spec {
  readonly editor: Editor;
  readonly picking = new Activity();
  readonly testing = new Activity();
  /** The name of a ready spec, or "" for a grammar of one's own. */
  readonly picked = signal("");
  /** Null unless the text is YAML with keys. */
  readonly document = computed(() => SpecDocument.of(this.text));
  /** With the text that it is of. */
  readonly preview = signal<(({ shown: Preview } | { trouble: string }) & { text: string }) | null>(null);

  private sample = 1;
  private readonly stepKeys = new Map<string, object>();
  /** What the form had set aside when a problem or the whole text went, by that text, for Undo. */
  private readonly earlierGivensAt = new Map<string, State["earlierGivens"]>();

  constructor() {
    const { ready } = catalogue.value;
    const previewSoon = debounced(() => this.showPreview(), 300);
    this.editor = new Editor({
      text: work.state.spec ?? ready.find(({ name }) => name === "cnf")?.text ?? "",
      onFile: (file) => void this.open(fileSource(file)),
      onChange: () => {
        const isReady = this.text === ownSpec() || ready.some(({ text }) => text === this.text);
        const earlierGivens = this.earlierGivensAt.get(this.text) ?? work.state.earlierGivens;
        this.earlierGivensAt.delete(this.text);
        work.change({ spec: this.text, isSpecSaved: isReady, earlierGivens });
        this.testing.notice.clear();
        previewSoon();
      },
    });
    this.picked.value = ready.find(({ text }) => text === this.text)?.name ?? "";
    onNewLocale(() => {
      this.testing.notice.clear();
      return this.showPreview();
    });
    void this.showPreview();
  }

  get text(): string {
    return this.editor.text;
  }

  /** Asks first if the present text exists nowhere else. Returns whether it took the new one. */
  async use(text: string): Promise<boolean> {
    if (!(await this.picking.confirm(!work.state.isSpecSaved && (() => phrase("replacesSpec")), "replaceIt")))
      return false;
    if (text !== this.text) this.earlierGivensAt.set(this.text, work.state.earlierGivens);
    this.editor.replace(text);
    work.change({ isSpecSaved: true, earlierGivens: [] });
    return true;
  }

  startFromPicked(): Promise<boolean> {
    return this.use(catalogue.value.ready.find(({ name }) => name === this.picked.value)?.text ?? ownSpec());
  }

  addPicked(): void {
    const { ready } = catalogue.value;
    const picked = ready.find(({ name }) => name === this.picked.value);
    this.picking.notice.clear();
    if (!this.document.value) this.picking.notice.show("half", () => phrase("mendYamlFirst"));
    else if (picked && SpecDocument.of(picked.text)?.has(["problems"]))
      this.picking.notice.show("half", () => phrase("isAWholeSheet"));
    else this.change((spec) => spec.addProblem(picked ? { from: picked.name } : ownProblem, ready));
  }

  removeProblem(path: Path): void {
    this.earlierGivensAt.set(this.text, work.state.earlierGivens);
    this.change((spec) => spec.remove(path));
    work.change({ earlierGivens: work.state.earlierGivens.toSpliced(placeOf(path), 1) });
  }

  /** As the sheet of the present text has it. Undefined until that is drawn. */
  headingOf(problem: Path, step: Path): string | undefined {
    const preview = this.preview.value;
    if (preview?.text !== this.text || !("shown" in preview)) return undefined;
    return preview.shown.headings[placeOf(problem)]?.[Number(step.at(-1))];
  }

  /** Tells a step's fields from the others', wherever it moves and whatever it is renamed to. */
  keyOf(problem: Path, id: string): object {
    const name = `${placeOf(problem)} ${id}`;
    const key = this.stepKeys.get(name) ?? {};
    this.stepKeys.set(name, key);
    return key;
  }

  rename(problem: Path, step: Path, id: string): void {
    this.changeProblem(problem, (now) => {
      const [old, key] = [now.idOf(step), this.keyOf(problem, now.idOf(step))];
      now.rename(step, id);
      this.stepKeys.delete(`${placeOf(problem)} ${old}`);
      this.stepKeys.set(`${placeOf(problem)} ${now.idOf(step)}`, key);
    });
  }

  change(edit: (spec: SpecDocument) => void): void {
    const spec = SpecDocument.of(this.text);
    if (!spec) return;
    edit(spec);
    this.editor.replace(spec.toString());
  }

  changeProblem(path: Path, edit: (problem: ProblemEditor) => void): void {
    const all = [...work.state.earlierGivens];
    const earlier = (all[placeOf(path)] = { ...all[placeOf(path)] });
    this.change((spec) => edit(new ProblemEditor(spec, path, catalogue.value.tasks, earlier)));
    work.change({ earlierGivens: all });
  }

  /** In the instructor's own grammar or automaton, a step that needs words gets some to begin with. */
  async suggestWords(path: Path): Promise<void> {
    const { document } = this;
    const wanted = document.value ? new ProblemEditor(document.value, path, catalogue.value.tasks).wordsWanted() : [];
    for (const { path: place, request, take } of wanted) {
      const { text } = this;
      // The preview says what is wrong with a grammar that has none.
      const found = await engines.live.ask("exampleWords", request).catch(() => ({ words: [], rule: null }));
      if (text !== this.text) return;
      this.change((spec) => spec.set(place, take(found)));
    }
  }

  async open(source: Promise<Source>): Promise<void> {
    let opened: { text: string; guess: string } | undefined;
    await this.picking.run(
      "openingSpec",
      async (effort) => (opened = await askWith(effort, "text", mounted("opened", await source))),
    );
    const { guess = "" } = opened ?? {};
    if (opened && (await this.use(opened.text))) this.picking.notice.show("half", () => guess);
  }

  save(): void {
    download("spec.yaml", this.text);
    work.change({ isSpecSaved: true });
  }

  showAnotherSample(): Promise<void> {
    ++this.sample;
    return this.showPreview();
  }

  test(): Promise<boolean> {
    return this.testing.run("tryingSlips", async (effort) => {
      const { isSound, text } = await askWith(effort, "selftest", { spec: this.text, seed: strongSeed(), count: 1 });
      const lines = text.split("\n");
      const outcome = { text: lines.pop() ?? "", listing: lines.join("\n") };
      this.testing.notice.announce(() => ({ tone: isSound ? "good" : "bad", ...outcome }));
    });
  }

  private async showPreview(): Promise<void> {
    const { text } = this;
    try {
      const sample = String(this.sample).padStart(3, "0");
      const shown = await engines.live.ask("preview", { spec: text, sample }, this);
      if (text !== this.text) return;
      this.editor.mark([
        ...shown.notes.map((note) => ({ ...note, kind: "doubt" as const })),
        ...shown.errors.map((error) => ({ ...error, kind: "error" as const })),
      ]);
      this.preview.value = { text, shown };
    } catch (error) {
      if (!(error instanceof Cancelled)) this.preview.value = { text, trouble: troubleText(error) };
    }
  }
}
