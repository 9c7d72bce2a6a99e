import { wrongArgument } from "@harpstring/sparse/internal";

/** The part of an `AbortSignal` that is used. */
export interface Abortable {
  readonly aborted: boolean;
}

/** How long to work, and whom to tell. */
export interface ControlOptions {
  /** In seconds. Default: no limit. */
  readonly timeLimit?: number;
  /** An `AbortSignal`. The work stops soon after, and gives what it has; it does not throw. */
  readonly signal?: Abortable;
  /** Called about ten times a second, with what is going on, and how far that stage has come, from 0 to 1. */
  readonly onProgress?: (progress: { readonly stage: string; readonly fraction: number }) => void;
}

/** Work in small pieces. After each it yields how far it has come, and may be dropped there. */
export type Work<Result = void> = Generator<number, Result, void>;

/** Why work stopped early. */
export type Stop = "time limit" | "aborted";

const PAUSE_EVERY_MS = 100;

/** Runs work, and pauses it often enough for events, such as an abort, to get through. */
export class Control {
  stopped: Stop | null = null;
  private readonly deadline: number;
  private lastPause = performance.now();

  constructor(private readonly options: ControlOptions = {}) {
    const { timeLimit = Number.POSITIVE_INFINITY } = options;
    if (typeof timeLimit !== "number" || !(timeLimit >= 0))
      throw wrongArgument("timeLimit to be seconds, 0 or more", timeLimit);
    this.deadline = performance.now() + 1000 * timeLimit;
  }

  isOver(): boolean {
    if (this.options.signal?.aborted) this.stopped ??= "aborted";
    else if (performance.now() >= this.deadline) this.stopped ??= "time limit";
    return this.stopped !== null;
  }

  /** The work's result, or undefined if it had to stop. */
  async run<Result>(stage: string, work: Work<Result>): Promise<Result | undefined> {
    while (!this.isOver()) {
      const { done, value } = work.next();
      if (done) return value;
      if (performance.now() - this.lastPause < PAUSE_EVERY_MS) continue;
      this.options.onProgress?.({ stage, fraction: value });
      await new Promise((resume) => setTimeout(resume));
      this.lastPause = performance.now();
    }
    return undefined;
  }
}
