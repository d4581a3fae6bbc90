import assert from "node:assert/strict";
import { after, test } from "node:test";
import { assertAccessible, check, closeBrowser, editor, phone, press, sees, textIn, withPage } from "./browser";
import { exportPage, pageOf, specPath } from "./program";

after(closeBrowser);

const exercise =
  "language: all words that end in ab\nregex: (a|b)*ab\nsteps: [{id: M1, task: finite-automaton}, {id: R1, task: regex}]";
const table = "δ a b\n->p q p\nq q r\n*r q p";

test("on a phone, a finite automaton is drawn, graded against a sealed key, and run on its witness", () =>
  withPage(async (page) => {
    await page.goto(pageOf(exercise));
    await editor(page, "M1").fill(table.replace("*r q p", "*r q r"));
    await editor(page, "R1").fill("(a+b)*ab");
    assert.equal(await check(page), "1.5 of 2 points");
    await press(page, "Try abb in your answer");
    await sees(page, "abb is accepted");
    for (const name of ["Next", "Next"]) await press(page, name);
    await sees(page, "Step 2 of 3");
    const lit = await page.locator(".stepper circle.lit").first().getAttribute("cx");
    assert.equal(await page.locator(".stepper text", { hasText: /^r$/ }).getAttribute("x"), lit);
    await assertAccessible(page);
    await editor(page, "M1").fill(table);
    assert.equal(await check(page), "2 of 2 points");
  }, phone));

test("the workbench minimises an expression, and compares it with the result", () =>
  withPage(async (page) => {
    await page.goto(`${exportPage(specPath("write-regex"))}#workbench`);
    await editor(page, "A").fill("regex: (a|b)*ab");
    await page.getByLabel("Convert A to").selectOption("minimal");
    await press(page, "Show the steps");
    await press(page, "Put the result into B");
    assert.match(await textIn(page, "B"), /^start: /);
    await press(page, "Compare A and B");
    await sees(page, "This is proved.");
    await editor(page, "A").fill("regex: (a|b)*b");
    await press(page, "Compare A and B");
    await sees(page, "b is in A and not in B");
  }));
