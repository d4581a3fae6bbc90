// The SCORM package in a course, as students use and misuse it.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { strFromU8 } from "fflate";
import type { Page } from "playwright-core";
import { check, closeBrowser, editor, launch as launchBrowser, press, sees, textIn, withPage } from "./browser";
import { calls, launch, leave, packageFiles, report, type Server, server, serverHas } from "./course";
import { cfgrade, read, sections, specPath, write } from "./program";

after(closeBrowser);

const roster = write("r.csv", "id,login,email\n1,ann,ann@example.org\n2,bob,bob@example.org\n3,,cy@example.org\n");
// The stored work of an earlier package is for a variant of generator 1.
const spec = write("spec.yaml", readFileSync(specPath("cnf"), "utf8").replace("generator: 2\n", ""));
cfgrade("generate", spec, "--seed", "s", "--roster", roster, "--out", "class");
cfgrade("export", "scorm", "class", "--out", "out");

type Frame = Awaited<ReturnType<typeof launch>>;

const [score, status] = ["cmi.core.score.raw", "cmi.core.lesson_status"];
const bob = { learner: "bob" };
const solution = (id: string) => sections(read(`class/solutions/${id}/answer.txt`)).get("G1")!;
const noise = (count: number) =>
  Array.from({ length: count }, (_, i) => createHash("sha512").update(String(i)).digest("hex")).join("");

async function answer(frame: Frame, text: string) {
  // An editor that gets the focus puts its own cursor back, which would undo the selection that `fill` makes.
  await editor(frame, "G1").press("ControlOrMeta+a");
  await editor(frame, "G1").fill(text);
  return check(frame);
}

async function endTheAttempt(frame: Frame) {
  await press(frame, "Finish");
  await press(frame, "End the attempt");
  await sees(frame, "This attempt is closed");
}

async function enter(frame: Frame, id: string) {
  await frame.getByLabel("Your id or email").fill(id);
  await press(frame, "Start");
}

/** In a browser of its own. Returns what the server then has. */
async function onADevice(use: (page: Page) => Promise<unknown>) {
  let data: Server = {};
  await withPage(async (page) => {
    await use(page);
    data = await server(page);
  });
  return data;
}

test("the manifest is at the root, and names the page as a scored object", () =>
  withPage(async (page) => {
    const files = packageFiles("out");
    assert.deepEqual(Object.keys(files), ["imsmanifest.xml", "index.html"]);
    const found = await page.evaluate((text) => {
      const manifest = new DOMParser().parseFromString(text, "text/xml");
      const id = manifest.querySelector("organizations > organization > item")?.getAttribute("identifierref");
      const resource = manifest.querySelector(`resources > resource[identifier="${id}"]`);
      return [
        manifest.querySelector("schemaversion")?.textContent,
        manifest.querySelector("item > title")?.textContent,
        resource?.getAttribute("href"),
        resource?.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
      ];
    }, strFromU8(files["imsmanifest.xml"]!));
    assert.deepEqual(found, ["1.2", "Chomsky normal form", "index.html", "sco"]);
  }));

test("the best score is reported, and work is resumed on another device", async () => {
  const start = await onADevice(async (page) => {
    const frame = await launch(page, bob);
    assert.equal(await answer(frame, solution("2")), "2 of 2 points");
    assert.equal(await answer(frame, "S → ε"), "0 of 2 points");
    assert.deepEqual(
      (await calls(page)).filter((call) => call.at(-1) !== "true"),
      [],
    );
    await leave(page);
    assert.equal(await page.evaluate("localStorage.finished"), "yes");
  });
  assert.deepEqual([start[score], start[status], start["cmi.core.exit"]], ["100", "incomplete", "suspend"]);
  const end = await onADevice(async (page) => {
    const frame = await launch(page, { ...bob, start });
    assert.equal(await textIn(frame, "G1"), "S → ε");
    await endTheAttempt(frame);
    await sees(frame, "Your best score: 100 %.");
    assert.equal((await calls(page)).at(-1)![0], "LMSFinish");
  });
  assert.deepEqual([end[score], end[status]], ["100", "completed"]);
  assert.equal(
    end["cmi.interactions.0.student_response"]!.replace(/^.*?\|/, ""),
    `G1:¶${solution("2").trim().replaceAll("\n", "¶")}¶|`,
  );
});

