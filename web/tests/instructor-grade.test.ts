// Grading and reviewing in the instructor's page, beyond the plain way of whole-way.test.ts.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { closeBrowser, press, sees } from "./browser";
import {
  address,
  assertSameFiles,
  bytesAt,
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
import { cfgrade, read, scratch, write } from "./program";

after(closeBrowser);

const exercise = write("exercise.yaml", "grammar: S -> aSb | ab\nsteps: [{id: G1, points: 2}]\n");
const [right, wrong, doubtful] = ["S -> aSb | ab\n", "S -> a\n", "T -> ab\nU -> aUb | T\n"];
const first = write("first.zip", zipped({ "ann.txt": doubtful, "bo.txt": "S -> ?", "cy.txt": right }));

const storedKeys = (page: Page) =>
  page.evaluate<string[]>(`new Promise((resolve) => {
    indexedDB.open("cfgrade-instructor-1").onsuccess = ({ target: { result } }) => {
      result.transaction("work").objectStore("work").getAllKeys().onsuccess = ({ target }) => resolve(target.result);
      result.close();
    };
  })`);

async function setPoints(page: Page, points: string, comment = "") {
  await page.getByLabel("Points for G1").fill(points);
  await page.getByLabel("Comment on G1").fill(comment);
  await press(page, "Set these points");
}

test("a reload loses nothing, leaving warns until all is saved, and wiping leaves nothing", () =>
  withInstructor(async (page, warnings) => {
    await gradeIn(page, exercise, first);
    await results(page, "3 students: 1 graded, 1 to review, 1 unreadable");
    await goTo(page, "Review");
    await press(page, "Take the other reading");
    await sees(page, "Settled");
    await press(page, "Next");
    await page.getByText("Mend a copy").click();
    await page.getByLabel("The mended copy").fill(right);
    await page.getByLabel("Comment on G1").fill("half typed");
    await reload(page);
    assert.deepEqual(warnings.splice(0), ["beforeunload"]);
    await sees(page, "1 open");
    assert.equal((await page.getByLabel("The mended copy").innerText()).trim(), right.trim());
    assert.equal(await page.getByLabel("Comment on G1").inputValue(), "half typed");
    await page.getByLabel("Comment on G1").fill("");
    await press(page, "Grade this copy");
    await sees(page, "All settled");
    await press(page, "Wipe stored data");
    await sees(page, "You have not saved your decisions to a file.");
    await press(page, "Go back");

    await goTo(page, "Grade");
    await results(page, "3 students: 3 graded");
    await saved(page, "Everything, with your decisions");
    await sees(page, "grades.zip is among");
    assert.ok((await storedKeys(page)).includes("download"));
    await reload(page);
    await results(page, "3 students: 3 graded");
    await press(page, "Wipe stored data");
    await sees(page, "All that this page had stored is wiped.");
    assert.deepEqual([warnings, await storedKeys(page)], [[], ["owner"]]);
  }));

test("a late download keeps the earlier answers, and brings an outdated decision back", () =>
  withInstructor(async (page) => {
    await gradeIn(page, exercise, first);
    await page.getByRole("link", { name: "Review them" }).click();
    await setPoints(page, "3");
    await sees(page, "The points for G1 must be a number from 0 to 2.");
    await setPoints(page, "1", "5");
    await sees(page, "Settled, with 1 of 2 points.");
    await goTo(page, "Grade");
    await choose(page, "Choose the submissions", write("ann.txt", right));
    await sees(page, "For 2 students with nothing in this download");
    await saved(page, "The gradebook");
    await sees(page, "It has no final grade for the 2 answers that a person must still see.");
    await page.getByRole("link", { name: "Review them" }).click();
    await sees(page, "Your mark of 1 for G1 was for another answer.");
    await press(page, "My decisions still hold");
    await sees(page, "Settled, with 1 of 2 points.");
    await goTo(page, "Grade");

    // The command line goes on from the page's folder, and the page from the command line's.
    for (const [name, bytes] of filesIn(await saved(page, "Everything, with your decisions")))
      write(`late/${name}`, bytes);
    const gradebook = read("late/gradebook.csv");
    write("more/ann.txt", right);
    cfgrade("grade-class", exercise, "more", "--out", "late");
    assert.equal(read("late/gradebook.csv"), gradebook);
    write("late/overrides.csv", "id;step;points;comment\nbo;;0,5;On paper\n");
    write("more/di.txt", wrong);
    await page.getByText("More", { exact: true }).click();
    await choose(page, "or their folder", "late");
    await results(page, "3 students: 3 graded");
    mkdirSync(join(scratch, "nothing"));
    cfgrade("grade-class", exercise, "nothing", "--out", "late");
    await choose(page, "or a folder", "more", page.getByRole("group", { name: "the submissions" }));
    await results(page, "4 students: 4 graded");
    cfgrade("grade-class", exercise, "more", "--out", "late");
    assertSameFiles(filesIn(await saved(page, "Everything, with your decisions")), filesAt("late"));
  }));

test("of several files one is chosen, a picture is shown, and decisions can be undone", () =>
  withInstructor(async (page) => {
    const dot = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");
    const download = zipped({
      "1.zip": zipped({ "answer.txt": wrong, "final.txt": right }),
      "2.gif": dot,
      "what.txt": right,
    });
    await gradeIn(page, exercise, write("several.zip", download));
    await choose(page, "Choose a roster", write("roster.csv", "id,name\n1,Ann Lee\n2,Bo Li\n3,Cy Li\n"));
    await results(page, "3 students: 1 to review, 1 unreadable, 1 missing");
    await goTo(page, "Review");
    await page.getByLabel("Its student").fill("li");
    await press(page, "Assign it");
    await sees(page, "Several students have that name.");
    await press(page, "Set it aside");
    await sees(page, "You set it aside.");
    await press(page, "Next");
    await sees(page, right.trim());
    await press(page, "Grade this file instead");
    await sees(page, "Settled, with 2 of 2 points.");
    await press(page, "Undo my decisions");
    await sees(page, "this still needs a person");
    await press(page, "Yes, this file is the answer");
    await sees(page, "Settled, with 0 of 2 points.");
    await press(page, "Next");
    assert.equal(
      await page
        .getByAltText("The picture that was handed in")
        .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth)),
      1,
    );
    await press(page, "Enlarge it");
    assert.ok((await page.getByAltText("The picture that was handed in").boundingBox())!.width > 700);
    assert.ok(bytesAt(await saved(page, "Save this file")).equals(dot));
  }));

