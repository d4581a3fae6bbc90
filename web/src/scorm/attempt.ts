// An attempt in a course. Its status stays "incomplete" until the student ends it, because any other closes it on some
// platforms, and each change is committed soon, since a closing page can no longer reach the platform.
//
// A page learns what the course has only when it is loaded, and whatever it writes replaces that. So the tabs of one
// browser share the texts, the best answer and the end of the attempt through its storage, and each takes those in
// before it writes. Of another device nothing can be known, so a page that has long been idle asks first.
import { type Drafts, remember, remembered } from "../storage";
import type { ScormApi } from "./api";
import { responsesFor } from "./responses";
import { type Bookmark, bookmarkIn, packedBookmark, packedWork, type Scored, type Work, workIn } from "./stored";

export type Standing = "open" | "paused" | "preview" | "closed";
export type Trouble = "refused" | "work too long" | "answer too long" | null;

/** What the tabs of one browser tell one another. Times are in milliseconds. */
interface Shared {
  best?: Scored;
  /** The highest score that the course is known to have, of which the answer may be lost. */
  recorded?: number;
  activeAt?: number;
  ended?: { at: number; recorded?: number };
}

export interface Sheet {
  tag: string;
  /** The same for just this learner and this exercise. */
  key: string;
  fingerprints: string[];
  local: Drafts;
}

const mostIdleMilliseconds = 60 * 60 * 1000;

