import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { check, closeBrowser, editor, phone, press, sees, textIn, withPage } from "./browser";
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
      await press(page, "Show the solution");
      await sees(page, "The solution comes after the last hint.");
      await press(page, "Hint");
      await sees(result, news);
    }
    await press(page, "Show the solution");
    await sees(page, "this exercise no longer counts as solved");
    await press(page, "Show it all the same");
    await sees(page.locator(".solution"), "Worked solution");
    for (const [name, counting, badge] of [
      ["one", "does not count as solved, since you have seen the solution", "Solution seen, so it does not count"],
      ["two", "This exercise counts as solved.", "Solved"],
    ] as const) {
      await page.getByRole("link", { name: "Topics" }).click();
      await page.getByRole("link", { name: `Topic ${name}` }).click();
      await editor(page, "G1").fill("S -> aSb | c");
      assert.equal(await check(page), "1 of 1 point");
      await sees(page, counting);
      await page.reload();
      assert.equal(await page.locator(".subtitle .badge").innerText(), badge);
    }
    await page.getByRole("link", { name: "Topics" }).click();
    await page.reload();
    await sees(page, "1 solved");
    assert.deepEqual(await page.locator(".topics a").allTextContents(), ["Topic one", "Topic two1 solved"]);
  }));

for (const locale of ["en", "cs", "de"]) {
  test(`on a phone in ${locale}, the buttons keep their places through all hints`, () =>
    withPage(
      async (page) => {
        await page.goto(`${address}#topic=cnf&level=easy&g=2&n=1`);
        await editor(page, "G1").fill("S -> a");
        const buttons = page.locator(".actions button");
        const places = () =>
          buttons.evaluateAll((all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));
        const [before, link] = [await places(), page.url()];
        const { x, y } = (await buttons.nth(1).boundingBox())!;
        for (let taps = 0; taps < 6; ++taps) {
          await page.mouse.click(x + 9, y + 9);
          await page.locator("[role=status].score").waitFor();
          assert.deepEqual(await places(), before);
        }
        await page.locator(".notices .remark").waitFor();
        assert.deepEqual([await places(), page.url()], [before, link]);
      },
      { ...phone, locale },
    ));
}

test("a no without evidence is told so, true or not, and the first hint is the method", () =>
  withPage(async (page) => {
    for (const [name, grammar] of Object.entries({ not: "S -> a", is: "S -> aS" }))
      write(`empty/${name}.yaml`, `grammar: ${grammar}\nsteps: [{id: D1, task: decide, property: empty}]`);
    const own = exportPage("empty");
    for (const [topic, answer] of Object.entries({
      not: "A no needs its evidence: a word",
      is: "The answer is yes.",
    })) {
      await page.goto(`${own}#topic=${topic}`);
      await page.reload();
      await editor(page, "D1").fill("no");
      await check(page);
      assert.equal(await page.locator(".step .badge").innerText(), "evidence is missing, 0 of 1 point");
      await press(page, "Hint");
      await sees(page, "Work out round by round");
      assert.equal(await page.getByText(answer).count(), 0);
      await press(page, "Hint");
      await sees(page, answer);
    }
  }));

test("a link with a stray sign opens its exercise, and a damaged one says so", () =>
  withPage(async (page) => {
    const link = `${address}#topic=cnf&level=easy&g=2&n=12`;
    const open = async (to: string) => {
      await page.goto("about:blank");
      await page.goto(to);
    };
    for (const sign of [".", ")", "%3E,", "%E2%80%9C", "&"]) {
      await open(link + sign);
      await sees(page, "No. 12");
      assert.equal(page.url(), link);
    }
    const damaged = [
      `${link}x`,
      link.slice(0, -2),
      link.slice(0, -5),
      link.replace("easy", "eas"),
      link.replace("g=2", "g=9"),
    ];
    for (const each of [...damaged, link.replaceAll("&", "&amp;")]) {
      await open(each);
      await sees(page, "This link is damaged");
    }
  }));

test("the topics stand under their subjects, and Back returns to the place in the list", () =>
  withPage(async (page) => {
    await page.goto(address);
    const subject = (name: string) =>
      page.locator(".card", { has: page.getByRole("heading", { name, exact: true, level: 2 }) });
    await subject("Parsing").getByRole("link", { name: "CYK" }).first().waitFor();
    await subject("Normal forms").getByRole("link", { name: "Remove unit rules" }).waitFor();
    await subject("Pushdown automata").getByRole("link", { name: "Build a pushdown automaton" }).waitFor();
    const last = subject("Reversals").getByRole("link", { name: "Write a grammar with reversals" });
    for (const goBack of [() => page.goBack(), () => page.getByRole("link", { name: "Topics" }).click()]) {
      await last.scrollIntoViewIfNeeded();
      const { y } = (await last.boundingBox())!;
      await last.click();
      await editor(page, "G1").waitFor();
      await goBack();
      await last.and(page.locator(":focus")).waitFor();
      assert.deepEqual([(await last.boundingBox())!.y, await page.evaluate("scrollY > 500")], [y, true]);
    }
  }, phone));
