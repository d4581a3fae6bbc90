// The gradebook, the reports and the imports, as files.
import { button, type Child, disclosure, element } from "../../dom";
import { list } from "../../views/remarks";
import { sizeOf } from "../engine/disk";
import { inPageWords, Unusable } from "../engines";
import { askWith } from "../opening";
import { filtered, save } from "../sources";
import { Activity } from "../views/activity";
import { aside, card, checkbox, counted, field, refill, row, textInput } from "../views/controls";
import { work } from "../work";
import type { Run } from "./grader";
import { grading, importsRecord } from "./grading";

/** A zip is put together in memory. */
const mostPackedBytes = 256 * 1024 * 1024;

/** From now on its marks may turn up in a worksheet. */
function noteTheImport({ grades }: Run): void {
  work.change({ savedImports: grades.get(importsRecord) ?? work.state.savedImports });
}

export class SavingCard {
  readonly dom: HTMLElement;

  private readonly activity = new Activity();
  private readonly buttons = element("div");
  private readonly assignment = textInput("", () => undefined, { placeholder: "Homework 1 (7734)", size: 28 });
  private readonly points = textInput("", () => undefined, { size: 6, inputmode: "decimal" });

  constructor(private readonly onChange: () => void) {
    const canvas = row(
      field("The assignment's column in its gradebook", this.assignment),
      field("Its points in Canvas", this.points),
      button("The import for Canvas", () => this.saveForCanvas()),
    );
    this.dom = card("Save the grades", this.buttons, disclosure("For Canvas", canvas), this.activity.dom);
  }

  show(): void {
    const { worksheet, options, areDecisionsSaved } = work.state;
    this.dom.hidden = !grading.run;
    this.assignment.value = options.canvasAssignment;
    this.points.value = options.canvasPoints;
    this.activity.notice.clear();
    refill(
      this.buttons,
      row(
        button("The gradebook", () => this.saveFile("gradebook.csv")),
        button("The reports", () => this.saveZip("reports.zip", "reports/")),
        button("Everything, with your decisions", () => this.saveZip("grades.zip", ""), {
          class: !areDecisionsSaved && "primary",
        }),
        !areDecisionsSaved && element("span", { class: "badge half" }, "Decisions not saved yet"),
      ),
      ...(worksheet
        ? this.moodleView()
        : [aside("For an import into Moodle, choose its offline grading worksheet above.")]),
    );
  }

  private moodleView(): Child[] {
    const { run } = grading;
    if (!run) return [];
    const { options } = work.state;
    const overwrite = async (overwritesMoodle: boolean): Promise<void> => {
      await this.activity.run("Writing the import", (effort) =>
        grading.change({ options: { ...options, overwritesMoodle } }, effort),
      );
      this.onChange();
    };
    const isAnyLeftOut = run.results.warnings.some((text) => text.startsWith("moodle.csv leaves out"));
    return [
      element("h3", {}, "For Moodle"),
      row(
        button("The import for Moodle", () => this.saveFile("moodle.csv")),
        run.grades.has("moodle-grades-only.csv") &&
          button("The import without comments", () => this.saveFile("moodle-grades-only.csv")),
        button("The reports as feedback files", () => this.saveFile("moodle-reports.zip")),
      ),
      run.results.adviceOnMoodle && aside(run.results.adviceOnMoodle),
      (isAnyLeftOut || options.overwritesMoodle) &&
        checkbox("Replace what was entered in Moodle by hand", options.overwritesMoodle ?? false, overwrite),
    ];
  }

  private saveFile(name: string): void {
    if (!grading.run) return;
    const { grades, results } = grading.run;
    save(name, grades.get(name));
    if (name.startsWith("moodle")) noteTheImport(grading.run);
    const held = results.students.filter(({ status }) => status === "review" || status === "unreadable").length;
    const lack = `It has no ${name === "gradebook.csv" ? "final grade" : name.endsWith(".zip") ? "report" : "grade"} for the ${counted(held, "answer")} that a person must still see.`;
    const cautions = [
      ...(held > 0 ? [lack] : []),
      ...results.warnings.filter((text) => text.includes(name)).map(inPageWords),
    ];
    this.activity.notice.show(
      cautions.length > 0 ? "half" : "good",
      `${name} is among your downloads.`,
      list(cautions),
    );
  }

  private async saveZip(name: string, prefix: string): Promise<void> {
    const { run } = grading;
    if (!run) return;
    await this.activity.run("Packing", async (effort) => {
      const all = filtered(run.grades, (each) => each.startsWith(prefix));
      const isTooLarge = [...all.values()].reduce((sum, each) => sum + sizeOf(each), 0) > mostPackedBytes;
      const loose = filtered(all, (each) => !isTooLarge || !/^(graded|other)-files\//.test(each));
      save(name, (await askWith(effort, "pack", { programs: [], mount: { loose } })).files.get("packed.zip"));
      if (prefix === "") noteTheImport(run);
      if (prefix === "" && grading.run === run) work.change({ areDecisionsSaved: true });
      this.show();
      const lack = " The students' own files are too large for it, so keep all downloads, and use them when you go on.";
      this.activity.done(`${name} is among your downloads.`, loose.size < all.size && lack);
    });
  }

  private async saveForCanvas(): Promise<void> {
    const options = { ...work.state.options, canvasAssignment: this.assignment.value, canvasPoints: this.points.value };
    await this.activity.run("Writing the import", async (effort) => {
      if (options.canvasAssignment.trim() === "")
        throw new Unusable("Enter the header of the assignment's column, as an export of Canvas's gradebook has it.");
      await grading.change({ options }, effort);
      this.onChange();
      this.saveFile("canvas.csv");
    });
  }
}
