import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { check, closeBrowser, editor, press, sees, textIn, type, withPage } from "./browser";
import { cfgrade, exportPage, generate, grade, pageOf, read, sections, specPath, write } from "./program";

after(closeBrowser);

const twoSteps = "grammar: S -> aSb | ε\nsteps: [{id: G1}, {id: M1, task: automaton}]";
const automaton =
  "start: p\nstack: Z\naccept: empty-stack\nd(p,ε,Z) = {(p,AZB), (p,ε)}\nd(p,a,A) = (p,ε)\nd(p,b,B) = (p,ε)";

async function saved(page: Page, label = "Save answer.txt") {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, label)]);
  assert.equal(download.suggestedFilename(), "answer.txt");
  return readFileSync(await download.path(), "utf8");
}

const open = (page: Page, name: string, content: string | Buffer) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

test("a student finds their variant by an id as they type it, and keeps their own work", () =>
  withPage(async (page) => {
    const roster = write("roster.csv", "id\n007\nJana+x@example.org\n");
    cfgrade("generate", specPath("cnf"), "--seed", "s", "--roster", roster, "--out", "class");
    const address = exportPage("class");
    await page.goto(address);
    await page.getByLabel("Your id").fill("<img src=x>");
    await press(page, "Start");
    await sees(page, "There is no exercise for the id “<img src=x>”");
    await page.getByLabel("Your id").fill(" 7 ");
    await page.keyboard.press("Enter");
    await type(page, sections(read("class/solutions/007/answer.txt")));
    assert.equal(await check(page), "2 of 2 points");

    await page.goto(`${address}#student=jana+x@example.org`);
    await sees(page, "Id: jana+x@example.org");
    assert.equal(await textIn(page, "G1"), "");
    // Exported again, with other feedback.
    await page.goto(`${exportPage("class", "--feedback", "verdict")}#student=007`);
    assert.equal(await check(page), "2 of 2 points");
  }));

test("work survives a reload, and follows in a second tab", () =>
  withPage(async (page) => {
    const address = pageOf(twoSteps);
    await page.goto(address);
    await editor(page, "G1").pressSequentially("S -> aSb");
    await page.reload();
    assert.equal(await textIn(page, "G1"), "S -> aSb");
    const other = await page.context().newPage();
    await other.goto(address);
    await editor(other, "G1").fill("S -> ab");
    await editor(page, "G1").getByText("S -> ab").waitFor();
  }));

test("a draft of format 1 opens", () =>
  withPage(async (page) => {
    await page.addInitScript(`localStorage["cfgrade-1:draft::61205a39c175a82b"] = '{"text":"S -> ab","at":1}'`);
    await page.goto(pageOf(twoSteps));
    assert.equal(await textIn(page, "G1"), "S -> ab");
  }));

test("a browser that keeps nothing is named", () =>
  withPage(async (page) => {
    await page.addInitScript(`Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } })`);
    await page.goto(pageOf(twoSteps));
    await editor(page, "G1").fill("S -> aSb | ε");
    await sees(page, "does not let the page keep your work");
    assert.equal(await check(page), "1 of 2 points");
  }));

test("the reading follows the typing, in the editor's own line numbers", () =>
  withPage(async (page) => {
    await page.goto(pageOf("grammar: S -> aSb | ε\nsteps: [{id: G1}, {id: G2}, {id: T1, task: tree, word: ab}]"));
    await type(page, Object.entries({ G1: "S -> aSb\nS -> ?", G2: "Here is my idea for it\nS -> ab", T1: "S(a b b)" }));
    assert.equal(await editor(page, "G1").locator(".line-error").innerText(), "S -> ?");
    await sees(page, "Taken as the answer: line 2. Passed over as remarks or working: line 1.");
    assert.deepEqual(await page.locator("svg text").allTextContents(), ["a", "b", "b", "S"]);
    await editor(page, "G1").fill("S");
    for (const symbol of ["→", "ε"]) await press(page.locator(".step").first(), `Insert ${symbol}`);
    await sees(page.locator(".echo").first(), "S -> ε");
  }));

test("another step's heading in an editor is pointed out at both steps", () =>
  withPage(async (page) => {
    await page.goto(pageOf("grammar: S -> aSb | ε\nsteps: [{id: G1}, {id: G2}]"));
    await type(page, Object.entries({ G1: "S -> ab", G2: "I start from\nG1:\nS -> ab\nResult:\nS -> ε" }));
    assert.equal(await editor(page, "G2").locator(".line-doubt").innerText(), "G1:");
    await sees(page, "A heading in the answer to G2 adds lines to this step.");
    assert.doesNotMatch(await page.locator("main").innerText(), /lines? 0/);
  }));

