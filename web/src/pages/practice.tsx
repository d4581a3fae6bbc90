// The page that is exported from specs: topics, exercises drawn from them, and the workbench.
import type { VNode } from "preact";
import { embedded, type PracticeData, unpackedData } from "../data";
import { Cancelled, engines, troubleText } from "../engine/client";
import { say, setLocale } from "../phrases";
import { remember, remembered } from "../storage";
import { draw, Drill } from "../stores/drill";
import { Progress } from "../stores/progress";
import { Workbench } from "../stores/workbench";
import { LocaleSwitch, preferredCode } from "../ui/locale-switch";
import { currentLink, route, type Screen } from "../ui/router";
import { DrillView } from "./drill";
import { exerciseIn, freshTicket, linkOf, topicIn } from "./drill-links";
import { Topics } from "./topics";
import { WorkbenchView } from "./workbench";

const data = unpackedData(embedded("data")) as PracticeData;

function speak(code: string): void {
  const locale = data.locales.find((each) => each.code === code);
  if (locale) setLocale(locale, data.locales);
}

function Navigation(): VNode {
  const link = currentLink.value;
  const choose = (code: string): void => {
    remember("locale", code);
    speak(code);
  };
  return (
    <nav>
      <strong>cfgrade</strong>
      <a href="#" aria-current={!link.has("workbench") && !link.has("topic") ? "page" : undefined}>
        {say("topics")}
      </a>
      <a href="#workbench" aria-current={link.has("workbench") ? "page" : undefined}>
        {say("workbench")}
      </a>
      <LocaleSwitch offered={data.locales} choose={choose} />
    </nav>
  );
}

const topicsAfter = (trouble: () => string): Screen => ({ view: <Topics topics={data.topics} trouble={trouble} /> });

async function drillScreen(link: URLSearchParams, signal: AbortSignal): Promise<Screen> {
  const topic = topicIn(link, data.topics);
  if (!topic) return topicsAfter(() => say("unknown-topic", { name: link.get("topic") ?? "" }));
  const wanted = exerciseIn(link, topic);
  if (!wanted) return topicsAfter(() => say("damaged-link"));
  const { level } = wanted;
  const choice = {
    topic,
    level,
    ticket: wanted.ticket ?? new Progress(topic.name).unfinished(level) ?? freshTicket(topic),
  };
  if (!topic.isFixed) history.replaceState(null, "", linkOf(choice));
  const variant = await draw(choice);
  return { view: signal.aborted ? null : <DrillView drill={new Drill(choice, variant, signal)} /> };
}

async function screen(link: URLSearchParams, signal: AbortSignal): Promise<Screen> {
  try {
    if (link.has("topic")) return await drillScreen(link, signal);
    if (!link.has("workbench")) return { view: <Topics topics={data.topics} />, keepsItsPlace: true };
    const forms = await engines.live.ask("forms", {});
    return { view: signal.aborted ? null : <WorkbenchView workbench={new Workbench(signal)} forms={forms} /> };
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return topicsAfter(() => troubleText(error));
  }
}

// The student's own choice comes first, then the instructor's, then the browser's.
const codes = data.locales.map(({ code }) => code);
speak(preferredCode(codes, remembered("locale"), data.firstLocale));
route(screen, { Header: Navigation });
