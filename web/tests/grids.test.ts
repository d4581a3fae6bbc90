// Tables filled in cell by cell.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { check, closeBrowser, editor, press, sees, textIn, withPage } from "./browser";
import { pageOf } from "./program";

after(closeBrowser);

async function fillIn(page: Page, cells: Record<string, string>) {
  for (const [name, value] of Object.entries(cells)) {
    const cell = page.getByLabel(name, { exact: true });
    await (["yes", "no"].includes(value) ? cell.selectOption(value) : cell.fill(value));
  }
}

function rows(...trace: string[][]) {
  const columns = ["Stack", "Input", "Action"];
  return Object.fromEntries(
    trace.flatMap((row, i) => row.map((text, j) => [`${columns[j]}, row ${i + 1}`, text] as const)),
  );
}

const cases: [string, string, Record<string, string>][] = [
  [
    "S -> AB; A -> a; B -> b",
    "cyk, word: aab, verdict: true",
    { "V[1,1]": "A", "V[2,2]": "{A}", "V[3,3]": "B", "V[1,2]": "∅", "V[2,3]": "S", "in the language": "no" },
  ],
  ["S -> aSb | ε", "first-follow", { "FIRST(S)": "a, eps", "FOLLOW(S)": "b $" }],
  ["S -> aS | a | ε", "ll1-table", { "M[S, a]": "S -> aS, S -> a", "M[S, $]": "3" }],
  ["S -> aSb | ε", "membership, words: [ab, ε, ba]", { ab: "yes", ε: "yes", ba: "no" }],
  [
    "S -> a",
    "predictive-parse, word: a",
    rows(["S $", "a $", "S -> a"], ["a $", "a $", "match a"], ["$", "$", "accept"]),
  ],
  [
    "S -> ab",
    "shift-reduce, word: ab",
    rows(["", "ab", "shift"], ["a", "b", "shift"], ["ab", "", "reduce S -> ab"], ["S", "ε", "accept"]),
  ],
  [
    "S -> ab",
    "shift-reduce, word: ab",
    rows(["", "", "shift"], ["", "", "shift"], ["", "", "reduce 1"], ["", "", "accept"]),
  ],
];

for (const [grammar, task, cells] of cases) {
  test(`${task} in a grid`, () =>
    withPage(async (page) => {
      await page.goto(pageOf(`grammar: ${grammar}\nsteps: [{id: T1, task: ${task}}]`));
      await fillIn(page, cells);
      assert.equal(await check(page), "1 of 1 point", await page.locator(".step").innerText());
      await page.reload();
      const [name, value] = Object.entries(cells).at(-1)!;
      assert.equal(await page.getByLabel(name, { exact: true }).inputValue(), value);
    }));
}

test("a grid follows the student's own grammar, and never writes over a text that it cannot show", () =>
  withPage(async (page) => {
    await page.goto(pageOf("grammar: S -> aS | a\nsteps: [{id: G1}, {id: T1, task: first-follow, of: G1}]"));
    await editor(page, "G1").fill("S -> aT\nT -> aT | ε");
    await fillIn(page, { "FIRST(T)": "a, " });
    await press(page.locator(".step").last(), "Insert ε");
    assert.equal(await textIn(page, "T1"), "FIRST(T) = {a, ε}");
    await editor(page, "T1").fill("FIRST(S) = FIRST(aT) = {a}\nand so on");
    await sees(page, "The table cannot show the text below");
    assert.ok(await page.getByLabel("FIRST(T)").isDisabled());
  }));
