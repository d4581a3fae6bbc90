// All that the instructor has given to the page or done in it. Each change is stored at once, and results are made
// anew from it after a reload.
import { signal } from "@preact/signals";
import type { Content, Folder } from "./engine/disk";
import type { PhraseKey } from "./phrases/en";
import type { AboutClass, GradingOptions } from "./protocol";
import type { EarlierGivens } from "./set/spec-edits";
import type { Source } from "./sources";
import { Store, TakenOver } from "./store";

export interface RosterChoice {
  source: Source;
  idColumn: string;
  encoding: string;
}

/** Version 1.1.0 stored the number of a code page, or 0. */
type StoredRoster = Omit<RosterChoice, "encoding"> & { encoding?: string; codePage?: number };

function withEncoding(roster: StoredRoster | null): RosterChoice | null {
  return roster && { ...roster, encoding: roster.encoding ?? String(roster.codePage || "") };
}

export interface OpenedClass {
  /** A zip, or one exercise for all. */
  source: Source;
  about: AboutClass;
}

/** What the engine made of one student. */
export interface Graded {
  line: string;
  files: Folder;
  /** Why it could not be graded, or "". */
  failure: string;
}

export type QueueItem = { student: string } | { file: string };

export interface Mark {
  points: string;
  comment: string;
}

/** The items are added to the points. */
export interface RubricMark extends Mark {
  items: string[];
  /** The marker has gone on, and it is about to become a decision. */
  isDone?: boolean;
}

/** Typed for a student, and not yet a decision. */
export interface Draft {
  /** Of the answer for which it was begun. */
  answerHash?: string;
  mended?: string;
  /** By step. */
  marks?: Map<string, Partial<Mark>>;
  /** By step. */
  rubricMarks?: Map<string, RubricMark>;
}

export interface GradingState {
  download: Source | null;
  /** The folder of the grades as the first run on this download left it, without the decisions. */
  firstRun: Folder;
  /** The results of that run by their hashes, which spare a reload the grading if the engine is the same. */
  cache: { engine: string; graded: Map<string, Graded> };
  /** The tables of marks, rubrics and senders, and mended/. */
  decisions: Folder;
  answersInView: Map<string, string>;
  worksheet: Source | null;
  /** The record of the imports for Moodle that were saved, and not of all that a run has written. */
  savedImports: Content | null;
  /** For one exercise for all. */
  commonRoster: RosterChoice | null;
  options: GradingOptions;
  /** All that needed a person since the download came, settled or not. */
  queue: QueueItem[];
  drafts: Map<string, Draft>;
  areDecisionsSaved: boolean;
  /** False while only the page has the answers of several downloads together. */
  areLateAnswersSaved: boolean;
}

export interface State extends GradingState {
  spec: string | null;
  isSpecSaved: boolean;
  /** By problem, what the form has taken out of the spec, and brings back with the same choice. */
  earlierGivens: (EarlierGivens | undefined)[];
  seed: string;
  roster: RosterChoice | null;
  count: string;
  class: OpenedClass | null;
  isClassSaved: boolean;
}

export function noGrading(): GradingState {
  return {
    download: null,
    firstRun: new Map(),
    cache: { engine: "", graded: new Map() },
    decisions: new Map(),
    answersInView: new Map(),
    worksheet: null,
    savedImports: null,
    commonRoster: null,
    options: { isFresh: false, moodleColumns: "", canvasAssignment: "", canvasPoints: "" },
    queue: [],
    drafts: new Map(),
    areDecisionsSaved: true,
    areLateAnswersSaved: true,
  };
}

/** 125 random bits, in signs that are not mistaken for one another. */
export function strongSeed(): string {
  const signs = [...crypto.getRandomValues(new Uint8Array(25))].map(
    (byte) => "0123456789abcdefghjkmnpqrstvwxyz"[byte % 32],
  );
  return signs.join("").replace(/.{5}(?!$)/g, "$&-");
}

function lacking(parts: Partial<Record<PhraseKey, boolean>>): PhraseKey[] {
  return (Object.keys(parts) as PhraseKey[]).filter((part) => !parts[part]);
}

export class Work {
  /** Why the browser does not keep the work. */
  readonly trouble = signal<PhraseKey | null>(null);

  /** The changes that are still on their way to the store. */
  readonly pending = signal(0);

  private readonly current = signal<State>({
    ...noGrading(),
    spec: null,
    isSpecSaved: true,
    earlierGivens: [],
    seed: strongSeed(),
    roster: null,
    count: "",
    class: null,
    isClassSaved: true,
  });
  private store: Store | null = null;
  private unstored: Partial<State> = {};
  private writing: Promise<void> = Promise.resolve();

  get state(): Readonly<State> {
    return this.current.value;
  }

  async restore(): Promise<void> {
    try {
      const { store, values } = await Store.open();
      this.store = store;
      const state = { ...this.state, ...values };
      this.current.value = {
        ...state,
        roster: withEncoding(state.roster),
        commonRoster: withEncoding(state.commonRoster),
      };
    } catch (error) {
      this.complain(error);
    }
  }

  change(changes: Partial<State>): void {
    this.current.value = { ...this.state, ...changes };
    this.unstored = { ...this.unstored, ...changes };
    this.pending.value = this.pending.peek() + 1;
    this.writing = this.writing.then(async () => {
      await this.write();
      --this.pending.value;
    });
  }

  /** What exists in no file. A private window forgets it, and so does wiping. */
  unsaved(): PhraseKey[] {
    const { isSpecSaved, isClassSaved } = this.state;
    return [...lacking({ partSpec: isSpecSaved, partClass: isClassSaved }), ...this.unsavedGrading()];
  }

  unsavedGrading(): PhraseKey[] {
    const { areDecisionsSaved, areLateAnswersSaved, drafts } = this.state;
    return lacking({
      partDecisions: areDecisionsSaved,
      partLateAnswers: areLateAnswersSaved,
      partTyping: drafts.size === 0,
    });
  }

  isAtRisk(): boolean {
    return this.unsaved().length > 0 || Object.keys(this.unstored).length > 0;
  }

  async wipe(): Promise<void> {
    const { store } = this;
    this.store = null;
    await store?.wipe();
  }

  /** What could not be written is tried again with the next change, so the store never holds half of one. */
  private async write(): Promise<void> {
    const values = this.unstored;
    if (!this.store || Object.keys(values).length === 0) return;
    try {
      await this.store.write(values);
      const isNewer = ([key, value]: [string, unknown]): boolean => values[key as keyof State] !== value;
      this.unstored = Object.fromEntries(Object.entries(this.unstored).filter(isNewer));
      this.trouble.value = null;
    } catch (error) {
      this.complain(error);
    }
  }

  private complain(error: unknown): void {
    this.trouble.value = error instanceof TakenOver ? "takenOver" : "notKept";
  }
}

export const work = new Work();
