// A decision in the instructor's page stays with the file and the exercise that it was about.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { closeBrowser, press, sees } from "./browser";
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
import { cfgrade, read, write } from "./program";

after(closeBrowser);

const [right, wrong] = ["S -> aSb | ab\n", "S -> a\n"];
const roster = write("roster.csv", "id,name\n1,Ann Lee\n2,Bo Li\n");
const homework = (name: string, step: string, title = "One") =>
  write(`${name}.yaml`, `title: ${title}\ngrammar: ${right}steps: [{id: G1, ${step}}]\n`);
const exercise = homework("first", "points: 2");

/** Each write is held open for a while, as on a busy machine. */
const slowStorage = `{
  const put = IDBObjectStore.prototype.put;
  IDBObjectStore.prototype.put = function (...values) {
    const until = performance.now() + 300;
    const hold = () => performance.now() < until && this.count().addEventListener("success", hold);
    hold();
    return put.apply(this, values);
  };
}`;

async function begin(page: Page) {
  await goTo(page, "Grade");
  await choose(page, "Choose a class", exercise);
  await choose(page, "Choose a roster", roster);
}

async function assign(page: Page, id: string, outcome: string) {
  await page.getByLabel("Its student").fill(id);
  await press(page, "Assign it");
  await sees(page, `who now has ${outcome}`);
}

test("each emailed answer.txt is a file of its own, also after a reload and on the command line", () =>
  withInstructor(async (page) => {
    await begin(page);
    await choose(page, "Choose the submissions", write("ann/answer.txt", right));
    await page.getByRole("link", { name: "Review them" }).click();
    await assign(page, "1", "2 of 2");
    await goTo(page, "Grade");
    await choose(page, "Choose the submissions", write("bo/answer.txt", wrong));
    await sees(page, "1 answer or file needs a person.");
    await choose(page, "Choose the submissions", write("junk/answer.txt", "Hello"));
    await sees(page, "2 answers or files need a person.");
    await reload(page);
    await results(page, "2 students: 1 graded, 1 missing");
    await goTo(page, "Review");
    await sees(page, "it is not the file of this name that you decided on before");
    // The file that is still open may be Bo's better answer.
    await assign(page, "2", "the status “to review”");
    await press(page, "Next");
    await sees(page, "Hello");
    await press(page, "Set it aside");
    await press(page, "Back to the grades");
    await results(page, "2 students: 2 graded");
    const inThePage = filesIn(await saved(page, "Everything, with your decisions"));
    for (const [name, bytes] of inThePage) write(`grades/${name}`, bytes);
    assert.match(read("grades/gradebook.csv"), /Ann Lee.*,2,2,graded.*\s+.*Bo Li.*,0,2,graded/);
    cfgrade("grade-class", exercise, "junk", "--roster", roster, "--out", "grades");
    const lasting = (files: Map<string, Uint8Array>) =>
      new Map([...files].filter(([name]) => !/changes|overview|grades-files/.test(name)));
    assertSameFiles(lasting(inThePage), lasting(filesAt("grades")));

    // The first file's row still has its plain name.
    await page.getByRole("link", { name: "1", exact: true }).last().click();
    await page.getByText("It is somebody else's").click();
    await press(page, "Set it aside");
    await sees(page, "No answer was handed in.");
  }));

test("points wait for a person after the maximum has changed, and a new homework inherits nothing", () =>
  withInstructor(async (page) => {
    await gradeIn(page, exercise, write("in.zip", zipped({ "ann.txt": "S -> ?", "bo.txt": right })));
    await page.getByRole("link", { name: "Review them" }).click();
    await page.getByLabel("Points for G1").fill("1.5");
    await press(page, "Set these points");
    await sees(page, "Settled, with 1.5 of 2 points.");
    await goTo(page, "Grade");
    await choose(page, "Choose a class", homework("lower", "points: 1"));
    await results(page, "2 students: 1 graded, 1 to review");
    assert.equal(await page.getByText("Decided by you").count(), 0);
    await goTo(page, "Review");
    await sees(page, "Your mark of 1.5 for G1 was out of 2, and the maximum is now 1.");
    await press(page, "My decisions still hold");
    await sees(page, "does not fit: at most 1 points");
    await page.getByLabel("Points for G1").fill("0.75");
    await press(page, "Set these points");
    await sees(page, "Settled, with 0.75 of 1 point");

    await goTo(page, "Grade");
    await choose(page, "Choose the submissions", write("cy.txt", right));
    await results(page, "3 students: 3 graded");
    await goTo(page, "Set");
    await reload(page);
    await choose(page, "Choose a class", homework("corrected", "points: 1, require: [reduced]", "One, corrected"));
    await press(page, "It is a correction");
    await sees(page, "One, corrected: one exercise for all.");
    await goTo(page, "Grade");
    await results(page, "3 students: 2 graded, 1 to review");
    await choose(page, "Choose a class", homework("next", "require: [cnf]", "Two"));
    await press(page, "It is a new homework");
    await sees(page, "The zip from Moodle or Canvas");
    await choose(page, "Choose the submissions", write("ann.txt", "S -> ?"));
    await results(page, "1 student: 1 unreadable");
  }));

