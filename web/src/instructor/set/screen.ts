// From a spec and a roster to a class, and from the class to all that is handed out.
import { button, type Child, element } from "../../dom";
import { list } from "../../views/remarks";
import { blobOf } from "../engine/disk";
import { inPageWords, rosterRequest, Unusable } from "../engines";
import { askWith, offerClass, openedClass, takeClassFrom } from "../opening";
import type { Catalogue, Enrolment, Generated, Given } from "../protocol";
import { mounted, save } from "../sources";
import { Activity } from "../views/activity";
import { aside, card, counted, dropZone, field, listed, refill, row, textInput } from "../views/controls";
import { RosterField } from "../views/roster-field";
import { type OpenedClass, strongSeed, work } from "../work";
import { Exports } from "./exports";
import { SpecCard } from "./spec-card";

const mostStudents = 5000;

function enrolment(): Enrolment & Required<Pick<Given, "mount">> {
  const { roster, count } = work.state;
  if (roster) return rosterRequest(roster);
  if (!/^\d+$/.test(count.trim()) || Number(count) < 1 || Number(count) > mostStudents)
    throw new Unusable(`Choose a roster, or enter a number of sheets from 1 to ${mostStudents}.`);
  return { count: Number(count), mount: {} };
}

export class SetScreen {
  readonly dom: HTMLElement;

  private readonly spec: SpecCard;
  private readonly students = element("div");
  private readonly classPart = element("div");
  private readonly generating = new Activity();
  private readonly saving = new Activity();

  constructor(catalogue: Catalogue) {
    this.spec = new SpecCard(catalogue);
    const roster = new RosterField("the roster", work.state.roster, (chosen) => {
      work.change({ roster: chosen });
      this.show();
    });
    this.dom = element(
      "main",
      {},
      element("h1", { tabindex: -1 }, "Set an exercise"),
      element("p", { class: "subtitle" }, "Each student gets a variant of their own, with a worked solution for you."),
      this.spec.dom,
      card("3. The students", roster.dom, this.students, this.generating.dom),
      card("4. The class", this.classPart, this.saving.dom),
    );
  }

  show(): void {
    const { roster, count, seed, class: opened } = work.state;
    const renew = (): void => {
      work.change({ seed: strongSeed() });
      this.show();
    };
    refill(
      this.students,
      !roster &&
        row(
          field(
            "Or a number of sheets without names",
            textInput(count, (value) => work.change({ count: value }), { size: 6, inputmode: "numeric" }),
          ),
        ),
      row(
        field(
          "Secret seed",
          textInput(seed, (value) => work.change({ seed: value }), { size: 32 }),
        ),
        button("New seed", renew),
      ),
      aside(
        "The same spec and seed give each student the same variant again. Whoever has the seed can make every solution.",
      ),
      row(
        button("Generate the class", () => this.generate(null), { class: "primary" }),
        opened &&
          opened.about.students > 0 &&
          button("Add late enrolments to the class below", () => this.generate(opened)),
      ),
    );
    const zone = dropZone({
      what: "a class",
      advice: "A class that you saved earlier, or that the command line made, can be dropped here.",
      takesAFolder: true,
      take: async (coming) => (await takeClassFrom(coming, this.saving)) && this.show(),
    });
    refill(this.classPart, ...(opened ? this.classView(opened) : [element("p", {}, "There is no class yet.")]), zone);
  }

  private classView({ source, about }: OpenedClass): Child[] {
    const saveTheClass = (): void => {
      save("class.zip", source.content as Blob);
      work.change({ isClassSaved: true });
      this.show();
      this.saving.done(
        "class.zip is among your downloads. It holds the solutions and the seed, so keep it from the students.",
      );
    };
    const part = (label: string, name: string, advice: string): HTMLElement =>
      button(label, () =>
        this.saving.run("Unpacking", async (effort) => {
          for (const [file, content] of (await askWith(effort, "extract", { ...mounted("class", source), name }))
            .files) {
            save(file, content);
            this.saving.done(`${file} is among your downloads. ${advice}`);
          }
        }),
      );
    // With its seed too, a corrected title or number of points leaves everybody their variant.
    const editItsSpec = async (): Promise<void> => {
      if (!(await this.spec.use(about.spec))) return;
      work.change({ seed: about.seed });
      this.show();
      this.spec.focus();
    };
    const { isClassSaved } = work.state;
    const size = about.students > 0 ? counted(about.students, "student") : "one exercise for all";
    return [
      element(
        "p",
        {},
        element("strong", {}, about.title || "Without a title"),
        `: ${size}. `,
        !isClassSaved && element("span", { class: "badge half" }, "Not saved yet"),
      ),
      about.students > 0 &&
        row(
          button("Save the class", saveTheClass, { class: !isClassSaved && "primary" }),
          part("Sheets for printing", "sheets.html", "Open it and print; each sheet begins a page."),
          part("Sheets as LaTeX", "sheets.tex", ""),
          part("A folder for each student", "students/", "It holds no solutions."),
          about.spec !== this.spec.text && button("Edit its spec", editItsSpec),
        ),
      new Exports(source, this.saving).dom,
    ];
  }

  /** With a class, only those are added whom it lacks. */
  private async generate(existing: OpenedClass | null): Promise<void> {
    if (this.generating.isRunning) return;
    let made: { opened: OpenedClass; generated: Generated } | undefined;
    const spec = this.spec.text;
    await this.generating.run("Generating", async (effort) => {
      const [students, seed] = [enrolment(), work.state.seed.trim()];
      const place = existing && mounted("class", existing.source);
      if (!place && seed === "") throw new Unusable("A class needs a seed. Press “New seed”.");
      const generated = await (place
        ? askWith(effort, "enrol", { ...students, path: place.path, mount: { ...students.mount, ...place.mount } })
        : askWith(effort, "generate", { ...students, spec, seed }));
      made = {
        generated,
        opened: await openedClass({ name: "class.zip", content: blobOf(generated.files.get("class.zip")) }, effort),
      };
    });
    if (!made) return;
    const { newcomers, corrected, warnings } = made.generated;
    const hasChanged = !existing || newcomers > 0 || corrected.length > 0;
    if (hasChanged) {
      const answer = await offerClass(made.opened, existing ? "enrolment" : "generated", this.generating);
      if (answer === "enrol") return this.generate(work.state.class);
      if (answer === null) return;
    }
    if (!existing) work.change({ seed: made.opened.about.seed });
    // The class holds it, and warns for both until it is saved.
    if (!existing && spec === this.spec.text) work.change({ isSpecSaved: true });
    this.saving.notice.clear();
    this.show();
    const corrections =
      corrected.length > 0
        ? [`The roster was corrected for ${listed(corrected)}; their sheets stay as they were.`]
        : [];
    const outcome = existing
      ? `${counted(newcomers, "student was", "students were")} added, and no sheet has changed.`
      : `${counted(newcomers, "sheet was", "sheets were")} made, and each solution gets full marks.`;
    this.generating.done(
      `${outcome} ${hasChanged ? "Save the class below." : ""}`,
      list([...corrections, ...warnings.map(inPageWords)]),
    );
  }
}
