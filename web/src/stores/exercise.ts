// A student's work on one variant: an answer for each step, how they are read, and what the last check said.
import { signal, type Signal } from "@preact/signals";
import { answerFile } from "../answer";
import type { Step, Variant } from "../data";
import { Cancelled, engines, troubleText } from "../engine/client";
import { bytesOf } from "../files";
import { say } from "../phrases";
import type { Feedback, HandIn, Result, StepResult } from "../protocol";
import type { Drafts } from "../storage";
import { afterRendering, debounced } from "../timing";
import { Answer } from "./answer";
import { Notice } from "./notice";
import { Trial } from "./trial";

export interface ExerciseOptions {
  variant: Variant;
  drafts: Drafts;
  /** Aborted when the page shows something else. */
  signal: AbortSignal;
  onlyReads?: boolean;
  /** In place of the exercise's own level. */
  feedback?: () => Feedback;
  onResult?: (result: Result) => void;
  /** Another tab has removed the work from the browser. */
  onRemoved?: () => void;
}

export interface StepWork extends Pick<Step, "id" | "fingerprint"> {
  answer: Answer;
  trial: Trial | null;
  /** The findings stay in sight, as stale ones, while the student works on them. */
  checked: Signal<{ result: StepResult; isStale: boolean } | null>;
}

export interface Status {
  text: () => string;
  class?: string;
}

export const stepsOf = ({ problems }: Variant): Step[] => problems.flatMap(({ steps }) => steps);

export class Exercise {
  readonly variant: Signal<Variant>;
  readonly steps: StepWork[];
  readonly status = signal<Status | null>(null);
  /** A check takes so long that it can be cancelled. */
  readonly isSlow = signal(false);
  /** False if the browser has refused a text. */
  readonly isKept = signal(true);
  /** On the answer as a whole. */
  readonly notes = signal("");
  readonly notice = new Notice();
  /** Called after each edit, which may be from another tab. */
  readonly watchers: ((isFromElsewhere: boolean) => void)[] = [];
  /** The one that last had the focus. */
  current: StepWork | undefined;
  /** Called when the findings of a check are on the page. */
  onFindings: () => void = () => undefined;

  private readonly readSoon = debounced(() => this.read(), 200);
  /** The fingerprints of the steps that have a draft. */
  private readonly drafted = new Set<string>();
  private checks = 0;

  constructor(private readonly options: ExerciseOptions) {
    this.variant = signal(options.variant);
    this.steps = stepsOf(options.variant).map((step) => this.workOn(step));
    options.drafts.watch(() => this.followDrafts(), options.signal);
    const warnOfLoss = (event: Event): void => {
      if (!this.isKept.value) event.preventDefault();
    };
    window.addEventListener("beforeunload", warnOfLoss, { signal: options.signal });
    options.signal.addEventListener("abort", () => {
      for (const engine of Object.values(engines)) engine.drop(this);
      for (const { answer } of this.steps) answer.editor.destroy();
    });
    // The second request only warms up the engine that will check.
    void this.read().then(() => engines.work.ask("key", { id: "" }).catch(() => undefined));
  }

  get isBlank(): boolean {
    return this.steps.every(({ answer }) => answer.editor.text.trim() === "");
  }

  request(): HandIn {
    const sections = this.steps.map(({ id, answer }) => ({ id, text: answer.editor.text }));
    return { exercise: this.variant.value.exercise, ...answerFile(sections) };
  }

  /** Null if there is no result: the check was cancelled, failed, or only reads. */
  async check(): Promise<Result | null> {
    const number = ++this.checks;
    this.notice.clear();
    this.status.value = { text: () => say("checking") };
    const slow = window.setTimeout(() => (this.isSlow.value ||= number === this.checks), 300);
    try {
      return this.options.onlyReads ? await this.checkReadability() : await this.checkAnswer();
    } catch (error) {
      if (error instanceof Cancelled) return null;
      this.status.value = { text: () => say("not-checked") };
      this.notice.show("half", () => troubleText(error));
      return null;
    } finally {
      window.clearTimeout(slow);
      if (number === this.checks) this.isSlow.value = false;
    }
  }

  cancel(): void {
    engines.work.drop(this);
    this.status.value = { text: () => say("cancelled") };
  }

  /** The same variant in the page's new language. Findings on an older text cannot be said again, and go. */
  async translate(variant: Variant): Promise<void> {
    this.variant.value = variant;
    const isChecked = this.steps.every(({ checked }) => checked.value?.isStale === false);
    for (const { checked, trial } of this.steps) {
      if (!isChecked) checked.value = null;
      trial?.refresh();
    }
    const request = this.checkRequest();
    await Promise.all([
      this.read(),
      isChecked && engines.work.ask("check", request, this).then((result) => this.take(result)),
    ]);
  }

