// Takes in a class, downloads and saved grades, wherever they are dropped, and has them graded.
import { effect } from "@preact/signals";
import { Activity, type Effort } from "../activity";
import type { Folder } from "../engine/disk";
import { Unusable } from "../engines";
import { askWith, takeClassFrom } from "../opening";
import { listed, phrase } from "../phrases";
import type { PhraseKey } from "../phrases/en";
import type { GradingOptions } from "../protocol";
import { Roster } from "../roster";
import { mounted, type Source } from "../sources";
import { noGrading, type State, work } from "../work";
import { grading } from "./grading";
import { Saving } from "./saving";
import { type Sorted, sortedOut } from "./sorting";

const refusals: Record<string, PhraseKey> = {
  grades: "gradesBeforeClass",
  roster: "rosterBeforeClass",
  worksheet: "worksheetBeforeClass",
};

/** What a file is taken for whose content says nothing: that which belongs where it was dropped. */
function byItsPlace({ other, ...known }: Sorted, place: "class" | "download"): Sorted {
  if (!(other?.content instanceof Blob)) return known;
  if (place === "class") return { class: other };
  // Such as a worksheet in another language, for which the error then gives advice.
  if (/\.(csv|xlsx|ods)$/i.test(other.name)) return { worksheet: other };
  return { download: { name: phrase("oneFile"), content: new Map([[other.name, other.content]]) } };
}

export class Intake {
  readonly opening = new Activity();
  readonly running = new Activity();
  readonly saving = new Saving();
  /** For one exercise for all. */
  readonly roster = new Roster((chosen, isReadable) => isReadable && this.change({ commonRoster: chosen }));

  constructor() {
    let last: State["commonRoster"] = null;
    effect(() => {
      const { commonRoster } = work.state;
      if (commonRoster === last) return;
      last = commonRoster;
      if (commonRoster !== this.roster.chosen.peek()) queueMicrotask(() => void this.roster.show(commonRoster));
    });
  }

  /** Grades what is there, if that has not been done since the page was loaded. */
  async resume(): Promise<void> {
    if (!grading.run && work.state.download && !this.running.isRunning)
      await this.grade((effort) => grading.resume(effort));
  }

  change(changes: Partial<State>): Promise<boolean> {
    return this.grade((effort) => grading.change(changes, effort));
  }

  setOptions(changes: Partial<GradingOptions>): Promise<boolean> {
    return this.grade((effort) => grading.change({ options: { ...work.state.options, ...changes } }, effort));
  }

  takeWorksheet(coming: Promise<Source>): Promise<boolean> {
    return this.grade(async (effort) => grading.change({ worksheet: await coming }, effort));
  }

  async take(coming: Promise<Source>, place: "class" | "download"): Promise<void> {
    const activity = place === "class" ? this.opening : this.running;
    let sorted: Sorted = {};
    const isUsable = await activity.run("readingFiles", async (effort) => {
      sorted = byItsPlace(await sortedOut(await coming, effort), place);
      if (!sorted.class && !work.state.class)
        throw new Unusable(refusals[Object.keys(sorted)[0] ?? ""] ?? "downloadBeforeClass");
    });
    if (!isUsable || (sorted.class && !(await takeClassFrom(sorted.class, this.opening)))) return;
    const { grades, download, worksheet, roster } = sorted;
    if (grades && !(await this.openGrades(Promise.resolve(grades), download !== undefined))) return;
    const beside: Partial<State> = worksheet ? { worksheet } : {};
    const takesARoster = work.state.class?.about.students === 0;
    if (roster && takesARoster) beside.commonRoster = { source: roster, idColumn: "", encoding: "" };
    if (download) await this.grade((effort) => grading.takeDownload(download, beside, effort));
    else if (Object.keys(beside).length > 0) await this.change(beside);
    else await this.resume();
    if (roster && !takesARoster) this.opening.notice.show("half", () => phrase("rosterNotUsed", { file: roster.name }));
  }

  /** They are shown at once, unless a download comes with them. */
  async openGrades(coming: Promise<Source>, awaitsADownload = false): Promise<boolean> {
    const isOpen = await this.startFrom(async (effort) => {
      const { grades } = await sortedOut(await coming, effort);
      if (!grades) throw new Unusable("notGrades");
      return (await askWith(effort, "openGrades", mounted("opened", grades))).files;
    });
    if (isOpen && !awaitsADownload) await this.grade((effort) => grading.showSavedGrades(effort));
    return isOpen;
  }

  startOver(): Promise<boolean> {
    return this.startFrom(() => Promise.resolve(noGrading().firstRun));
  }

  private async startFrom(folder: (effort: Effort) => Promise<Folder>): Promise<boolean> {
    const lost = work.unsavedGrading();
    const warning = (): string => phrase("discards", { parts: listed(lost.map((part) => phrase(part))) });
    return (
      (await this.running.confirm(lost.length > 0 && warning, "discardThem")) &&
      this.grade(async (effort) => grading.startFrom(await folder(effort)))
    );
  }

  private grade(task: (effort: Effort) => Promise<unknown>): Promise<boolean> {
    this.saving.activity.notice.clear();
    return this.running.run("grading", task);
  }
}