test("a rival file can still be chosen after a late download, and a name needs no accents", () =>
  withInstructor(async (page) => {
    await gradeIn(page, exercise, write("rivals.zip", zipped({ "1/answer.txt": wrong, "1/final.txt": right })));
    await choose(page, "Choose a roster", write("czech.csv", "id,name\n1,Ann Lee\n2,Jiří Dvořák\n"));
    await results(page, "2 students: 1 to review, 1 missing");
    await choose(page, "Choose the submissions", write("what.txt", right));
    await sees(page, "For 1 student with nothing in this download");
    await goTo(page, "Review");
    await page.getByLabel("Its student").fill("dvorak, jiri");
    await press(page, "Assign it");
    await sees(page, "who now has 2 of 2");
    await press(page, "Next");
    await sees(page, "Also handed in");
    await sees(page, right.trim());
    await page.keyboard.press("o");
    await sees(page, "Settled, with 2 of 2 points.");
  }));

test("mending begins in view, on the line that could not be read", () =>
  withInstructor(
    async (page) => {
      await gradeIn(page, exercise, write("long.zip", zipped({ "a.txt": `${"\n".repeat(12)}S -> aSb | a?\n\n` })));
      await page.getByRole("link", { name: "Review them" }).click();
      await sees(page, "As handed in");
      await page.keyboard.press("m");
      await page.keyboard.press("Backspace");
      await page.keyboard.type("b");
      const boxes = [page.getByRole("button", { name: "Grade this copy" }), page.locator(".bar")];
      const [grade, bar] = await Promise.all(boxes.map((each) => each.boundingBox()));
      assert.ok(grade!.y > 0 && grade!.y + grade!.height <= bar!.y);
      await page.keyboard.press("Control+Enter");
      await sees(page, "Settled, with 2 of 2 points.");
    },
    { viewport: { width: 1280, height: 800 } },
  ));

