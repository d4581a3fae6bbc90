// Marking by rubric and points from paper, in the instructor's page and on the command line.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { assertAccessible, closeBrowser, press, sees } from "./browser";
import {
  assertSameFiles,
  choose,
  filesAt,
  filesIn,
  goTo,
  gradeIn,
  reload,
  results,
  saved,
  withInstructor,
  zipped,
} from "./instructor";
import { cfgrade, read, root, write } from "./program";

after(closeBrowser);

const spec = write(
  "proof.yaml",
  `generator: 2
title: Midterm
problems:
  - {from: unit-rules, points: 2}
  - steps:
      - id: P1
        task: manual
        points: 4
        text: Prove that $L_1 \\cup L_2$ is context-free.
        solution: Add $S \\to S_1 \\mid S_2$.
        rubric: {The construction: 2, Both inclusions: 2}
`,
);
cfgrade("generate", spec, "--seed", "1", "--count", "30", "--out", "midterm", "--formats", "md");
const midterm = write("midterm.zip", zipped(Object.fromEntries(filesAt("midterm"))));
const ids = Array.from({ length: 30 }, (_, i) => String(i + 1).padStart(3, "0"));
const answerOf = (id: string, proof = `The proof of ${id}: S -> S1 | S2`) =>
  `${read(`midterm/solutions/${id}/answer.txt`).split("P1:")[0]}P1:\n${proof}\n`;
const photo = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);
const download = write(
  "proofs.zip",
  zipped({
    ...Object.fromEntries(ids.map((id) => [`${id}/answer.txt`, id === "003" ? answerOf(id, "") : answerOf(id)])),
    "003/page.png": photo,
  }),
);

const isInView = (page: Page, id: string) =>
  id === "003" ? page.getByRole("img", { name: /picture/i }).waitFor() : sees(page, `The proof of ${id}:`);

async function keys(page: Page, ...pressed: string[]) {
  await page.locator("h1:focus").waitFor();
  for (const key of pressed) await page.keyboard.press(key);
}

test("a class of 30 is marked by rubric with the keys, and the command line gets the same gradebook", () =>
  withInstructor(async (page) => {
    await gradeIn(page, midterm, download);
    await sees(page, "30 answers are yet to be marked.");
    await page.getByRole("link", { name: "Mark by hand" }).click();
    await sees(page, "Add S → S");
    await assertAccessible(page);
    const expected = new Map<string, number>();
    for (const [place, id] of ids.entries()) {
      await isInView(page, id);
      if (place === 4) {
        await keys(page, "i");
        await page.keyboard.type("Shares nonterminals");
        await page.keyboard.press("Tab");
        await page.keyboard.type("-0,5\n");
        await page.getByRole("button", { name: "Shares nonterminals", pressed: true }).waitFor();
      }
      const hasBoth = place % 3 === 0;
      const shares = place >= 4 && place % 4 === 0;
      await keys(page, "1", ...(hasBoth ? ["2"] : []), ...(shares && place > 4 ? ["3"] : []));
      if (place === 1) {
        await keys(page, "c");
        await page.keyboard.type("=1+1; see me");
      }
      // A mark that is under way outlasts a reload.
      if (place === 7) {
        await sees(page, "2 of 4");
        await page.waitForTimeout(300);
        await reload(page);
        await page.getByRole("button", { name: "The construction", pressed: true }).waitFor();
      }
      await page.keyboard.press("Enter");
      expected.set(id, 2 + 2 + (hasBoth ? 2 : 0) - (shares ? 1.5 : 0));
    }
    await sees(page, "No answer to P1 is left to mark.");
    await page.getByText("Edit the rubric").click();
    await sees(page, "used 7 times");
    await page.getByLabel("Points", { exact: true }).nth(2).fill("-1.5");
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: /−1.5.*Shares/ }).waitFor();
    await goTo(page, "Grade");
    await results(page, "30 students: 30 graded");
    const inThePage = filesIn(await saved(page, "Everything, with your decisions"));

    cfgrade("grade-class", "midterm", download, "--out", "by-hand");
    for (const name of ["overrides.csv", "rubric.csv"]) write(`by-hand/${name}`, inThePage.get(name)!);
    cfgrade("grade-class", "midterm", download, "--out", "by-hand");
    const isAResult = ([name]: [string, unknown]) => /^(gradebook|reports)/.test(name);
    assertSameFiles(new Map([...inThePage].filter(isAResult)), new Map([...filesAt("by-hand")].filter(isAResult)));
    const rows = read("by-hand/gradebook.csv").trim().split("\n").slice(1);
    assert.deepEqual(new Map(rows.map((row) => [row.slice(1, 4), Number(row.split(",")[3])])), expected);
    assert.match(read("by-hand/reports/005.txt"), /\+2: The construction\n.*-1.5: Shares nonterminals/);
    assert.match(read("by-hand/reports/002.txt"), /=1\+1; see me/);
  }));

