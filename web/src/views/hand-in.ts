import { button, element } from "../dom";
import { engines, troubleText } from "../engine/client";
import { say } from "../phrases";
import type { Reading } from "../protocol";
import type { ExerciseView } from "./exercise";
import { copy, download, openButton } from "./files";
import { list, Notice } from "./remarks";

function concernAbout({ id: step, status, doubts, passedOver }: Reading): string | [] {
  if (status === "missing") return say("step-empty", { step });
  if (status === "unreadable") return say("step-unreadable", { step });
  if (doubts.length > 0) return say("step-in-doubt", { step });
  return passedOver.length > 0 ? say("step-passed-over", { step }) : [];
}

/** The way in and out of the page. A file that needs a guess leaves it only after a warning. */
export function handIn(view: ExerciseView, title: string, advice: string): HTMLElement {
  const notice = new Notice();
  view.watchers.push(() => notice.clear());
  const save = (): void => {
    download("answer.txt", view.request().answer);
    notice.show("good", say("saved"));
  };
  const toClipboard = async (): Promise<void> => {
    const text = view.request().answer;
    const field = element("textarea", { readonly: true, rows: 6, "aria-label": "answer.txt" }, text);
    if (await copy(text)) notice.show("good", say("copied"));
    else notice.show("plain", say("copy-by-hand"), field);
    field.select();
  };
  const afterALook = async (act: () => unknown, anyway: string): Promise<void> => {
    const override = button(anyway, act);
    // The student's text is theirs to take, also from an engine that hangs.
    const slow = window.setTimeout(() => notice.show("plain", say("still-reading"), override), 1500);
    let concerns: string[];
    try {
      const { steps, notes } = await engines.live.ask("read", view.request());
      concerns = [...steps.flatMap(concernAbout), ...notes.map(({ text }) => text)];
    } catch (error) {
      concerns = [troubleText(error)];
    }
    window.clearTimeout(slow);
    if (concerns.length === 0) {
      await act();
      return;
    }
    notice.ask(say("before-handing-in"), override, list(concerns));
  };
  const buttons = [
    button(say("save"), () => afterALook(save, say("save-anyway"))),
    button(say("copy"), () => afterALook(toClipboard, say("copy-anyway"))),
    openButton(say("open"), (file) => view.open(file)),
  ];
  return element(
    "section",
    { class: "card hand-in" },
    element("h2", {}, title),
    element("p", {}, advice),
    element("div", { class: "row" }, ...buttons),
    notice.dom,
  );
}
