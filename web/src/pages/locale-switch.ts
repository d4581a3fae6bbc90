// The language of the practice page: the student's own choice, or else the instructor's, or else the browser's.
import type { Locale, PracticeData } from "../data";
import { element } from "../dom";
import { currentLocale, say, useLocale } from "../phrases";
import { remember, remembered } from "../storage";

const languageOf = (code: string): string | undefined => code.toLowerCase().split("-")[0];

export function useFirstLocale({ locales, firstLocale }: PracticeData): void {
  const withCode = (code: unknown): Locale[] => locales.filter((locale) => locale.code === code);
  const ofTheBrowser = navigator.languages.flatMap((tag) =>
    locales.filter(({ code }) => languageOf(code) === languageOf(tag)),
  );
  const [first] = [...withCode(remembered("locale")), ...withCode(firstLocale), ...ofTheBrowser, ...locales];
  if (first) useLocale(first);
}

/** `redraw` replaces the switch too. */
export function localeSwitch(locales: Locale[], redraw: () => Promise<void>): HTMLElement {
  const options = locales.map(({ code, name }) =>
    element("option", { value: code, lang: code, selected: code === currentLocale().code }, name),
  );
  const select = element("select", { id: "locale", "aria-label": say("locale") }, ...options);
  select.addEventListener("change", () => {
    const chosen = locales[select.selectedIndex];
    if (!chosen) return;
    remember("locale", chosen.code);
    useLocale(chosen);
    void redraw().then(() => document.getElementById("locale")?.focus());
  });
  return select;
}
