// The page of a class, on its own or in a course platform.
import { type HomeworkData, unpackedData, type Variant } from "../data";
import { button, type Child, element, embedded, markup, verbatimInput } from "../dom";
import { engines } from "../engine/client";
import { say, useLocale } from "../phrases";
import { ScormAttempt } from "../scorm";
import { browserDrafts } from "../storage";
import { ExerciseView } from "../views/exercise";
import { handIn } from "../views/hand-in";
import { Notice } from "../views/remarks";
import { linkTo, route } from "./router";

const data = unpackedData(embedded("data")) as HomeworkData;
const isOneForAll = Object.keys(data.students).length === 0;

/** From now on the page is in its language. */
function openVariant(number: number): Variant {
  const variant = data.variants[number];
  const locale = data.locales.find(({ code }) => code === variant?.locale);
  if (!variant || !locale) throw new Error("the page has no such variant");
  useLocale(locale);
  return variant;
}

function entryScreen(unknownId: string): Child[] {
  const { title, plainTitle } = openVariant(0);
  const input = element("input", { type: "text", required: true, autofocus: true, value: unknownId, ...verbatimInput });
  const enter = (): void => {
    location.hash = linkTo({ student: input.value.trim() });
  };
  input.addEventListener("keydown", ({ key }) => {
    if (key === "Enter") enter();
  });
  document.title = plainTitle;
  return [
    element(
      "main",
      { class: "card entry" },
      element("h1", {}, markup(title)),
      element("p", {}, say("welcome")),
      element(
        "div",
        { class: "row" },
        element("label", {}, say("your-id"), input),
        button(say("start"), enter, { class: "primary" }),
      ),
      unknownId && element("p", { class: "remark bad", role: "alert" }, say("unknown-id", { id: unknownId })),
      element("p", { class: "aside" }, say("private")),
    ),
  ];
}

async function homeworkScreen(link: URLSearchParams, signal: AbortSignal): Promise<Child[]> {
  const id = link.get("student")?.trim() ?? "";
  const key = id && (await engines.live.ask("key", { id }));
  const number = isOneForAll ? 0 : data.students[key];
  if (number === undefined) return entryScreen(id);
  if (signal.aborted) return [];
  const variant = openVariant(number);
  const who = [element("span", {}, say("id", { id })), element("a", { href: "#" }, say("change-id"))];
  const view = new ExerciseView({
    variant,
    drafts: browserDrafts(isOneForAll ? "" : key),
    signal,
    subtitle: isOneForAll ? [] : who,
    onlyReads: data.onlyReads,
  });
  if (data.kind === "scorm") view.dom.prepend(element("p", { class: "remark half" }, say("course-missing")));
  view.footer.append(handIn(view, say("hand-in"), say("hand-in-advice")));
  return [view.dom];
}

/** A learner who is not on the roster gets one of the variants, and always the same. */
async function courseScreen(attempt: ScormAttempt, signal: AbortSignal): Promise<Child[]> {
  const key = await engines.live.ask("key", { id: attempt.learner });
  const variant = openVariant(data.students[key] ?? Number.parseInt(key.slice(0, 8), 16) % data.variants.length);
  const standing = element("span");
  const trouble = new Notice();
  const showStanding = (): void => {
    const best = attempt.best === null ? "" : say("best-score", { percent: attempt.best });
    standing.textContent = `${best} ${attempt.isOpen ? "" : say("course-closed")}`;
    finishButton.hidden = !attempt.isOpen;
  };
  const view = new ExerciseView({
    variant,
    drafts: attempt.drafts(browserDrafts(key)),
    signal,
    onResult({ score, most }) {
      attempt.report(score, most);
      showStanding();
    },
  });
  const finish = async (): Promise<void> => {
    // The last edits count too.
    if ((await view.check()) && attempt.finish()) showStanding();
  };
  const finishButton = button(say("finish"), () => {
    view.notice.ask(`${say("finish-warning")} `, button(say("finish-now"), finish));
  });
  attempt.onTrouble = (text): void => trouble.show("half", text);
  view.notice.dom.before(trouble.dom);
  view.actions.append(finishButton);
  view.actions.parentElement?.append(standing);
  view.footer.append(handIn(view, say("files"), say("files-advice")));
  showStanding();
  return [view.dom];
}

openVariant(0);
const attempt = data.kind === "scorm" ? ScormAttempt.start() : null;
route((link, signal) => (attempt ? courseScreen(attempt, signal) : homeworkScreen(link, signal)));
