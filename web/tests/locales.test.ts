// The student's pages in Czech, Slovak, German and an instructor's own language.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { type HomeworkData, unpackedData } from "../src/data";
import { assertAccessible, closeBrowser, editor, press, sees, textIn, withPage } from "./browser";
import { cfgrade, exportPage, generate, pageOf, root, write } from "./program";
import { assertNoEnglish, said } from "./wording";

after(closeBrowser);

const languageOf = (page: Page) => page.locator("html").getAttribute("lang");

const practice = exportPage(join(root, "exercises"));

for (const code of ["cs", "sk", "de"]) {
  test(`homework in ${code} is answered in a grid and checked, with the program's words`, () =>
    withPage(
      async (page) => {
        const steps = "[{id: G1, require: [cnf]}, {id: T1, task: cyk, word: aa, verdict: true}]";
        await page.goto(pageOf(`locale: ${code}\ngrammar: S -> SS | a\nsteps: ${steps}`));
        await editor(page, "G1").fill("S -> aS | aa");
        for (const cell of ["V[1,1]", "V[2,2]", "V[1,2]"]) await page.getByLabel(cell, { exact: true }).fill("S");
        await page.getByLabel(said(code, "typed-in-the-language")).selectOption(said(code, "page-yes"));
        const table = await textIn(page, "T1");
        assert.ok(table.endsWith(`${said(code, "typed-in-the-language")}: ${said(code, "typed-yes")}`), table);
        await press(page, said(code, "page-check"));
        const report = cfgrade("grade", "exercise.yaml", write("a.txt", `G1:\nS -> aS | aa\nT1:\n${table}`));
        assert.ok(report.includes(`T1: ${said(code, "outcome-right")}`), report);
        await page
          .getByRole("status")
          .filter({ hasText: report.split("\n")[0]! })
          .waitFor();
        assert.equal(await languageOf(page), code);
        await assertNoEnglish(page, code);
        await assertAccessible(page);
      },
      { viewport: { width: 360, height: 800 } },
    ));

  test(`the practice page follows a browser in ${code}, down to its solutions and proofs`, () =>
    withPage(
      async (page) => {
        await page.goto(practice);
        await page.getByRole("link", { name: said(code, "spec-write-automaton"), exact: true }).waitFor();
        await assertNoEnglish(page, code);
        await assertAccessible(page);
        await page.goto(`${practice}#topic=write-automaton&level=hard&n=3`);
        await press(page, said(code, "page-hint"));
        await sees(page, said(code, "page-hints-need-an-answer"));
        await press(page, said(code, "page-show-solution"));
        await press(page, said(code, "page-show-it"));
        await sees(page, said(code, "label-why"));
        await assertNoEnglish(page, code);
        await assertAccessible(page);
        await page.goto(`${practice}#workbench`);
        await editor(page, "A").fill("S -> aSb | ε");
        await editor(page, "B").fill("S -> aT | ε\nT -> Sb");
        await press(page, said(code, "page-convert"));
        await sees(page, said(code, "label-result"));
        await press(page, said(code, "page-compare"));
        await sees(page, said(code, "page-equal"));
        await assertNoEnglish(page, code);
        await assertAccessible(page);
      },
      { locale: `${code}-${code === "cs" ? "CZ" : code.toUpperCase()}`, viewport: { width: 360, height: 800 } },
    ));
}

test("the switch keeps the exercise and the typing, and outranks the instructor's choice and the browser's", () =>
  withPage(
    async (page) => {
      await page.goto(
        `${exportPage(join(root, "exercises/write-grammar.yaml"), "--locale", "sk")}#topic=write-grammar&n=5`,
      );
      await editor(page, "G1").fill("S -> a");
      assert.equal(await languageOf(page), "sk");
      const formulas = await page.locator(".given .math").allTextContents();
      await page.locator("#locale").focus();
      await page.getByLabel(said("sk", "page-locale"), { exact: true }).selectOption("Čeština");
      for (const then of [() => page.locator("#locale:focus").waitFor(), () => page.reload()]) {
        await then();
        await page.getByRole("heading", { name: said("cs", "spec-write-grammar") }).waitFor();
        assert.equal(await textIn(page, "G1"), "S -> a");
        assert.deepEqual(await page.locator(".given .math").allTextContents(), formulas);
      }
    },
    { locale: "de-AT" },
  ));

