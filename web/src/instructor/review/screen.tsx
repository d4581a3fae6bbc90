import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Aside, Button, Row } from "../../ui/controls";
import type { Run } from "../grade/grader";
import { keyOf, openKeys, waiting } from "../grade/grading";
import { phrase } from "../phrases";
import { ActivityView } from "../views/activity";
import { followShortcut } from "../views/shortcuts";
import { type QueueItem, work } from "../work";
import { AnswerReview } from "./answer";
import type { Decide } from "./decisions";
import { FileReview } from "./file";
import type { InView, Queue } from "./queue";

function labelOf(item: QueueItem, { results }: Run): string {
  if ("file" in item) return item.file;
  return `${item.student} ${results.students.find(({ id }) => id === item.student)?.name ?? ""}`;
}

function standingOf({ run, item }: InView): { open: Set<string>; place: number } {
  const place = work.state.queue.findIndex((each) => item && keyOf(each) === keyOf(item));
  return { open: openKeys(run.results), place };
}

function QueueList({ inView }: { inView: InView }): VNode {
  const { open, place } = standingOf(inView);
  return (
    <nav class="card queue" aria-label={phrase("theQueue")}>
      <h2>{open.size > 0 ? phrase("openCount", { count: open.size }) : phrase("allSettled")}</h2>
      <ol>
        {work.state.queue.map((item, i) => (
          <li>
            <a
              href={`#review&item=${i}`}
              aria-current={i === place || undefined}
              class={open.has(keyOf(item)) ? "" : "settled"}
            >
              <bdi>{labelOf(item, inView.run)}</bdi>
              {!open.has(keyOf(item)) && (
                <span role="img" aria-label={phrase("isSettled")}>
                  ✓
                </span>
              )}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}

function Steering({ inView }: { inView: InView }): VNode {
  const { queue } = work.state;
  const { open, place } = standingOf(inView);
  // The next that is open, from the start again if need be.
  const order = queue.map((_, i) => (place + 1 + i) % queue.length);
  const next = order.find((i) => i !== place && open.has(keyOf(queue[i] as QueueItem)));
  return (
    <Row>
      {place > 0 && (
        <Button aria-keyshortcuts="p" act={() => (location.hash = `#review&item=${place - 1}`)}>
          {phrase("previous")}
        </Button>
      )}
      <Button
        class="primary"
        aria-keyshortcuts="n"
        act={() => (location.hash = next === undefined ? "#grade" : `#review&item=${next}`)}
      >
        {phrase(next === undefined ? "backToGrades" : "next")}
      </Button>
    </Row>
  );
}

function Item({ inView: { run, item, subject }, decide }: { inView: InView; decide: Decide }): VNode {
  if (item && "file" in item) return <FileReview run={run} file={item.file} decide={decide} />;
  if (subject) return <AnswerReview subject={subject} />;
  return (
    <p>
      {phrase(waiting(run.results).length > 0 ? "noLongerQueued" : "nothingNeedsAPerson")} {phrase("openAnyAnswer")}{" "}
      <a href="#grade">{phrase("saveGrades")}</a>
    </p>
  );
}

export function ReviewScreen({ queue }: { queue: Queue }): VNode {
  const main = useRef<HTMLElement>(null);
  const inView = queue.inView.value;
  const find = (selector: string): HTMLElement | null | undefined => main.current?.querySelector<HTMLElement>(selector);
  useLayoutEffect(() => {
    queue.onDecided = (isSettled): void => find(isSettled ? ".bar .primary" : "h1")?.focus({ preventScroll: true });
  }, [queue]);
  return (
    // With its tabindex, a click anywhere in it keeps the keys working.
    <main tabIndex={-1} ref={main} onKeyDown={followShortcut}>
      <h1 tabIndex={-1}>{phrase("reviewTitle")}</h1>
      <div class="review">
        {inView && work.state.queue.length > 0 && <QueueList inView={inView} />}
        <section class="card item">
          {inView ? (
            <Item inView={inView} decide={queue.decide} />
          ) : (
            !queue.activity.isRunning && (
              <p>
                {phrase("nothingToReview")} <a href="#grade">{phrase("gradeTitle")}</a>
              </p>
            )
          )}
        </section>
      </div>
      <div class="bar">
        <div class="notices">
          <ActivityView activity={queue.activity} />
        </div>
        {inView && <Steering inView={inView} />}
        <Aside>{phrase("keys")}</Aside>
      </div>
    </main>
  );
}
