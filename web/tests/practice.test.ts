import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { check, closeBrowser, editor, press, sees, textIn, withPage } from "./browser";
import { exportPage, read, readySpecs, root, specPath, write } from "./program";

after(closeBrowser);

const address = exportPage(join(root, "exercises"));

test("every topic draws an exercise at every difficulty that it offers", () =>
  withPage(async (page) => {
    const links = new Set<string>();
    await page.goto(address);
    for (const level of ["Easy", "Medium", "Hard"]) {
      await page.getByLabel(level).check();
      const topics = await page.locator(".topics a").evaluateAll((all) => all.map((a) => a.getAttribute("href")!));
      assert.equal(topics.length, readySpecs.length);
      for (const link of topics) links.add(link);
    }
    assert.ok(links.has("#topic=write-grammar&level=hard"));
    assert.ok(links.has("#topic=write-reversal-grammar"));
    for (const [number, link] of [...links].entries()) {
      await page.evaluate(`location.hash = "${link}&g=2&n=${number}"`);
      await page.getByText(`No. ${number}`, { exact: true }).or(page.getByRole("alert")).waitFor();
      assert.deepEqual(await page.getByRole("alert").allTextContents(), [], link);
    }
  }));

test("an exercise has a link, is resumed, and gives way to a fresh one", () =>
  withPage(async (page) => {
    await page.addInitScript("{ let draws = 0; Math.random = () => (++draws * 0.618) % 1; }");
    await page.goto(address);
    await page.getByRole("link", { name: "Remove unit rules" }).click();
    await editor(page, "G1").fill("S -> a");
    const [link, given] = [page.url(), await page.locator(".given").innerText()];
    await page.getByRole("link", { name: "Topics" }).click();
    await page.getByRole("link", { name: "Remove unit rules" }).click();
    assert.equal(await textIn(page, "G1"), "S -> a");
    await press(page, "New exercise");
    await page.locator(".cm-placeholder").waitFor();
    await withPage(async (elsewhere) => {
      await elsewhere.goto(link);
      assert.equal(await elsewhere.locator(".given").innerText(), given);
    });
    await page.goto(`${address}#topic=<i>x`);
    await sees(page, "This page has no topic “<i>x”.");
  }));

test("links and unfinished work from before generator 2 open the exercises that they opened", () =>
  withPage(async (page) => {
    const givenAt = async (link: string): Promise<string> => {
      await page.goto("about:blank");
      await page.goto(link);
      return page.locator(".given").innerText();
    };
    write("stored/cnf.yaml", read(specPath("cnf")).replace("generator: 2\n", ""));
    const topic = "#topic=cnf&level=easy";
    const old = await givenAt(`${exportPage("stored")}${topic}&n=12`);
    assert.equal(await givenAt(`${address}${topic}&n=12`), old);
    assert.notEqual(await givenAt(`${address}${topic}&g=2&n=12`), old);
    await page.evaluate(`localStorage.setItem("cfgrade-1:last:cnf:easy", '"12"')`);
    assert.equal(await givenAt(address + topic), old);
    await press(page, "New exercise");
    await page.waitForURL(/&g=2&n=/);
  }));

test("hints come one level at a time, and only what is solved without the solution counts", () =>
  withPage(async (page) => {
    for (const name of ["one", "two"])
      write(`own/${name}.yaml`, `title: Topic ${name}\ngrammar: S -> aSb | c\nsteps: [{id: G1}]`);
    await page.goto(`${exportPage("own")}#topic=one`);
    await editor(page, "G1").fill("S -> aSb | c | ab");
    await check(page);
    const result = page.locator(".result");
    for (const news of [/generates ab/, /S ⇒ a b/, /Repair: remove/]) {
      assert.doesNotMatch(await result.innerText(), news);
      assert.equal(await page.getByText("Show the solution").isVisible(), false);
      await press(page, "Hint");
      await sees(result, news);
    }
    await press(page, "Show the solution");
    await sees(page.locator(".solution"), "Worked solution");
    for (const name of ["one", "two"]) {
      await page.getByRole("link", { name: "Topics" }).click();
      await page.getByRole("link", { name: `Topic ${name}` }).click();
      await editor(page, "G1").fill("S -> aSb | c");
      assert.equal(await check(page), "1 of 1 point");
    }
    await page.getByRole("link", { name: "Topics" }).click();
    await page.reload();
    await sees(page, "1 solved");
    assert.deepEqual(await page.locator(".topics a").allTextContents(), ["Topic one", "Topic two1 solved"]);
  }));

test("the workbench checks, converts and compares", () =>
  withPage(async (page) => {
    await page.goto(`${address}#workbench`);
    await editor(page, "A").fill("S -> Sa | b");
    await page.getByText("Properties", { exact: true }).first().click();
    await page.getByRole("row", { name: /^No left recursion no/ }).waitFor();
    await press(page, "Compare A and B");
    await sees(page, "ε is in B and not in A");
    for (const form of ["gnf", "pda-top-down"]) {
      await page.getByLabel("Convert A to").selectOption(form);
      await press(page, "Show the steps");
      await press(page, "Put the result into B");
      await press(page, "Compare A and B");
      await sees(page, "This is proved.");
    }
    await page.getByLabel("Convert A to").selectOption("ll1-table");
    await press(page, "Show the steps");
    await page.locator(".sheet table").first().waitFor();
    await page.reload();
    assert.match(await textIn(page, "B"), /δ\(/);
  }));
