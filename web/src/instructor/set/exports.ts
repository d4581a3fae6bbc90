// `cfgrade export`. A browser saves one file at a time, so an export of several becomes a zip.
import { gunzipSync } from "fflate";
import { fromBase64 } from "../../bytes";
import { button, element, embedded } from "../../dom";
import { list } from "../../views/remarks";
import type { Folder } from "../engine/disk";
import { inPageWords, Unusable } from "../engines";
import { askWith } from "../opening";
import { filtered, mounted, save, type Source } from "../sources";
import type { Activity, Effort } from "../views/activity";
import { choice, field, pickButton, refill, row } from "../views/controls";
import { work } from "../work";
import { linuxProgramIn } from "./linux-program";

const platforms: [string, string][] = [
  ["page", "The student's page"],
  ["scorm", "A SCORM package, for Moodle, Canvas or ILIAS"],
  ["moodle", "The sheets, for a Moodle assignment to hand out"],
  ["gradescope", "Gradescope"],
  ["prairielearn", "PrairieLearn"],
  ["github", "GitHub"],
  ["gitlab", "GitLab"],
  ["classroom50", "Classroom 50"],
  ["vpl", "Moodle VPL"],
];
const levels: [string, string][] = [
  ["", "What the exercise says"],
  ["readable", "Only whether it can be read"],
  ["verdict", "The score"],
  ["witness", "Also a word that shows the fault"],
  ["hint", "Also why it is one"],
  ["repair", "Also how to mend it"],
];

const isAPage = (platform: string): boolean => platform === "page" || platform === "scorm";

/** The command line links the program into each repository. A zip has no links, and hundreds of copies are too many. */
function withOneProgram(files: Folder, programs: string[]): { loose: Folder; programs: string[]; advice: string[] } {
  const copies = programs.filter((name) => /^[^/]+\/bin\/cfgrade$/.test(name));
  const program = files.get(copies[0] ?? "");
  if (!program || copies.length < 2) return { loose: files, programs, advice: [] };
  return {
    loose: filtered(files, (name) => !copies.includes(name)).set("bin/cfgrade", program),
    programs: [...programs, "bin/cfgrade"],
    advice: ["The zip has the program only once. Copy its folder bin into each student's folder."],
  };
}

export class Exports {
  readonly dom = element("div");

  private platform = "page";
  private feedback = "";
  private program: Uint8Array | null = null;

  constructor(
    private readonly source: Source,
    private readonly activity: Activity,
  ) {
    this.show();
  }

  private show(): void {
    const pick = (platform: string): void => {
      this.platform = platform;
      if (platform !== "page" && this.feedback === "readable") this.feedback = "";
      this.activity.notice.clear();
      this.show();
    };
    const ownLevels = levels.filter(([level]) => level !== "readable" || this.platform === "page");
    refill(
      this.dom,
      row(
        field("Export", choice(this.platform, platforms, pick)),
        this.platform !== "moodle" &&
          field(
            "A check there tells",
            choice(this.feedback, ownLevels, (level) => (this.feedback = level)),
          ),
        button("Save the export", () => this.start()),
      ),
    );
  }

  private async start(): Promise<void> {
    if (this.platform === "moodle") {
      const write = (coming: Promise<Source>): Promise<boolean> =>
        this.activity.run("Exporting", async (effort) => this.write(effort, await coming));
      const advice =
        "Moodle delivers files by numbers that only the assignment's grading worksheet has. Tick “Offline grading worksheet” and “Feedback files” in its settings, and download the worksheet.";
      this.activity.notice.show("half", advice, row(pickButton("Choose Moodle's worksheet", write)));
      return;
    }
    if (isAPage(this.platform) || this.program) {
      await this.activity.run("Exporting", (effort) => this.write(effort));
      return;
    }
    const take = (coming: Promise<Source>): Promise<boolean> =>
      this.activity.run("Exporting", async (effort) => {
        const { content } = await coming;
        this.program = content instanceof Blob ? await linuxProgramIn(content) : null;
        if (!this.program) throw new Unusable("This is neither the Linux program nor a tarball that holds it.");
        await this.write(effort);
      });
    const advice =
      "This platform runs the Linux program, so the export must carry it. Choose the file cfgrade, or the .tar.gz that it comes in.";
    this.activity.notice.show("half", advice, row(pickButton("Choose the Linux program", take)));
  }

  private async write(effort: Effort, worksheet?: Source): Promise<void> {
    const { platform } = this;
    const sheet = worksheet && mounted("worksheet", worksheet);
    const settings = sheet
      ? { feedback: "", worksheet: sheet.path, moodleColumns: work.state.options.moodleColumns }
      : { feedback: this.feedback };
    const { path, mount } = mounted("class", this.source);
    const program: Folder = new Map();
    if (isAPage(platform)) program.set("web/homework.html", gunzipSync(fromBase64(embedded("data"))));
    else if (this.program) program.set("cfgrade", this.program);
    const made = await askWith(effort, "export", {
      path,
      platform,
      ...settings,
      mount: { ...mount, ...sheet?.mount, program },
    });
    const { loose, programs, advice } = withOneProgram(made.files, made.programs);
    const [name, content] =
      loose.size === 1
        ? ([...loose][0] ?? [])
        : [`${platform}.zip`, (await askWith(effort, "pack", { programs, mount: { loose } })).files.get("packed.zip")];
    save(name ?? "", content);
    if (sheet) advice.push("In the assignment, choose “Upload multiple feedback files in a zip” for it.");
    this.activity.done(`${name ?? ""} is among your downloads.`, list([...made.warnings.map(inPageWords), ...advice]));
  }
}
