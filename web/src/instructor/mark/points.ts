// Points from paper. The cells that are typed while a run is under way go into the next one together.
import { effect, signal } from "@preact/signals";
import { numberText } from "../../phrases";
import { Activity } from "../activity";
import { blobOf } from "../engine/disk";
import { Unusable } from "../engines";
import { grading } from "../grade/grading";
import { phrase } from "../phrases";
import type { PointsCell, StepToMark, Student } from "../protocol";
import { numberIn } from "../review/decisions";
import type { Source } from "../sources";
import { work } from "../work";
import { overrideOf } from "./rubric-marks";

interface TypedCell extends PointsCell {
  isUnfit: boolean;
}

const keyOf = (id: string, step: string): string => JSON.stringify([id, step]);

class PaperPoints {
  readonly activity = new Activity();

  /** Those that are no decisions yet. */
  private readonly typed = signal(new Map<string, TypedCell>());

  constructor() {
    let last = work.state.class;
    effect(() => {
      if (last !== work.state.class) this.typed.value = new Map();
      last = work.state.class;
    });
  }

  get unfitCells(): TypedCell[] {
    return [...this.typed.value.values()].filter(({ isUnfit }) => isUnfit);
  }

  cellOf(student: Student, step: StepToMark): Pick<TypedCell, "points" | "isUnfit"> {
    const override = overrideOf(student, step);
    const points = override?.isFromPaper ? numberText(Number(override.verdict)) : "";
    return this.typed.value.get(keyOf(student.id, step.id)) ?? { points, isUnfit: false };
  }

  /** A dash is what a marker writes where there is no answer. */
  type({ id }: Student, step: StepToMark, text: string): void {
    const points = /^[-–—]$/.test(text.trim()) ? "0" : text.trim();
    const number = numberIn(points);
    const isUnfit = points !== "" && (number === null || number < step.least || number > step.most);
    this.typed.value = new Map(this.typed.value).set(keyOf(id, step.id), {
      id,
      step: step.id,
      header: step.header,
      points,
      isUnfit,
    });
    if (!isUnfit) void this.save();
  }

  async begin(): Promise<void> {
    if (await this.activity.run("grading", (effort) => grading.beginWithoutDownload(effort)))
      location.hash = "#mark&points";
  }

  async open(coming: Promise<Source>): Promise<void> {
    const hasSome =
      grading.run?.results.students.some(({ marks }) => marks.some(({ isFromPaper }) => isFromPaper)) ?? false;
    if (!(await this.activity.confirm(hasSome && (() => phrase("replacesPoints")), "discardThem"))) return;
    await this.activity.run("grading", async (effort) => {
      const { content } = await coming;
      if (!(content instanceof Blob)) throw new Unusable("notATable");
      await grading.decide({ pointsTable: new Uint8Array(await blobOf(content).arrayBuffer()) }, effort);
      this.typed.value = new Map();
    });
  }

  private save(): Promise<boolean> {
    return this.activity.run("grading", async (effort) => {
      const fit = [...this.typed.value.values()].filter(({ isUnfit }) => !isUnfit);
      if (fit.length === 0) return;
      const cells = fit.map((cell) => ({ ...cell, points: String(numberIn(cell.points) ?? "") }));
      await grading.decide({ cells }, effort);
      this.typed.value = new Map([...this.typed.value].filter(([, cell]) => !fit.includes(cell)));
    });
  }
}

export const paperPoints = new PaperPoints();
