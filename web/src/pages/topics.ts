import type { Topic } from "../data";
import { type Child, element, fill } from "../dom";
import { currentLocale, say } from "../phrases";
import { remember, remembered } from "../storage";
import { Progress } from "./progress";
import { linkTo } from "./router";
import { kindNames } from "./topic-kinds";

export function levelNames(): Map<string, string> {
  return new Map(Object.entries({ easy: say("easy"), medium: say("medium"), hard: say("hard") }));
}

const titleOf = ({ name, titles }: Topic): string => titles[currentLocale().code] ?? name;

function topicItem(topic: Topic, level: string): HTMLElement {
  const { name, levels } = topic;
  const { solved } = new Progress(name);
  const href = linkTo(levels.includes(level) ? { topic: name, level } : { topic: name });
  const badge = solved > 0 && element("span", { class: "badge good" }, say("solved", { count: solved }));
  return element("li", {}, element("a", { href }, element("span", {}, titleOf(topic)), badge));
}

/** An instructor's own locale may have a code that the browser refuses. */
function collatorFor(code: string): Intl.Collator {
  try {
    return new Intl.Collator(code);
  } catch {
    return new Intl.Collator("en");
  }
}

export function topicsScreen(topics: Topic[]): Child[] {
  const groups = element("div", { class: "topics" });
  const order = collatorFor(currentLocale().code);
  const showAt = (level: string): void => {
    const cards = kindNames().map(([kind, name]) => {
      const own = topics.filter((topic) => topic.kind === kind).sort((a, b) => order.compare(titleOf(a), titleOf(b)));
      const items = element("ul", {}, ...own.map((topic) => topicItem(topic, level)));
      return own.length > 0 && element("section", { class: "card" }, element("h2", {}, name), items);
    });
    fill(groups, ...cards);
  };
  const stored = remembered("level");
  const first = typeof stored === "string" && levelNames().has(stored) ? stored : "easy";
  const choices = [...levelNames()].map(([level, name]) => {
    const radio = element("input", { type: "radio", name: "level", checked: level === first });
    radio.addEventListener("change", () => {
      remember("level", level);
      showAt(level);
    });
    return element("label", {}, radio, name);
  });
  showAt(first);
  document.title = say("practice-title");
  return [
    element(
      "main",
      {},
      element("h1", { tabindex: -1 }, say("practice-title")),
      element("p", { class: "subtitle" }, `${say("practice-advice")} ${say("private")}`),
      element("fieldset", { class: "levels" }, element("legend", {}, say("difficulty")), ...choices),
      groups,
    ),
  ];
}
