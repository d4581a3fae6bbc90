// One step of one student in view, on the way through the class.
import { signal } from "@preact/signals";
import { Cancelled } from "../../engine/client";
import { Activity } from "../activity";
import { troubleText, Unusable } from "../engines";
import type { Run } from "../grade/grader";
import { type Decision, grading } from "../grade/grading";
import type { Marking, Results, StepToMark, Student } from "../protocol";
import { dropMark, pointsIn } from "../review/decisions";
import { draftOf } from "../review/drafts";
import type { RubricMark } from "../work";
import { draftedMark, draftRubricMark, markOf, overrideOf, saveDoneMarks, saving, setItem } from "./rubric-marks";

/** The address holds numbers, so that no student's id goes into the browser's history. */
export const markingOf = (step: number, row?: number): string =>
  `#mark&step=${step}${row === undefined ? "" : `&row=${row}`}`;

/** Where nobody has handed in a file, all have written on paper. */
export function openRows({ students, steps }: Results, place: number): number[] {
  const isOnPaper = students.every(({ file }) => file === "");
  const isOpen = (student: Student): boolean => {
    const [step, status] = [steps[place], student.steps[place]?.status];
    return !!step && status !== "graded" && (status !== "missing" || isOnPaper) && !draftedMark(student, step)?.isDone;
  };
  return students.flatMap((student, row) => (isOpen(student) ? row : []));
}

function firstStepToMark(results: Results): number {
  const places = results.steps.flatMap(({ isMarkedByHand }, place) => (isMarkedByHand ? place : []));
  return places.find((place) => openRows(results, place).length > 0) ?? places[0] ?? 0;
}

export interface InView {
  run: Run;
  step: StepToMark;
  student: Student;
  marking: Marking;
}

export class Marker {
  readonly activity = new Activity();
  place = 0;
  row = 0;

  private readonly marking = signal<Marking | null>(null);

  constructor(
    private readonly link: URLSearchParams,
    until: AbortSignal,
  ) {
    // The next student's answer is asked for first.
    until.addEventListener("abort", () => window.setTimeout(() => void saveDoneMarks()));
  }

  get inView(): InView | null {
    const [{ run }, marking] = [grading, this.marking.value];
    const [step, student] = [run?.results.steps[this.place], run?.results.students[this.row]];
    return run && step && student && marking ? { run, step, student, marking } : null;
  }

  /** Why this screen cannot set the student's mark. */
  get obstacle(): "decisionsAreOutdated" | "totalStandsInTheWay" | null {
    const { student, marking } = this.inView ?? {};
    if (marking?.isOutdated) return "decisionsAreOutdated";
    return student?.marks.some(({ step }) => step === "") ? "totalStandsInTheWay" : null;
  }

  async enter(): Promise<void> {
    if (!grading.run) await this.activity.run("grading", (effort) => grading.resume(effort));
    const { run } = grading;
    if (!run) return;
    const { results } = run;
    const asked = (key: string, count: number): number | undefined =>
      [Number(this.link.get(key) ?? NaN)].find((number) => Number.isInteger(number) && number >= 0 && number < count);
    this.place = asked("step", results.steps.length) ?? firstStepToMark(results);
    this.row = asked("row", results.students.length) ?? openRows(results, this.place)[0] ?? 0;
    try {
      this.marking.value = await grading.marking(run, this.row, this.place);
    } catch (error) {
      if (!(error instanceof Cancelled)) this.activity.notice.show("bad", () => troubleText(error));
    }
    void saveDoneMarks();
  }

  change(changes: Partial<RubricMark>): void {
    const { inView } = this;
    if (!inView || this.obstacle) return;
    const { student, step, marking } = inView;
    this.activity.notice.clear();
    draftRubricMark(student.id, marking.answerHash, step.id, { ...markOf(student, step), ...changes });
  }

  toggle(name: string): void {
    const { inView } = this;
    const { items = [] } = inView ? markOf(inView.student, inView.step) : {};
    this.change({ items: items.includes(name) ? items.filter((each) => each !== name) : [...items, name] });
  }

  /** With `always`, also a mark that was left as it stood. Returns false if the points will not do. */
  finish(always: boolean): boolean {
    const { inView } = this;
    if (!inView || this.obstacle) return true;
    const { student, step, marking } = inView;
    const isMeantForThisAnswer = draftOf(student.id).answerHash === marking.answerHash;
    if (!always && !(draftedMark(student, step) && isMeantForThisAnswer)) return true;
    const mark = markOf(student, step);
    try {
      pointsIn(mark, step);
    } catch (error) {
      this.activity.notice.show("bad", () => troubleText(error));
      return false;
    }
    draftRubricMark(student.id, marking.answerHash, step.id, { ...mark, isDone: true });
    return true;
  }

  goTo(address: string): void {
    if (this.finish(false)) location.hash = address;
  }

  /** To the next student who has no mark yet, from the start again if need be. */
  saveAndGoOn(): void {
    const { run } = grading;
    if (!run || !this.finish(true)) return;
    const open = openRows(run.results, this.place).filter((row) => row !== this.row);
    const next = open.find((row) => row > this.row) ?? open[0];
    if (next === undefined) void saveDoneMarks();
    else location.hash = markingOf(this.place, next);
  }

  async clear(): Promise<void> {
    const { inView } = this;
    if (!inView) return;
    const { student, step, marking } = inView;
    draftRubricMark(student.id, marking.answerHash, step.id);
    const override = overrideOf(student, step);
    if (override) await this.decide(() => dropMark(student.id, override));
  }

  /** It is used for the answer in view, which gave rise to it. Returns whether it was added. */
  async addItem(wording: string, points: string): Promise<boolean> {
    const { step } = this.inView ?? {};
    const name = wording.trim();
    const isTaken = step?.rubric.some((item) =>
      [item.name, item.wording].some((each) => each.toLowerCase() === name.toLowerCase()),
    );
    const isAdded =
      !!step &&
      (await this.decide(() => {
        if (isTaken) throw new Unusable("itemIsThere");
        return setItem(step, name, name, points);
      }));
    if (isAdded) this.toggle(name);
    return isAdded;
  }

  /** `make` may throw Unusable. */
  decide(make: () => Decision): Promise<boolean> {
    this.activity.notice.clear();
    return saving.run("grading", (effort) => grading.decide(make(), effort));
  }
}
