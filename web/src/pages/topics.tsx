import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Topic } from "../data";
import { currentLocale, languageTag, say } from "../phrases";
import { remember, remembered } from "../storage";
import { Progress } from "../stores/progress";
import { kindNames, subjectNames } from "../subjects";
import { Card } from "../ui/controls";
import { Alert } from "../ui/remarks";
import { linkTo, useTitle } from "../ui/router";

export function levelNames(): Map<string, string> {
  return new Map(Object.entries({ easy: say("easy"), medium: say("medium"), hard: say("hard") }));
}

const titleOf = ({ name, titles }: Topic): string => titles[currentLocale().code] ?? name;

function TopicItem({ topic, level }: { topic: Topic; level: string }): VNode {
  const { name, levels } = topic;
  const { solved } = new Progress(name);
  return (
    <li>
      <a href={linkTo(levels.includes(level) ? { topic: name, level } : { topic: name })}>
        <span>{titleOf(topic)}</span>
        {solved > 0 && <span class="badge good">{say("solved", { count: solved })}</span>}
      </a>
    </li>
  );
}

function Subject({ name, topics, level }: { name: string; topics: Topic[]; level: string }): VNode | null {
  const order = new Intl.Collator(languageTag());
  const sorted = topics.toSorted((a, b) => order.compare(titleOf(a), titleOf(b)));
  const groups = kindNames()
    .map(([kind, heading]) => ({ heading, own: sorted.filter((topic) => topic.kind === kind) }))
    .filter(({ own }) => own.length > 0);
  if (groups.length === 0) return null;
  return (
    <Card title={name}>
      {groups.map(({ heading, own }) => (
        <>
          {heading && groups.length > 1 && <h3>{heading}</h3>}
          <ul>
            {own.map((topic) => (
              <TopicItem key={topic.name} topic={topic} level={level} />
            ))}
          </ul>
        </>
      ))}
    </Card>
  );
}

function rememberedLevel(): string {
  const stored = remembered("level");
  return typeof stored === "string" && levelNames().has(stored) ? stored : "easy";
}

/** `trouble` says why a link has led here. */
export function Topics({ topics, trouble }: { topics: Topic[]; trouble?: () => string }): VNode {
  const [level, setLevel] = useState(rememberedLevel);
  const choose = (chosen: string): void => {
    remember("level", chosen);
    setLevel(chosen);
  };
  useTitle(say("practice-title"));
  return (
    <main>
      {trouble && <Alert text={trouble()} />}
      <h1 tabIndex={-1}>{say("practice-title")}</h1>
      <p class="subtitle">{`${say("practice-advice")} ${say("private")}`}</p>
      <fieldset class="levels">
        <legend>{say("difficulty")}</legend>
        {[...levelNames()].map(([each, name]) => (
          <label>
            <input type="radio" name="level" checked={each === level} onChange={() => choose(each)} />
            {name}
          </label>
        ))}
      </fieldset>
      <div class="topics">
        {subjectNames().map(([subject, name]) => (
          <Subject name={name} topics={topics.filter((topic) => topic.subject === subject)} level={level} />
        ))}
      </div>
    </main>
  );
}
