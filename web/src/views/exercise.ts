// A sheet with an editor for each step, and the bar that checks them all.
import { answerFile } from "../answer";
import type { Problem, Step, Variant } from "../data";
import { button, type Child, debounced, disclosure, element, markup } from "../dom";
import { Cancelled, engines, troubleText } from "../engine/client";
import { say } from "../phrases";
import type { Answer, Feedback, Result } from "../protocol";
import type { Drafts } from "../storage";
import { bytesOf } from "./files";
import { list, Notice } from "./remarks";
import { StepCard } from "./step-card";

export interface ExerciseOptions {
  variant: Variant;
  drafts: Drafts;
  /** Aborted when the page shows something else. */
  signal: AbortSignal;
  /** Below the title. */
  subtitle?: Child[];
  onlyReads?: boolean;
  /** In place of the exercise's own level. */
  feedback?: () => Feedback;
  onResult?: (result: Result) => void;
}

export class ExerciseView {
  readonly dom: HTMLElement;
  /** For further cards, below the steps. */
  readonly footer = element("div", { class: "footer" });
  /** For further buttons, beside Check. */
  readonly actions = element("div", { class: "row" });
  readonly notice = new Notice({ canBeClosed: true });
  /** Called after each edit, which may be from another tab. */
  readonly watchers: ((isFromElsewhere: boolean) => void)[] = [];

  private readonly cards: StepCard[] = [];
  private readonly status = element("div", { role: "status" });
  private readonly checkButton = button(say("check"), () => this.check(), {
    class: "primary",
    title: say("check-key"),
  });
  private readonly cancelButton = button(say("cancel"), () => this.cancel(), { hidden: true });
  private readonly storageNotice = new Notice();
  private readonly fileNotes = new Notice();
  private readonly readSoon = debounced(() => this.read(), 200);
  private current: StepCard | undefined;
  private checks = 0;