test("after the end, neither a relaunch nor an older tab raises the score", async () => {
  const start = await onADevice(async (page) => {
    const older = await page.context().newPage();
    const olderFrame = await launch(older, bob);
    await editor(olderFrame, "G1").waitFor();
    await endTheAttempt(await launch(page, bob));
    assert.equal(await answer(olderFrame, solution("2")), "2 of 2 points");
    await sees(olderFrame, "Your best score: 0 %. This attempt is closed");
    await leave(older);
  });
  assert.deepEqual([start[score], start[status]], ["0", "completed"]);
  for (const lastStatus of ["completed", "failed"]) {
    const end = await onADevice(async (page) => {
      const frame = await launch(page, { ...bob, start: { ...start, [status]: lastStatus } });
      assert.equal(await answer(frame, solution("2")), "2 of 2 points");
      await sees(frame, "This attempt is closed");
      await leave(page);
    });
    assert.equal(end[score], "0");
  }
});

test("a preview leaves the attempt unused, and its text is there for the attempt", () =>
  withPage(async (page) => {
    const frame = await launch(page, { ...bob, mode: "browse" });
    await answer(frame, solution("2"));
    await sees(frame, "This is a preview");
    await leave(page);
    assert.deepEqual(await server(page), { [status]: "browsed" });
    await launch(page, bob);
    await serverHas(page, score, "100");
    await launch(page, { ...bob, mode: "browse" });
    await sees(frame, "This is a preview");
    await leave(page);
    assert.equal((await server(page))[status], "incomplete");
  }));

test("a review records nothing", () =>
  withPage(async (page) => {
    await answer(await launch(page, { ...bob, mode: "review" }), solution("2"));
    assert.deepEqual(
      (await calls(page)).map(([name]) => name),
      ["LMSInitialize"],
    );
  }));

test("an answer that is never checked is scored", () =>
  withPage(async (page) => {
    await editor(await launch(page, bob), "G1").fill(solution("2"));
    await serverHas(page, score, "100");
  }));

