// A right and a wrong answer to every ready spec, typed into the page.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { check, closeBrowser, type, withPage } from "./browser";
import { cfgrade, exportPage, grade, joined, read, readyClass, readySpecs, sections, spoiled } from "./program";

after(closeBrowser);

for (const name of readySpecs) {
  test(`${name} gets the program's scores`, () =>
    withPage(async (page) => {
      const folder = readyClass(name);
      await page.goto(`${exportPage(folder)}#student=002`);
      const right = sections(read(`${folder}/solutions/002/answer.txt`));
      const handedOut = `${folder}/students/002/exercise.yaml`;
      const hasSecretChoices = read(handedOut).includes("statements:");
      for (const steps of [right, spoiled(right)]) {
        const { score, max_score } = grade(handedOut, joined(steps));
        assert.equal(score === max_score, steps === right && !hasSecretChoices);
        const against = hasSecretChoices ? [handedOut, "answer.txt"] : [folder, "answer.txt", "--student", "002"];
        const [headline] = cfgrade("grade", ...against).split("\n");
        await type(page, steps);
        const status = await check(page);
        assert.ok(headline!.endsWith(`: ${status}`), `${status} against ${headline}`);
      }
    }));
}
