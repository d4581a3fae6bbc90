// The class that the page was exported for.
import { embedded, type HomeworkData, unpackedData, type Variant } from "../data";
import { engines } from "../engine/client";
import { setLocale } from "../phrases";

export const data = unpackedData(embedded("data")) as HomeworkData;
export const isOneForAll = Object.keys(data.students).length === 0;

/** A hash, which is the same whatever the case and the leading zeros. */
export const keyOf = (id: string): Promise<string> => engines.live.ask("key", { id });

/** From now on the page is in its language. */
export function openVariant(number: number): Variant {
  const variant = data.variants[number];
  const locale = data.locales.find(({ code }) => code === variant?.locale);
  if (!variant || !locale) throw new Error("the page has no such variant");
  setLocale(locale, data.locales);
  return variant;
}
