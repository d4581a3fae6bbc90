// From a class and a download to the overview.
import { button, type Child, disclosure, element } from "../../dom";
import { list } from "../../views/remarks";
import { inPageWords, Unusable } from "../engines";
import { askWith, takeClassFrom } from "../opening";
import { mounted, type Source } from "../sources";
import { Activity, type Effort } from "../views/activity";
import { aside, card, checkbox, counted, dropZone, field, pickButton, refill, row, textInput } from "../views/controls";
import { encodingField } from "../views/encoding-field";
import { RosterField } from "../views/roster-field";
import { noGrading, type State, work } from "../work";
import type { Run } from "./grader";
import { grading, waiting } from "./grading";
import { overview, statusCounts } from "./overview";
import { SavingCard } from "./saving";
import { type Sorted, sortedOut } from "./sorting";

const kindNames: Record<string, string> = {
  download: "submissions",
  grades: "saved grades",
  roster: "a roster",
  worksheet: "a grading worksheet",
};

const named = ({ name }: Source): HTMLElement => element("bdi", { class: "file" }, name);

/** What a file is taken for whose content says nothing: that which belongs where it was dropped. */
function byItsPlace({ other, ...known }: Sorted, place: "class" | "download"): Sorted {
  if (!(other?.content instanceof Blob)) return known;
  if (place === "class") return { class: other };
  // Such as a worksheet in another language, for which the error then gives advice.
  if (/\.(csv|xlsx|ods)$/i.test(other.name)) return { worksheet: other };
  return { download: { name: "One file", content: new Map([[other.name, other.content]]) } };
}

export class GradeScreen {
  readonly dom: HTMLElement;

  private readonly classPart = element("div");
  private readonly downloadPart = element("div");
  private readonly summary = element("div");
  private readonly results = element("div");
  private readonly opening = new Activity();
  private readonly running = new Activity();
  private readonly savingCard = new SavingCard(() => this.show());
  private roster: RosterField | null = null;

  constructor(private readonly onChange: () => void) {
    this.dom = element(
      "main",
      {},
      element("h1", { tabindex: -1 }, "Grade the answers"),
      element("p", { class: "subtitle" }, "They are graded in this browser, and nothing is sent anywhere."),
      element(
        "div",
        { class: "halves" },
        card("1. The class", this.classPart, this.opening.dom),
        card("2. The submissions", this.downloadPart),
      ),
      this.running.dom,
      this.summary,
      this.savingCard.dom,
      this.results,
    );
  }

  /** Grades what is there, if that has not been done since the page was loaded. */
  async enter(): Promise<void> {
    this.show();
    if (!grading.run && work.state.download && !this.running.isRunning)
      await this.grade((effort) => grading.resume(effort));
  }

  private async grade(task: (effort: Effort) => Promise<unknown>): Promise<boolean> {
    const isDone = await this.running.run("Grading", task);
    this.show();
    return isDone;
  }

  private change(changes: Partial<State>): Promise<boolean> {
    return this.grade((effort) => grading.change(changes, effort));
  }

  private show(): void {
    const { run } = grading;
    refill(this.classPart, ...this.classView());
    refill(this.downloadPart, ...this.downloadView());
    refill(this.summary, ...this.summaryView(run));
    this.savingCard.show();
    refill(this.results, ...(run ? overview(run.results) : []));
    this.onChange();
  }

  private classView(): Child[] {
    const { class: opened, commonRoster } = work.state;
    const zone = dropZone({
      what: "a class",
      advice: "The class.zip that you saved, a class's folder, or the YAML file of one exercise for all.",
      takesAFolder: true,
      takesSeveral: true,
      take: (coming) => this.take(coming, "class"),
    });
    if (!opened) return [zone];
    const { title, students } = opened.about;
    if (this.roster?.chosen !== commonRoster) this.roster = null;
    if (students === 0) {
      this.roster ??= new RosterField(
        "a roster",
        commonRoster,
        (chosen, isReadable) => isReadable && this.change({ commonRoster: chosen }),
      );
    }
    return [
      element(
        "p",
        {},
        element("strong", {}, title || "Without a title"),
        `: ${students > 0 ? counted(students, "student") : "one exercise for all"}.`,
      ),
      zone,
      students === 0 && aside("With a roster, those who hand in nothing get a row too."),
      students === 0 && this.roster?.dom,
    ];
  }

