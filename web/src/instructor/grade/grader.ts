// One run of grade-class on several workers. Each loads the class and matches the files by itself, and then takes the
// next student. Results are kept by the hash of all that they depend on, so a decision grades only whom it concerns.
import { Cancelled, Refusal } from "../../engine/client";
import type { Progress } from "../../protocol";
import type { Folder } from "../engine/disk";
import { newEngine, workersFor } from "../engines";
import type { ClassRequests, Given, Plan, Planned, Results } from "../protocol";
import { filtered, mounted, type Source } from "../sources";
import type { Graded } from "../work";

export interface RunInput {
  exercises: Source;
  download: Source;
  /** What the run finds in its folder. */
  grades: Folder;
  plan: Plan & Given;
}

export interface Run {
  input: RunInput;
  results: Results;
  /** What it leaves in its folder. */
  grades: Folder;
  /** By hash, in the order of the roster. */
  graded: Map<string, Graded>;
}

/** An engine that knows which run it has in mind, and is told again after a crash. */
class Marker {
  private readonly engine = newEngine();
  private loaded: RunInput | null = null;
  private planned: (Planned & { input: RunInput }) | null = null;

  async plan(input: RunInput): Promise<Planned> {
    if (this.planned?.input === input) return this.planned;
    this.planned = null;
    if (this.loaded?.exercises !== input.exercises || this.loaded.download !== input.download) {
      this.loaded = null;
      const [exercises, download] = [mounted("class", input.exercises), mounted("download", input.download)];
      const mount = { download: new Map() as Folder, ...exercises.mount, ...download.mount };
      await this.ask("load", { exercises: exercises.path, submissions: download.path, mount });
      this.loaded = input;
    }
    const grades = filtered(input.grades, (name) => !name.startsWith("reports/"));
    const planned = await this.ask("plan", { ...input.plan, mount: { ...input.plan.mount, grades } });
    this.planned = { ...planned, input };
    return planned;
  }

  /** An answer that stops the engine goes to a person. */
  async grade(input: RunInput, student: number, failure = ""): Promise<Graded> {
    await this.plan(input);
    try {
      const { line, files } = await this.ask("grade", { student, failure });
      return { line, files, failure };
    } catch (error) {
      if (error instanceof Cancelled || error instanceof Refusal || failure) throw error;
      return this.grade(input, student, (error as Error).message || "the engine stopped");
    }
  }

  async ask<Ask extends keyof ClassRequests>(
    ask: Ask,
    parameters: ClassRequests[Ask][0],
  ): Promise<ClassRequests[Ask][1]> {
    try {
      return await this.engine.ask(ask, parameters);
    } catch (error) {
      if (!(error instanceof Refusal)) this.loaded = this.planned = null;
      throw error;
    }
  }

  stop(): void {
    this.engine.stop();
    this.loaded = this.planned = null;
  }
}

/** Its calls must not overlap. */
export class Grader {
  private readonly lead = new Marker();

  /** `known` are results for the same class and download. */
  async run(
    input: RunInput,
    known: Map<string, Graded>,
    tell: (progress: Progress) => void,
    signal: AbortSignal,
  ): Promise<Run> {
    const markers = [this.lead];
    const stop = (): void => markers.forEach((marker) => marker.stop());
    signal.addEventListener("abort", stop);
    try {
      const { hashes, firstEntries } = await this.lead.plan(input);
      const all = new Map(known);
      const waiting = [...hashes.entries()].filter(([, hash]) => !all.has(hash)).reverse();
      waiting.sort(([a], [b]) => (firstEntries[b] ?? 0) - (firstEntries[a] ?? 0));
      const total = waiting.length;
      while (markers.length < workersFor(total)) markers.push(new Marker());
      let done = 0;
      const takeTurns = async (marker: Marker): Promise<void> => {
        for (let next = waiting.pop(); next; next = waiting.pop()) {
          all.set(next[1], await marker.grade(input, next[0]));
          tell({ done: ++done, total });
        }
      };
      await Promise.all(markers.map(takeTurns)).catch((error: unknown) => {
        stop();
        throw error;
      });
      return await this.finish(input, new Map(hashes.map((hash) => [hash, all.get(hash) as Graded])));
    } finally {
      signal.removeEventListener("abort", stop);
      for (const helper of markers.slice(1)) helper.stop();
    }
  }

  /** A question about a finished run. */
  async ask<Ask extends "review" | "marking" | "peek">(
    { input }: Run,
    ask: Ask,
    parameters: ClassRequests[Ask][0],
  ): Promise<ClassRequests[Ask][1]> {
    await this.lead.plan(input);
    return this.lead.ask(ask, parameters);
  }

  private async finish(input: RunInput, graded: Map<string, Graded>): Promise<Run> {
    const each = [...graded.values()];
    const mount = { grades: input.grades, graded: new Map(each.flatMap(({ files }) => [...files])) };
    const request = { lines: each.map(({ line }) => line), mount, collect: "grades" };
    const { files, ...results } = await this.lead.ask("finish", request);
    return { input, results, grades: files, graded };
  }
}
