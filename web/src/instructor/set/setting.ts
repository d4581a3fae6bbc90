// From a spec and a roster to a class, and from the class to all that is handed out.
import { Activity, type Effort } from "../activity";
import { blobOf } from "../engine/disk";
import { type ClassEngine, newEngine, rosterRequest, Unusable, workersFor } from "../engines";
import { askWith, offerClass, openedClass, takeClassFrom } from "../opening";
import { listed, phrase } from "../phrases";
import type { PhraseKey } from "../phrases/en";
import type { Enrolment, Generated, Given, Left } from "../protocol";
import { Roster } from "../roster";
import { mounted, save, type Source } from "../sources";
import { type OpenedClass, work } from "../work";
import { Exports } from "./exports";
import { generateOn, type Worker } from "./generating";
import { Spec } from "./spec";

const mostStudents = 5000;

function enrolment(): Enrolment & Required<Pick<Given, "mount">> {
  const { roster, count } = work.state;
  if (roster) return rosterRequest(roster);
  if (!/^\d+$/.test(count.trim()) || Number(count) < 1 || Number(count) > mostStudents)
    throw new Unusable("noStudents", { most: mostStudents });
  return { count: Number(count), mount: {} };
}

export class Setting {
  readonly spec = new Spec();
  readonly roster = new Roster((chosen) => work.change({ roster: chosen }));
  readonly generating = new Activity();
  readonly saving = new Activity();
  readonly exports = new Exports(this.saving);

  constructor() {
    void this.roster.show(work.state.roster);
  }

  open(coming: Promise<Source>): Promise<boolean> {
    return takeClassFrom(coming, this.saving);
  }

  saveClass({ source }: OpenedClass): void {
    save("class.zip", source.content as Blob);
    work.change({ isClassSaved: true });
    this.saving.notice.show("good", () => `${phrase("downloaded", { file: "class.zip" })} ${phrase("classIsSecret")}`);
  }

  /** `name` is that of a file in the class, or of a folder with its slash. */
  savePart({ source }: OpenedClass, name: string, advice?: PhraseKey): Promise<boolean> {
    return this.saving.run("unpacking", async (effort) => {
      const { files } = await askWith(effort, "extract", { ...mounted("class", source), name });
      for (const [file, content] of files) {
        save(file, content);
        this.saving.notice.show("good", () => `${phrase("downloaded", { file })} ${advice ? phrase(advice) : ""}`);
      }
    });
  }

  /** With its seed too, a corrected title or number of points leaves everybody their variant. */
  async editSpecOf({ about }: OpenedClass): Promise<void> {
    if (!(await this.spec.use(about.spec))) return;
    work.change({ seed: about.seed });
    this.spec.editor.goTo(1);
  }

  /** With a class, only those are added whom it lacks. */
  async generate(existing: OpenedClass | null): Promise<void> {
    if (this.generating.isRunning) return;
    let made: { opened: OpenedClass; generated: Generated } | undefined;
    const spec = this.spec.text;
    await this.generating.run("generating", async (effort) => {
      const generated = await (existing ? this.enrolIn(existing, effort) : this.newClass(spec, effort));
      const zip = { name: "class.zip", content: blobOf(generated.files.get("class.zip")) };
      made = { generated, opened: await openedClass(zip, effort) };
    });
    if (!made) return;
    const { newcomers: count, corrected, warnings } = made.generated;
    const hasChanged = !existing || count > 0 || corrected.length > 0;
    if (hasChanged) {
      const answer = await offerClass(made.opened, existing ? "enrolment" : "generated", this.generating);
      if (answer === "enrol") return this.generate(work.state.class);
      if (answer === null) return;
    }
    if (!existing) work.change({ seed: made.opened.about.seed });
    // The class holds it, and warns for both until it is saved.
    if (!existing && spec === this.spec.text) work.change({ isSpecSaved: true });
    this.saving.notice.clear();
    this.generating.notice.announce(() => ({
      tone: "good",
      text: `${phrase(existing ? "enrolled" : "generated", { count })} ${hasChanged ? phrase("saveClassBelow") : ""}`,
      items: [...(corrected.length > 0 ? [phrase("rosterCorrected", { ids: listed(corrected) })] : []), ...warnings],
    }));
  }

  private enrolIn({ source }: OpenedClass, effort: Effort): Promise<Generated & Left> {
    const [students, { path, mount }] = [enrolment(), mounted("class", source)];
    return askWith(effort, "enrol", { ...students, path, mount: { ...students.mount, ...mount } });
  }

  private async newClass(spec: string, { tell, signal }: Effort): Promise<Generated & Left> {
    const order = { ...enrolment(), spec, seed: work.state.seed.trim() };
    if (order.seed === "") throw new Unusable("noSeed");
    const count = "count" in order ? order.count : (this.roster.reading.value?.count ?? 0);
    // Engines of its own keep their portions between the stages, whatever else is asked or cancelled.
    const own = Array.from({ length: workersFor(count) }, newEngine);
    const asWorker =
      (engine: ClassEngine): Worker =>
      (ask, parameters, tellOwn) =>
        askWith({ tell: tellOwn ?? tell, signal }, ask, parameters, engine);
    try {
      return await generateOn(own.map(asWorker) as [Worker, ...Worker[]], order, tell);
    } finally {
      for (const engine of own) engine.stop();
    }
  }
}