test("a mark is not carried over to a new answer, and settling a doubt gives an unread proof no 0", () =>
  withInstructor(async (page) => {
    await gradeIn(
      page,
      midterm,
      write("two.zip", zipped({ "001.txt": answerOf("001"), "002.txt": "G1:\nS -> ?\nP1:\nThe proof of 002:\n" })),
    );
    await page.getByRole("link", { name: "Review them" }).click();
    await press(page, "Set these points");
    await sees(page, "The points for G1 are set");
    await goTo(page, "Mark");
    await isInView(page, "001");
    await keys(page, "1", "Enter");
    await isInView(page, "002");
    await goTo(page, "Grade");
    await sees(page, "1 answer is yet to be marked.");
    await choose(
      page,
      "Choose the submissions",
      write("late.zip", zipped({ "001.txt": answerOf("001", "Another proof") })),
    );
    await sees(page, "2 answers are yet to be marked.");
    await goTo(page, "Mark");
    await sees(page, "Confirm or undo them first.");
  }));

test("points from paper are typed into a grid, and the command line reads its file", () =>
  withInstructor(async (page) => {
    const roster = write("paper.csv", "id,name\n007,Ann Lee\n012,Bo Li\n013,Cy\n");
    cfgrade(
      "generate",
      `${root}/exercises/written-exam.yaml`,
      "--seed",
      "1",
      "--roster",
      roster,
      "--out",
      "paper",
      "--formats",
      "html",
    );
    await goTo(page, "Grade");
    await choose(page, "Choose a class", write("paper.zip", zipped(Object.fromEntries(filesAt("paper")))));
    await press(page, "Type in points from paper");
    await page.getByLabel("007: Points for 1a").focus();
    await page.keyboard.type(["2", "-0,5", "2", "1,75", "2", "-", "3.5", "4", "1", "9", ""].join("\n"));
    await sees(page, "do not count: 012 1b.");
    await page.getByRole("row", { name: "Ann Lee" }).getByText("15 of 20").waitFor();
    await assertAccessible(page);
    await page.getByLabel("012: Points for 1b").fill("1.5");
    await page.keyboard.press("ArrowDown");
    await page.getByRole("row", { name: "Bo Li" }).getByText("2.5 of 20 so far").waitFor();
    await press(page, "Back to the grades");
    await sees(page, "6 answers are yet to be marked.");
    const everything = await saved(page, "Everything, with your decisions");
    const inThePage = filesIn(everything);
    cfgrade("grade-class", "paper", "--points", write("typed.csv", inThePage.get("points.csv")!), "--out", "typed");
    assertSameFiles(
      new Map([["", inThePage.get("gradebook.csv")!]]),
      new Map([["", filesAt("typed").get("gradebook.csv")!]]),
    );

    await page.getByText("More", { exact: true }).click();
    await press(page, "Start the grading over");
    await choose(page, "Go on from saved grades", everything);
    await sees(page, "6 answers are yet to be marked.");
    await goTo(page, "Set");
    assert.match(read(await saved(page, "The marker’s keys for printing")), /Key: Written exam/);
  }));
