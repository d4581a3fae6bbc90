// The page's own wording is in phrases/, under the keys that begin with "page-". The other keys are for the engine.
import type { Locale } from "./data";

let current: Locale = { code: "en", name: "English", phrases: {} };

export function useLocale(locale: Locale): void {
  current = locale;
  document.documentElement.lang = locale.code;
}

export function currentLocale(): Locale {
  return current;
}

/** Two forms are for one and for any other number. Czech and Slovak have four: for 1, 2 to 4, others and fractions. */
function pluralForm(forms: string[], count: number): string | undefined {
  if (count === 1) return forms[0];
  if (!Number.isInteger(count) || forms.length <= 2) return forms.at(-1);
  return forms[count >= 2 && count <= 4 ? 1 : 2];
}

/** Fills {slot} and {slot|one|others}, as the engine does. */
export function say(key: string, slots: Record<string, string | number> = {}): string {
  const { phrases } = current;
  const slot = /\{([a-z]+)(?::\d+|\|([^}]*))?\}/g;
  return (phrases[`page-${key}`] ?? key).replace(slot, (whole, name: string, forms?: string) => {
    const value = slots[name];
    if (value === undefined) return whole;
    if (forms !== undefined) return pluralForm(forms.split("|"), Number(value)) ?? "";
    return typeof value === "number" ? String(value).replace(".", phrases["locale-decimal-sign"] ?? ".") : value;
  });
}
