// Proofs and statements to choose among, in the student's page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { assertAccessible, check, closeBrowser, phone, press, sees, textIn, type, withPage } from "./browser";
import { cfgrade, exportPage, read, write } from "./program";

after(closeBrowser);

const exam = (feedback: string) => `generator: 2
feedback: ${feedback}
problems:
  - steps:
      - {id: Q1, task: true-false, points: 2, statements: [{text: All is well., right: true}, {text: $a \\ne a$, right: false}]}
      - {id: Q2, task: multiple-choice, points: 2, statements: [{text: one, right: false}, {text: two, right: true}]}
      - {id: P1, task: manual, points: 3, text: Prove it., solution: A secret.}
  - {grammar: S -> aSb | ε, steps: [{id: G1, points: 2}]}
`;
const proof = "Take\nG1:\nS -> a\nand the cost is $5.";

function pageFor(feedback: string) {
  cfgrade("generate", write(`${feedback}.yaml`, exam(feedback)), "--seed", "1", "--count", "1", "--out", feedback);
  return `${exportPage(feedback)}#student=001`;
}

test("on a phone, a student taps choices and writes a proof, which stay as they were in the saved file", () =>
  withPage(async (page) => {
    await page.goto(pageFor("hint"));
    await sees(page, "(1) All is well.");
    await press(page.getByRole("group", { name: "1", exact: true }), "true");
    await press(page.getByRole("group", { name: "2", exact: true }), "false");
    await press(page, "A");
    await press(page, "A");
    assert.equal(await textIn(page, "Q2"), "");
    await press(page, "B");
    await type(page, [
      ["P1", proof],
      ["G1", "S -> aSb | ε"],
    ]);
    assert.equal(await check(page), "2 of 9 points so far; the rest is yet to be marked");
    await sees(page, "This step is graded only after you have handed it in.");
    await assertAccessible(page);
    await press(page, "Save answer.txt");
    await sees(page, "G1 can be read in two ways");
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save it as it is")]);
    const buffer = readFileSync(await download.path());
    write("handed-in/001.txt", buffer);
    cfgrade("grade-class", "hint", "handed-in", "--out", "exam-grades");
    assert.match(read("exam-grades/gradebook.csv"), /,6,9,review,2,2,0,2,/);

    await type(page, [
      ["P1", ""],
      ["G1", ""],
    ]);
    await page.locator("input[type=file]").setInputFiles({ name: "answer.txt", mimeType: "text/plain", buffer });
    await sees(page, "and the cost is");
    assert.deepEqual([await textIn(page, "P1"), await textIn(page, "G1")], [proof, "S -> aSb | ε"]);
  }, phone));

test("where the feedback gives the answers away, the page grades choices too", () =>
  withPage(async (page) => {
    await page.goto(pageFor("repair"));
    await type(page, [
      ["Q1", "TF"],
      ["Q2", "A"],
    ]);
    assert.equal(await check(page), "0 of 9 points so far; the rest is yet to be marked");
    await sees(page, "wrong, -2 of 2 points");
  }));
