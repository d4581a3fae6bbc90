// The grading as the screens see it. The page goes the way of the command line: a first run on a download, and for all
// that is decided afterwards one more run in the folder that the first left. A change counts only if its run succeeds.
import { signal } from "@preact/signals";
import { embedded } from "../../data";
import { Cancelled } from "../../engine/client";
import type { Effort } from "../activity";
import type { Content, Folder } from "../engine/disk";
import { engines, rosterRequest, Unusable } from "../engines";
import type { ClassRequests, Given, Left, PointsCell, Results, Rewriting, Student } from "../protocol";
import { filtered, mounted, type Source } from "../sources";
import { type Graded, noGrading, type OpenedClass, type QueueItem, type State, work } from "../work";
import { Grader, type Run, type RunInput } from "./grader";

export interface Decision {
  rewritings?: Rewriting[];
  /** A file's name and its new text, or null to remove it. */
  mended?: [string, string | null];
  /** Students' ids, each with the hash of the answer in view. */
  inView?: [string, string][];
  cells?: PointsCell[];
  /** In place of points.csv. */
  pointsTable?: Content;
}

export const importsRecord = ".cfgrade-moodle-imports";

const isADecision = (name: string): boolean => /^((overrides|rubric|points|senders)\.csv$|mended\/)/.test(name);

const withoutDecisions = (grades: Folder): Folder => filtered(grades, (name) => !isADecision(name));

/** Apart from marking, which has its own screen. */
export const needsAPerson = ({ status, attention, unmarked }: Student): boolean =>
  attention !== "" || (status === "review" && unmarked.length === 0) || status === "unreadable";

export const unmarkedAnswers = ({ students }: Results): number => students.flatMap(({ unmarked }) => unmarked).length;

export function waiting({ leftovers, students }: Results): QueueItem[] {
  const files = leftovers.filter(({ isStray }) => isStray).map(({ file }) => ({ file }));
  return [...files, ...students.filter(needsAPerson).map(({ id }) => ({ student: id }))];
}

/** The ids of those for whom points, a comment or a copy were typed, and are in no file since they were never applied. */
export function withUnappliedTyping({ students }: Results): string[] {
  return students.map(({ id }) => id).filter((id) => work.state.drafts.has(id));
}

/** Those of version 1.0.0 have none, and nor have the largest. */
export const hasKeptAnswers = (grades: Folder): boolean =>
  [...grades.keys()].some((name) => name.startsWith("graded-files/"));

export const isNoDownload = ({ name }: Source): boolean => name === "";

export const keyOf = (item: QueueItem): string => JSON.stringify(item);

export const openKeys = (results: Results): Set<string> => new Set(waiting(results).map(keyOf));

/** The files come first, since giving one to a student can settle that student too. */
function withNewcomers(queue: QueueItem[], results: Results): QueueItem[] {
  const all = [...new Map([...queue, ...waiting(results)].map((item) => [keyOf(item), item])).values()];
  const ids = new Set(results.students.map(({ id }) => id));
  return [...all.filter((item) => "file" in item), ...all.filter((item) => "student" in item && ids.has(item.student))];
}

/** Another edition of the page may grade otherwise. */
function engineFingerprint(): string {
  // A gzip file ends with the checksum and the size of its content.
  return embedded("engine").slice(-16);
}

/** A failure may have been the computer's, and is tried again. */
function cacheOf({ graded }: Run): State["cache"] {
  return { engine: engineFingerprint(), graded: new Map([...graded].filter(([, { failure }]) => failure === "")) };
}

function inputOf(state: State): RunInput | null {
  if (!state.class || !state.download) return null;
  const worksheet = state.worksheet && mounted("worksheet", state.worksheet);
  const roster = state.commonRoster && rosterRequest(state.commonRoster);
  return {
    exercises: state.class.source,
    download: state.download,
    grades: new Map([...state.firstRun, ...state.decisions]),
    plan: {
      ...state.options,
      answersInView: [...state.answersInView],
      worksheet: worksheet?.path,
      roster: roster?.roster,
      mount: {
        ...worksheet?.mount,
        ...roster?.mount,
        saved: new Map(state.savedImports ? [["imports", state.savedImports]] : []),
      },
    },
  };
}

class Grading {
  private readonly latest = signal<Run | null>(null);
  private readonly grader = new Grader();
  private turn: Promise<unknown> = Promise.resolve();

  /** Null until there is a download, and after a reload until `resume`. */
  get run(): Run | null {
    return this.latest.value;
  }

  /** Calls `follow` now, and after each run. */
  watch(follow: () => unknown, until: AbortSignal): void {
    if (!until.aborted)
      until.addEventListener(
        "abort",
        this.latest.subscribe(() => void follow()),
      );
  }

  resume(effort: Effort): Promise<void> {
    return this.inTurn(async () => {
      if (this.run) return;
      await this.rerun({}, effort);
      const run = this.run as Run | null;
      if (run && work.state.cache.engine !== engineFingerprint()) work.change({ cache: cacheOf(run) });
    });
  }

  /** `beside` came with it. */
  takeDownload(download: Source, beside: Partial<State>, effort: Effort): Promise<void> {
    return this.inTurn(async () => {
      const outset = await this.newOutset(effort);
      const areLateAnswersSaved = isNoDownload(download) || outset.firstRun.size === 0;
      const changes = { ...outset, ...beside, download, queue: [], areLateAnswersSaved };
      await this.rerun({ ...changes, options: { ...changes.options, isFresh: false } }, effort, "first");
    });
  }

