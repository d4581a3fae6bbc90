// The instructor's page on the whole way through Moodle.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { assertAccessible, closeBrowser, press, sees } from "./browser";
import {
  assertSameFiles,
  bytesAt,
  choose,
  drop,
  filesAt,
  filesIn,
  goTo,
  reload,
  results,
  saved,
  withInstructor,
  zipped,
} from "./instructor";
import { cfgrade, read, specPath, write } from "./program";

after(closeBrowser);

const roster = write(
  "people",
  "First name,Last name,Email address\nAnn,Lee,ann@example.org\nBo,Li,bo@example.org\nCy,Wu,cy@example.org\n",
);
cfgrade("generate", specPath("cnf"), "--seed", "s", "--roster", roster, "--out", "class");
const solution = (name: string) => read(`class/solutions/${name}@example.org/answer.txt`);

const worksheet = (name: string, ann = ",-,", bo = ",-,") =>
  write(
    name,
    `Identifier,Full name,Email address,Status,Maximum grade,Grade,Last modified (grade),Feedback comments
Participant 1,Ann Lee,ann@example.org,Submitted for grading - 2 days late -  - ,10.00,${ann}
Participant 2,Bo Li,bo@example.org,Submitted for grading -  - ,10.00,${bo}
Participant 3,Cy Wu,cy@example.org,Draft (not submitted) -  - ,10.00,,-,
`,
  );

// No name says what a file is.
const sheet = worksheet("one");
const download = write(
  "two",
  zipped({
    "Ann Lee_1_assignsubmission_file/a.txt": solution("ann"),
    "Bo Li_2_assignsubmission_file/a.txt": solution("bo"),
    "Cy Wu_3_assignsubmission_file/a.txt": solution("cy"),
  }),
);

test("the sheets go out as the program sends them", () =>
  withInstructor(async (page) => {
    cfgrade("export", "moodle", "class", "--moodle", sheet, "--out", "up");
    await choose(page, "or a folder", "class");
    await page.getByLabel("Export").selectOption("moodle");
    await press(page, "Save the export");
    const [zip] = await Promise.all([page.waitForEvent("download"), choose(page, "Choose Moodle's worksheet", sheet)]);
    assertSameFiles(filesIn(write("sheets.zip", readFileSync(await zip.path()))), filesIn("up/sheets.zip"));
  }));

test("files are told by their content, wherever they are dropped", () =>
  withInstructor(async (page) => {
    await goTo(page, "Grade");
    await drop(page, "a class", download);
    await sees(page, "This is no class, but submissions.");
    const theClass = write(
      "three",
      zipped(Object.fromEntries([...filesAt("class")].map(([name, bytes]) => [`hw/${name}`, bytes]))),
    );
    await drop(page, "a class", sheet, download, theClass);
    await results(page, "3 students: 2 graded, 1 to review");
    await sees(page, "That includes 1 draft");
    await sees(page, "2 days late");
    await assertAccessible(page);
    cfgrade("grade-class", "class", download, "--moodle", sheet, "--out", "grades");
    assert.deepEqual(bytesAt(await saved(page, "The import for Moodle")), bytesAt("grades/moodle.csv"));
    assertSameFiles(filesIn(await saved(page, "The reports as feedback files")), filesIn("grades/moodle-reports.zip"));
    await page.getByLabel("Grade drafts like any other answer").check();
    await results(page, "3 students: 3 graded");

    const grades = write("four", bytesAt(await saved(page, "Everything, with your decisions")));
    await drop(page, "the submissions", roster);
    await sees(page, "people is a roster, and was not used");
    await drop(page, "the submissions", grades);
    await sees(page, "The saved grades are open.");
    await drop(
      page,
      "a class",
      write("report.txt", "Name\tEmail address\tAttempt\tScore\tResponse 0\nBo Li\tbo@example.org\t1\t0\tS -&gt; ?\n"),
    );
    await results(page, "3 students: 2 graded, 1 unreadable");
  }));

test("two worksheets or two downloads at once are refused by name", () =>
  withInstructor(async (page) => {
    await goTo(page, "Grade");
    await drop(page, "a class", download, sheet, worksheet("five"));
    await sees(page, "Drop in only the newest");
    await drop(page, "a class", download, write("six", bytesAt(download)));
    await sees(page, "Drop them in one at a time");
  }));

test("only an import that was saved counts as one that Moodle may have", () =>
  withInstructor(async (page) => {
    const setBosPoints = async (points: string) => {
      await page.getByRole("link", { name: "bo@example.org" }).first().click();
      await page.getByLabel("Points for G1").fill(points);
      await press(page, "Set these points");
      await sees(page, `Settled, with ${points} of 2`);
      await goTo(page, "Grade");
      await sees(page, "For Moodle");
    };
    await goTo(page, "Grade");
    await choose(page, "or a folder", "class");
    await sees(page, "3 students.");
    await drop(page, "the submissions", download, sheet);
    await setBosPoints("1");
    assert.equal(await page.getByText("Mind this").count(), 0);
    await saved(page, "The import for Moodle");
    await setBosPoints("1.5");
    await sees(page, "Moodle will skip the new marks of bo@example.org");

    await reload(page);
    await results(page, "3 students: 2 graded, 1 to review");
    const monday = '"Monday, 2 November 2026, 3:18 PM"';
    await drop(page, "the submissions", worksheet("fresh", `3.00,${monday},`, `5.00,${monday},`));
    await sees(page, "leaves out ann@example.org (3.00 in Moodle, 10.00 here), as");
    assert.match(read(await saved(page, "The import for Moodle")), /^[^\n]*\n"Participant 2".*"7.50"[^\n]*\n$/);
    await page.getByLabel("Replace what was entered in Moodle by hand").check();
    await sees(page, "moodle.csv (2 students)");
  }));
