// A short way through each page in Firefox and in WebKit, from a file. Playwright cannot drive Debian's builds of
// those, and WebDriver can.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Builder, By, Key, until, type WebDriver } from "selenium-webdriver";
import { address, zipped } from "./instructor";
import { exportPage, pageOf, root, scratch, write } from "./program";

const patience = Number(process.env.PATIENCE ?? 60_000);

const browsers = {
  Firefox: {
    driver: ["geckodriver"],
    capabilities: {
      browserName: "firefox",
      "moz:firefoxOptions": { args: ["-headless"], prefs: { "intl.accept_languages": "en" } },
    },
  },
  WebKit: {
    driver: ["xvfb-run", "--auto-servernum", "WebKitWebDriver"],
    capabilities: { browserName: "MiniBrowser" },
  },
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function withBrowser(
  { driver, capabilities }: (typeof browsers)[keyof typeof browsers],
  use: (browser: WebDriver) => Promise<void>,
) {
  const port = await freePort();
  const [command, ...words] = [...driver, `--port=${port}`];
  const env = { ...process.env, HOME: scratch, LANG: "C.UTF-8", PATH: `${process.env.PATH}:${root}build-tools/bin` };
  const server = spawn(command, words, { env, stdio: "ignore", detached: true });
  try {
    const start = Date.now();
    while (!(await fetch(`http://127.0.0.1:${port}/status`).catch(() => null))) {
      assert.ok(Date.now() - start < patience, `${command} does not answer`);
      await sleep(100);
    }
    const builder = new Builder().usingServer(`http://127.0.0.1:${port}`);
    const browser = await builder.withCapabilities({ ...capabilities, unhandledPromptBehavior: "accept" }).build();
    const withThePage = async (error: unknown) => {
      throw new Error(await browser.findElement(By.css("body")).getText(), { cause: error });
    };
    await use(browser)
      .catch(withThePage)
      .finally(() => browser.quit());
  } finally {
    process.kill(-server.pid!);
  }
}

function handsOf(browser: WebDriver) {
  const find = (path: string) => browser.wait(until.elementLocated(By.xpath(path)), patience);
  const usable = (path: string) => find(`//*[@class="page" and not(@inert)]${path}`);
  return {
    sees: (text: string) => usable(`//*[contains(., "${text}")]`),
    type: async (label: string, ...keys: string[]) =>
      (
        await usable(`//*[starts-with(@aria-label, "${label}") or self::input[contains(../span, "${label}")]]`)
      ).sendKeys(...keys),
    press: async (name: string) =>
      (await usable(`//*[(self::button or self::a) and . = "${name}"]`)).sendKeys(Key.ENTER),
    choose: async (label: string, path: string) =>
      (await usable(`//button[. = "${label}"]/../input`)).sendKeys(join(scratch, path)),
  };
}

const exercise = "grammar: S -> aSb | ab\nsteps: [{id: G1}, {id: T1, task: first-follow}]\n";

for (const [name, kind] of Object.entries(browsers)) {
  test(`each page works in ${name}`, () =>
    withBrowser(kind, async (browser) => {
      const { sees, type, press, choose } = handsOf(browser);
      await browser.get(pageOf(exercise));
      await type("G1:", "S -> ab", Key.ENTER, "S -> aSb");
      await type("FIRST(S)", "a");
      await type("FOLLOW(S)", "b, $");
      await browser.navigate().refresh();
      await press("Check");
      await sees("2 of 2 points");

      await browser.get(exportPage(join(root, "exercises/cnf.yaml")));
      await press("Chomsky normal form");
      await type("G1:", "S -> eps");
      await press("Hint");
      await sees("in your answer");
      await press("Workbench");
      await press("Show the steps");
      await sees("Put the result into B");

      await browser.get(address);
      await sees("Its worked solution");
      await type("Or a number of sheets", "30");
      await press("Generate the class");
      await sees("30 sheets were made");
      await press("Grade");
      await choose("Choose the submissions", write("in.zip", zipped({ "001.txt": "S -> ?", "002.txt": "S -> ?" })));
      await press("Review them");
      await type("Points for G1", Key.END, Key.BACK_SPACE, "1", Key.ENTER);
      await sees("Settled, with 1 of 2 points.");
      assert.equal(await browser.findElement(By.css(".queue h2")).getText(), "1 open");
    }));
}
