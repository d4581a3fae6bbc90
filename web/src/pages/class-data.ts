// The class that the page was exported for.
import { type HomeworkData, unpackedData, type Variant } from "../data";
import { button, type Child, element, embedded, markup, verbatimInput } from "../dom";
import { engines } from "../engine/client";
import { say, useLocale } from "../phrases";

export const data = unpackedData(embedded("data")) as HomeworkData;
export const isOneForAll = Object.keys(data.students).length === 0;

/** A hash, which is the same whatever the case and the leading zeros. */
export const keyOf = (id: string): Promise<string> => engines.live.ask("key", { id });

/** From now on the page is in its language. */
export function openVariant(number: number): Variant {
  const variant = data.variants[number];
  const locale = data.locales.find(({ code }) => code === variant?.locale);
  if (!variant || !locale) throw new Error("the page has no such variant");
  useLocale(locale);
  return variant;
}

/** Asks whose variant to open. */
export function entryScreen(
  welcome: string,
  unknownId: string,
  take: (id: string) => unknown,
  ...more: Child[]
): Child[] {
  const { title, plainTitle } = openVariant(0);
  const input = element("input", { type: "text", required: true, autofocus: true, value: unknownId, ...verbatimInput });
  const enter = (): void => void take(input.value.trim());
  input.addEventListener("keydown", ({ key }) => {
    if (key === "Enter") enter();
  });
  document.title = plainTitle;
  return [
    element(
      "main",
      { class: "card entry" },
      element("h1", {}, markup(title)),
      element("p", {}, welcome),
      element(
        "div",
        { class: "row" },
        element("label", {}, data.kind === "scorm" ? say("your-id-or-email") : say("your-id"), input),
        button(say("start"), enter, { class: "primary" }),
      ),
      unknownId && element("p", { class: "remark bad", role: "alert" }, say("unknown-id", { id: unknownId })),
      ...more,
    ),
  ];
}
