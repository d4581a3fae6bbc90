// By keyboard alone, at a phone's width, in light and dark, and under axe-core.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { assertAccessible, check, closeBrowser, editor, looks, outcome, press, sees, type, withPage } from "./browser";
import { exportPage, generate, pageOf, read, root, sections, spoiled } from "./program";

after(closeBrowser);

const exam = exportPage(generate("final-exam"), "--feedback", "repair");
const practice = exportPage(join(root, "exercises"));

async function tabTo(page: Page, target: Locator) {
  await target.waitFor();
  for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); ++presses) {
    assert.ok(presses < 60, "the Tab key does not get there");
    await page.keyboard.press("Tab");
  }
}

test("an exercise is done by keyboard alone", () =>
  withPage(async (page) => {
    const { keyboard } = page;
    const button = (name: string) => page.getByRole("button", { name, exact: true }).first();
    await page.goto(pageOf("grammar: S -> aSb | ε\nsteps: [{id: G1}, {id: T1, task: first-follow}]"));
    await tabTo(page, editor(page, "G1"));
    await keyboard.type("S -> aSb | ");
    for (const key of ["Shift+Tab", "ArrowRight", "ArrowRight", "Enter"]) await keyboard.press(key);
    await tabTo(page, page.getByText("Try it on words"));
    for (const key of ["Enter", "Tab"]) await keyboard.press(key);
    await keyboard.type("ab");
    await tabTo(page, button("Next"));
    await keyboard.press("Space");
    await sees(page, "Step 1 of 2");
    await tabTo(page, page.getByLabel("FIRST(S)"));
    await keyboard.type("a, eps");
    await keyboard.press("Tab");
    await keyboard.type("b, $");
    await keyboard.press("Control+Enter");
    assert.equal(await outcome(page), "2 of 2 points");
    await tabTo(page, button("Save answer.txt"));
    await Promise.all([page.waitForEvent("download"), keyboard.press("Enter")]);
    await tabTo(page, button("Check"));
  }));

for (const [colorScheme, width] of looks) {
  test(`every screen is accessible in ${colorScheme} at ${width} pixels`, () =>
    withPage(
      async (page) => {
        await page.goto(`${exam}#student=nobody`);
        await page.getByRole("alert").waitFor();
        await assertAccessible(page);
        await page.goto(`${exam}#student=001`);
        await type(page, spoiled(sections(read("final-exam/solutions/001/answer.txt"))));
        await editor(page, "G2").fill("S -> ?\nA -> a");
        await check(page);
        await page
          .getByRole("button", { name: /^Try .* in your answer$/ })
          .last()
          .click();
        await page.locator(".stepper").waitFor();
        await press(page, "Save answer.txt");
        await sees(page, "G2 cannot be read.");
        await assertAccessible(page);

        await page.goto(practice);
        await page.locator(".topics").waitFor();
        await assertAccessible(page);
        await page.goto(`${practice}#topic=cnf-then-cyk&level=hard&n=1`);
        await press(page, "Hint");
        await sees(page, "Hints are about your own answer");
        await press(page, "Show the solution");
        await press(page, "Show it all the same");
        await page.locator(".solution table").first().waitFor();
        await assertAccessible(page);
        await page.goto(`${practice}#workbench`);
        await page.getByText("Properties", { exact: true }).first().click();
        await press(page, "Show the steps");
        await sees(page, "Put the result into B");
        await assertAccessible(page);
      },
      { colorScheme, viewport: { width, height: 740 } },
    ));
}
