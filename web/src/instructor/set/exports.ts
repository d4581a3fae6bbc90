// `cfgrade export`. A browser saves one file at a time, so an export of several becomes a zip.
import { signal } from "@preact/signals";
import { gunzipSync } from "fflate";
import { fromBase64 } from "../../bytes";
import { embedded } from "../../data";
import type { Activity, Effort } from "../activity";
import type { Folder } from "../engine/disk";
import { Unusable } from "../engines";
import { askWith } from "../opening";
import { phrase } from "../phrases";
import type { PhraseKey } from "../phrases/en";
import { filtered, mounted, save, type Source } from "../sources";
import { work } from "../work";
import { linuxProgramIn } from "./linux-program";

const isAPage = (platform: string): boolean => platform === "page" || platform === "scorm";

/** The command line links the program into each repository. A zip has no links, and hundreds of copies are too many. */
function withOneProgram(files: Folder, programs: string[]): { loose: Folder; programs: string[]; advice: PhraseKey[] } {
  const copies = programs.filter((name) => /^[^/]+\/bin\/cfgrade$/.test(name));
  const program = files.get(copies[0] ?? "");
  if (!program || copies.length < 2) return { loose: files, programs, advice: [] };
  return {
    loose: filtered(files, (name) => !copies.includes(name)).set("bin/cfgrade", program),
    programs: [...programs, "bin/cfgrade"],
    advice: ["programOnlyOnce"],
  };
}

export class Exports {
  readonly platform = signal("page");
  readonly feedback = signal("");
  /** What the export waits for. */
  readonly wanted = signal<"worksheet" | "program" | null>(null);

  private program: Uint8Array | null = null;

  constructor(private readonly activity: Activity) {}

  choose(platform: string): void {
    this.platform.value = platform;
    if (platform !== "page" && this.feedback.value === "readable") this.feedback.value = "";
    this.wanted.value = null;
    this.activity.notice.clear();
  }

  async start(source: Source): Promise<void> {
    const platform = this.platform.value;
    this.activity.notice.clear();
    if (platform === "moodle") this.wanted.value = "worksheet";
    else if (!isAPage(platform) && !this.program) this.wanted.value = "program";
    else await this.activity.run("exporting", (effort) => this.write(source, effort));
  }

  /** With the file that it has waited for. */
  goOn(source: Source, coming: Promise<Source>): Promise<boolean> {
    return this.activity.run("exporting", async (effort) => {
      const given = await coming;
      if (this.wanted.value === "worksheet") return this.write(source, effort, given);
      this.program = given.content instanceof Blob ? await linuxProgramIn(given.content) : null;
      if (!this.program) throw new Unusable("notTheProgram");
      return this.write(source, effort);
    });
  }

  private async write(source: Source, effort: Effort, worksheet?: Source): Promise<void> {
    const platform = this.platform.value;
    const sheet = worksheet && mounted("worksheet", worksheet);
    const settings = sheet
      ? { feedback: "", worksheet: sheet.path, moodleColumns: work.state.options.moodleColumns }
      : { feedback: this.feedback.value };
    const { path, mount } = mounted("class", source);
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
    const [file = "", content] =
      loose.size === 1
        ? ([...loose][0] ?? [])
        : [`${platform}.zip`, (await askWith(effort, "pack", { programs, mount: { loose } })).files.get("packed.zip")];
    save(file, content);
    if (sheet) advice.push("uploadAsFeedback");
    this.wanted.value = null;
    this.activity.notice.announce(() => ({
      tone: "good",
      text: phrase("downloaded", { file }),
      items: [...made.warnings, ...advice.map((key) => phrase(key))],
    }));
  }
}
