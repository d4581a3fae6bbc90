// The engine in a worker. WebAssembly cannot be interrupted, so cancelling ends the worker, and the next request starts
// a new one. So does a crash.
import { embedded, type Locale } from "../data";
import { currentLocale, say } from "../phrases";
import type { Progress, Reply, Requests } from "../protocol";

/** build.ts puts the bundle of worker.ts here. */
declare const WORKER_SOURCE: string;

/** The engine's answer to input that it cannot use. */
export class Refusal extends Error {}
export class Cancelled extends Error {}

/** What to tell the student; "" if they have moved on themselves. */
export function troubleText(error: unknown): string {
  if (error instanceof Cancelled) return "";
  return error instanceof Refusal ? error.message : say("crashed", { cause: (error as Error).message });
}

interface Job {
  request: object;
  channel: object | undefined;
  onProgress: ((progress: Progress) => void) | undefined;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** A job that has been overtaken may finish if it is quick, since a new worker takes about as long. */
const patienceInMilliseconds = 400;
let workerAddress: string | undefined;

/** `Protocol` has the parameters and the result of each request. */
export class Engine<Protocol extends Record<keyof Protocol, [object, unknown]> = Requests> {
  private worker: Worker | null = null;
  /** The one whose phrases the worker has. */
  private locale: Locale | null = null;
  private running: Job | null = null;
  private waiting: Job[] = [];

  /** `prepared` gives a request as the worker can take it. */
  constructor(private readonly prepared: (request: object) => object | Promise<object> = (request) => request) {}

  /** A request overtakes the earlier ones with the same `channel`, which fail as Cancelled. */
  ask<Ask extends keyof Protocol>(
    ask: Ask,
    parameters: Protocol[Ask][0],
    channel?: object,
    onProgress?: (progress: Progress) => void,
  ): Promise<Protocol[Ask][1]> {
    if (channel) this.drop(channel);
    return new Promise((resolve, reject) => {
      this.waiting.push({ request: { ask, ...parameters }, channel, onProgress, resolve, reject });
      this.proceed();
    });
  }

  drop(channel: object): void {
    for (const job of this.waiting) if (job.channel === channel) job.reject(new Cancelled());
    this.waiting = this.waiting.filter((job) => job.channel !== channel);
    const overtaken = this.running;
    if (overtaken?.channel !== channel) return;
    overtaken.reject(new Cancelled());
    window.setTimeout(() => {
      if (this.running === overtaken) this.abandon(new Cancelled());
    }, patienceInMilliseconds);
  }

  /** Cancels all requests, and frees the worker's memory. */
  stop(): void {
    for (const job of this.waiting.splice(0)) job.reject(new Cancelled());
    this.abandon(new Cancelled());
  }

  private proceed(): void {
    if (this.running) return;
    const job = (this.running = this.waiting.shift() ?? null);
    if (job) this.send(job).catch((error: unknown) => this.running === job && this.abandon(error as Error));
  }

  private async send(job: Job): Promise<void> {
    const request = await this.prepared(job.request);
    if (this.running !== job) return;
    const locale = currentLocale();
    const hasThePhrases = this.worker !== null && this.locale === locale;
    (this.worker ??= this.started()).postMessage(hasThePhrases ? request : { ...request, phrases: locale.phrases });
    this.locale = locale;
  }

  private started(): Worker {
    workerAddress ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    const worker = new Worker(workerAddress);
    worker.onmessage = ({ data }: MessageEvent<Reply | Progress>): void => {
      if (worker !== this.worker) return;
      if ("done" in data) this.running?.onProgress?.(data);
      else this.receive(data);
    };
    worker.onerror = ({ message }): void => {
      if (worker === this.worker) this.abandon(new Error(message || "the worker did not start"));
    };
    worker.postMessage(embedded("engine"));
    return worker;
  }

  private receive(reply: Reply): void {
    if ("crash" in reply) {
      this.abandon(new Error(reply.crash));
      return;
    }
    if ("refusal" in reply) this.running?.reject(new Refusal(reply.refusal));
    else this.running?.resolve(reply.result);
    this.running = null;
    this.proceed();
  }

  private abandon(reason: Error): void {
    this.worker?.terminate();
    this.running?.reject(reason);
    this.worker = this.running = null;
    this.proceed();
  }
}

/** One follows the typing, so that it need not wait for the other, which does what a button asks. */
export const engines = { live: new Engine(), work: new Engine() };
