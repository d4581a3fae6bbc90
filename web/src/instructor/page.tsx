// The instructor's page: four screens over the same work.
import { effect } from "@preact/signals";
import type { VNode } from "preact";
import { onNewLocale, setLocale } from "../phrases";
import { forget, remember, remembered } from "../storage";
import { Button } from "../ui/controls";
import { LocaleSwitch, preferredCode } from "../ui/locale-switch";
import { Remark } from "../ui/remarks";
import { currentLink, route, type Screen, useTitle } from "../ui/router";
import { Activity, isBusy } from "./activity";
import { catalogue, speak } from "./catalogue";
import { troubleText } from "./engines";
import { grading, unmarkedAnswers, waiting } from "./grade/grading";
import { Intake } from "./grade/intake";
import { GradeScreen } from "./grade/screen";
import { Marker } from "./mark/marker";
import { paperPoints } from "./mark/points";
import { PointsScreen } from "./mark/points-screen";
import { MarkScreen } from "./mark/screen";
import { listed, phrase, phrasesByLanguage } from "./phrases";
import { Queue } from "./review/queue";
import { ReviewScreen } from "./review/screen";
import { SetScreen } from "./set/screen";
import { Setting } from "./set/setting";
import { ActivityView } from "./views/activity";
import { work } from "./work";

const screens = ["set", "grade", "review", "mark"] as const;
const languageKey = "instructor-locale";
const pageWide = new Activity();
let isWiped = false;

const screenIn = (link: URLSearchParams): (typeof screens)[number] => screens.find((each) => link.has(each)) ?? "set";

async function wipe(): Promise<void> {
  const warning = (): string => phrase("unsavedAtWipe", { parts: listed(work.unsaved().map((part) => phrase(part))) });
  if (!(await pageWide.confirm(work.unsaved().length > 0 && warning, "wipeAnyway"))) return;
  isWiped = await pageWide.run("wiping", () => work.wipe());
  if (!isWiped) return;
  forget(languageKey);
  history.replaceState(null, "", "#wiped");
  location.reload();
}

function chooseLanguage(code: string): Promise<boolean> {
  remember(languageKey, code);
  return pageWide.run("loading", () => speak(code));
}

function Header(): VNode {
  const link = currentLink.value;
  const current = screenIn(link);
  const results = grading.run?.results;
  const open = {
    set: 0,
    grade: 0,
    review: results ? waiting(results).length : 0,
    mark: results ? unmarkedAnswers(results) : 0,
  };
  const trouble = work.trouble.value;
  useTitle(phrase("pageTitle", { screen: phrase(current) }));
  return (
    <>
      <nav aria-label={phrase("screens")}>
        <strong>cfgrade</strong>
        {screens.map((screen) => (
          <a href={`#${screen}`} aria-current={screen === current ? "page" : undefined}>
            {phrase(screen)}
            {open[screen] > 0 && [" ", <span class="badge half">{open[screen]}</span>]}
          </a>
        ))}
        <span class="row apart">
          <Button class="link" act={wipe}>
            {phrase("wipe")}
          </Button>
          <LocaleSwitch offered={catalogue.value.locales} choose={chooseLanguage} />
        </span>
      </nav>
      <div aria-live="polite">
        {trouble && <Remark tone="bad">{`${phrase(trouble)} ${phrase("saveBeforeLeaving")}`}</Remark>}
        {link.has("wiped") && !work.state.class && <Remark tone="good">{phrase("wiped")}</Remark>}
      </div>
      <ActivityView activity={pageWide} />
    </>
  );
}

const language = preferredCode(Object.keys(phrasesByLanguage), remembered(languageKey));
// The other phrases come from the engine.
setLocale({ code: language, name: "", phrases: { "page-working": phrasesByLanguage[language]?.loading ?? "" } });
const ready = Promise.all([speak(language), work.restore()]).then(() =>
  onNewLocale(() => grading.run && pageWide.run("grading", (effort) => grading.change({}, effort))),
);
let setting: Setting | undefined;
let intake: Intake | undefined;

async function screen(link: URLSearchParams, signal: AbortSignal): Promise<Screen> {
  await ready;
  if (screenIn(link) === "set") return { view: <SetScreen setting={(setting ??= new Setting())} /> };
  if (screenIn(link) === "grade") {
    void (intake ??= new Intake()).resume();
    return { view: <GradeScreen intake={intake} /> };
  }
  if (screenIn(link) === "mark" && link.has("points")) {
    void paperPoints.activity.run("grading", (effort) => grading.resume(effort));
    return { view: <PointsScreen /> };
  }
  if (screenIn(link) === "mark") {
    const marker = new Marker(link, signal);
    const entered = marker.enter();
    if (grading.run) await entered;
    return { view: <MarkScreen marker={marker} /> };
  }
  const queue = new Queue(link, signal);
  const entered = queue.enter();
  // Grading shows its progress in the screen, and an item is quick.
  if (grading.run) await entered;
  return { view: <ReviewScreen queue={queue} /> };
}

// For whoever drives the page by a script, and would reload it sooner than a person can.
effect(() => void document.body.toggleAttribute("data-storing", work.pending.value > 0));
window.addEventListener("beforeunload", (event) => {
  if (!isWiped && (work.isAtRisk() || isBusy())) event.preventDefault();
});
route(screen, { Header, describe: troubleText, alwaysFocuses: true });
