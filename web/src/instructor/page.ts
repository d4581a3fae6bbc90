// The instructor's page: three screens over the same work.
import { button, type Child, element, fill } from "../dom";
import { route } from "../pages/router";
import { useLocale } from "../phrases";
import { Notice } from "../views/remarks";
import { engines, troubleText } from "./engines";
import { grading, waiting } from "./grade/grading";
import { GradeScreen } from "./grade/screen";
import { ReviewScreen } from "./review/screen";
import { SetScreen } from "./set/screen";
import { Activity, isBusy } from "./views/activity";
import { listed } from "./views/controls";
import { work } from "./work";

const trouble = new Notice();
const wiping = new Activity();
const openCount = element("span");
let isWiped = false;

function showOpenCount(): void {
  const count = grading.run ? waiting(grading.run.results).length : 0;
  fill(openCount, count > 0 && " ", count > 0 && element("span", { class: "badge half" }, String(count)));
}

async function wipe(): Promise<void> {
  const unsaved = work.unsaved();
  if (
    !(await wiping.confirm(
      unsaved.length > 0 ? `You have not saved ${listed(unsaved)} to a file.` : "",
      "Wipe it all the same",
    ))
  )
    return;
  isWiped = await wiping.run("Wiping", () => work.wipe());
  if (!isWiped) return;
  history.replaceState(null, "", "#wiped");
  location.reload();
}

function navigation(current: string): Child[] {
  const item = (screen: string, ...name: Child[]): HTMLElement =>
    element("a", { href: `#${screen}`, "aria-current": screen === current && "page" }, ...name);
  showOpenCount();
  const links = [item("set", "Set"), item("grade", "Grade"), item("review", "Review", openCount)];
  const wipeButton = button("Wipe stored data", wipe, { class: "link apart" });
  return [
    element("nav", { "aria-label": "Screens" }, element("strong", {}, "cfgrade"), ...links, wipeButton),
    trouble.dom,
    wiping.dom,
  ];
}

// The other phrases come from the engine.
useLocale({ code: "en", name: "English", phrases: { "page-working": "Loading…" } });
work.onTrouble = (text): void => trouble.show("bad", text);
const ready = Promise.all([engines.live.ask("catalogue", {}), work.restore()]).then(([catalogue]) => {
  useLocale(catalogue.english);
  return catalogue;
});
let setScreen: SetScreen | undefined;
let gradeScreen: GradeScreen | undefined;

async function screen(link: URLSearchParams, signal: AbortSignal): Promise<Child[]> {
  const catalogue = await ready;
  const name = ["grade", "review"].find((each) => link.has(each)) ?? "set";
  document.title = `cfgrade for instructors: ${name}`;
  wiping.notice.show(
    "good",
    link.has("wiped") && !work.state.class
      ? "All that this page had stored is wiped. Files that you saved are still among your downloads."
      : "",
  );
  if (name === "set") {
    (setScreen ??= new SetScreen(catalogue)).show();
    return [...navigation(name), setScreen.dom];
  }
  if (name === "grade") {
    void (gradeScreen ??= new GradeScreen(showOpenCount)).enter();
    return [...navigation(name), gradeScreen.dom];
  }
  const review = new ReviewScreen(link, signal, showOpenCount);
  const entered = review.enter().catch((error: unknown) => trouble.show("bad", troubleText(error)));
  // Grading shows its progress in the screen, and an item is quick.
  if (grading.run) await entered;
  return [...navigation(name), review.dom];
}

window.addEventListener("beforeunload", (event) => {
  if (!isWiped && (work.isAtRisk() || isBusy())) event.preventDefault();
});
route(screen, { describe: troubleText, alwaysFocuses: true });
