// Two editors for any grammar or automaton: their properties, conversions, and a comparison.
import { signal } from "@preact/signals";
import { Cancelled, engines, troubleText } from "../engine/client";
import { bytesOf } from "../files";
import { onNewLocale, say } from "../phrases";
import type { Property, Requests } from "../protocol";
import { browserDrafts } from "../storage";
import { debounced } from "../timing";
import { Answer } from "./answer";
import { Notice } from "./notice";
import { Trial } from "./trial";

const drafts = browserDrafts("workbench");

export class Bench {
  readonly answer: Answer;
  readonly trial = new Trial(() => this.source());
  readonly notice = new Notice();
  readonly properties = signal<Property[]>([]);

  private showsProperties = false;
  /** A text that is not the student's own, and so can be replaced without asking. */
  private dispensable: string;
  /** The student's own text before the files and results that have followed it. */
  private replaced: string | null = null;

  constructor(
    readonly name: string,
    example: string,
    until: AbortSignal,
    onChange: () => void,
  ) {
    const readSoon = debounced(() => this.read(), 200);
    this.dispensable = example;
    this.answer = new Answer({
      text: drafts.load(name)?.text ?? example,
      read: () => this.read(),
      onFile: (file) => void this.open(file),
      onChange: (isFromElsewhere) => {
        if (isFromElsewhere || drafts.save(name, this.source().text)) this.notice.clear();
        else this.notice.show("half", () => say("not-kept"));
        readSoon();
        this.trial.refresh();
        onChange();
      },
    });
    drafts.watch(() => this.answer.editor.replace(drafts.load(name)?.text ?? this.source().text, true), until);
    onNewLocale(() => this.read().then(this.trial.refresh), until);
    until.addEventListener("abort", () => this.answer.editor.destroy());
    void this.read();
  }

  source(): { text: string } {
    return { text: this.answer.editor.text };
  }

  toggleProperties(isOpen: boolean): Promise<void> {
    this.showsProperties = isOpen;
    return this.read();
  }

  async open(file: File): Promise<void> {
    const slots = { file: file.name, steps: this.name };
    try {
      const { texts, notes } = await engines.work.ask("open", { step: this.name, bytes: await bytesOf(file) });
      const text = texts[this.name] ?? "";
      if (text.trim() === "") this.notice.show("plain", () => say("opened-nothing", slots), notes);
      else this.offer(text, { question: () => say("would-replace", slots), news: () => say("opened", slots), notes });
    } catch (error) {
      this.notice.show("bad", () => say("not-opened", { ...slots, cause: troubleText(error) }));
    }
  }

  /** Asks before it replaces the student's own text, and can bring that back afterwards. */
  offer(text: string, words: { question: () => string; news: () => string; notes?: string[] }): void {
    const { editor } = this.answer;
    const take = (): void => {
      if (editor.text !== this.dispensable || this.replaced === null) this.replaced = editor.text;
      const before = this.replaced;
      editor.replace(text);
      editor.goTo(1);
      this.dispensable = editor.text;
      this.notice.announce(() => ({
        tone: "plain",
        text: words.news(),
        items: words.notes,
        choices: [{ label: say("bring-back"), act: () => editor.replace(before) }],
      }));
    };
    if (editor.text === this.dispensable || text.includes(editor.text.trim())) take();
    else this.notice.ask(() => ({ text: words.question(), label: say("replace") }), take);
  }

  private async read(): Promise<void> {
    const source = this.source();
    try {
      const reading = await engines.live.ask("inspect", source, this);
      if (source.text !== this.source().text) return;
      this.answer.takeReading(reading);
      const isWanted = this.showsProperties && reading.status === "graded";
      this.properties.value = isWanted ? await engines.live.ask("properties", source, this) : [];
    } catch (error) {
      if (!(error instanceof Cancelled)) this.answer.takeTrouble(troubleText(error));
    }
  }
}

export type Output =
  | { state: "working" }
  | { state: "trouble"; texts: string[] }
  | ({ state: "compared" } & Requests["compare"][1])
  | ({ state: "converted" } & Requests["convert"][1]);

export class Workbench {
  readonly first: Bench;
  readonly second: Bench;
  readonly form = signal("cnf");
  readonly output = signal<Output | null>(null);

  /** Makes the output that is shown. */
  private again: (() => Promise<void>) | null = null;

  constructor(until: AbortSignal) {
    this.first = new Bench("A", "S → aSbS | ε", until, () => this.forget());
    // The steps of a conversion stay while its result goes into B.
    this.second = new Bench(
      "B",
      "S → SS | aSb | ε",
      until,
      () => this.output.value?.state === "converted" || this.forget(),
    );
    onNewLocale(() => this.again?.(), until);
    until.addEventListener("abort", () => this.forget());
  }

  forget(): void {
    engines.work.drop(this);
    // It may be asking about this result.
    if (this.output.value?.state === "converted") this.second.notice.clear();
    this.output.value = this.again = null;
  }

  choose(form: string): void {
    this.form.value = form;
    this.forget();
  }

  compare(): Promise<void> {
    return this.work([this.first, this.second], async () => {
      const request = { first: this.first.source(), second: this.second.source() };
      return { state: "compared", ...(await engines.work.ask("compare", request, this)) };
    });
  }

  convert(): Promise<void> {
    return this.work([this.first], async () => {
      const request = { ...this.first.source(), form: this.form.value };
      return { state: "converted", ...(await engines.work.ask("convert", request, this)) };
    });
  }

  takeResult(text: string): void {
    this.second.offer(text, { question: () => say("result-would-replace"), news: () => say("result-taken") });
  }

  /** Whatever goes wrong names the editors that it is about. */
  private async work(benches: Bench[], make: () => Promise<Output>): Promise<void> {
    this.again = () => this.work(benches, make);
    this.output.value = { state: "working" };
    try {
      const texts: string[] = [];
      for (const bench of benches) {
        const { status, errors } = await engines.work.ask("inspect", bench.source(), this);
        const { name } = bench;
        if (status === "missing") texts.push(say("editor-empty", { name }));
        else if (status !== "graded") texts.push(`${say("editor-unreadable", { name })} ${errors[0]?.text ?? ""}`);
      }
      this.output.value = texts.length > 0 ? { state: "trouble", texts } : await make();
    } catch (error) {
      const names = benches.map(({ name }) => name).join(", ");
      if (!(error instanceof Cancelled))
        this.output.value = { state: "trouble", texts: [`${names}: ${troubleText(error)}`] };
    }
  }
}