test("after Back, the page from the browser's cache saves, and knows what another tab did", async () => {
  const browser = await launchBrowser({ hasBackCache: true });
  const use = async (page: Page) => {
    await answer(await launch(page, bob), "S → ε");
    await leave(page);
    const other = await page.context().newPage();
    await answer(await launch(other, bob), solution("2"));
    await other.close();
    // Playwright loses sight of a page that comes from the cache, so the rest goes by the browser's own protocol.
    const session = await page.context().newCDPSession(page);
    const run = async (expression: string) =>
      (await session.send("Runtime.evaluate", { expression, returnByValue: true }).catch(() => null))?.result
        .value as unknown;
    const until = async (condition: string) => {
      for (let tries = 0; !(await run(condition)); tries++) {
        assert.ok(tries < 600, condition);
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    };
    const field = "frames[0].document.querySelector('.cm-content')";
    await run("history.back()");
    await until(`window.isFromTheCache && !${field}.innerText.includes("ε")`);
    await run(`${field}.focus(); frames[0].getSelection().selectAllChildren(${field}); localStorage.server = "{}"`);
    await session.send("Input.insertText", { text: "S → a" });
    await until(
      `JSON.parse(localStorage.server)["${score}"] === "100" && !calls.some(([name]) => name === "LMSFinish")`,
    );
  };
  await withPage(use, {}, browser).finally(() => browser.close());
});

test("a tab that was left open neither lowers the score nor brings its text back", async () => {
  const start = await onADevice(async (page) => {
    const [idle, busy] = [await page.context().newPage(), await page.context().newPage()];
    await answer(await launch(idle, bob), "S → ε");
    const busyFrame = await launch(busy, bob);
    await editor(busyFrame, "G1").waitFor();
    await answer(await launch(page, bob), solution("2"));
    await answer(busyFrame, "S → a");
    assert.equal((await server(page))[score], "100");
    await leave(idle);
  });
  assert.equal(start[score], "100");
  await withPage(async (page) => assert.equal(await textIn(await launch(page, { ...bob, start }), "G1"), "S → a"));
});

test("a page that has been idle for hours asks before it writes, as another device may be ahead", () =>
  withPage(async (page) => {
    const frame = await launch(page, bob);
    await answer(frame, "S → ε");
    await page.evaluate(`localStorage.server = '{"${score}": "100"}'`);
    await page.clock.setSystemTime(Date.now() + 3 * 60 * 60 * 1000);
    await answer(frame, "S → a");
    await sees(frame, "it has stopped saving");
    assert.deepEqual(await server(page), { [score]: "100" });
    await press(frame, "Save from here again");
    await serverHas(page, "cmi.interactions.0.student_response", "S → a");
  }));

test("an unknown learner is asked once, also if the frame is reloaded", async () => {
  const start = await onADevice(async (page) => {
    const frame = await launch(page, { learner: "cwu7" });
    await enter(frame, "nobody");
    await sees(frame, "There is no exercise for the id “nobody”");
    await enter(frame, "1");
    await press(frame, "Not you?");
    await enter(frame, "Cy@example.org");
    await answer(frame, "S → ε");
    await page.frames()[1]!.goto("http://course.invalid/index.html");
    assert.equal(await answer(frame, solution("3")), "2 of 2 points");
  });
  assert.equal(start[score], "100");
  await withPage(async (page) => {
    const frame = await launch(page, { learner: "cwu7", start });
    await sees(frame, "Id: Cy@example.org");
    assert.equal(await check(frame), "2 of 2 points");
  });
});

test("a score for somebody else's variant does not stand in the way of the learner's own", () =>
  withPage(async (page) => {
    const frame = await launch(page, { learner: "cwu7" });
    await enter(frame, "1");
    await answer(frame, solution("1"));
    await press(frame, "Not you?");
    await enter(frame, "Cy@example.org");
    await answer(frame, "S → ε");
    const recorded = await server(page);
    assert.equal(recorded[score], "0");
    assert.match(recorded["cmi.interactions.0.student_response"] ?? "", /S → ε/);
  }));

test("a browser that stores nothing is told to keep to one tab", () =>
  withPage(async (page) => {
    await page.addInitScript("Storage.prototype.setItem = () => { throw new Error('off'); }");
    const frame = await launch(page, { learner: "cwu7" });
    await enter(frame, "1");
    await sees(frame, "work in one tab only");
  }));

test("suspended data of format 1 opens, also on a variant that an earlier package picked", () =>
  withPage(async (page) => {
    const start = {
      "cmi.suspend_data": "1:q1YyM00xMk2zMEyyNEkzskw1VrKqVipJrShRslIKVnjUNknh3FYlHaVEIN+wthYA",
      [score]: "50",
    };
    const frame = await launch(page, { learner: "4f1c", start });
    await press(frame, "Go on with the exercise that you began");
    assert.equal(await textIn(frame, "G1"), "S → ε");
    await check(frame);
    assert.equal((await server(page))[score], "50");
  }));

test("work that the course cannot keep is named, and stays in the browser", () =>
  withPage(async (page) => {
    let frame = await launch(page, bob);
    await answer(frame, `${solution("2")}\n// ${noise(200)}`);
    await sees(frame, "too long to reach your instructor");
    await answer(frame, `${solution("2")}\n// ${noise(80)}`);
    await sees(frame, "too long for the course to keep");
    frame = await launch(page, bob);
    await editor(frame, "G1").waitFor();
    await page.evaluate("window.isDown = true");
    assert.equal(await check(frame), "2 of 2 points");
    await sees(frame, "The course did not take your work");
  }));

test("grade-class reads the answers back from the course's report, sign for sign", async () => {
  const awkward = `${solution("1")}\n// <b>&amp; "100%25" §1 ¶ | 😀\t'x'  ${noise(5)}`;
  const ann = await onADevice(async (page) => {
    const frame = await launch(page, { learner: "ann" });
    await answer(frame, `${awkward}${noise(9)}`);
    await answer(frame, awkward);
    await answer(frame, "S → ε");
  });
  const held = await onADevice(async (page) => {
    const frame = await launch(page, bob);
    await answer(frame, `${solution("2")}\nS → c`);
    await answer(frame, `${solution("2")}\nor:\nS → a`);
    await sees(frame, "A person sees this answer only if your instructor collects the answers");
  });
  const mistaken = await onADevice(async (page) => {
    const frame = await launch(page, { learner: "cwu7" });
    await enter(frame, "2");
    await answer(frame, "S → a");
  });
  const learners: Parameters<typeof report>[0] = [
    ["Ann", "ann@example.org", ann],
    ["Bob", "bob@example.org", held],
    ["Cy", "cy@example.org", mistaken],
  ];
  cfgrade("grade-class", "class", write("report.txt", report(learners)), "--out", "grades");
  assert.equal(read("grades/graded-files/1.txt"), `G1:\n${awkward}\n`);
  assert.match(
    read("grades/gradebook.csv"),
    /"1".*,2,2,graded.*\r\n"2".*review.*Several files.*\r\n"3".*review.*opened the variant of 2/,
  );
});
