// The instructor's page, used as an instructor would, and the files that one has.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { strToU8, unzipSync, type ZipOptions, zipSync } from "fflate";
import type { Page } from "playwright-core";
import { press, sees, withPage } from "./browser";
import { root, scratch, write } from "./program";

export const address = pathToFileURL(join(root, "build/web/instructor.html")).href;

export type Files = Record<string, string | Uint8Array>;

export function zipped(files: Files, options: ZipOptions = {}) {
  const entries = Object.entries(files).map(([name, each]) => [name, typeof each === "string" ? strToU8(each) : each]);
  return zipSync(Object.fromEntries(entries) as Record<string, Uint8Array>, options);
}

/** Whole numbers are stored as numbers in the format 000, as a spreadsheet keeps the id 007. */
export function workbook(rows: (string | number)[][]) {
  const cell = (value: string | number) =>
    typeof value === "number"
      ? `<c s="1"><v>${value}</v></c>`
      : `<c t="inlineStr"><is><t>${value.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</t></is></c>`;
  return zipped({
    "xl/workbook.xml": '<workbook xmlns:r="r"><sheets><sheet name="List" r:id="a"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="a" Target="worksheets/a.xml"/></Relationships>',
    "xl/styles.xml":
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>',
    "xl/worksheets/a.xml": `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("\r\n")}</sheetData></worksheet>`,
  });
}

const asText = (files: Iterable<readonly [string, Uint8Array]>) =>
  Object.fromEntries([...files].map(([name, bytes]) => [name, Buffer.from(bytes).toString("latin1")]));

export const bytesAt = (path: string) => readFileSync(join(scratch, path));

export function filesAt(folder: string) {
  const names = readdirSync(join(scratch, folder), { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(scratch, folder, name)).isFile());
  return new Map(files.map((name) => [name, bytesAt(join(folder, name))]));
}

export const filesIn = (zip: string) => new Map(Object.entries(unzipSync(bytesAt(zip))));

export function assertSameFiles(actual: Map<string, Uint8Array>, expected: Map<string, Uint8Array>) {
  assert.ok(expected.size > 0);
  assert.deepEqual(asText(actual), asText(expected));
}

/** The warning before leaving is accepted, and counted. */
export function withInstructor(
  use: (page: Page, warnings: string[]) => Promise<void>,
  options: Parameters<typeof withPage>[1] = {},
) {
  return withPage(async (page) => {
    const warnings: string[] = [];
    page.on("dialog", (dialog) => {
      warnings.push(dialog.type());
      void dialog.accept();
    });
    await page.goto(address);
    await use(page, warnings).catch(async (error: unknown) => {
      if (process.env.PICTURES) await page.screenshot({ path: `${process.env.PICTURES}/failure.png`, fullPage: true });
      throw error;
    });
  }, options);
}

/** The page warns whoever leaves before the work is stored, and `withInstructor` accepts every warning. */
export async function reload(page: Page) {
  await page.locator("body:not([data-storing])").waitFor();
  await page.reload();
}

export async function choose(
  page: Page,
  label: string,
  path: string,
  place: Pick<Page, "locator" | "getByRole"> = page,
) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(place, label)]);
  await chooser.setFiles(join(scratch, path));
}

export async function drop(page: Page, zone: string, ...paths: string[]) {
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of files)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], name));
      return transfer;
    },
    paths.map((path) => [basename(path), bytesAt(path).toString("base64")] as const),
  );
  await page.getByRole("group", { name: zone }).dispatchEvent("drop", { dataTransfer });
}

let saves = 0;

/** Returns the path of what the button saved. */
export async function saved(page: Page, label: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, label)]);
  return write(`saved-${++saves}/${download.suggestedFilename()}`, readFileSync(await download.path()));
}

export const goTo = (page: Page, screen: string) =>
  page.getByRole("navigation", { name: "Screens" }).getByRole("link", { name: screen }).click();

/** Waits until the results say this. */
export async function results(page: Page, text: string) {
  const pattern = new RegExp(`^${text.replace(/,? /g, " ?")}$`);
  await page.getByRole("status").filter({ hasText: pattern }).waitFor();
}

export async function gradeIn(page: Page, exercises: string, submissions: string) {
  await goTo(page, "Grade");
  await sees(page, "They come after the class.");
  await choose(page, "Choose a class", exercises);
  await choose(page, "Choose the submissions", submissions);
}
