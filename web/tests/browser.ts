// Chromium, used as a student would. Every page is watched for errors and for any use of the network.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";

/** The whole Chromium would start its own toolbars anew for each profile, which doubles the time of the tests. */
export function launch({ hasBackCache } = { hasBackCache: false }) {
  const search = "command -v chromium-headless-shell || command -v chromium";
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", search]).toString().trim();
  const args = ["--disable-gpu", "--disable-quic", ...(hasBackCache ? ["--enable-bfcache"] : [])];
  // Playwright and the headless shell each turn off the cache behind the Back button.
  return chromium.launch({
    executablePath,
    args,
    ignoreDefaultArgs: hasBackCache ? ["--disable-back-forward-cache"] : [],
  });
}

/** The last are the made-up course of course.ts. */
const isLocal = /^(file:|blob:|data:|http:\/\/course\.invalid\/(index\.html|elsewhere|browse|review)?$)/;
let browser: ReturnType<typeof launch> | undefined;

export async function closeBrowser() {
  await (await browser)?.close();
}

/** In a profile of its own. */
export async function withPage(use: (page: Page) => Promise<void>, options: BrowserContextOptions = {}, own?: Browser) {
  const context = await (own ?? (await (browser ??= launch()))).newContext({ offline: true, ...options });
  const faults: string[] = [];
  context.setDefaultTimeout(Number(process.env.PATIENCE ?? 60_000));
  context.on("weberror", (error) => faults.push(error.error().stack ?? ""));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => isLocal.test(request.url()) || faults.push(request.url()));
  try {
    await use(await context.newPage());
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}

type Place = Pick<Page, "locator" | "getByRole">;

export const editor = (place: Place, step: string) => place.locator(`[aria-label^="${step}:"]`);
export const press = (place: Place, name: string | RegExp) => place.getByRole("button", { name, exact: true }).click();

export async function textIn(place: Place, step: string) {
  const lines = editor(place, step).locator(".cm-line:not(:has(.cm-placeholder))");
  await editor(place, step).waitFor();
  return (await lines.allTextContents()).join("\n");
}

export async function type(place: Place, steps: Iterable<[string, string]>) {
  for (const [step, text] of steps) await editor(place, step).fill(text);
}

export async function outcome(place: Place) {
  return place
    .getByRole("status")
    .filter({ hasText: /point|read|Not checked/ })
    .innerText();
}

/** Returns what the status then says. */
export async function check(place: Place) {
  await press(place, "Check");
  return outcome(place);
}

export const sees = (place: Pick<Page, "getByText">, text: string | RegExp) => place.getByText(text).first().waitFor();

export const phone = { viewport: { width: 390, height: 800 } };

/** Each screen must hold in all of these. */
export const looks = (["light", "dark"] as const).flatMap((scheme) =>
  [1280, 360].map((width) => [scheme, width] as const),
);

/** Nothing serious for axe-core, and nothing that sticks out sideways. */
export async function assertAccessible(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`),
    [],
  );
  assert.ok(await page.evaluate<boolean>("document.documentElement.scrollWidth <= innerWidth"));
}
