// ABC is a command, so each sample is the time of a script less that of the same script without the work.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { DISCARD, readCircuit, writeCircuit, ZERO } from "@harpstring/circuits";
import { singleton, tensorAll } from "@harpstring/har";
import type { Shape } from "../protocol.js";
import { circuitBytes, writeBlif } from "./circuit-files.js";
import type { Workloads } from "./serve.js";

const WORD_COUNTS = [16, 64, 256, 1024];

export function abc(program: string): { version: string; workloads: Workloads } {
  const run = (script: string, cwd?: string): { ms: number; printed: string } => {
    const start = performance.now();
    const printed = execFileSync(program, ["-q", script], { cwd, encoding: "utf8" });
    return { ms: performance.now() - start, printed };
  };

  /** Saves a circuit beside the harness's copy of the file, and has ABC say what it reads. */
  const offer = (
    file: string,
    bytes: Uint8Array,
  ): {
    extra: (work: string) => number;
    inputs: number;
    outputs: number;
    latches: number;
    ands: number;
  } => {
    const cwd = dirname(file);
    writeFileSync(join(cwd, "abc.aig"), bytes);
    // With -s it merges no gates, so that it reads, counts and simulates the same ones as we do.
    const { printed } = run("&r -s abc.aig; &ps", cwd);
    const count = (pattern: RegExp): number => Number(pattern.exec(printed)?.[1] ?? 0);
    return {
      extra: (work) =>
        Math.max(run(`&r -s abc.aig; ${work}`, cwd).ms - run("&r -s abc.aig", cwd).ms, 1e-3),
      inputs: count(/i\/o =\s*(\d+)/),
      outputs: count(/i\/o =\s*\d+\/\s*(\d+)/),
      latches: count(/ff =\s*(\d+)/),
      ands: count(/and =\s*(\d+)/),
    };
  };

  const workloads: Workloads = {
    read({ file = "", size }) {
      const bytes = circuitBytes({ file, size });
      const { extra, inputs, outputs, latches, ands } = offer(file, bytes);
      // Enough reads that the noise of starting ABC does not count.
      const reads = Math.min(Math.ceil(3e6 / bytes.length) + 4, 200);
      return {
        time: (batch) => (batch * extra("&r -s abc.aig; ".repeat(reads))) / reads,
        shape: (): Shape => ({
          generators: ands,
          arity: inputs + latches,
          coarity: outputs + latches,
        }),
      };
    },
    "read-blif"(request) {
      const file = writeBlif(request, "abc");
      const [cwd, read] = [dirname(file), `read ${basename(file)}`];
      const { printed } = run(`${read}; print_stats`, cwd);
      const [, inputs, outputs, nodes] = (
        /i\/o =\s*(\d+)\/\s*(\d+).*nd =\s*(\d+)/.exec(printed) ?? []
      ).map(Number);
      // Its nodes are the ANDs, a buffer for each output, and the constant.
      const shape = { generators: nodes - outputs - 1, arity: inputs, coarity: outputs };
      return {
        time: (batch) => batch * Math.max(run(read, cwd).ms - run("version", cwd).ms, 1e-3),
        shape: () => shape,
      };
    },
    simulate({ file = "", size }) {
      // &sim wants a sequential miter, and stops when an output is 1. So the outputs become
      // latches, and the one real output is 0.
      const f = readCircuit(circuitBytes({ file, size: 1 })).diagram;
      const diagram = tensorAll([
        singleton(ZERO),
        f,
        ...new Array(f.coarity).fill(singleton(DISCARD)),
      ]);
      const { extra, inputs, latches, ands } = offer(
        file,
        writeCircuit(
          { diagram, latches: new Array(f.coarity).fill({ name: null, reset: 0 }) },
          "aig",
        ),
      );
      const passes = Math.min(Math.ceil(2e5 / Math.max(ands, 1)), 64);
      const time = (words: number): number =>
        extra(`&sim -m -W ${words} -F ${(passes * size) / words}`) / passes;
      const trials = WORD_COUNTS.filter((words) => size % words === 0).map((words) => ({
        words,
        ms: time(words),
      }));
      const { words } = trials.reduce((best, trial) => (trial.ms < best.ms ? trial : best), {
        words: size,
        ms: Number.POSITIVE_INFINITY,
      });
      return {
        time: (batch) => batch * time(words),
        shape: (): Shape => ({ generators: ands, arity: inputs, coarity: latches }),
      };
    },
  };
  return { version: run("version").printed.trim(), workloads };
}
