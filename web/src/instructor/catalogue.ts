// What a spec can be made of, and with it the language of the page.
import { signal } from "@preact/signals";
import { setLocale } from "../phrases";
import { engines, workers } from "./engines";
import type { Catalogue } from "./protocol";

export const catalogue = signal<Omit<Catalogue, "locale">>({ locales: [], ready: [], tasks: [], asks: [] });

export async function speak(language: string): Promise<void> {
  const { locale, readsBlobs, ...rest } = await engines.live.ask("catalogue", { language }, catalogue);
  workers.readBlobs = readsBlobs;
  catalogue.value = rest;
  setLocale(locale);
}