  /** `target` is where the file was dropped. */
  async open(file: File, target = this.current ?? this.steps[0]): Promise<void> {
    try {
      const request = { exercise: this.variant.value.exercise, step: target?.id ?? "", bytes: await bytesOf(file) };
      const { texts, notes } = await engines.work.ask("open", request);
      const opened = new Map(Object.entries(texts).filter(([, text]) => text.trim() !== ""));
      const filled = this.steps.filter(({ id }) => opened.has(id));
      const textFor = ({ id }: StepWork): string => opened.get(id)?.replace(/^\n+|\s+$/g, "") ?? "";
      const slots = (steps: StepWork[]): Record<string, string> => ({
        file: file.name,
        steps: steps.map(({ id }) => id).join(", "),
      });
      const take = (): void => {
        for (const each of filled) each.answer.editor.replace(textFor(each));
        filled[0]?.answer.editor.goTo(1);
        const text = (): string =>
          filled.length > 0 ? say("opened", slots(filled)) : say("opened-nothing", slots(filled));
        this.notice.show("plain", text, notes);
      };
      const atRisk = filled.filter((each) => !textFor(each).includes(each.answer.editor.text.trim()));
      if (atRisk.length === 0) take();
      else this.notice.ask(() => ({ text: say("would-replace", slots(atRisk)), label: say("replace") }), take);
    } catch (error) {
      this.notice.show("bad", () => say("not-opened", { file: file.name, cause: troubleText(error) }));
    }
  }

  private workOn({ id, fingerprint, hasLanguage }: Step): StepWork {
    const { drafts } = this.options;
    const draft = drafts.load(fingerprint);
    if (draft) this.drafted.add(fingerprint);
    const answer: Answer = new Answer({
      text: draft?.text ?? "",
      read: () => this.read(),
      onFile: (file) => void this.open(file, work),
      onChange: (isFromElsewhere) => {
        this.isKept.value = isFromElsewhere || drafts.save(fingerprint, answer.editor.text);
        if (this.isKept.value) this.drafted.add(fingerprint);
        this.afterChange(work, isFromElsewhere);
      },
    });
    const trial = hasLanguage ? new Trial(() => ({ ...this.request(), step: id })) : null;
    const work: StepWork = { id, fingerprint, answer, trial, checked: signal(null) };
    return work;
  }

  private followDrafts(): void {
    const drafts = this.steps.map(({ fingerprint }) => this.options.drafts.load(fingerprint));
    if (this.steps.some(({ fingerprint }, i) => !drafts[i] && this.drafted.has(fingerprint)))
      this.options.onRemoved?.();
    // A text that the browser has refused is newer than its draft.
    else if (this.isKept.value)
      drafts.forEach((draft, i) => draft && this.steps[i]?.answer.editor.replace(draft.text, true));
  }

  /** A step's marks can depend on the steps before it. */
  private afterChange(work: StepWork, isFromElsewhere: boolean): void {
    engines.work.drop(this);
    for (const { checked } of this.steps.slice(this.steps.indexOf(work)))
      if (checked.value?.isStale === false) checked.value = { ...checked.value, isStale: true };
    this.status.value &&= { text: () => say("changed") };
    this.notice.clear();
    this.readSoon();
    work.trial?.refresh();
    for (const watcher of this.watchers) watcher(isFromElsewhere);
  }

  private async read(): Promise<void> {
    if (this.options.signal.aborted) return;
    const request = this.request();
    try {
      const { steps, notes } = await engines.live.ask("read", request, this);
      if (request.answer !== this.request().answer) return;
      steps.forEach((reading, i) => this.steps[i]?.answer.takeReading(reading));
      this.notes.value = notes.map(({ text }) => text).join(" ");
    } catch (error) {
      if (!(error instanceof Cancelled)) for (const { answer } of this.steps) answer.takeTrouble(troubleText(error));
    }
  }

  private checkRequest(): HandIn & { feedback?: Feedback } {
    return { ...this.request(), feedback: this.options.feedback?.() };
  }

  private async checkAnswer(): Promise<Result> {
    const result = await engines.work.ask("check", this.checkRequest(), this);
    this.take(result);
    afterRendering(() => this.onFindings());
    return result;
  }

  private take(whole: Result): void {
    whole.steps.forEach((result, i) => {
      // Why a text is missing or unreadable is shown beside it already.
      const findings = ["missing", "unreadable"].includes(result.status) ? [] : result.findings;
      const step = this.steps[i];
      if (step) step.checked.value = { result: { ...result, findings }, isStale: false };
      step?.answer.takeFindings(findings.filter(({ isAdvice }) => !isAdvice));
    });
    this.status.value = { text: () => whole.summary, class: whole.isRight ? "score good" : "score" };
    this.options.onResult?.(whole);
  }

  private async checkReadability(): Promise<null> {
    const { steps } = await engines.work.ask("read", this.request(), this);
    const readable = steps.filter(({ status, doubts }) => status === "graded" && doubts.length === 0).length;
    this.status.value = { text: () => say("readable-steps", { readable, count: steps.length }) };
    return null;
  }
}