function timeSpan(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

export class ScormAttempt {
  readonly learner: string;
  standing: Standing;
  trouble: Trouble = null;
  /** False if the browser stores nothing, so that its tabs cannot know of one another. */
  isShared = true;
  /** The best score, in percent. */
  recorded: number | undefined;
  bookmark: Bookmark;
  /** Told when any of the above may have changed. */
  onChange: () => void = () => undefined;

  private readonly work: Work;
  private sheet: Sheet | null = null;
  /** An answer that may yet earn more than the best: it has no score, or needs a person. */
  private later: string | null = null;
  private activeAt: number;
  /** The `state` that the course has from this page, or gave to it. */
  private saved: string;

  constructor(private readonly api: ScormApi) {
    this.learner = api.get("cmi.core.student_id");
    this.work = workIn(api.get("cmi.suspend_data"));
    this.bookmark = bookmarkIn(api.get("cmi.core.lesson_location"));
    const raw = Number.parseFloat(api.get("cmi.core.score.raw"));
    this.recorded = Number.isFinite(raw) ? raw : undefined;
    this.activeAt = api.loadedAt;
    const [mode, status] = [api.get("cmi.core.lesson_mode"), api.get("cmi.core.lesson_status")];
    const isEnded = mode === "review" || status === "completed" || this.bookmark.isEnded;
    this.standing = mode === "browse" ? "preview" : isEnded ? "closed" : "open";
    this.saved = this.state();
    const isUntouched = ["", "not attempted"].includes(status);
    if (this.standing === "open") api.set("cmi.core.exit", "suspend");
    // Without a status, Moodle would count even a preview as a completed attempt.
    if (this.standing !== "closed" && (isUntouched || status === "browsed")) {
      api.set("cmi.core.lesson_status", this.standing === "open" ? "incomplete" : "browsed");
      api.commit();
    }
    const save = (): void => {
      this.refresh();
      if (this.state() !== this.saved) this.commit();
    };
    // To finish, a platform may write all that this page has, which must not be behind.
    const { standing } = this;
    api.onLeaving(save, () => this.standing === standing && api.finish());
  }

  hasTextFor(fingerprint: string): boolean {
    return Boolean(this.work.texts[fingerprint]?.text.trim());
  }

  /** So that the next launch need not ask. */
  note(id: string, sheet: string): void {
    const before = this.bookmark;
    if (before.sheet && before.sheet !== sheet && before.id !== id && this.standing !== "closed") {
      // That score was for somebody else's variant.
      this.sheet = null;
      this.recorded &&= 0;
    }
    this.bookmark = { ...before, id, sheet };
    if (this.standing === "open" && this.api.set("cmi.core.lesson_location", packedBookmark(this.bookmark)))
      this.api.commit();
  }

  /** Returns where the editors keep their texts. Of the course's and the browser's, the newer counts. */
  open(sheet: Sheet): Drafts {
    const { local } = (this.sheet = sheet);
    this.later = null;
    for (const name of sheet.fingerprints) {
      const kept = this.work.texts[name];
      if (kept && kept.at > (local.load(name)?.at ?? 0)) local.save(name, kept.text, kept.at);
    }
    this.refresh();
    return {
      load: (name) => {
        this.takeInTheTexts();
        return this.work.texts[name] ?? null;
      },
      save: (name, text, at = Date.now()) => {
        this.work.texts[name] = { text, at };
        return local.save(name, text, at) || this.standing === "open";
      },
      remove: (name) => local.remove(name),
      watch: (follow, signal) => local.watch(follow, signal),
    };
  }

  /** Takes in what other tabs have done, and tells them what this one knows. */
  refresh(): void {
    const { sheet, work } = this;
    if (!sheet || !["open", "paused"].includes(this.standing)) return;
    const shared = (remembered(sheet.key) ?? {}) as Shared;
    if (shared.ended && shared.ended.at > this.api.loadedAt) {
      this.standing = "closed";
      this.recorded = shared.ended.recorded;
    } else {
      if (work.best?.sheet !== sheet.tag || (shared.best?.percent ?? -1) >= work.best.percent) work.best = shared.best;
      this.takeInTheTexts();
      const scores = [this.recorded, shared.recorded].filter((each) => each !== undefined);
      if (scores.length > 0) this.recorded = Math.max(...scores);
      this.activeAt = Math.max(this.activeAt, shared.activeAt ?? 0);
      this.standing = Date.now() - this.activeAt > mostIdleMilliseconds ? "paused" : "open";
      this.share();
    }
    this.onChange();
  }

  /** The student has typed. `report` should follow. */
  edit(answer: string): void {
    this.refresh();
    if (this.standing === "open") this.beActive();
    this.later = answer;
  }

  report(answer: string, percent: number, needsAPerson: boolean): void {
    this.refresh();
    if (!this.sheet || !["open", "paused"].includes(this.standing)) return;
    const isBest = percent >= (this.work.best?.percent ?? 0);
    if (isBest) this.work.best = { sheet: this.sheet.tag, answer, percent };
    this.later = needsAPerson && !isBest ? answer : null;
    // No other device can have done better.
    if (this.standing === "open" || percent === 100) this.beActive();
    this.share();
    this.commit();
  }

  resume(): void {
    this.refresh();
    if (this.standing === "paused") this.beActive();
    this.commit();
  }

  /** Returns whether the course took it. */
  commit(): boolean {
    this.refresh();
    if (!this.sheet || this.standing !== "open") return false;
    const { best } = this.work;
    const data = packedWork(this.work);
    // Where the course has a better answer than this browser knows, that one stays.
    const isSentWhole = (best?.percent ?? 0) < (this.recorded ?? 0) || this.sendAnswers(this.sheet.tag);
    if (best) this.recorded = Math.max(best.percent, this.recorded ?? 0);
    const values: Record<string, string> = { "cmi.core.session_time": timeSpan(Date.now() - this.api.loadedAt) };
    if (data !== null) values["cmi.suspend_data"] = data;
    if (this.recorded !== undefined) {
      values["cmi.core.score.min"] = "0";
      values["cmi.core.score.max"] = "100";
      values["cmi.core.score.raw"] = String(this.recorded);
    }
    const taken = Object.entries(values).map(([key, value]) => this.api.set(key, value));
    const isTaken = this.api.commit() && taken.every(Boolean);
    if (isTaken) this.saved = this.state();
    this.trouble = !isTaken ? "refused" : !isSentWhole ? "answer too long" : data === null ? "work too long" : null;
    this.onChange();
    return isTaken;
  }

  end(): void {
    if (!this.sheet || !this.commit()) return;
    this.api.set("cmi.core.lesson_location", packedBookmark({ ...this.bookmark, isEnded: true }));
    if (this.api.set("cmi.core.lesson_status", "completed") && this.api.commit()) {
      this.api.finish();
      this.close(this.sheet);
    } else {
      this.trouble = "refused";
    }
    this.onChange();
  }

  /** Leaves none of the work in the browser. The attempt stays open in the course. */
  leave(): void {
    const { sheet } = this;
    if (!sheet) return;
    if (this.standing === "open") this.api.finish();
    for (const name of sheet.fingerprints) sheet.local.remove(name);
    this.close(sheet);
  }

  /** The other tabs stop writing, and the next launch finds no answer or score of this one in the browser. */
  private close({ key }: Sheet): void {
    this.standing = "closed";
    remember(key, { ended: { at: Date.now(), recorded: this.recorded } } satisfies Shared);
  }

  private state(): string {
    return JSON.stringify([this.work.texts, this.work.best, this.recorded, this.later]);
  }

  private beActive(): void {
    this.activeAt = Date.now();
    this.standing = "open";
    this.share();
  }

  private share(): void {
    const { sheet, work, recorded, activeAt } = this;
    if (sheet)
      this.isShared = remember(sheet.key, {
        ...(remembered(sheet.key) as Shared | null),
        best: work.best,
        recorded,
        activeAt,
      } satisfies Shared);
  }

  private takeInTheTexts(): void {
    for (const name of this.sheet?.fingerprints ?? []) {
      const draft = this.sheet?.local.load(name);
      if (draft && draft.at > (this.work.texts[name]?.at ?? 0)) this.work.texts[name] = draft;
    }
  }

  /** Returns false if they were too long. A platform need not take interactions, so its refusal is no trouble. */
  private sendAnswers(sheet: string): boolean {
    const { best } = this.work;
    const answers = new Set(
      [best?.answer, best?.percent === 100 ? null : this.later].filter((each) => typeof each === "string"),
    );
    if (answers.size === 0) return true;
    const { responses, isWhole } = responsesFor(sheet, [...answers]);
    const count = Math.max(responses.length, Number(this.api.get("cmi.interactions._count")) || 0);
    for (let i = 0; i < count && this.api.set(`cmi.interactions.${i}.id`, `answer-${i + 1}`); i++) {
      this.api.set(`cmi.interactions.${i}.type`, "fill-in");
      this.api.set(`cmi.interactions.${i}.student_response`, responses[i] ?? "");
    }
    return isWhole;
  }
}
