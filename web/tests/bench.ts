// Prints the table on the student's page in docs/performance.md. It asserts no time.
import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { check, closeBrowser, type, withPage } from "./browser";
import { cfgrade, exportPage, generate, joined, read, scratch, sections, spoiled, write } from "./program";

const median = (values: number[]) => [...values].sort((a, b) => a - b)[values.length >> 1]!;

/** From the start of loading until the page has an editable element. */
async function loadTime(address: string) {
  let time = 0;
  await withPage(async (page) => {
    await page.addInitScript(`window.ready = new Promise((resolve) => new MutationObserver(() => {
      if (document.querySelector("[contenteditable]")) requestAnimationFrame(() => resolve(performance.now()));
    }).observe(document, { childList: true, subtree: true }))`);
    await page.goto(address);
    time = await page.evaluate<number>("window.ready");
  });
  return time;
}

/** From the click until the score stands in the page. */
function checkTime(page: Page) {
  return page.evaluate<number>(`new Promise((resolve) => {
    const [status, start] = [document.querySelector("[role=status]"), performance.now()];
    new MutationObserver(() => /point/.test(status.textContent) && resolve(performance.now() - start))
      .observe(status, { childList: true, characterData: true, subtree: true });
    document.querySelector(".bar .primary").click();
  })`);
}

async function row(name: string, blank: number) {
  const address = exportPage(generate(name, 300));
  const ids = Array.from({ length: 15 }, (_, i) => String(i + 1).padStart(3, "0"));
  const loads = [];
  for (const id of ids.slice(0, 5)) loads.push(await loadTime(`${address}#student=${id}`));
  const checks: number[] = [];
  const native: number[] = [];
  await withPage(async (page) => {
    for (const id of ids) {
      await page.goto(`${address}#student=${id}`);
      await page.getByText(`Id: ${id}`).waitFor();
      const right = sections(read(`${name}/solutions/${id}/answer.txt`));
      if (id === ids[0]) await type(page, right).then(() => check(page));
      const withASlip = new Map([...right, [...spoiled(right)].at(-1)!]);
      for (const steps of [right, withASlip]) {
        await type(page, steps);
        await page.waitForTimeout(400);
        checks.push(await checkTime(page));
        const start = performance.now();
        cfgrade("grade", `${name}/students/${id}/exercise.yaml`, write("answer.txt", joined(steps)));
        native.push(performance.now() - start);
      }
    }
  });
  const [ready, checking] = [median(loads), median(checks)];
  const size = (statSync(new URL(address)).size / 2 ** 20).toFixed(2);
  const times = [ready.toFixed(0), (ready / blank).toFixed(1), checking.toFixed(0), Math.max(...checks).toFixed(0)];
  return `| ${[name, size, ...times, (checking / median(native)).toFixed(1)].join(" | ")} |`;
}

const blankPage = pathToFileURL(join(scratch, write("blank.html", "<p contenteditable>"))).href;
const blank = median([await loadTime(blankPage), await loadTime(blankPage), await loadTime(blankPage)]);
console.log("\n| Spec | MiB | Ready ms | ÷ a blank page's | Check ms | Longest ms | Median ÷ the program's |");
console.log("| --- ".repeat(7) + "|");
for (const name of ["cnf", "homework", "write-grammar", "write-automaton", "final-exam"])
  console.log(await row(name, blank));
await closeBrowser();
