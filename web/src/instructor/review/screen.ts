// The queue of all that needs a person, and one of its items at a time.
import { button, type Child, element, fill } from "../../dom";
import type { Run } from "../grade/grader";
import { grading, keyOf, waiting } from "../grade/grading";
import { scoreText } from "../grade/overview";
import { Activity } from "../views/activity";
import { aside, row } from "../views/controls";
import { type QueueItem, work } from "../work";
import { answerReview } from "./answer";
import type { Decide } from "./decisions";
import { fileReview } from "./file";

const keys =
  "N next, P previous, 1 and 2 take a reading, M mend, S set points, Y this file, O the other file, E enlarge, A assign, X set aside, U undo, Esc leave a field";

function labelOf(item: QueueItem, { results }: Run): string {
  if ("file" in item) return item.file;
  return `${item.student} ${results.students.find(({ id }) => id === item.student)?.name ?? ""}`;
}

/** The link names a place in the queue, the roster or the leftovers, or else it means the first item that is open. */
function itemAt(link: URLSearchParams, { results }: Run): QueueItem | undefined {
  const id = link.has("row") ? results.students[Number(link.get("row"))]?.id : undefined;
  if (id !== undefined) return { student: id };
  const file = link.has("file") ? results.leftovers[Number(link.get("file"))]?.file : undefined;
  if (file !== undefined) return { file };
  const open = new Set(waiting(results).map(keyOf));
  const { queue } = work.state;
  return link.has("item") ? queue[Number(link.get("item"))] : queue.find((item) => open.has(keyOf(item)));
}

export class ReviewScreen {
  readonly dom: HTMLElement;

  private readonly heading = element("h1", { tabindex: -1 }, "Review");
  private readonly queue = element("nav", { class: "card queue", "aria-label": "The queue" });
  private readonly item = element("section", { class: "card item" });
  private readonly steering = row();
  private readonly activity = new Activity();
  private answer: ReturnType<typeof answerReview> | null = null;
  private current: QueueItem | undefined;

  constructor(
    private readonly link: URLSearchParams,
    private readonly signal: AbortSignal,
    private readonly onChange: () => void,
  ) {
    const bar = element(
      "div",
      { class: "bar" },
      element("div", { class: "notices" }, this.activity.dom),
      this.steering,
      aside(keys),
    );
    this.dom = element(
      "main",
      { tabindex: -1 },
      this.heading,
      element("div", { class: "review" }, this.queue, this.item),
      bar,
    );
    // With its tabindex, a click anywhere in it keeps the keys working.
    this.dom.addEventListener("keydown", (event) => this.onKey(event));
    signal.addEventListener("abort", () => this.answer?.destroy());
  }

  async enter(): Promise<void> {
    if (!grading.run) await this.activity.run("Grading", (effort) => grading.resume(effort));
    this.current = grading.run ? itemAt(this.link, grading.run) : undefined;
    await this.show();
  }

  private readonly decide: Decide = async (make, then) => {
    // What is in view is about to change.
    if (this.activity.isRunning) return;
    if (!(await this.activity.run("Grading", (effort) => grading.decide(make(), effort)))) return;
    then?.();
    await this.show();
    const { run } = grading;
    const { current } = this;
    if (!run || !current) return;
    const student = "student" in current ? run.results.students.find(({ id }) => id === current.student) : undefined;
    if (waiting(run.results).map(keyOf).includes(keyOf(current))) {
      this.activity.notice.show("half", "Done, but this still needs a person.");
      this.heading.focus({ preventScroll: true });
    } else {
      this.activity.done(student?.status === "graded" ? `Settled, with ${scoreText(student)} points.` : "Settled.");
      this.steering.querySelector<HTMLElement>(".primary")?.focus();
    }
  };

  private async show(): Promise<void> {
    const { run } = grading;
    const content = run
      ? await this.itemView(run)
      : element(
          "p",
          {},
          "There is nothing to review until answers are ",
          element("a", { href: "#grade" }, "graded"),
          ".",
        );
    if (this.signal.aborted) return;
    fill(this.item, content);
    this.queue.hidden = !run || work.state.queue.length === 0;
    if (run) this.showQueue(run);
    this.onChange();
  }

  private async itemView(run: Run): Promise<Child> {
    const { current } = this;
    if (current && "file" in current) return fileReview(run, current.file, this.decide);
    const place = run.results.students.findIndex(({ id }) => id === current?.student);
    const student = run.results.students[place];
    if (!student) {
      const advice = waiting(run.results).length > 0 ? "This is no longer in the queue. " : "Nothing needs a person. ";
      return element(
        "p",
        {},
        advice,
        element("a", { href: "#grade" }, "Save the grades"),
        ", or open any answer from the list of all students there.",
      );
    }
    const review = await grading.review(run, place);
    this.answer?.destroy();
    this.answer = answerReview({ run, student, review, decide: this.decide });
    return this.answer.dom;
  }

  private showQueue(run: Run): void {
    const { queue } = work.state;
    const open = new Set(waiting(run.results).map(keyOf));
    const place = queue.findIndex((item) => this.current && keyOf(item) === keyOf(this.current));
    const entry = (item: QueueItem, i: number): HTMLElement => {
      const isOpen = open.has(keyOf(item));
      const link = element(
        "a",
        { href: `#review&item=${i}`, "aria-current": i === place && "true", class: !isOpen && "settled" },
        element("bdi", {}, labelOf(item, run)),
        !isOpen && element("span", { role: "img", "aria-label": "settled" }, "✓"),
      );
      return element("li", {}, link);
    };
    fill(
      this.queue,
      element("h2", {}, open.size > 0 ? `${open.size} open` : "All settled"),
      element("ol", {}, ...queue.map(entry)),
    );
    // The next that is open, from the start again if need be.
    const order = queue.map((_, i) => (place + 1 + i) % queue.length);
    const next = order.find((i) => i !== place && open.has(keyOf(queue[i] as QueueItem)));
    const go = (label: string, hash: string, key: string, isPrimary = false): HTMLElement =>
      button(label, () => (location.hash = hash), { "aria-keyshortcuts": key, class: isPrimary && "primary" });
    fill(
      this.steering,
      place > 0 && go("Previous", `#review&item=${place - 1}`, "p"),
      next === undefined
        ? go("Back to the grades", "#grade", "n", true)
        : go("Next", `#review&item=${next}`, "n", true),
    );
  }

  private onKey(event: KeyboardEvent): void {
    const isTyping = (event.target as HTMLElement).closest("input, textarea, select, [contenteditable]");
    if (isTyping && event.key === "Escape") this.heading.focus({ preventScroll: true });
    if (isTyping || event.ctrlKey || event.metaKey || event.altKey || event.repeat || !/^\w$/.test(event.key)) return;
    const target = this.dom.querySelector<HTMLElement>(`[aria-keyshortcuts="${event.key.toLowerCase()}"]`);
    if (!target) return;
    event.preventDefault();
    if (target instanceof HTMLInputElement) {
      target.focus();
      target.select();
    } else {
      target.click();
    }
  }
}
