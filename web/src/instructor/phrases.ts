// The wording of the instructor's page. What it shares with the student's pages comes from the engine, for `say`.
import { currentLocale, filled, languageTag, type Slots } from "../phrases";
import { cs } from "./phrases/cs";
import { de } from "./phrases/de";
import { en, type PhraseKey, type Phrases } from "./phrases/en";
import { sk } from "./phrases/sk";

export const phrasesByLanguage: Record<string, Phrases> = { en, cs, sk, de };

export function phrase(key: PhraseKey, slots: Slots = {}): string {
  return filled((phrasesByLanguage[currentLocale().code] ?? en)[key], slots);
}

export function listed(items: string[]): string {
  return new Intl.ListFormat(languageTag().replace(/^en$/, "en-GB")).format(items);
}