test("all photos of a student are shown, also after a later download", () =>
  withInstructor(async (page) => {
    const dot = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");
    await begin(page);
    const photos = { "1/a.gif": dot, "1/b.gif": Buffer.concat([dot, Buffer.of(0)]) };
    await choose(page, "Choose the submissions", write("photos.zip", zipped(photos)));
    await results(page, "2 students: 1 unreadable, 1 missing");
    await choose(page, "Choose the submissions", write("2.txt", right));
    await results(page, "2 students: 1 graded, 1 unreadable");
    await goTo(page, "Review");
    await page.getByAltText("The picture that was handed in").nth(1).waitFor();
    await page.getByText("Mend a copy").click();
    await press(page, "Grade this copy");
    await sees(page, "The copy is empty.");
  }));

test("generating over a saved class warns if a sheet would change, and offers late enrolment", () =>
  withInstructor(async (page) => {
    const count = page.getByLabel("Or a number of sheets without names");
    await count.fill("2");
    await press(page, "Generate the class");
    await sees(page, "2 sheets were made");
    const before = filesIn(await saved(page, "Save the class"));
    await count.fill("3");
    await press(page, "New seed");
    await press(page, "Generate the class");
    await sees(page, "2 sheets of the present class would change or be gone.");
    await press(page, "Only add late enrolments");
    await sees(page, "1 student was added, and no sheet has changed.");
    const sheet = "students/001/handout.html";
    assert.deepEqual(filesIn(await saved(page, "Save the class")).get(sheet), before.get(sheet));
  }));

test("what was typed and not applied is named before it is left out of a file", () =>
  withInstructor(async (page) => {
    await gradeIn(page, exercise, write("typed.zip", zipped({ "ann.txt": wrong, "bo.txt": right })));
    await page.getByRole("link", { name: "ann", exact: true }).last().click();
    await page.getByLabel("Comment on G1").fill("See me");
    await sees(page, "Not set yet");
    await goTo(page, "Grade");
    for (const file of ["The gradebook", "The reports", "Everything, with your decisions"]) {
      await press(page, file);
      await sees(page, "For ann you typed points, a comment or a copy");
      await press(page, "Go back");
    }
    await page.locator(".remark", { hasText: "does not count yet" }).getByRole("link").click();
    await page.getByLabel("Comment on G1").press("Enter");
    await sees(page, "Settled");
    await goTo(page, "Grade");
    assert.match(Buffer.concat([...filesIn(await saved(page, "The reports")).values()]).toString(), /See me/);
  }));

test("a late submission is unsaved work, and saved grades show by themselves", () =>
  withInstructor(async (page, warnings) => {
    await page.addInitScript(slowStorage);
    await reload(page);
    await gradeIn(page, exercise, write("early.zip", zipped({ "ann.txt": wrong, "bo.txt": "S -> ?" })));
    await results(page, "2 students: 1 graded, 1 unreadable");
    await choose(page, "Choose the submissions", write("late/cy.txt", right));
    await sees(page, "Late submissions not saved yet");
    await reload(page);
    assert.deepEqual(warnings, ["beforeunload"]);
    await press(page, "Wipe stored data");
    await sees(page, "You have not saved the late submissions to a file.");
    await press(page, "Go back");
    const grades = await saved(page, "Everything, with your decisions");
    await sees(page, "grades.zip is among");
    await press(page, "Wipe stored data");
    await sees(page, "All that this page had stored is wiped.");

    await goTo(page, "Grade");
    await choose(page, "Choose a class", exercise);
    await page.getByText("More", { exact: true }).click();
    await choose(page, "Go on from saved grades", grades);
    await results(page, "3 students: 2 graded, 1 unreadable");
    await reload(page);
    await goTo(page, "Review");
    await page.getByLabel("Points for G1").fill("1");
    await press(page, "Set these points");
    await sees(page, "Settled, with 1 of 2 points.");
  }));

test("a comment on one step settles no other, and typing for an earlier answer is pointed out", () =>
  withInstructor(async (page) => {
    const twoSteps = write("two.yaml", `grammar: ${right}steps: [{id: G1}, {id: G2}]\n`);
    await gradeIn(page, twoSteps, write("two/ann.txt", `G1:\n${right}G2:\nS -> ?\n`));
    await page.getByRole("link", { name: "Review them" }).click();
    await page.getByLabel("Comment on G1").fill("Nice");
    await page.keyboard.press("Enter");
    await sees(page, "Done, but this still needs a person.");
    await page.getByLabel("Points for G2").fill("0.1");
    await goTo(page, "Grade");
    await choose(page, "Choose the submissions", write("again/ann.txt", `G1:\n${right}G2:\n${right}`));
    await sees(page, "Late submissions not saved yet");
    await page.getByRole("link", { name: "ann", exact: true }).last().click();
    await sees(page, "was typed for an earlier version of the answer");
  }));
