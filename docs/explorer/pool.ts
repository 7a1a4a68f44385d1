// Workers that drop their queue when it is out of date, and are replaced if they are stuck on it.
import type { Answer, Task } from "./worker.js";

export interface Job {
  readonly task: Task;
  readonly done: (answer: Answer) => void;
}

// Starting a worker costs about as much as this wait.
const PATIENCE_MILLISECONDS = 600;

class Hand {
  private worker: Worker | undefined;
  private hasAnswered = false;
  private timer: number | undefined;
  job: Job | undefined;

  constructor(private readonly onFree: () => void) {}

  start(job: Job): void {
    this.job = job;
    this.worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<Answer>) => this.finish(data);
    this.worker.onerror = () => {
      this.stop();
      this.finish({ problem: "the worker could not run" });
    };
    this.worker.postMessage(job.task);
  }

  /** Disowns the job in hand. */
  abandon(): void {
    if (!this.job || this.timer !== undefined) return;
    this.job = { ...this.job, done: () => {} };
    // A new worker may be slow only because it is still loading.
    const patience = this.hasAnswered ? PATIENCE_MILLISECONDS : 10 * PATIENCE_MILLISECONDS;
    this.timer = window.setTimeout(() => {
      this.stop();
      this.finish({});
    }, patience);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = undefined;
  }

  private finish(answer: Answer): void {
    const { job } = this;
    clearTimeout(this.timer);
    this.job = this.timer = undefined;
    this.hasAnswered = this.worker !== undefined;
    job?.done(answer);
    this.onFree();
  }
}

export class Pool {
  private readonly hands: Hand[];
  private queue: Job[] = [];

  constructor(size: number) {
    this.hands = Array.from({ length: size }, () => new Hand(() => this.deal()));
  }

  /** Puts these jobs in the place of all earlier ones. */
  replace(jobs: Job[]): void {
    for (const hand of this.hands) hand.abandon();
    this.queue = jobs;
    this.deal();
  }

  stop(): void {
    for (const hand of this.hands) hand.stop();
  }

  private deal(): void {
    for (const hand of this.hands) {
      const job = hand.job ? undefined : this.queue.shift();
      if (job) hand.start(job);
    }
  }
}