test("a doubt is settled before the answer leaves the page", () =>
  withPage(async (page) => {
    await page.goto(pageOf("grammar: S -> aSb | ε\nsteps: [{id: G1, ask: [nullable]}]"));
    await editor(page, "G1").fill("N_eps = {S}\nA -> aAb | ab\nS -> A | ε");
    await press(page, "Save answer.txt");
    await sees(page, "G1 can be read in two ways");
    assert.match(await saved(page, "Save it as it is"), /^G1:\nN_eps = \{S\}\nA -> aAb/);
    await press(page, /^No, write it with/);
    await page.locator(".line-doubt").waitFor({ state: "detached" });
    const { status, steps } = grade("exercise.yaml", await saved(page));
    assert.deepEqual([status, steps[0]!.notes], ["graded", []]);
    assert.match(await textIn(page, "G1"), /^N_eps = \{S\}\n.*\/\/ A -> aAb \| ab/s);
  }));

test("files are opened into their steps, and what was there can be undone", () =>
  withPage(async (page) => {
    await page.goto(pageOf(twoSteps));
    await editor(page, "G1").fill("S -> b");
    const text = `\uFEFFG1: S -> aSb | ε\r\n\r\n## M1\r\n${automaton.replaceAll("\n", "\r\n")}\r\n`;
    await open(page, "<b>.txt", Buffer.from(text, "utf16le"));
    await sees(page, "<b>.txt would replace what you have written in G1.");
    await press(page, "Replace it");
    await sees(page, "<b>.txt was put into G1, M1");
    assert.equal(await check(page), "2 of 2 points");
    assert.equal(grade("exercise.yaml", await saved(page)).score, 2);

    await editor(page, "M1").fill("");
    await open(page, "m.jff", cfgrade("convert", write("m.txt", automaton), "--as", "jflap"));
    await sees(page, "m.jff was put into M1");
    assert.equal(await check(page), "2 of 2 points");
    await open(page, "broken.jff", "<structure><type>pda</structure>");
    await sees(page, "broken.jff was not opened");
    await open(page, "huge.txt", "S -> a\n".repeat(500_000));
    await sees(page, "huge.txt was not opened");
    assert.equal(await check(page), "2 of 2 points");
    await press(page.locator(".step").first(), "Undo");
    assert.equal(await textIn(page, "G1"), "S -> b");
  }));

test("the answer is copied as it is saved", () =>
  withPage(
    async (page) => {
      await page.goto(pageOf(twoSteps));
      await type(page, Object.entries({ G1: "S -> aSb | ε", M1: automaton }));
      await press(page, "Copy the answer");
      await sees(page, "on the clipboard");
      assert.equal(await page.evaluate("navigator.clipboard.readText()"), await saved(page));
    },
    { permissions: ["clipboard-read", "clipboard-write"] },
  ));

test("the instructor chooses what Check tells", () =>
  withPage(async (page) => {
    const shown = async (level: string) => {
      await page.goto(pageOf("grammar: S -> aSb | c\nsteps: [{id: G1}]", "--feedback", level));
      await editor(page, "G1").fill("S -> aSb | c | ab");
      await check(page);
      return page.locator("main").innerText();
    };
    const [readable, verdict, repair] = [await shown("readable"), await shown("verdict"), await shown("repair")];
    assert.match(readable, /1 of 1 step can be read/);
    assert.doesNotMatch(readable, /wrong|partly|of 1 point/);
    assert.match(verdict, /of 1 point/);
    assert.doesNotMatch(verdict, /generates ab|Try ab/);
    assert.match(repair, /generates ab.*remov.*S → a b/is);
  }));

test("a witness opens in Try it, where a run goes forwards and back", () =>
  withPage(async (page) => {
    await page.goto(pageOf(twoSteps));
    await editor(page, "M1").fill(`${automaton}\nd(p,b,A) = (q,ε)\nd(q,ε,Z) = (p,ε)`);
    await check(page);
    await press(page, "Try bb in your answer");
    await sees(page, "bb is accepted");
    for (const name of ["Next", "Next", "Next", "Back"]) await press(page, name);
    await sees(page, "Step 2 of 4: δ(p, b, A) = (q, ε)");
    assert.deepEqual(await page.locator(".stepper .cells").allTextContents(), ["q", "bb", "ZB"]);
    const lit = await page.locator(".stepper circle.lit").getAttribute("cx");
    assert.equal(await page.locator(".stepper text", { hasText: /^q$/ }).getAttribute("x"), lit);

    await page.locator("textarea").last().fill("eps\naba");
    await press(page, "aba is rejected");
    assert.equal(await page.locator(".stuck").innerText(), "a");
    await page.getByRole("button", { name: "eps is accepted" }).waitFor();
  }));

