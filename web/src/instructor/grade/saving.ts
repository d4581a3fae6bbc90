// The gradebook, the reports and the imports, as files.
import { Activity } from "../activity";
import { sizeOf } from "../engine/disk";
import { Unusable } from "../engines";
import { askWith } from "../opening";
import { listed, phrase } from "../phrases";
import { filtered, save } from "../sources";
import { work } from "../work";
import type { Run } from "./grader";
import { grading, importsRecord, withUnappliedTyping } from "./grading";

/** A zip is put together in memory. */
const mostPackedBytes = 256 * 1024 * 1024;

/** From now on its marks may turn up in a worksheet. */
function noteTheImport({ grades }: Run): void {
  work.change({ savedImports: grades.get(importsRecord) ?? work.state.savedImports });
}

export class Saving {
  readonly activity = new Activity();

  async saveFile(name: string): Promise<void> {
    if (await this.mayLeaveOutTyping()) this.write(name);
  }

  /** Of the files whose names begin with `prefix`. */
  async saveZip(name: string, prefix: string): Promise<void> {
    const run = (await this.mayLeaveOutTyping()) && grading.run;
    if (!run) return;
    await this.activity.run("packing", async (effort) => {
      const all = filtered(run.grades, (each) => each.startsWith(prefix));
      const isTooLarge = [...all.values()].reduce((sum, each) => sum + sizeOf(each), 0) > mostPackedBytes;
      const loose = filtered(all, (each) => !isTooLarge || !/^(graded|other)-files\//.test(each));
      save(name, (await askWith(effort, "pack", { programs: [], mount: { loose } })).files.get("packed.zip"));
      if (prefix === "") noteTheImport(run);
      if (prefix === "" && grading.run === run) work.change({ areDecisionsSaved: true, areLateAnswersSaved: true });
      const lack = (): string => (loose.size < all.size ? phrase("filesTooLarge") : "");
      this.activity.notice.show("good", () => `${phrase("downloaded", { file: name })} ${lack()}`);
    });
  }

  async saveForCanvas(canvasAssignment: string, canvasPoints: string): Promise<void> {
    if (!(await this.mayLeaveOutTyping())) return;
    await this.activity.run("writingImport", async (effort) => {
      if (canvasAssignment.trim() === "") throw new Unusable("noCanvasColumn");
      await grading.change({ options: { ...work.state.options, canvasAssignment, canvasPoints } }, effort);
      this.write("canvas.csv");
    });
  }

  overwriteMoodle(overwritesMoodle: boolean): Promise<boolean> {
    return this.activity.run("writingImport", (effort) =>
      grading.change({ options: { ...work.state.options, overwritesMoodle } }, effort),
    );
  }

  private mayLeaveOutTyping(): Promise<boolean> {
    const ids = grading.run ? withUnappliedTyping(grading.run.results) : [];
    return this.activity.confirm(
      ids.length > 0 && (() => phrase("leavesOutTyping", { ids: listed(ids) })),
      "saveWithoutIt",
    );
  }

  private write(name: string): void {
    if (!grading.run) return;
    const { grades, results } = grading.run;
    save(name, grades.get(name));
    if (name.startsWith("moodle")) noteTheImport(grading.run);
    const count = results.students.filter(({ status }) => status === "review" || status === "unreadable").length;
    const lack = name === "gradebook.csv" ? "lacksFinalGrades" : name.endsWith(".zip") ? "lacksReports" : "lacksGrades";
    const warnings = results.warnings.filter((text) => text.includes(name));
    this.activity.notice.announce(() => ({
      tone: count > 0 || warnings.length > 0 ? "half" : "good",
      text: phrase("downloaded", { file: name }),
      items: [...(count > 0 ? [phrase(lack, { count })] : []), ...warnings],
    }));
  }
}
