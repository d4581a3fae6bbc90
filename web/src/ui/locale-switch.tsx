import type { VNode } from "preact";
import type { Locale } from "../data";
import { currentLocale, say } from "../phrases";

type Language = Pick<Locale, "code" | "name">;

const languageOf = (code: string): string | undefined => code.toLowerCase().split("-")[0];

/** The first of `wanted` that is offered, or else the browser's, or else the first that is offered. */
export function preferredCode(offered: string[], ...wanted: unknown[]): string {
  const ofTheBrowser = navigator.languages.flatMap((tag) =>
    offered.filter((code) => languageOf(code) === languageOf(tag)),
  );
  return [...wanted.flatMap((code) => offered.filter((each) => each === code)), ...ofTheBrowser, ...offered][0] ?? "en";
}

export function LocaleSwitch({ offered, choose }: { offered: Language[]; choose: (code: string) => unknown }): VNode {
  return (
    <select
      id="locale"
      aria-label={say("locale")}
      value={currentLocale().code}
      onChange={({ currentTarget }) => void choose(currentTarget.value)}
    >
      {offered.map(({ code, name }) => (
        <option value={code} lang={code}>
          {name}
        </option>
      ))}
    </select>
  );
}
