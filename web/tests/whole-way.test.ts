// From a ready spec to the gradebook in the instructor's page alone, beside the same way on the command line.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { assertAccessible, closeBrowser, looks, press, sees } from "./browser";
import {
  assertSameFiles,
  bytesAt,
  choose,
  drop,
  filesAt,
  filesIn,
  goTo,
  results,
  saved,
  withInstructor,
  workbook,
  zipped,
} from "./instructor";
import { cfgrade, joined, read, sections, specPath, spoiled, write } from "./program";

after(closeBrowser);

const hostile = '<img src=x onerror="alert(1)">';
const people: [number, string][] = [
  [7, "Žofie Nová"],
  [12, "Bo Li"],
  [13, "Cy Wu"],
  [21, "Di Roe"],
  [22, `=Ed ${hostile}`],
  [30, "Flo Kim"],
];
const roster = write(
  "students.xlsx",
  workbook([
    ["Formal languages"],
    ["UČO", "Jméno", "E-mail", "Note"],
    ...people.map(([id, name]) => [id, name, `${id}@example.org`, "x"]),
  ]),
);
const worksheet = write(
  "worksheet.csv",
  'Identifier,"Full name","Email address",Grade,"Maximum Grade","Feedback comments"\n' +
    people
      .map(([id, name]) => `Participant ${900 + id},"${name.replaceAll('"', '""')}",${id}@example.org,,10.00,\n`)
      .join(""),
);

/** With S renamed and its rules last, so that the first rule is not the start's. */
function doubtful(answer: string) {
  const [first, ...others] = sections(answer).get("G1")!.replace(/\bS\b/g, "Q").split("\n");
  return [...others, first].join("\n") + "\n";
}

for (const [colorScheme, width] of looks) {
  test(`the page gives the command line's files, accessibly in ${colorScheme} at ${width} pixels`, () =>
    withInstructor(
      async (page) => {
        const look = async (name: string) => {
          await assertAccessible(page);
          if (process.env.PICTURES)
            await page.screenshot({
              path: `${process.env.PICTURES}/${name}-${colorScheme}-${width}.png`,
              fullPage: true,
            });
        };
        const [folder, grades] = [`class-${colorScheme}-${width}`, `grades-${colorScheme}-${width}`];
        await page.getByLabel("Ready problems").selectOption("gnf");
        await press(page, "Start from it");
        await page.locator(".preview:not(.stale)").getByText("Greibach normal form").first().waitFor();
        await drop(page, "the roster", roster);
        await sees(page, "Roster: id from 'UČO'; name from 'Jméno'; email from 'E-mail'. Not used: 'Note'.");
        assert.match(await page.getByLabel("Secret seed").inputValue(), /^(\w{5}-){4}\w{5}$/);
        await page.getByLabel("Secret seed").fill("top-secret");
        await press(page, "Generate the class");
        await sees(page, "6 sheets were made");
        await look("set");
        const zip = await saved(page, "Save the class");
        cfgrade("generate", specPath("gnf"), "--seed", "top-secret", "--roster", roster, "--out", folder);
        assertSameFiles(filesIn(zip), filesAt(folder));
        assert.deepEqual(bytesAt(await saved(page, "Sheets for printing")), bytesAt(`${folder}/sheets.html`));

        const solution = (id: string) => read(`${folder}/solutions/${id}/answer.txt`);
        const download = write(
          "moodle.zip",
          zipped({
            "Žofie Nová_907_assignsubmission_file/answer.txt": solution("007"),
            "Bo Li_912_assignsubmission_file/answer.txt": joined(spoiled(sections(solution("012")))),
            "Cy Wu_913_assignsubmission_file/answer.txt": doubtful(solution("013")),
            [`Somebody Else_999_assignsubmission_file/${hostile}.txt`]: `// ${hostile}\n${solution("021")}`,
            "Flo Kim_930_assignsubmission_file/scan.pdf": "%PDF-1.4",
          }),
        );
        const onTheCommandLine = () =>
          cfgrade(
            "grade-class",
            zip,
            download,
            "--out",
            grades,
            "--moodle",
            worksheet,
            "--canvas",
            "HW (1)",
            "--canvas-points",
            "5",
          );
        await goTo(page, "Grade");
        await choose(page, "Choose Moodle's worksheet", worksheet);
        await sees(page, "worksheet.csv");
        await drop(page, "the submissions", download);
        await results(page, "6 students: 2 graded, 1 to review, 1 unreadable, 2 missing");
        await page.getByText("For Canvas", { exact: true }).click();
        await page.getByLabel("Its points in Canvas").fill("5");
        await page.getByLabel("The assignment's column").fill("HW (1)");
        assert.match(read(await saved(page, "The import for Canvas")), /"Žofie Nová",.*5.00/);
        await sees(page, "no grade for the 2 answers that a person must still see");
        await look("grade");
        onTheCommandLine();
        assertSameFiles(filesIn(await saved(page, "Everything, with your decisions")), filesAt(grades));

        // By keyboard alone.
        const { keyboard } = page;
        await goTo(page, "Review");
        await sees(page, `// ${hostile}`);
        await look("stray");
        await keyboard.press("a");
        await keyboard.type("roe\n");
        await sees(page, "who now has 2 of 2");
        await sees(page, "Settled.");
        await keyboard.press("Enter");
        await sees(page, "Two readings of G1");
        await look("doubt");
        await keyboard.press("2");
        await sees(page, "Settled, with 2 of 2 points.");
        await keyboard.press("n");
        await sees(page, "There is no text to show");
        await keyboard.press("m");
        await keyboard.insertText(solution("030"));
        await keyboard.press("Control+Enter");
        await sees(page, "Settled, with 2 of 2 points.");
        await look("mended");
        await keyboard.press("n");
        await page.getByRole("link", { name: "012" }).last().click();
        await sees(page, "The student's report");
        await keyboard.press("s");
        await keyboard.type("1,5");
        await keyboard.press("Tab");
        await keyboard.type("=Half, for “effort”\n");
        await sees(page, "Settled, with 1.5 of 2 points.");
        await goTo(page, "Grade");
        await results(page, "6 students: 5 graded, 1 missing");

        const decided = filesIn(await saved(page, "Everything, with your decisions"));
        for (const name of ["overrides.csv", "senders.csv", "mended/030.txt"])
          write(`${grades}/${name}`, decided.get(name)!);
        onTheCommandLine();
        assertSameFiles(decided, filesAt(grades));
        const gradebook = read(await saved(page, "The gradebook"));
        assert.equal(gradebook, read(`${grades}/gradebook.csv`));
        const marks = [...gradebook.matchAll(/^"(\d+)",.*,"",([\d.]+),2,(\w+)/gm)].map((row) => row.slice(1).join(" "));
        assert.deepEqual(marks, [
          "007 2 graded",
          "012 1.5 graded",
          "013 2 graded",
          "021 2 graded",
          "022 0 missing",
          "030 2 graded",
        ]);
        assert.match(read(await saved(page, "The import for Moodle")), /"Participant 912",.*"7.50"/);
        assert.match(read(await saved(page, "The import for Canvas")), /"Bo Li",.*3.75/);
        const reports = filesIn(await saved(page, "The reports"));
        assert.match(Buffer.from(reports.get("reports/012.txt")!).toString(), /set this mark. =Half, for “effort”/);
        assert.equal(Buffer.from(decided.get("graded-files/030.pdf")!).toString(), "%PDF-1.4");
      },
      { colorScheme, viewport: { width, height: 800 } },
    ));
}
