// The package in a frame of a course page, with scorm-again as the platform. That is laxer than real ones, so the tests
// look at the calls too.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { check, closeBrowser, editor, press, sees, textIn, type, withPage } from "./browser";
import { cfgrade, read, root, scratch, sections, specPath, write } from "./program";

after(closeBrowser);

cfgrade(
  "generate",
  specPath("cnf"),
  "--seed",
  "s",
  "--roster",
  write("r.csv", "id,login\n1,ann\n2,bob\n3,cy\n"),
  "--out",
  "class",
);
cfgrade("export", "scorm", "class", "--out", "out");
const files = unzipSync(readFileSync(join(scratch, "out/scorm.zip")));
const runtime = readFileSync(join(root, "web/node_modules/scorm-again/dist/scorm12.min.js"), "utf8");

/** Files are of different origins, so the two pages are served from a made-up one, without any network. */
async function launch(page: Page, core: Record<string, unknown>, suspendData = "") {
  const course = `<link rel="icon" href="data:,"><script>${runtime}</script><script>
    window.API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON(${JSON.stringify({ cmi: { core, suspend_data: suspendData } })});
    window.calls = [];
    for (const name of ["LMSInitialize", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
      const real = API[name].bind(API);
      API[name] = (...words) => {
        const answer = window.isDown ? "false" : real(...words);
        calls.push([name, ...words, answer]);
        return answer;
      };
    }</script><iframe src="index.html" width="1200" height="700"></iframe>`;
  await page.route("**/*", (route) => {
    const body = route.request().url().endsWith("index.html") ? strFromU8(files["index.html"]!) : course;
    return route.fulfill({ body, contentType: "text/html; charset=utf-8" });
  });
  await page.goto("http://course.invalid/");
  return page.frameLocator("iframe");
}

const calls = (page: Page) => page.evaluate<string[][]>("calls");
const sent = async (page: Page, key: string) =>
  (await calls(page)).filter((call) => call[1] === key).map((call) => call[2]!);
const solution = (id: string) => sections(read(`class/solutions/${id}/answer.txt`));

test("the manifest is at the root, and names the page as a scored object", () =>
  withPage(async (page) => {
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

test("the best score is reported, work is resumed elsewhere, and Finish closes the attempt", async () => {
  let suspendData = "";
  await withPage(async (page) => {
    const frame = await launch(page, { student_id: "bob" });
    await type(frame, solution("2"));
    assert.equal(await check(frame), "2 of 2 points");
    await editor(frame, "G1").fill("S → ε");
    assert.equal(await check(frame), "0 of 2 points");
    assert.deepEqual([...new Set(await sent(page, "cmi.core.score.raw"))], ["100"]);
    assert.deepEqual(await sent(page, "cmi.core.lesson_status"), ["incomplete"]);
    assert.deepEqual(await sent(page, "cmi.core.exit"), ["suspend"]);
    assert.deepEqual(
      (await calls(page)).filter((call) => call.at(-1) !== "true"),
      [],
    );
    suspendData = (await sent(page, "cmi.suspend_data")).at(-1)!;
  });
  await withPage(async (page) => {
    const frame = await launch(page, { student_id: "bob", score: { raw: "100" } }, suspendData);
    assert.equal(await textIn(frame, "G1"), "S → ε");
    await press(frame, "Finish");
    await press(frame, "End the attempt");
    await sees(frame, "Your best score: 100 %. This attempt is closed");
    await check(frame);
    assert.equal((await sent(page, "cmi.core.lesson_status")).at(-1), "completed");
    assert.deepEqual([...new Set(await sent(page, "cmi.core.score.raw"))], ["100"]);
    assert.equal((await calls(page)).at(-1)![0], "LMSFinish");
  });
});

test("suspended data of format 1 opens", () =>
  withPage(async (page) => {
    assert.equal(
      await textIn(
        await launch(page, { student_id: "bob" }, "1:q1YyM00xMk2zMEyyNEkzskw1VrKqVipJrShRslIKVnjUNknh3FYlHaVEIN+wthYA"),
        "G1",
      ),
      "S → ε",
    );
  }));

test("a learner outside the roster always gets the same variant, and a review records nothing", () =>
  withPage(async (page) => {
    const given = await (await launch(page, { student_id: "4f1c" })).locator(".given").innerText();
    const frame = await launch(page, { student_id: "4f1c", lesson_mode: "review" });
    assert.equal(await frame.locator(".given").innerText(), given);
    await check(frame);
    assert.deepEqual(
      (await calls(page)).map(([name]) => name),
      ["LMSInitialize"],
    );
  }));

test("work that the course cannot keep is named, and stays in the browser", () =>
  withPage(async (page) => {
    let frame = await launch(page, { student_id: "ann" });
    const noise = Array.from({ length: 80 }, (_, i) => createHash("sha512").update(String(i)).digest("hex"));
    await editor(frame, "G1").fill(`${solution("1").get("G1")}\n// ${noise.join("")}`);
    await check(frame);
    await sees(frame, "too long for the course to keep");
    assert.deepEqual(await sent(page, "cmi.suspend_data"), []);
    frame = await launch(page, { student_id: "ann" });
    await editor(frame, "G1").waitFor();
    await page.evaluate("window.isDown = true");
    assert.equal(await check(frame), "2 of 2 points");
    await sees(frame, "The course did not take your work");
  }));
