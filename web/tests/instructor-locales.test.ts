// The instructor's page in Czech, Slovak and German.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import type { Page } from "playwright-core";
import { phrasesByLanguage } from "../src/instructor/phrases";
import { en, type Phrases } from "../src/instructor/phrases/en";
import { assertAccessible, closeBrowser, press, sees } from "./browser";
import { choose, reload, withInstructor, zipped } from "./instructor";
import { root, write } from "./program";
import { assertNoEnglish } from "./wording";

after(closeBrowser);

test("each phrase is used, and has the same slots in every language", () => {
  const folder = join(root, "web/src/instructor");
  const sources = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    /^(?!phrases\/).*\.tsx?$/.test(name),
  );
  const source = sources.map((name) => readFileSync(join(folder, name), "utf8")).join("");
  assert.deepEqual(
    Object.keys(en).filter((key) => !new RegExp(`"${key}"|\\b${key}: `).test(source)),
    [],
  );
  const slotsIn = (phrases: Phrases) =>
    Object.entries(phrases).map(([key, text]) => [key, [...new Set(text.match(/(?<=\{)[a-z]+/g))].sort()]);
  for (const phrases of Object.values(phrasesByLanguage)) assert.deepEqual(slotsIn(phrases), slotsIn(en));
});

const faultySpecs = [
  "grammar: S -> a\nsteps: [{task: tree}]",
  "grammar: S -> a\nsteps: [{pionts: 1}]",
  "grammar: S -> a\nsteps: [{task: tree, word: aa}]",
  "generate: {given: automaton}\nsteps: [{task: cyk}]",
];

async function look(page: Page, code: string, name: string) {
  await page.locator(".progress").waitFor({ state: "detached" });
  await assertNoEnglish(page, code);
  await assertAccessible(page);
  const width = page.viewportSize()!.width;
  if (process.env.PICTURES)
    await page.screenshot({ path: `${process.env.PICTURES}/${name}-${code}-${width}.png`, fullPage: true });
}

for (const [code, colorScheme, width] of [
  ["cs", "light", 1280],
  ["cs", "dark", 360],
  ["sk", "light", 360],
  ["de", "dark", 1280],
  ["de", "light", 360],
] as const) {
  const own = phrasesByLanguage[code]!;
  test(`the page follows a browser in ${code} at ${width} pixels, down to the engine's errors and reasons`, () =>
    withInstructor(
      async (page) => {
        const [yaml, ready] = [page.getByLabel(own.specAsYaml), page.locator(".preview:not(.stale)")];
        // An editor that gets the focus puts its own cursor back, which would undo the selection that `fill` makes.
        await yaml.press("ControlOrMeta+a");
        for (const spec of faultySpecs) {
          await yaml.fill(spec);
          await ready.getByText(own.noPreview).waitFor();
          await assertNoEnglish(page, code);
        }
        await yaml.fill(
          `locale: ${code}\ngenerator: 2\ngenerate: {}\nsteps: [{id: G1, require: [cnf], ask: [nullable], points: 1.5}]`,
        );
        await ready.waitFor();
        await press(page, own.runSelfTest);
        await page.locator(".remark.good").waitFor();
        await choose(page, own.chooseTheRoster, write("x.csv", "x;y\n1;2\n"));
        await page.locator(".remark.bad").waitFor();
        await assertNoEnglish(page, code);
        await choose(page, own.chooseTheRoster, write("x.csv", "id;name\n1;Jiří Novák\n2;Jörg Groß\n3;Ľubica\n"));
        await sees(page, "Ľubica");
        await press(page, own.generate);
        await sees(page, own.saveClassBelow);
        await look(page, code, "set");

        await page.getByRole("link", { name: own.grade, exact: true }).click();
        const files = { "1.txt": "S -> a", "2.txt": "S -> ?", "x.txt": "S -> b", "1/y.txt": "S -> ab" };
        await choose(page, own.chooseSubmissions, write("x.zip", zipped(files)));
        await sees(page, own.allStudents);
        await look(page, code, "grade");
        await page.getByRole("link", { name: own.reviewThem }).click();
        await sees(page, own.whoseFile);
        await look(page, code, "file");
        await press(page, own.next);
        await sees(page, own.asHandedIn);
        await look(page, code, "answer");
      },
      { locale: code, colorScheme, viewport: { width, height: 800 } },
    ));
}

test("the switch keeps what is typed, has the engine speak anew, and is remembered", () =>
  withInstructor(async (page) => {
    const { cs } = phrasesByLanguage;
    await page.getByRole("link", { name: "Grade", exact: true }).click();
    await choose(page, "Choose a class", write("e.yaml", "locale: cs\ngrammar: S -> ab\nsteps: [{id: G1, points: 2}]"));
    await choose(page, "Choose the submissions", write("1.txt", "S -> ?"));
    await page.getByRole("link", { name: "Review them" }).click();
    await page.getByLabel("Points for G1").fill("1,5");
    const reason = await page.locator(".item .remark").first().innerText();
    await page.locator("#locale").selectOption("cs");
    await page.getByText(reason).waitFor({ state: "detached" });
    await press(page, cs!.setPoints);
    await sees(page, "Vyřízeno, 1,5 z 2 bodů.");
    await assertNoEnglish(page, "cs");
    await reload(page);
    await sees(page, cs!.allSettled);
  }));
