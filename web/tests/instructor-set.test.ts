// Setting an exercise in the instructor's page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { check, closeBrowser, press, sees, type } from "./browser";
import { assertSameFiles, bytesAt, choose, filesAt, filesIn, reload, saved, withInstructor } from "./instructor";
import { cfgrade, generate, read, root, scratch, sections, specPath, write } from "./program";

after(closeBrowser);

const yaml = (page: Page) => page.getByLabel("The spec as YAML");
const previewed = (page: Page, text: string | RegExp) => sees(page.locator(".preview:not(.stale)"), text);

test("the form and the text are one spec, with errors on their lines and a preview", () =>
  withInstructor(async (page) => {
    await page.getByLabel("Title", { exact: true }).fill("Week 3: <b>");
    await page.getByLabel("Students get").selectOption("My grammar");
    await page.getByRole("textbox", { name: "The grammar", exact: true }).fill("S -> 0S1 | 01\n");
    await press(page, "Add a step");
    await page.getByLabel("Task").last().selectOption("Derivation tree");
    await page.getByLabel("Word", { exact: true }).fill("0010");
    await sees(page, /Line 9.*nobody can solve the step G2/);
    assert.match(await page.locator(".line-error").innerText(), /word: 0010/);
    await page.getByLabel("Word", { exact: true }).fill("0011");
    await previewed(page, "Week 3: <b>");
    await page.getByText("Its worked solution").click();
    await page.locator(".preview svg").waitFor();

    await page.getByLabel("Ready problems").selectOption("cyk");
    await press(page, "Add it to the sheet");
    await previewed(page, /Problem 2/);
    await press(page, "Run the self-test");
    await sees(page, "No fault in its grading was found.");
    const spec = await saved(page, "Save the spec");
    cfgrade("generate", spec, "--seed", "1", "--count", "1", "--out", "own");
    assert.match(read("own/students/001/exercise.yaml"), /0 S 1.*task: tree.*task: cyk/s);

    await yaml(page).fill("title: Typed\ngrammar: S -> a\nsteps: [{points: 3}]");
    await previewed(page, "Typed");
    assert.equal(await page.getByLabel("Points").inputValue(), "3");
    await yaml(page).fill("title: [");
    await sees(page, "The form comes back");
    await press(page, "Start from it");
    await press(page, "Go back");
    await reload(page);
    assert.equal(await yaml(page).innerText(), "title: [");
  }));

test("a roster's trouble is named, and can be mended in the page", () =>
  withInstructor(async (page) => {
    await press(page, "Generate the class");
    await sees(page, "Choose a roster, or enter a number of sheets");
    await choose(page, "Choose the roster", write("odd.csv", Buffer.from("Kennung;Name\r\n1;J\xfcrgen\r\n", "latin1")));
    await sees(page, /^odd.csv:1: no column is called 'id'.* under “Column of the ids”/);
    await page.getByLabel("Column of the ids").fill("Kennung");
    await page.keyboard.press("Enter");
    await page.getByRole("cell", { name: "Jürgen" }).waitFor();
    await page.getByLabel("Encoding").selectOption("1251");
    await page.getByRole("cell", { name: "Jьrgen" }).waitFor();
  }));

test("a class of the command line is opened, takes late enrolments, and gives a page that works", () =>
  withInstructor(async (page) => {
    const folder = generate("cnf", 2);
    await choose(page, "or a folder", folder);
    await sees(page, ": 2 students.");
    const late = write("late.csv", "id,name\n002,Bo Li\n003,Cy Wu\n");
    await choose(page, "Choose the roster", late);
    await sees(page, "Cy Wu");
    await press(page, "Add late enrolments to the class below");
    await sees(page, "1 student was added");
    cfgrade("generate", specPath("cnf"), "--roster", late, "--out", folder, "--update");
    assertSameFiles(filesIn(await saved(page, "Save the class")), filesAt(folder));
    const handedOut = [...filesAt(folder)].filter(([name]) => name.startsWith("students/"));
    assertSameFiles(filesIn(await saved(page, "A folder for each student")), new Map(handedOut));

    const studentsPage = await saved(page, "Save the export");
    await page.getByLabel("Export").first().selectOption("scorm");
    cfgrade("export", "scorm", folder, "--out", "scorm");
    assert.ok(bytesAt(await saved(page, "Save the export")).equals(bytesAt("scorm/scorm.zip")));
    await page.goto(`${pathToFileURL(join(scratch, studentsPage)).href}#student=3`);
    await type(page, sections(read(`${folder}/solutions/003/answer.txt`)));
    assert.equal(await check(page), "2 of 2 points");
  }));

