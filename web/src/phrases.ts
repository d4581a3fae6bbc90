// The page's own wording is in phrases/, under the keys that begin with "page-". The other keys are for the engine.
// Whatever calls `say` in a view is rendered again when the language changes.
import { signal } from "@preact/signals";
import type { Locale } from "./data";

const current = signal<Locale>({ code: "en", name: "English", phrases: {} });
let known: Locale[] = [];

/** `all` are those that the page can be switched to. */
export function setLocale(locale: Locale, all = known): void {
  known = all;
  current.value = locale;
  document.documentElement.lang = locale.code;
}

export const currentLocale = (): Locale => current.value;

/** For what the engine has said, and must now say again. */
export function onNewLocale(act: () => unknown, until?: AbortSignal): void {
  let last = current.peek();
  const stop = current.subscribe((locale) => {
    if (locale !== last) void act();
    last = locale;
  });
  until?.addEventListener("abort", stop);
}

/** For `Intl`, which refuses some codes that an instructor's own locale may have. */
export function languageTag(): string {
  try {
    return Intl.getCanonicalLocales(current.value.code)[0] ?? "en";
  } catch {
    return "en";
  }
}

/** A text that begins with a phrase which students type, such as "yes", in each language of the page. */
export function spellingsOf(text: string): string[] {
  const own = Object.entries(current.value.phrases).filter(
    ([key, phrase]) => key.startsWith("typed-") && text.startsWith(phrase),
  );
  const others = own.flatMap(([key, phrase]) =>
    known.map(({ phrases }) => (phrases[key] ?? phrase) + text.slice(phrase.length)),
  );
  return [...new Set([text, ...others])];
}

/** As checker/phrasing/plurals.cpp chooses. */
function pluralForm(forms: string[], count: number): string | undefined {
  if (!Number.isInteger(count)) return forms.at(-1);
  const rules = new Intl.PluralRules([languageTag(), "en"]);
  const category = rules.select(count);
  const categories = ["zero", "one", "two", "few", "many", "other"];
  if (forms.length === categories.length) return forms[categories.indexOf(category)];
  if (count === 1 || category === "one") return forms[0];
  if (forms.length <= 2) return forms.at(-1);
  const hasFew = rules.resolvedOptions().pluralCategories.includes("few");
  return forms[(hasFew ? ["two", "few"].includes(category) : count >= 2 && count <= 4) ? 1 : 2];
}

export type Slots = Record<string, string | number>;

export function numberText(value: number): string {
  return String(value).replace(".", current.value.phrases["locale-decimal-sign"] ?? ".");
}

/** Fills {slot} and {slot|one|others}, as the engine does. */
export function filled(phrase: string, slots: Slots): string {
  return phrase.replace(/\{([a-z]+)(?::\d+|\|([^}]*))?\}/g, (whole, name: string, forms?: string) => {
    const value = slots[name];
    if (value === undefined) return whole;
    if (forms !== undefined) return pluralForm(forms.split("|"), Number(value)) ?? "";
    return typeof value === "number" ? numberText(value) : value;
  });
}

export function say(key: string, slots: Slots = {}): string {
  return filled(current.value.phrases[`page-${key}`] ?? key, slots);
}
