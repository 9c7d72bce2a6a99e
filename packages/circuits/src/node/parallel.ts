import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { type Har, HarpstringError } from "@harpstring/har";
import { describe } from "@harpstring/sparse/internal";
import { compile } from "../simulation/program.js";
import { Runner, requireWords } from "../simulation/runner.js";
import { BLOCK } from "../simulation/simd.js";
import { SOURCE } from "./worker.generated.js";
import type { Job } from "./worker.js";

/** A `Simulator` that spreads each batch over threads. */
export interface ParallelSimulator {
  /** As `Simulator.run`. The calling thread takes a share. Calls run one after another. */
  run(inputs: Uint32Array, words: number): Promise<Uint32Array>;
  /** Ends the threads, after the runs that are under way. Idle threads do not keep Node alive. */
  close(): Promise<void>;
}

/** Compiles once, for `threads` threads in all: by default one a core. They start on first need; if they cannot, the calling thread does all the work. O(size × threads). */
export function compileParallelSimulator(
  f: Har,
  options: { readonly threads?: number } = {},
): ParallelSimulator {
  const { threads = availableParallelism() } = options;
  if (!Number.isInteger(threads) || threads < 1) {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `The number of threads must be a positive integer, not ${describe(threads)}.`,
    );
  }
  const program = compile(f);
  const runner = new Runner(program);
  const workers: Worker[] = [];
  let queue: Promise<unknown> = Promise.resolve();
  const enqueue = <T>(task: () => Promise<T>): Promise<T> => {
    const result = queue.then(task);
    queue = result.catch(() => undefined);
    return result;
  };

  /** Unset once a thread has failed, as it does where threads are not allowed. */
  let hasThreads = true;
  const onThread = async (thread: number, job: Job): Promise<void> => {
    // The worker's code is a string in this module, so a bundler cannot leave it behind. The
    // parent's flags, such as --input-type, need not suit a worker.
    workers[thread] ??= new Worker(SOURCE, { eval: true, workerData: program, execArgv: [] });
    const worker = workers[thread];
    worker.ref();
    worker.postMessage(job);
    await once(worker, "message").finally(() => worker.unref());
  };
  const delegate = async (thread: number, job: Job): Promise<void> => {
    if (!hasThreads) return runner.run(...job);
    await onThread(thread, job).catch(() => {
      hasThreads = false;
      runner.run(...job);
    });
  };

  return {
    async run(given, words) {
      requireWords(program, given, words);
      const inputs = sharedWords(given.length);
      inputs.set(given);
      return enqueue(async () => {
        const outputs = sharedWords(f.coarity * words);
        const share = BLOCK * Math.ceil(words / BLOCK / threads);
        const jobs: Promise<void>[] = [];
        for (let from = share; from < words; from += share) {
          jobs.push(
            delegate(jobs.length, [inputs, outputs, words, from, Math.min(from + share, words)]),
          );
        }
        runner.run(inputs, outputs, words, 0, Math.min(share, words));
        await Promise.all(jobs);
        return new Uint32Array(outputs);
      });
    },
    close: () =>
      enqueue(async () => {
        await Promise.all(workers.splice(0).map((worker) => worker.terminate()));
      }),
  };
}

function sharedWords(count: number): Uint32Array {
  return new Uint32Array(new SharedArrayBuffer(4 * count));
}