  private downloadView(): Child[] {
    const { class: opened, download, worksheet, options, firstRun } = work.state;
    if (!opened) return [element("p", {}, "They come after the class.")];
    const advice =
      firstRun.size > 0
        ? "A newer download, or just the late submissions. Earlier answers and your decisions are kept."
        : "The zip from Moodle or Canvas, also together with the worksheet; a folder with a file for each student; or Moodle's report of a SCORM package.";
    const ownHeaders = (moodleColumns: string): Promise<boolean> =>
      this.change({ options: { ...options, moodleColumns } });
    return [
      download
        ? row(named(download))
        : firstRun.size > 0 && element("p", {}, "The saved grades are open. Now drop in the submissions."),
      dropZone({
        what: "the submissions",
        advice,
        takesAFolder: true,
        takesSeveral: true,
        take: (coming) => this.take(coming, "download"),
      }),
      worksheet
        ? row(
            "Moodle's worksheet: ",
            named(worksheet),
            button("Remove", () => this.change({ worksheet: null })),
          )
        : row(
            pickButton("Choose Moodle's worksheet", (coming) => this.takeWorksheet(coming)),
            element("span", { class: "aside" }, "It tells namesakes apart, and becomes the import."),
          ),
      disclosure(
        "More",
        field(
          "Headers in another language",
          textInput(
            options.moodleColumns,
            ownHeaders,
            { placeholder: "identifier=Identificador,grade=Nota" },
            "change",
          ),
        ),
        encodingField("Encoding of files that are not Unicode", options.encoding ?? "", (encoding) =>
          this.change({ options: { ...options, encoding } }),
        ),
        row(
          pickButton("Go on from saved grades", (coming) => this.openGrades(coming)),
          pickButton("or their folder", (coming) => this.openGrades(coming), "folder"),
          firstRun.size > 0 &&
            button("Start the grading over", () => this.startFrom(() => Promise.resolve(noGrading().firstRun))),
        ),
      ),
    ];
  }

  private summaryView(run: Run | null): Child[] {
    if (!run) return [work.state.download && row(button("Grade", () => this.enter(), { class: "primary" }))];
    const { students, carriedOver, drafts, warnings } = run.results;
    const { options } = work.state;
    const open = waiting(run.results).length;
    const late = students.filter(({ lateness }) => lateness).length;
    const fresh = checkbox("Count whoever is not in this download as missing", options.isFresh, (isFresh) =>
      this.change({ options: { ...options, isFresh } }),
    );
    return [
      card(
        "Results",
        element(
          "div",
          { class: "row", role: "status" },
          `${counted(students.length, "student")}: `,
          ...statusCounts(students),
        ),
        open > 0
          ? element(
              "p",
              { class: "remark half" },
              `${counted(open, "answer or file needs", "answers or files need")} a person. `,
              element("a", { href: "#review" }, "Review them"),
            )
          : element("p", { class: "remark good" }, "Nothing needs a person."),
        carriedOver > 0 &&
          element(
            "p",
            {},
            `For ${counted(carriedOver, "student")} with nothing in this download, the earlier answer was graded.`,
          ),
        (carriedOver > 0 || options.isFresh) && fresh,
        drafts > 0 && element("p", {}, `That includes ${counted(drafts, "draft")} not submitted in Moodle.`),
        (drafts > 0 || options.acceptsDrafts) &&
          checkbox("Grade drafts like any other answer", options.acceptsDrafts ?? false, (acceptsDrafts) =>
            this.change({ options: { ...options, acceptsDrafts } }),
          ),
        late > 0 &&
          element(
            "p",
            {},
            `${counted(late, "student")} handed in late, which the gradebook notes and the score does not.`,
          ),
        warnings.length > 0 && element("div", { class: "remark half" }, "Mind this:", list(warnings.map(inPageWords))),
      ),
    ];
  }

  private takeWorksheet(coming: Promise<Source>): Promise<boolean> {
    return this.grade(async (effort) => grading.change({ worksheet: await coming }, effort));
  }

  private async take(coming: Promise<Source>, place: "class" | "download"): Promise<void> {
    const activity = place === "class" ? this.opening : this.running;
    let sorted: Sorted = {};
    const isUsable = await activity.run("Reading the files", async (effort) => {
      sorted = byItsPlace(await sortedOut(await coming, effort), place);
      const [kind = "download"] = Object.keys(sorted);
      if (!sorted.class && !work.state.class)
        throw new Unusable(`This is no class, but ${kindNames[kind] ?? kind}. Drop in the class first.`);
    });
    if (!isUsable || (sorted.class && !(await takeClassFrom(sorted.class, this.opening)))) return;
    if (sorted.grades && !(await this.openGrades(Promise.resolve(sorted.grades)))) return;
    const { download, worksheet, roster } = sorted;
    const beside: Partial<State> = worksheet ? { worksheet } : {};
    const takesARoster = work.state.class?.about.students === 0;
    if (roster && takesARoster) beside.commonRoster = { source: roster, idColumn: "", encoding: "" };
    if (download) await this.grade((effort) => grading.takeDownload(download, beside, effort));
    else if (Object.keys(beside).length > 0) await this.change(beside);
    else await this.enter();
    if (roster && !takesARoster)
      this.opening.notice.show(
        "half",
        `${roster.name} is a roster, and was not used, as this class has its own. Late enrolments are added under Set.`,
      );
  }

  private openGrades(coming: Promise<Source>): Promise<boolean> {
    return this.startFrom(async (effort) => {
      const { grades } = await sortedOut(await coming, effort);
      if (!grades) throw new Unusable("Choose grades.zip, which “Everything, with your decisions” saves.");
      return (await askWith(effort, "openGrades", mounted("opened", grades))).files;
    });
  }

  private async startFrom(folder: (effort: Effort) => Promise<Run["grades"]>): Promise<boolean> {
    const warning = work.state.areDecisionsSaved ? "" : "This discards your decisions, which you have not saved.";
    return (
      (await this.running.confirm(warning, "Discard them")) &&
      this.grade(async (effort) => grading.startFrom(await folder(effort)))
    );
  }
}