test("an export that runs the Linux program asks for it", () =>
  withInstructor(async (page) => {
    const folder = generate("gnf", 2);
    await choose(page, "or a folder", folder);
    await page.getByLabel("Export").first().selectOption("github");
    await press(page, "Save the export");
    await choose(page, "Choose the Linux program", write("cfgrade.exe", "MZ"));
    await sees(page, "This is neither the Linux program nor a tarball");
    execFileSync(
      "tar",
      ["-czf", "cfgrade.tar.gz", "-C", root, "--transform=s,build,cfgrade-1/bin,", "README.md", "build/cfgrade"],
      { cwd: scratch },
    );
    await press(page, "Save the export");
    await Promise.all([page.waitForEvent("download"), choose(page, "Choose the Linux program", "cfgrade.tar.gz")]);
    await sees(page, "Copy its folder bin into each student's folder.");
    await page.getByLabel("Export").first().selectOption("gradescope");
    cfgrade("export", "gradescope", folder, "--out", "gradescope");
    assert.ok(bytesAt(await saved(page, "Save the export")).equals(bytesAt("gradescope/autograder.zip")));
  }));

test("generating can be cancelled, and does not replace a class that is not saved without asking", () =>
  withInstructor(async (page) => {
    const count = page.getByLabel("Or a number of sheets");
    await count.fill("2");
    await press(page, "Generate the class");
    await sees(page, "2 sheets were made");
    await count.fill("5000");
    await press(page, "Generate the class");
    await sees(page, /^\d+ of 5000$/);
    await press(page, "Cancel");
    await sees(page, "Cancelled. Nothing was changed.");
    await count.fill("3");
    await press(page, "Generate the class");
    await sees(page, "the present class, which you have not saved");
    await press(page, "Go back");
    await sees(page, ": 2 students.");
  }));

test("a grammar of one's own joins a sheet, outlives other choices, and has the sheet's headings", () =>
  withInstructor(async (page) => {
    await page.getByLabel("Ready problems").selectOption("A grammar of my own");
    await press(page, "Add it to the sheet");
    const own = page.getByRole("group", { name: "Problem 2" });
    const grammar = own.getByRole("textbox", { name: "The grammar", exact: true });
    await grammar.fill("S -> xSy | xy\n");
    await previewed(page, "Problem 2");
    assert.equal(await own.getByLabel("Heading").inputValue(), "G2");
    for (const choice of ["My automaton", "A language drawn for them"])
      await own.getByLabel("Students get").selectOption(choice);
    await reload(page);
    await own.getByLabel("Students get").selectOption("My grammar");
    assert.equal(await grammar.inputValue(), "S -> xSy | xy\n");
  }));

test("the form adapts to a task, and has a control for an asked set", () =>
  withInstructor(async (page) => {
    await page.getByLabel("Task").selectOption("run");
    await previewed(page, "δ");
    assert.equal(await page.getByLabel("Students get").inputValue(), "automaton");
    await page.getByLabel("Students get").selectOption("My grammar");
    await page.getByLabel("It is done in").waitFor();
    await page.getByLabel("Word", { exact: true }).and(page.locator(":not([value=''])")).waitFor();
    await previewed(page, "M1");

    await yaml(page).fill("grammar: S -> aSb | ε\nsteps: [{ask: [nullable], weights: {nullable: 2}}]");
    assert.equal(await page.getByLabel("Heading").inputValue(), "G1");
    await page.getByText(/^Also asked for: /).click();
    await page.getByRole("checkbox", { checked: true }).uncheck();
    await sees(page, "Also asked for: nothing");
    assert.doesNotMatch(await yaml(page).innerText(), /nullable|weights/);
  }));

test("a class is generated on several workers", () =>
  withInstructor(async (page) => {
    await previewed(page, "Chomsky");
    const before = page.workers().length;
    let most = 0;
    page.on("worker", () => (most = Math.max(most, page.workers().length)));
    await page.getByLabel("Or a number of sheets").fill("30");
    await page.getByLabel("Secret seed").fill("top-secret");
    await press(page, "Generate the class");
    await sees(page, "30 sheets were made");
    assert.ok(most >= before + 2);
    assertSameFiles(filesIn(await saved(page, "Save the class")), filesAt(generate("cnf", 30)));
  }));

test("the form keeps the focus and the typing through an empty grammar, a new step and Undo", () =>
  withInstructor(async (page) => {
    await page.getByLabel("Students get").selectOption("My grammar");
    const grammars = page.getByRole("textbox", { name: "The grammar", exact: true });
    await grammars.fill("");
    await page.keyboard.type("S -> xS | x");
    await page.getByLabel("Task").focus();
    await page.getByLabel("Task").selectOption("cyk");
    await page.getByLabel("It is done in").waitFor();
    assert.equal(await page.locator("select:focus").inputValue(), "cyk");
    await page.getByLabel("Task").last().selectOption("run");
    await sees(page, "A later step is done in its answer, so it cannot be removed.");

    await page.getByLabel("Ready problems").selectOption("A grammar of my own");
    await press(page, "Add it to the sheet");
    const chooseInAll = async (given: string) => {
      for (const place of [0, 1]) await page.getByLabel("Students get").nth(place).selectOption(given);
    };
    await chooseInAll("A grammar drawn for them");
    await page.getByRole("button", { name: "Remove this problem" }).first().click();
    await press(page, "Undo");
    await chooseInAll("My grammar");
    assert.equal(await grammars.first().inputValue(), "S -> xS | x");
  }));
