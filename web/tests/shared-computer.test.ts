// A student leaves a computer that the next one will use.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { check, closeBrowser, editor, press, sees, textIn, withPage } from "./browser";
import { launch, server } from "./course";
import { cfgrade, exportPage, generate, pageOf } from "./program";

after(closeBrowser);

const secret = "S -> mine";
const isStored = (page: Page) =>
  page.evaluate<boolean>(
    `Object.keys(localStorage).some((key) => key !== "server" && localStorage[key].includes("mine"))`,
  );
const address = exportPage(generate("cnf", 2));

async function enter(page: Page, id: string) {
  await page.getByLabel("Your id").fill(id);
  await press(page, "Start");
}

test("after leaving, neither Back, nor the id, nor Undo, nor another tab has the work", () =>
  withPage(async (page) => {
    await page.goto(address);
    await sees(page, "On a shared computer, remove it before you leave.");
    await enter(page, " ");
    await sees(page, "Enter your id first.");
    await enter(page, "1");
    await editor(page, "G1").fill(secret);
    const other = await page.context().newPage();
    await other.goto(page.url());
    assert.equal(await textIn(other, "G1"), secret);

    await press(page, "Not you?");
    await press(page, "Keep it here");
    await enter(page, "1");
    assert.equal(await textIn(page, "G1"), secret);
    await press(page, "Not you?");
    const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Save answer.txt and remove it")]);
    assert.equal(readFileSync(await file.path(), "utf8"), `G1:\n${secret}\n`);
    for (const each of [page, other]) await sees(each, "The work was removed from this browser.");
    assert.equal(await isStored(page), false);
    await page.goBack();
    assert.doesNotMatch(await page.locator("body").innerText(), /mine/);
    await enter(page, "1");
    await press(page, "Undo");
    assert.equal(await textIn(page, "G1"), "");
  }));

test("with one exercise for all, the next student finds an empty sheet", () =>
  withPage(async (page) => {
    await page.goto(pageOf("grammar: S -> a\nsteps: [{id: G1}]"));
    await editor(page, "G1").fill(secret);
    await press(page, "On a shared computer?");
    await press(page, "Remove it without saving");
    await sees(page, "The work was removed from this browser.");
    await press(page, "Undo");
    assert.deepEqual([await textIn(page, "G1"), await isStored(page)], ["", false]);
  }));

test("in a course, the work leaves the browser and stays in the course", () =>
  withPage(async (page) => {
    cfgrade("export", "scorm", "cnf", "--out", "out");
    const frame = await launch(page, { learner: "001" });
    await editor(frame, "G1").fill(secret);
    await check(frame);
    await page.evaluate("window.isDown = true");
    await press(frame, "Remove my work from this browser");
    await sees(frame, "The course does not have all of this work.");
    await page.evaluate("window.isDown = false");
    await press(frame, "Remove my work from this browser");
    await sees(frame, "Log out of the course too.");
    await page.goto("http://course.invalid/elsewhere");
    assert.deepEqual([await isStored(page), (await server(page))["cmi.core.lesson_status"]], [false, "incomplete"]);
    assert.equal(await textIn(await launch(page, { learner: "001" }), "G1"), secret);
  }));
