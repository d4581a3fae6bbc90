// The page that is exported from specs: topics, exercises drawn from them, and the workbench.
import { type PracticeData, unpackedData } from "../data";
import { type Child, element, embedded } from "../dom";
import { Cancelled, troubleText } from "../engine/client";
import { say } from "../phrases";
import { drillScreen } from "./drill";
import { localeSwitch, useFirstLocale } from "./locale-switch";
import { route } from "./router";
import { topicsScreen } from "./topics";
import { workbenchScreen } from "./workbench";

const data = unpackedData(embedded("data")) as PracticeData;

function navigation(link: URLSearchParams): HTMLElement {
  const item = (href: string, name: string, isCurrent: boolean): HTMLElement =>
    element("a", { href, "aria-current": isCurrent && "page" }, name);
  return element(
    "nav",
    {},
    element("strong", {}, "cfgrade"),
    item("#", say("topics"), !link.has("workbench") && !link.has("topic")),
    item("#workbench", say("workbench"), link.has("workbench")),
    // The first screen is made before `redraw` is there.
    localeSwitch(data.locales, () => redraw()),
  );
}

async function content(link: URLSearchParams, signal: AbortSignal): Promise<Child[]> {
  const name = link.get("topic");
  const topic = data.topics.find((each) => each.name === name);
  let trouble = name !== null && say("unknown-topic", { name });
  try {
    if (link.has("workbench")) return await workbenchScreen(signal);
    if (topic) return await drillScreen(topic, link, signal);
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    trouble = troubleText(error);
  }
  return [trouble && element("p", { class: "remark bad", role: "alert" }, trouble), ...topicsScreen(data.topics)];
}

useFirstLocale(data);
const redraw: () => Promise<void> = route(async (link, signal) => [navigation(link), ...(await content(link, signal))]);
