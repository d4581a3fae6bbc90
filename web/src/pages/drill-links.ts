// Links such as #topic=cnf&level=easy&g=2&n=12, which people paste into sentences.
import type { Topic } from "../data";
import type { DrillChoice } from "../stores/drill";
import type { Ticket } from "../stores/progress";
import { linkTo } from "../ui/router";

const withoutPunctuation = (text: string): string => text.replace(/[^\p{L}\p{N}]+$/u, "");

export function topicIn(link: URLSearchParams, topics: Topic[]): Topic | undefined {
  const called = (wanted: string): Topic | undefined => topics.find(({ name }) => name === wanted);
  const name = link.get("topic") ?? "";
  return called(name) ?? called(withoutPunctuation(name));
}

/** Null if the link is damaged, and so might open another exercise than its sender's. It need not name a ticket. */
export function exerciseIn(link: URLSearchParams, topic: Topic): { level: string; ticket: Ticket | null } | null {
  const fields = [...link].map(([key, value]) => [withoutPunctuation(key), withoutPunctuation(value)] as const);
  const { level = "", g = "1", n } = Object.fromEntries(fields) as Partial<Record<string, string>>;
  if (topic.isFixed) return { level: "", ticket: { number: "1", generator: 1 } };
  const isSound =
    fields.every(([key]) => ["", "topic", "level", "g", "n"].includes(key)) &&
    (level === "" || topic.levels.includes(level)) &&
    /^[1-9]\d*$/.test(g) &&
    Number(g) <= topic.generator &&
    (n === undefined ? !link.has("g") : /^\d{1,9}$/.test(n));
  if (!isSound) return null;
  return { level, ticket: n === undefined ? null : { number: n, generator: Number(g) } };
}

/** A link that names no generator is for the first. */
export function linkOf({ topic, level, ticket: { number, generator } }: DrillChoice): string {
  return linkTo({
    topic: topic.name,
    ...(level ? { level } : {}),
    ...(generator > 1 ? { g: String(generator) } : {}),
    n: number,
  });
}

export function freshTicket({ generator }: Topic): Ticket {
  return { number: String(1 + Math.floor(Math.random() * 99_999)), generator };
}