test("a team's file stays the team's, a file set aside comes back, and a later one is asked about", () =>
  withInstructor(async (page) => {
    await goTo(page, "Grade");
    await choose(page, "Choose a class", exercise);
    await choose(page, "Choose a roster", write("teams.csv", "id,team\n1,Red\n2,Red\n3,\n"));
    const files = { "Red/answer.txt": wrong, "Red/final.txt": right, "3.zip": zipped({ "a.txt": right }) };
    await choose(page, "Choose the submissions", write("teams.zip", zipped(files)));
    await results(page, "3 students: 1 graded, 2 to review");
    await goTo(page, "Review");
    await press(page, "Grade this file instead");
    await sees(page, "All settled");
    await goTo(page, "Grade");
    await page.getByRole("link", { name: "3", exact: true }).click();
    await page.getByText("It is somebody else's").click();
    await press(page, "Set it aside");
    await sees(page, "No answer was handed in.");
    await goTo(page, "Grade");
    await page.getByText("Files that were not graded").click();
    await page.getByRole("link", { name: "3.zip" }).click();
    await press(page, "Undo my decision");
    await sees(page, "Settled.");
    await goTo(page, "Grade");
    await choose(
      page,
      "Choose the submissions",
      write("again.zip", zipped({ ...files, "Red/last.txt": `${right}\n` })),
    );
    await results(page, "3 students: 1 graded, 2 to review");
    await goTo(page, "Review");
    await sees(page, "After you had decided, Red/last.txt came too.");
    await sees(page, "The answer is Red/final.txt.");
    await press(page, "Yes, this file is the answer");
    await sees(page, "Settled, with 2 of 2 points.");
    await press(page, "Next");
    await press(page, "Grade this file instead");
    await sees(page, "All settled");
  }));

test("each decision is listed and undone by itself, and a comment outlives it", () =>
  withInstructor(async (page) => {
    await gradeIn(page, exercise, first);
    await page.getByRole("link", { name: "Review them" }).click();
    await setPoints(page, "0", "Unclear");
    await sees(page, "The points for G1 are set to 0.");
    await page.getByText("Mend a copy").click();
    await sees(page, "Points that you have set still count");
    await page.getByLabel("The mended copy").fill(right);
    await press(page, "Grade this copy");
    await sees(page, "Your mended copy is graded.");
    await press(page.getByRole("listitem").filter({ hasText: "are set to 0" }), "Undo");
    await sees(page, "Settled, with 2 of 2 points.");
    const typed = [page.getByLabel("Points for G1"), page.getByLabel("Comment on G1")];
    assert.deepEqual(await Promise.all(typed.map((input) => input.inputValue())), ["2", "Unclear"]);
  }));

test("grading shows its progress on several workers, and cancelling or a bad file changes nothing", () =>
  withInstructor(async (page) => {
    await gradeIn(page, exercise, first);
    await results(page, "3 students: 1 graded, 1 to review, 1 unreadable");
    const before = page.workers().length;
    const many = Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`s${i}.txt`, wrong]));
    await choose(page, "Choose the submissions", write("many.zip", zipped(many, { level: 0 })));
    await sees(page, /^\d+ of 2000\d$/);
    assert.ok(page.workers().length > before);
    await press(page, "Cancel");
    await sees(page, "Cancelled. Nothing was changed.");
    await choose(page, "Choose the submissions", write("cut.zip", bytesAt(first).subarray(0, 99)));
    await sees(page, /^cut.zip: this is neither a folder nor a whole zip archive/);
    await results(page, "3 students: 1 graded, 1 to review, 1 unreadable");
    await goTo(page, "Review");
    await press(page, "Take the first reading");
    await sees(page, "Settled, with 1 of 2 points.");
  }));

