// What a page says, against the phrases of each language.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { parse } from "yaml";
import { phrasesByLanguage } from "../src/instructor/phrases";
import { root } from "./program";

function phrasesIn(code: string) {
  const files = readdirSync(join(root, "phrases"), { recursive: true, encoding: "utf8" });
  const own = files.filter((name) => new RegExp(`^(instructor/)?${code}.yaml$`).test(name));
  const each = own.map((name) => parse(readFileSync(join(root, "phrases", name), "utf8")) as Record<string, string>);
  return Object.fromEntries(each.flatMap((phrases) => Object.entries(phrases)));
}

const phrases = new Map(Object.keys(phrasesByLanguage).map((code) => [code, phrasesIn(code)]));

export const said = (code: string, key: string) => phrases.get(code)![key]!;

const wordsIn = (text: string) => new Set(text.toLowerCase().match(/\p{L}{3,}/gu));
const proseOf = (code: string) =>
  wordsIn(
    [...Object.values(phrases.get(code)!), ...Object.values(phrasesByLanguage[code]!)]
      .join(" ")
      .replace(/\{[a-z]+/g, ""),
  );

/** In the text, and in what a screen reader is told. A spec's keys stay English, in the editor and in quotes. */
export async function assertNoEnglish(page: Page, code: string) {
  const text = await page.locator(".page").evaluate((whole) => {
    const copy = whole.cloneNode(true) as Element;
    const labels = [...copy.querySelectorAll("*")].flatMap((each) => {
      each.append(" ");
      return ["aria-label", "title", "placeholder"].map((name) => each.getAttribute(name));
    });
    for (const typed of copy.querySelectorAll(".halves .cm-content, #locale")) typed.remove();
    return `${document.title} ${copy.textContent} ${labels.join(" ")}`;
  });
  assert.doesNotMatch(text, /\s--[a-z]/);
  const [english, own] = [proseOf("en"), proseOf(code)];
  const prose = wordsIn(text.replace(/„[^“]*“|'[^']*'|\w+=\w+|English/g, ""));
  assert.deepEqual(
    [...prose].filter((word) => english.has(word) && !own.has(word)),
    [],
    text.replace(/\s+/g, " "),
  );
}
