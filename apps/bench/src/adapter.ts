import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Listing, Reply, Request, Shape } from "./protocol.js";

export const ALLOCATORS = ["warm", "default"] as const;
export type Allocator = (typeof ALLOCATORS)[number];

/** glibc then keeps freed memory, so that no sample pays for page faults. */
const WARM_HEAP = "glibc.malloc.mmap_max=0:glibc.malloc.trim_threshold=8000000000";
const START_MS = 60_000;

/** One implementation's process, as the harness sees it. */
export class Adapter {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: AsyncIterator<string>;
  private readonly ended: Promise<string>;
  private complaints = "";

  constructor([program, ...args]: readonly string[], allocator: Allocator) {
    this.child = spawn(program, args, {
      env: { ...process.env, GLIBC_TUNABLES: allocator === "warm" ? WARM_HEAP : "" },
    });
    this.lines = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
    this.child.stdin.on("error", () => undefined);
    this.child.stderr.on("data", (chunk) => {
      this.complaints = (this.complaints + chunk).slice(-4000);
    });
    this.ended = new Promise((resolve) => {
      this.child.on("error", (error) => resolve(error.message));
      this.child.on("close", (code, signal) => {
        const lines = this.complaints.trim().split("\n");
        resolve(
          `it ended with ${signal ?? `status ${code}`}: ${lines.findLast((line) => /error|memory/i.test(line)) ?? lines.at(-1)}`,
        );
      });
    });
    // If memory runs out, Linux should take this process and not the harness.
    this.tryProc((folder) => writeFileSync(`${folder}/oom_score_adj`, "1000"));
  }

  /** The versions that it runs on. */
  async hello(): Promise<string> {
    return (await this.expect("hello", START_MS)).version;
  }

  /** Throws if the process ends, or if a sample takes more than `cutoffMs`. */
  async measure(
    { benchmark, size, samples, file }: Request,
    cutoffMs: number,
  ): Promise<{ samples: number[]; shape: Shape; wiring?: Listing }> {
    this.child.stdin.write(`${benchmark} ${size} ${samples}${file ? ` ${file}` : ""}\n`);
    await this.expect("ready", 10_000 + 5 * cutoffMs);
    const times: number[] = [];
    // The first sample comes after the warm-up.
    while (times.length < samples)
      times.push((await this.expect("sample", (times.length > 0 ? 1 : 2) * cutoffMs + 3000)).ms);
    const { generators, arity, coarity, checksum, wires, wiring } = await this.expect(
      "result",
      10_000 + 5 * cutoffMs,
    );
    return {
      samples: times,
      shape: { generators, arity, coarity, checksum, wires },
      wiring,
    };
  }

  /** The most memory that the process has held so far; null off Linux. */
  peakBytes(): number | null {
    return (
      this.tryProc(
        (folder) =>
          1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`${folder}/status`, "utf8"))?.[1]),
      ) || null
    );
  }

  async stop(): Promise<void> {
    this.child.kill("SIGKILL");
    this.child.stdout.destroy();
    this.child.stderr.destroy();
    await this.ended;
  }

  private async expect<Event extends Reply["event"]>(
    event: Event,
    ms: number,
  ): Promise<Extract<Reply, { event: Event }>> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error("it went past the cut-off")), ms);
    });
    try {
      const line = await Promise.race([this.lines.next(), late]);
      if (line.done) throw new Error(await Promise.race([this.ended, late]));
      const reply = JSON.parse(line.value);
      if (reply.event !== event) throw new Error(`it said ${line.value} where "${event}" was due`);
      return reply;
    } finally {
      clearTimeout(timer);
    }
  }

  private tryProc<T>(action: (folder: string) => T): T | null {
    try {
      return action(`/proc/${this.child.pid}`);
    } catch {
      return null;
    }
  }
}