  /** A run on no download grades the answers that the folder of the grades has kept. */
  async showSavedGrades(effort: Effort): Promise<void> {
    const { firstRun, decisions } = work.state;
    if (hasKeptAnswers(firstRun) || decisions.has("points.csv")) await this.beginWithoutDownload(effort);
  }

  beginWithoutDownload(effort: Effort): Promise<void> {
    return this.takeDownload({ name: "", content: new Map() }, {}, effort);
  }

  change(changes: Partial<State>, effort: Effort): Promise<unknown> {
    return this.inTurn(() => this.rerun(changes, effort));
  }

  decide(
    { rewritings = [], mended, inView = [], cells = [], pointsTable }: Decision,
    effort: Effort,
  ): Promise<unknown> {
    return this.inTurn(async () => {
      const decisions: Folder = new Map(work.state.decisions);
      if (pointsTable) decisions.set("points.csv", pointsTable);
      // A run offers a table of points that has the roster in it.
      const offered = filtered(this.run?.grades ?? decisions, (name) => name === "points.csv");
      const given = (): Given & { encoding?: string } => ({
        encoding: work.state.options.encoding,
        mount: { decided: new Map([...offered, ...decisions]) },
      });
      const keep = ({ files }: Left): void => files.forEach((content, name) => decisions.set(name, content));
      for (const rewriting of rewritings) keep(await engines.live.ask("rewrite", { ...rewriting, ...given() }));
      if (cells.length > 0) keep(await engines.live.ask("typePoints", { cells, ...given() }));
      if (mended?.[1]?.trim() === "") throw new Unusable("emptyCopy");
      if (mended?.[1] === null) decisions.delete(mended[0]);
      else if (mended) decisions.set(mended[0], new TextEncoder().encode(mended[1]));
      const answersInView = new Map([...work.state.answersInView, ...inView]);
      return this.rerun({ decisions, answersInView, areDecisionsSaved: false }, effort);
    });
  }

  /** With `goesOn` it is the same homework, so the answers and the decisions stay. */
  takeClass(opened: OpenedClass, isSaved: boolean, goesOn: boolean, effort: Effort): Promise<void> {
    return this.inTurn(async () => {
      const outset = goesOn ? await this.newOutset(effort) : noGrading();
      const options = { ...outset.options, isCorrected: goesOn };
      this.latest.value = null;
      work.change({ ...outset, options, cache: noGrading().cache, class: opened, isClassSaved: isSaved });
    });
  }

  /** From a folder of grades, which may be empty. */
  startFrom(grades: Folder): Promise<void> {
    return this.inTurn(() => {
      const { worksheet, savedImports, commonRoster, options } = work.state;
      const firstRun = withoutDecisions(grades);
      this.latest.value = null;
      work.change({
        ...noGrading(),
        worksheet,
        savedImports: grades.get(importsRecord) ?? savedImports,
        commonRoster,
        options: { ...options, isCorrected: false },
        firstRun,
        decisions: filtered(grades, isADecision),
      });
    });
  }

  review(run: Run, student: number): Promise<ClassRequests["review"][1]> {
    const failure = [...run.graded.values()][student]?.failure ?? "";
    return this.inTurn(() => this.grader.ask(run, "review", { student, failure }));
  }

  marking(run: Run, student: number, step: number): Promise<ClassRequests["marking"][1]> {
    const failure = [...run.graded.values()][student]?.failure ?? "";
    return this.inTurn(() => this.grader.ask(run, "marking", { student, step, failure }));
  }

  peek(run: Run, file: string): Promise<ClassRequests["peek"][1]> {
    return this.inTurn(() => this.grader.ask(run, "peek", { file }));
  }

  private inTurn<T>(act: () => T | Promise<T>): Promise<T> {
    const outcome = this.turn.then(act);
    this.turn = outcome.catch(() => undefined);
    return outcome;
  }

  /** Before the download or the class changes: the run that the instructor saw records what each decision is about. */
  private async newOutset(effort: Effort): Promise<Pick<State, "firstRun" | "answersInView" | "options">> {
    if (!this.run)
      await this.rerun({}, effort).catch((error: unknown) =>
        error instanceof Cancelled ? Promise.reject(error) : null,
      );
    const { firstRun, options } = work.state;
    const answersInView = new Map<string, string>();
    if (!this.run) return { firstRun, answersInView, options };
    return { firstRun: withoutDecisions(this.run.grades), answersInView, options: { ...options, isCorrected: false } };
  }

  private knownResults(): Map<string, Graded> {
    const { engine, graded } = work.state.cache;
    return new Map([...(engine === engineFingerprint() ? graded : []), ...(this.run?.graded ?? [])]);
  }

  /** A download is stored together with its first run, since a reload between the two would lose that run. */
  private async rerun(changes: Partial<State>, effort: Effort, kind: "first" | "later" = "later"): Promise<Run | null> {
    if (effort.signal.aborted) throw new Cancelled();
    // A new worksheet may have marks by hand that the instructor has not seen named.
    if (changes.worksheet)
      changes = { ...changes, options: { ...(changes.options ?? work.state.options), overwritesMoodle: false } };
    const state = { ...work.state, ...changes };
    const input = inputOf(state);
    const known = kind === "first" ? new Map<string, Graded>() : this.knownResults();
    const run = input && (await this.grader.run(input, known, effort.tell, effort.signal));
    if (run && kind === "first") changes = { ...changes, firstRun: withoutDecisions(run.grades), cache: cacheOf(run) };
    work.change({ ...changes, queue: run ? withNewcomers(state.queue, run.results) : state.queue });
    this.latest.value = run;
    return run;
  }
}

export const grading = new Grading();
