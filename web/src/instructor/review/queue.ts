// The queue of all that needs a person, and the one item of it that is in view.
import { signal } from "@preact/signals";
import { Cancelled } from "../../engine/client";
import { afterRendering } from "../../timing";
import { Activity } from "../activity";
import { troubleText } from "../engines";
import type { Run } from "../grade/grader";
import { grading, keyOf, openKeys } from "../grade/grading";
import { phrase } from "../phrases";
import { type QueueItem, work } from "../work";
import { type Case, type Decide, hasSetPoints } from "./decisions";

/** The link names a place in the queue, the roster or the leftovers, or else it means the first item that is open. */
function itemAt(link: URLSearchParams, { results }: Run): QueueItem | undefined {
  const id = link.has("row") ? results.students[Number(link.get("row"))]?.id : undefined;
  if (id !== undefined) return { student: id };
  const file = link.has("file") ? results.leftovers[Number(link.get("file"))]?.file : undefined;
  if (file !== undefined) return { file };
  const open = openKeys(results);
  const { queue } = work.state;
  return link.has("item") ? queue[Number(link.get("item"))] : queue.find((item) => open.has(keyOf(item)));
}

export interface InView {
  run: Run;
  item: QueueItem | undefined;
  /** Null unless the item is a student. */
  subject: Case | null;
}

export class Queue {
  readonly activity = new Activity();
  /** Null while nothing is graded. */
  readonly inView = signal<InView | null>(null);
  /** Called when a decision is on the page. */
  onDecided: (isSettled: boolean) => void = () => undefined;

  private item: QueueItem | undefined;
  private shown: Promise<void> = Promise.resolve();

  constructor(
    private readonly link: URLSearchParams,
    private readonly until: AbortSignal,
  ) {}

  async enter(): Promise<void> {
    if (!grading.run) await this.activity.run("grading", (effort) => grading.resume(effort));
    this.item = grading.run ? itemAt(this.link, grading.run) : undefined;
    grading.watch(() => (this.shown = this.show()), this.until);
    await this.shown;
  }

  readonly decide: Decide = async (make, then) => {
    // What is in view is about to change.
    if (this.activity.isRunning) return;
    const { drafts } = work.state;
    let hasTypedOn = false as boolean;
    const isDone = await this.activity.run("grading", async (effort) => {
      await grading.decide(make(), effort);
      await this.shown;
      hasTypedOn = drafts !== work.state.drafts;
      then?.();
    });
    const { run, item, subject } = this.inView.value ?? {};
    if (!isDone || !run || !item) return;
    const isSettled = !openKeys(run.results).has(keyOf(item));
    const { status, score = 0, most = 0 } = subject?.student ?? {};
    const news = !isSettled ? "stillNeedsAPerson" : status === "graded" ? "settledWith" : "settled";
    const isCopyOverruled = subject && subject.review.mended !== null && hasSetPoints(subject.review);
    const caution = (): string => (isCopyOverruled ? ` ${phrase("pointsStillCount")}` : "");
    this.activity.notice.show(
      isSettled && !isCopyOverruled ? "good" : "half",
      () => phrase(news, { score, most }) + caution(),
    );
    // Whoever has typed on meanwhile keeps the focus.
    if (!hasTypedOn) afterRendering(() => this.onDecided(isSettled));
  };

  private async show(): Promise<void> {
    const { run } = grading;
    const { item, decide } = this;
    if (!run) return;
    const place = item && "student" in item ? run.results.students.findIndex(({ id }) => id === item.student) : -1;
    const student = run.results.students[place];
    try {
      const subject = student ? { run, student, review: await grading.review(run, place), decide } : null;
      if (run === grading.run) this.inView.value = { run, item, subject };
    } catch (error) {
      if (!(error instanceof Cancelled)) this.activity.notice.show("bad", () => troubleText(error));
    }
  }
}
