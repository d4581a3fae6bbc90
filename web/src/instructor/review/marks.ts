// The two ways to settle a step without touching the text: taking a reading, and setting points.
import { button, type Child, element } from "../../dom";
import { statusBadge } from "../grade/overview";
import type { StepUnderReview } from "../protocol";
import { row, table, textInput } from "../views/controls";
import type { Mark } from "../work";
import { type Case, chooseReading, presentMark, setPoints } from "./decisions";
import { changeDraft, draftMark, draftOf } from "./drafts";

/** With those lines marked that `other` lacks. */
function differingLines(text: string, other: string): HTMLElement {
  if (text === "") return element("p", {}, "It cannot be read.");
  const plain = (line: string): string => line.replace(/\s+/g, " ");
  const shared = new Set(other.split("\n").map(plain));
  const marked = (line: string): Child => (other && !shared.has(plain(line)) ? element("mark", {}, line) : line);
  return element(
    "pre",
    {},
    ...text
      .trimEnd()
      .split("\n")
      .flatMap((line) => [marked(line), "\n"]),
  );
}

/** The keys go to the first step that has readings. */
export function readingsView(subject: Case): Child[] {
  return subject.review.steps.flatMap((step) => {
    const { readings } = step;
    if (!readings || step.status !== "review") return [];
    const option = (own: "first" | "other", heading: string, key: string): HTMLElement => {
      const take = (): Promise<void> => subject.decide(() => chooseReading(subject, step, `${own} reading`));
      return element(
        "div",
        { class: "echo" },
        element("p", {}, element("strong", {}, heading), `: ${readings[own].score} of ${step.most}`),
        differingLines(readings[own].asRead, readings[own === "first" ? "other" : "first"].asRead),
        button(`Take the ${own} reading`, take, { "aria-keyshortcuts": key }),
      );
    };
    const both = [option("first", "As it was read", "1"), option("other", `Read ${readings.description}`, "2")];
    return [element("h3", {}, `Two readings of ${step.id}`), element("div", { class: "readings" }, ...both)];
  });
}

export function pointsView(subject: Case): Child[] {
  const { student, review, decide } = subject;
  const markOf = (step: StepUnderReview): Mark => ({
    ...presentMark(review, step),
    ...draftOf(student.id).marks?.get(step.id),
  });
  const forgetTheDraft = (): void => changeDraft(student.id, { marks: undefined });
  const submit = (): Promise<void> => decide(() => setPoints(subject, markOf), forgetTheDraft);
  const input = (step: StepUnderReview, part: keyof Mark, attributes: Record<string, string>): HTMLElement => {
    const take = (value: string): void =>
      draftMark(student.id, step.id, part, value === presentMark(review, step)[part] ? undefined : value);
    const made = textInput(markOf(step)[part], take, attributes);
    made.addEventListener("keydown", ({ key }) => key === "Enter" && void submit());
    return made;
  };
  const first = review.steps.find(({ status }) => status !== "graded") ?? review.steps[0];
  const cells = (step: StepUnderReview): Child[] => {
    const points = input(step, "points", { "aria-label": `Points for ${step.id}`, inputmode: "decimal" });
    if (step === first) points.setAttribute("aria-keyshortcuts", "s");
    return [
      element("span", { class: "step-id" }, step.id, step.status !== "graded" && statusBadge(step.status)),
      element("span", { class: "points" }, points, ` of ${step.most}`),
      input(step, "comment", { "aria-label": `Comment on ${step.id}`, class: "wide", spellcheck: "true" }),
    ];
  };
  return [
    element("h3", {}, "Points"),
    table(["Step", "Points", "Comment for the student"], review.steps.map(cells)),
    row(button("Set these points", submit)),
  ];
}
