// Tables filled in cell by cell.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { check, closeBrowser, editor, phone, press, sees, textIn, withPage } from "./browser";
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
    await sees(page, "The table cannot show line 2");
    await fillIn(page, { "FIRST(T)": "a" });
    assert.equal(await textIn(page, "T1"), "FIRST(S) = FIRST(aT) = {a}\nFIRST(T) = {a}\nand so on");
    await editor(page, "T1").fill("FIRST(S) = {a}\nFIRST(S) = {b}");
    await page.locator("input:disabled").waitFor();
    await sees(page.locator(".reminder"), "T -> a T | ε");
  }));

test("an edit in a grid leaves the other lines as they were typed, and an error is marked in its cell", () =>
  withPage(async (page) => {
    const steps = "[{id: T1, task: cyk, word: ab}, {id: T2, task: shift-reduce, word: ab}]";
    await page.goto(pageOf(`grammar: S -> AB; A -> a; B -> b\nsteps: ${steps}`));
    await editor(page, "T1").fill("V[1, 1]={A} // first\n// the top\nV[1,2] = {A} // last");
    await editor(page, "T2").fill("ε    ab    shift\n// so far\nreduce 2");
    await fillIn(page, { "V[1,2]": "S", "V[2,2]": "b?", "Action, row 3": "shift" });
    assert.equal(await textIn(page, "T1"), "V[1, 1]={A} // first\nV[2,2] = {b?}\n// the top\nV[1,2] = {S} // last");
    assert.equal(await textIn(page, "T2"), "ε    ab    shift\n// so far\nreduce 2\nshift");
    assert.equal(await page.locator("[aria-invalid=true]").getAttribute("aria-label"), "V[2,2]");
  }));

const setsOfTwo = "grammar: S -> aT; T -> bT | ε\nsteps: [{id: T1, task: first-follow}]";

test("a symbol goes where the student last worked, and replaces nothing", () =>
  withPage(async (page) => {
    const { keyboard } = page;
    await page.goto(pageOf(setsOfTwo));
    await page.getByLabel("FIRST(S)").waitFor();
    await press(page, "Insert ε");
    assert.equal(await textIn(page, "T1"), "FIRST(S) = {ε}");
    await fillIn(page, { "FIRST(S)": "a", "FOLLOW(S)": "$", "FIRST(T)": "b, " });
    const throughTheToolbar = async () => {
      while (!(await page.locator("[role=toolbar] :focus").count())) await keyboard.press("Shift+Tab");
      while (!(await page.locator("[aria-label='Insert ε']:focus").count())) await keyboard.press("ArrowRight");
      await keyboard.press("Enter");
    };
    await throughTheToolbar();
    assert.equal(await textIn(page, "T1"), "FIRST(S) = {a}\nFOLLOW(S) = {$}\nFIRST(T) = {b, ε}");
    // The Tab key has selected all of this field.
    await page.getByLabel("FIRST(S)").focus();
    await keyboard.press("Tab");
    await throughTheToolbar();
    assert.equal(await page.getByLabel("FOLLOW(S)").inputValue(), "$ε");
    await editor(page, "T1").fill("FIRST(T) = b, ");
    await throughTheToolbar();
    assert.equal(await textIn(page, "T1"), "FIRST(T) = b, ε");
  }));

for (const [task, lines] of [
  ["first-follow", "FIRST(S) = {a}\nFIRS\n?\n"],
  ["predictive-parse, word: ab", "S $ | a b $ | S -> aT\nmatch\nmatch a\nx\ny\n"],
]) {
  test(`typing below the table of ${task} moves neither it nor the editor, and a phone has the grammar above it`, () =>
    withPage(async (page) => {
      await page.goto(pageOf(setsOfTwo.replace("first-follow", task!)));
      const [table, text] = [page.locator(".grid table"), page.locator(".cm-editor")];
      await table.waitFor();
      const grammar = (await page.locator(".reminder .sheet").boundingBox())!;
      assert.ok((await table.boundingBox())!.y - grammar.y - grammar.height < 120);
      await editor(page, "T1").evaluate((element) => element.scrollIntoView({ block: "center" }));
      await editor(page, "T1").click();
      const { y } = (await text.boundingBox())!;
      await page.keyboard.type(lines!);
      await page.locator(".echo:not(:has-text('Here you will see'))").waitFor();
      assert.ok(await table.isVisible());
      const moved = (await text.boundingBox())!.y - y;
      assert.ok(Math.abs(moved) < 2, `by ${moved}`);
    }, phone));
}
