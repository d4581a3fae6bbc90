import assert from "node:assert/strict";
import { after, test } from "node:test";
import { closeBrowser, editor, press, sees, textIn, withPage } from "./browser";
import { exportPage, specPath } from "./program";

after(closeBrowser);

const address = exportPage(specPath("cnf"));

test("the workbench checks, converts and compares", () =>
  withPage(async (page) => {
    await page.goto(`${address}#workbench`);
    await editor(page, "A").fill("S -> Sa | b");
    await page.getByText("Properties", { exact: true }).first().click();
    await page.getByRole("row", { name: /^No left recursion no/ }).waitFor();
    await press(page, "Compare A and B");
    await sees(page, "ε is in B and not in A");
    for (const form of ["gnf", "pda-top-down"]) {
      await page.getByLabel("Convert A to").selectOption(form);
      await press(page, "Show the steps");
      await press(page, "Put the result into B");
      await press(page, "Compare A and B");
      await sees(page, "This is proved.");
    }
    await page.getByLabel("Convert A to").selectOption("ll1-table");
    await press(page, "Show the steps");
    await page.locator(".sheet table").first().waitFor();
    await page.reload();
    assert.match(await textIn(page, "B"), /δ\(/);
  }));

test("the student's own text is replaced only after a question, and can be brought back", () =>
  withPage(async (page) => {
    await page.goto(`${address}#workbench`);
    await editor(page, "B").fill("S -> mine");
    await press(page, "Show the steps");
    await press(page, "Put the result into B");
    await sees(page, "The result would replace what you have written in B.");
    assert.equal(await textIn(page, "B"), "S -> mine");
    await press(page, "Replace it");
    await press(page, "Put the result into B");
    await press(page, "Bring the old text back");
    await press(page, "Put the result into B");
    await editor(page, "A").fill("S -> b");
    await page.getByText("Replace it").waitFor({ state: "detached" });
    const file = { name: "g.txt", mimeType: "text/plain", buffer: Buffer.from("S -> a") };
    await page.locator("input[type=file]").last().setInputFiles(file);
    await sees(page, "g.txt would replace what you have written in B.");
    assert.equal(await textIn(page, "B"), "S -> mine");
    await press(page, "Replace it");
    await editor(page, "B").getByText("S -> a").waitFor();
  }));

test("an error names its editor and no internal name, and a result goes with its choice", () =>
  withPage(async (page) => {
    await page.goto(`${address}#workbench`);
    const output = page.locator("main > .card [aria-live]");
    await press(page, "Show the steps");
    await sees(output, "Put the result into B");
    await page.getByLabel("Convert A to").selectOption("grammar");
    assert.equal(await output.innerText(), "");
    await editor(page, "B").fill("no rule here");
    await press(page, "Compare A and B");
    await sees(output, "B cannot be read.");
    await editor(page, "A").fill("");
    await press(page, "Show the steps");
    await sees(output, "A is empty.");

    const forms = await page
      .locator("main option")
      .evaluateAll((all) => all.map((each) => each.getAttribute("value")!));
    for (const text of ["S -> a ® b | c", "δ(p, a, Z) = (p, ε)"]) {
      await editor(page, "A").fill(text);
      for (const form of forms) {
        await page.getByLabel("Convert A to").selectOption(form);
        await press(page, "Show the steps");
        await output.locator(".sheet, .remark").first().waitFor();
        const said = (await output.locator(".remark, li").allInnerTexts()).join(" ");
        assert.doesNotMatch(said, /--\w|'[\w-]{3,}'/);
        if (await output.locator(".remark").count()) assert.match(said, /^A: /);
      }
    }
  }));
