// Prints the table on the instructor's page in docs/performance.md. It asserts no time.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import type { Page } from "playwright-core";
import { closeBrowser, press, sees } from "./browser";
import { bytesAt, choose, goTo, saved, withInstructor, zipped } from "./instructor";
import { cfgrade, generate, joined, read, sections, spoiled, write } from "./program";

async function seconds(act: () => unknown) {
  const start = performance.now();
  await act();
  return (performance.now() - start) / 1000;
}

/** Playwright's own waiting looks only twice a second. */
const shows = (page: Page, text: string) =>
  page.waitForFunction((part) => document.querySelector("main")?.textContent.includes(part), text, { polling: 50 });

/** The most that all of Chromium's processes held at a look, in MiB, with shared pages counted once. */
function watchMemory() {
  const sum =
    "for p in $(pgrep chromium); do cat /proc/$p/smaps_rollup; done 2>/dev/null | awk '/^Pss:/ {s += $2} END {print s}'";
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, Number(execFileSync("sh", ["-c", sum])) / 1024)), 1000);
  return () => {
    clearInterval(timer);
    return peak;
  };
}

/** Every third has a slip in its last step. As in a platform's download, the order is not the roster's. */
function download(count: number) {
  const ids = Array.from({ length: count }, (_, i) => String(i + 1).padStart(3, "0"));
  const answers = ids.map((id, i) => {
    const right = sections(read(`homework/solutions/${id}/answer.txt`));
    return [
      `${id}/answer.txt`,
      joined(i % 3 === 0 ? new Map([...right, [...spoiled(right)].at(-1)!]) : right),
    ] as const;
  });
  return write("download.zip", zipped(Object.fromEntries(answers.reverse())));
}

async function decide(page: Page) {
  await page.getByRole("link", { name: "002", exact: true }).last().click();
  await page.getByLabel("Points for G1").fill("0");
  return seconds(() => press(page, "Set these points").then(() => sees(page, "Settled")));
}

async function row(count: number) {
  const programGenerates = await seconds(() => generate("homework", count));
  const submissions = download(count);
  const programGrades = await seconds(() =>
    cfgrade("grade-class", "homework", submissions, "--out", `grades-${count}`),
  );
  let cells: string[] = [];
  await withInstructor(async (page) => {
    page.setDefaultTimeout(1_200_000);
    const peak = watchMemory();
    await page.getByLabel("Ready problems").selectOption("homework");
    await press(page, "Start from it");
    await page.locator(".preview:not(.stale)").waitFor();
    await page.getByLabel("Or a number of sheets").fill(String(count));
    await page.getByLabel("Secret seed").fill("top-secret");
    const generates = await seconds(() =>
      press(page, "Generate the class").then(() => shows(page, "sheets were made")),
    );
    await goTo(page, "Grade");
    await page.reload();
    await sees(page, "Choose the submissions");
    const grades = await seconds(() =>
      choose(page, "Choose the submissions", submissions).then(() => shows(page, "All students")),
    );
    assert.ok(bytesAt(await saved(page, "The gradebook")).equals(bytesAt(`grades-${count}/gradebook.csv`)));
    const figures = [generates, generates / programGenerates, grades, grades / programGrades, await decide(page)];
    cells = [String(count), ...figures.map((figure) => figure.toFixed(1)), peak().toFixed(0)];
  });
  return `| ${cells.join(" | ")} |`;
}

console.log("\n| Students | Generate s | ÷ the program's | Grade s | ÷ the program's | A decision s | Peak MiB |");
console.log("| --- ".repeat(7) + "|");
for (const count of [300, 2000]) console.log(await row(count));
await closeBrowser();