test("a tab that another has taken over says so", () =>
  withInstructor(async (page) => {
    await page.getByLabel("Title", { exact: true }).waitFor();
    const other = await page.context().newPage();
    await other.goto(address);
    await other.getByLabel("Title", { exact: true }).fill("Newer");
    await page.getByLabel("Title", { exact: true }).fill("Older");
    await sees(page, "opened in another tab since");
    await other.close();
    await reload(page);
    assert.equal(await page.getByLabel("Title", { exact: true }).inputValue(), "Newer");
  }));

test("without storage the page works, and says that it keeps nothing", () =>
  withInstructor(async (page) => {
    await page.addInitScript("IDBFactory.prototype.open = () => { throw new DOMException('no', 'SecurityError'); }");
    await reload(page);
    await sees(page, "This browser does not keep your work");
    await gradeIn(page, exercise, first);
    await results(page, "3 students: 1 graded, 1 to review, 1 unreadable");
  }));

test("work that format 1 of the store holds is opened, and its results are not trusted", () =>
  withInstructor(async (page) => {
    await page.getByLabel("Title", { exact: true }).waitFor();
    await page.evaluate(`new Promise((resolve) => {
      const bytes = (text) => new TextEncoder().encode(text);
      const values = {
        class: {
          source: { name: "e.yaml", content: new Blob(["grammar: S -> ab\\nsteps: [{id: G1}]"]) },
          about: { title: "", students: 0, spec: "", seed: "", identity: "1" },
        },
        download: { name: "in", content: new Map([["a.txt", bytes("S -> ?")], ["b.txt", bytes("S -> ?")]]) },
        cache: { engine: "an earlier one", graded: new Map([["1", { line: "", files: new Map(), failure: "" }]]) },
        decisions: new Map([["mended/a.txt", bytes("S -> ab")]]),
        answersInView: new Map(),
        commonRoster: {
          source: { name: "r.csv", content: new Blob([bytes("id,name\\na,J"), Uint8Array.of(0xfc), bytes("rg\\nb,B")]) },
          idColumn: "",
          codePage: 1251,
        },
        options: { isFresh: false, moodleColumns: "", canvasAssignment: "", canvasPoints: "" },
        queue: [{ student: "a" }, { student: "b" }],
        drafts: new Map([["b", { mended: "S -> a", marks: new Map([["G1", { points: "0.25", comment: "" }]]) }]]),
      };
      indexedDB.open("cfgrade-instructor-1").onsuccess = ({ target: { result } }) => {
        const transaction = result.transaction("work", "readwrite");
        for (const [key, value] of Object.entries(values)) transaction.objectStore("work").put(value, key);
        transaction.oncomplete = () => resolve();
      };
    })`);
    await reload(page);
    await goTo(page, "Review");
    await sees(page, "1 open");
    assert.equal(await page.getByLabel("The mended copy").innerText(), "S -> a");
    await press(page, "Set these points");
    await sees(page, "Settled, with 0.25 of 1 point");
    await goTo(page, "Grade");
    await page.getByRole("cell", { name: "Jьrg" }).first().waitFor();
  }));

test("answers whose encoding is guessed wrongly are graded again with the chosen one", () =>
  withInstructor(async (page) => {
    write("greek/ann.txt", Buffer.from("S -> \xe1S | \xe2\n", "latin1"));
    await gradeIn(page, write("greek.yaml", "grammar: S -> αS | β\nsteps: [{}]\n"), "greek/ann.txt");
    await results(page, "1 student: 1 unreadable");
    await page.getByText("More", { exact: true }).click();
    await page.getByLabel("Encoding of files").selectOption("1253");
    await results(page, "1 student: 1 graded");
    await reload(page);
    await results(page, "1 student: 1 graded");
  }));