test("the switch keeps the score, the hints, the solution and a filled table", () =>
  withPage(async (page) => {
    write("table/cyk.yaml", "grammar: S -> SS | a\nsteps: [{id: T1, task: cyk, word: aa, verdict: true}, {id: G1}]");
    await page.goto(`${exportPage("table")}#topic=cyk`);
    for (const cell of ["V[1,1]", "V[2,2]", "V[1,2]"]) await page.getByLabel(cell, { exact: true }).fill("S");
    await page.getByLabel("in the language").selectOption("yes");
    await editor(page, "G1").fill("S -> a");
    while (!(await page.getByText("There is no further hint").count())) await press(page, "Hint");
    await press(page, "Show the solution");
    await press(page, "Show it all the same");
    const findings = await page.locator(".result li").count();
    for (const code of ["cs", "de"]) {
      await page.locator("#locale").selectOption(code);
      await sees(page.locator(".step .badge").first().locator(".."), said(code, "outcome-right"));
      await sees(page.locator(".solution"), said(code, "page-solution"));
      const verdict = page.getByLabel(said(code, "typed-in-the-language"));
      assert.equal(await verdict.inputValue(), said(code, "typed-yes"));
      assert.deepEqual([await page.locator(".result li").count(), await page.locator(".score").count()], [findings, 1]);
    }
    await page.getByLabel(said("de", "typed-in-the-language")).selectOption(said("de", "typed-no"));
    await page.locator("#locale").selectOption("sk");
    assert.equal(await page.getByLabel(said("sk", "typed-in-the-language")).inputValue(), said("sk", "typed-no"));
    assert.equal((await textIn(page, "T1")).split("\n").length, 4);
  }));

test("a browser in another language gets English, or the instructor's own phrases as text", () =>
  withPage(
    async (page) => {
      const spec = join(root, "exercises/cnf.yaml");
      await page.goto(exportPage(spec));
      await sees(page, "Chomsky normal form");
      write("pl.yaml", "locale-code: pl\nlocale-name: Polski\npage-check: <b>Sprawdź\noutcome-missing: <i>brak\n");
      await page.goto(`${exportPage(spec, "--locale", "pl.yaml")}#topic=cnf&n=1`);
      await press(page, "<b>Sprawdź");
      await sees(page, "<i>brak");
      assert.equal(await languageOf(page), "pl");
      assert.equal(await page.locator("#locale option").count(), 5);
    },
    { locale: "pl" },
  ));

test("plurals follow the rules of an instructor's own language", () =>
  withPage(async (page) => {
    write("plurals.yaml", `locale-code: pl\npage-solved: "{count} {count|zadanie|zadania|zadań}"\n`);
    await page.goto(exportPage(join(root, "exercises/cnf.yaml"), "--locale", "plurals.yaml"));
    for (const text of ["1 zadanie", "12 zadań", "22 zadania"]) {
      const solved = JSON.stringify(Array.from({ length: Number.parseInt(text) }, (_, i) => `easy/${i}`));
      await page.evaluate(`localStorage["cfgrade-1:solved:cnf"] = '${solved}'`);
      await page.reload();
      assert.equal(await page.locator(".badge").innerText(), text);
    }
  }));

test("the page for homework holds none of the bank's explanations, in any language", () => {
  const html = readFileSync(fileURLToPath(exportPage(generate("write-automaton"), "--locale", "cs")), "utf8");
  const { locales } = unpackedData(/id="data">([^<]*)/.exec(html)![1]!) as HomeworkData;
  const keys = locales.flatMap(({ phrases }) => Object.keys(phrases));
  assert.deepEqual(
    keys.filter((key) => /^(bank-|page-check$)/.test(key)),
    ["page-check"],
  );
});
