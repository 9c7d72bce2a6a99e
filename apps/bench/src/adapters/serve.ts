import { writeSync } from "node:fs";
import { createInterface } from "node:readline";
import {
  BATCH_MS,
  type Listing,
  type Reply,
  type Request,
  type Shape,
  SLOW_MS,
  VERY_SLOW_MS,
  WARM_UP_MS,
} from "../protocol.js";

/** One benchmark at one size, set up. */
export interface Workload {
  /** Runs the operation `batch` times, and gives the milliseconds. */
  time(batch: number): number | Promise<number>;
  /** Checks the last result, and describes it. */
  shape(): Shape;
  /** The last result in full, if it is a diagram. */
  wiring?(): Listing;
}

export type Workloads = Readonly<Record<string, (request: Request) => Workload>>;

/** The workload that times `operation`. The last result is released before each sample. */
export function timing<T>(
  operation: () => T,
  describe: (result: T) => Shape,
  list?: (result: T) => Listing,
): Workload {
  let result: T | undefined;
  return {
    time(batch) {
      result = undefined;
      // Array buffers are freed in the background; a second collection waits for that.
      for (let i = 0; i < 2 && batch === 1; i++) globalThis.gc?.();
      const start = performance.now();
      for (let i = 0; i < batch; i++) result = operation();
      return performance.now() - start;
    },
    shape: () => describe(result as T),
    wiring: list && (() => list(result as T)),
  };
}

function say(reply: Reply): void {
  writeSync(1, `${JSON.stringify(reply)}\n`);
}

export async function serve(version: string, workloads: Workloads): Promise<void> {
  say({ event: "hello", version });
  for await (const line of createInterface({ input: process.stdin })) {
    const [benchmark, size, samples, ...file] = line.split(" ");
    await measure(
      workloads[benchmark]({
        benchmark,
        size: Number(size),
        samples: Number(samples),
        file: file.join(" "),
      }),
      Number(samples),
    );
  }
}

async function measure(workload: Workload, samples: number): Promise<void> {
  say({ event: "ready" });
  const first = await workload.time(1);
  let each = first;
  const batch = (): number => Math.ceil(BATCH_MS / Math.max(each, 1e-4));
  for (
    let runs = 1, spent = first;
    samples > 0 && first < SLOW_MS && (runs < 3 || spent < WARM_UP_MS);
    runs++
  ) {
    const count = batch();
    each = (await workload.time(count)) / count;
    spent += each * count;
  }
  for (let i = 0; i < samples; i++) {
    say({
      event: "sample",
      ms: i === 0 && first > VERY_SLOW_MS ? first : (await workload.time(batch())) / batch(),
    });
  }
  say({
    event: "result",
    ...workload.shape(),
    wiring: samples === 0 ? workload.wiring?.() : undefined,
  });
}