test("a derivation's tree grows step by step, and follows the answer", () =>
  withPage(async (page) => {
    await page.goto(pageOf(twoSteps));
    await editor(page, "G1").fill("S -> aSb | ε");
    await page.getByText("Try it on words").first().click();
    await page.locator("textarea").first().fill("aabb");
    await press(page, "Next");
    assert.deepEqual(await page.locator(".tree g:not(.later)").allTextContents(), ["S", "a", "S", "b"]);
    await editor(page, "G1").fill("S -> ab");
    await sees(page, "aabb is rejected");
    await sees(page, "What could come next: b");
  }));

test("what an exercise or a student writes stays text, and the policy forbids the network", async () => {
  const attack = "</script><img src=x onerror=alert(1)><!--";
  const exercise = `title: "${attack}"\ndescription: "${attack}"\nterminals: ["<img>", a]\ngrammar: 'S -> "<img>" | a'
steps: [{id: G1, text: "${attack}"}, {id: T1, task: membership, words: [["<img>"], [a, a]]}]`;
  await withPage(async (page) => {
    await page.goto(pageOf(exercise));
    await editor(page, "G1").fill(`S -> <img src=x> | "<img>"\n<img src=x> -> a a\n${attack}`);
    await check(page);
    assert.equal(await page.locator("h1").innerText(), attack);
    assert.equal(await page.locator("img:not(.cm-widgetBuffer)").count(), 0);
    const policy = await page.locator("meta[http-equiv]").getAttribute("content");
    assert.match(policy!, /^default-src 'none'; script-src 'sha256-[^']+' 'wasm-unsafe-eval'; worker-src blob:;/);
    assert.doesNotMatch(policy!, /connect-src|https?:|\*|'self'/);
  });
});

/** Makes the worker loop or crash over a check while `window.fault` says so. */
const faultyWorker = `
  const [make, post] = [URL.createObjectURL, Worker.prototype.postMessage];
  const prelude = 'const stringify = JSON.stringify; JSON.stringify = (value, ...rest) => {' +
    'if (value.fault === "hang") for (;;); if (value.fault) (function deep() { deep(); })();' +
    'return stringify(value, ...rest); };';
  URL.createObjectURL = (blob) => make(blob.type === "text/javascript" ? new Blob([prelude, blob], blob) : blob);
  Worker.prototype.postMessage = function (data) {
    post.call(this, data.ask === "check" ? { ...data, fault: window.fault } : data);
  };`;

test("a check that hangs can be cancelled, and a crash is no wrong answer", () =>
  withPage(async (page) => {
    await page.addInitScript(faultyWorker);
    await page.goto(`${exportPage(generate("cnf"))}#student=001`);
    await type(page, sections(read("cnf/solutions/001/answer.txt")));
    await page.evaluate("window.fault = 'hang'");
    await press(page, "Check");
    await press(page, "Cancel");
    await sees(page, "The check was cancelled.");
    await page.evaluate("window.fault = 'crash'");
    assert.equal(await check(page), "Not checked.");
    await sees(page, "This says nothing about your answer");
    assert.equal(await page.locator(".badge").count(), 0);
    await page.evaluate("window.fault = undefined");
    assert.equal(await check(page), "2 of 2 points");
  }));

test("an automaton's first lines suit the step and the moves, and come only once", () =>
  withPage(async (page) => {
    await page.goto(pageOf("grammar: S -> aSb | ε\nsteps: [{id: M1, task: automaton, require: [empty-stack]}]"));
    const add = page.getByRole("button", { name: "Add the first lines of an automaton" });
    await add.dblclick({ force: true });
    await sees(page.locator(".echo"), /start|cannot be read/);
    assert.equal(await textIn(page, "M1"), "start: p\nstack: Z\naccept: empty-stack\n");
    const moves = automaton.split("\n").slice(3).join("\n").replaceAll("p", "q0");
    await editor(page, "M1").fill(`Stack: Z\n${moves}`);
    await add.click({ force: true });
    await editor(page, "M1").getByText("start: q0").waitFor();
    assert.equal(await textIn(page, "M1"), `start: q0\naccept: empty-stack\nStack: Z\n${moves}`);
    assert.equal(await check(page), "1 of 1 point");
    await page.locator("[role=toolbar] [aria-disabled=true]").waitFor();
  }));

test("the lines to fill in come only once", () =>
  withPage(async (page) => {
    await page.goto(pageOf("grammar: S -> aSb | ε\nsteps: [{id: G1, ask: [nullable, reachable]}]"));
    const add = page.getByRole("button", { name: "Add the lines to fill in" });
    await add.click();
    await page.keyboard.type("{S}");
    const text = await textIn(page, "G1");
    await add.click({ force: true });
    assert.deepEqual([await textIn(page, "G1"), text.trim().split("\n").length], [text, 2]);
  }));