  constructor(private readonly options: ExerciseOptions) {
    const { variant, drafts, signal } = options;
    const subtitle = element("div", { class: "row subtitle" }, markup(variant.points), ...(options.subtitle ?? []));
    this.actions.append(this.checkButton, this.cancelButton);
    const notices = element("div", { class: "notices" }, this.storageNotice.dom, this.fileNotes.dom, this.notice.dom);
    this.dom = element(
      "main",
      { class: "exercise" },
      element("h1", { tabindex: -1 }, markup(variant.title)),
      subtitle,
      element("div", { class: "sheet" }, markup(variant.description)),
      ...variant.problems.map((problem) => this.problemView(problem)),
      this.footer,
      element("div", { class: "bar" }, notices, this.actions, this.status),
    );
    document.title = variant.plainTitle;

    drafts.watch((name) => {
      const card = this.cards.find(({ step }) => step.fingerprint === name);
      const draft = drafts.load(name);
      if (draft && draft.text !== card?.box.editor.text) card?.box.editor.replace(draft.text, true);
    }, signal);
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) void this.check();
    };
    window.addEventListener("keydown", onKey, { signal });
    signal.addEventListener("abort", () => {
      for (const engine of Object.values(engines)) engine.drop(this);
      for (const card of this.cards) card.box.editor.destroy();
    });
    // The second request only warms up the engine that will check.
    void this.read().then(() => engines.work.ask("key", { id: "" }).catch(() => undefined));
  }

  request(): Answer {
    const sections = this.cards.map(({ step, box }) => ({ id: step.id, text: box.editor.text }));
    return { exercise: this.options.variant.exercise, ...answerFile(sections) };
  }

  /** Null if there is no result: the check was cancelled, failed, or only reads. */
  async check(): Promise<Result | null> {
    const number = ++this.checks;
    this.notice.clear();
    this.status.textContent = say("checking");
    this.status.className = "";
    const slow = window.setTimeout(() => (this.cancelButton.hidden = number !== this.checks), 300);
    try {
      return this.options.onlyReads ? await this.checkReadability() : await this.checkAnswer();
    } catch (error) {
      if (error instanceof Cancelled) return null;
      this.status.textContent = say("not-checked");
      this.notice.show("half", troubleText(error));
      return null;
    } finally {
      window.clearTimeout(slow);
      if (number === this.checks) this.cancelButton.hidden = true;
    }
  }

  /** `card` is where the file was dropped. */
  async open(file: File, card = this.current ?? this.cards[0]): Promise<void> {
    try {
      const { exercise } = this.options.variant;
      const request = { exercise, step: card?.step.id ?? "", bytes: await bytesOf(file) };
      const { texts, notes } = await engines.work.ask("open", request);
      const opened = new Map(Object.entries(texts).filter(([, text]) => text.trim() !== ""));
      const filled = this.cards.filter(({ step }) => opened.has(step.id));
      const textFor = ({ step }: StepCard): string => opened.get(step.id)?.replace(/^\n+|\s+$/g, "") ?? "";
      const slots = (cards: StepCard[]): Record<string, string> => ({
        file: file.name,
        steps: cards.map(({ step }) => step.id).join(", "),
      });
      const take = (): void => {
        for (const each of filled) each.box.editor.replace(textFor(each));
        filled[0]?.box.goTo(1);
        const text = filled.length > 0 ? say("opened", slots(filled)) : say("opened-nothing", slots(filled));
        this.notice.show("plain", text, list(notes));
      };
      const atRisk = filled.filter((each) => !textFor(each).includes(each.box.editor.text.trim()));
      if (atRisk.length === 0) take();
      else this.notice.ask(say("would-replace", slots(atRisk)), button(say("replace"), take));
    } catch (error) {
      this.notice.show("bad", say("not-opened", { file: file.name, cause: troubleText(error) }));
    }
  }

  private problemView(problem: Problem): HTMLElement {
    const conventions = problem.conventions !== "" && disclosure(say("conventions"), markup(problem.conventions));
    // In one column they would part the editor from what is given.
    if (conventions) conventions.open = window.matchMedia("(min-width: 62rem)").matches;
    const hasAGiven = problem.given !== "" || problem.conventions !== "";
    return element(
      "div",
      { class: "problem" },
      hasAGiven && element("div", { class: "card given sheet", tabindex: 0 }, markup(problem.given), conventions),
      element("div", { class: "steps" }, ...problem.steps.map((step) => this.addCard(problem, step).dom)),
    );
  }

  private addCard(problem: Problem, step: Step): StepCard {
    const { drafts } = this.options;
    const card: StepCard = new StepCard({
      problem,
      step,
      text: drafts.load(step.fingerprint)?.text ?? "",
      source: () => ({ ...this.request(), step: step.id }),
      onFile: (file) => void this.open(file, card),
      onChange: (isFromElsewhere) => {
        const isSafe = isFromElsewhere || drafts.save(step.fingerprint, card.box.editor.text);
        this.storageNotice.show("half", isSafe ? "" : say("not-kept"));
        window.onbeforeunload = isSafe ? null : (event): void => event.preventDefault();
        this.afterChange(card, isFromElsewhere);
      },
    });
    card.dom.addEventListener("focusin", () => (this.current = card));
    this.cards.push(card);
    return card;
  }

  /** A step's marks can depend on the steps before it. */
  private afterChange(card: StepCard, isFromElsewhere: boolean): void {
    engines.work.drop(this);
    for (const later of this.cards.slice(this.cards.indexOf(card))) later.markStale();
    if (this.status.textContent) this.status.textContent = say("changed");
    this.status.className = "";
    this.notice.clear();
    this.readSoon();
    card.tryIt?.refresh();
    for (const watcher of this.watchers) watcher(isFromElsewhere);
  }

  private async read(): Promise<void> {
    if (this.options.signal.aborted) return;
    const request = this.request();
    try {
      const { steps, notes } = await engines.live.ask("read", request, this);
      if (request.answer !== this.request().answer) return;
      steps.forEach((reading, i) => this.cards[i]?.box.showReading(reading));
      this.fileNotes.show("half", notes.map(({ text }) => text).join(" "));
    } catch (error) {
      if (!(error instanceof Cancelled)) for (const card of this.cards) card.box.showTrouble(troubleText(error));
    }
  }

  private async checkAnswer(): Promise<Result> {
    const result = await engines.work.ask("check", { ...this.request(), feedback: this.options.feedback?.() }, this);
    result.steps.forEach((step, i) => this.cards[i]?.showResult(step));
    this.status.textContent = result.summary;
    this.status.className = result.isRight ? "score good" : "score";
    this.options.onResult?.(result);
    const firstFinding =
      this.current?.dom.querySelector(".result .remark") ?? this.dom.querySelector(".result .remark");
    firstFinding?.scrollIntoView({ block: "nearest" });
    return result;
  }

  private async checkReadability(): Promise<null> {
    const { steps } = await engines.work.ask("read", this.request(), this);
    const readable = steps.filter(({ status, doubts }) => status === "graded" && doubts.length === 0).length;
    this.status.textContent = say("readable-steps", { readable, count: steps.length });
    return null;
  }

  private cancel(): void {
    engines.work.drop(this);
    this.status.textContent = say("cancelled");
    this.checkButton.focus();
  }
}
