import { availableParallelism, cpus, totalmem } from "node:os";
import type { Allocator } from "./adapter.js";

export interface Point {
  readonly size: number;
  /** Milliseconds an operation. */
  readonly samples: readonly number[];
  readonly peakBytes: number | null;
}

/** One implementation on one benchmark. */
export interface Series {
  readonly benchmark: string;
  readonly implementation: string;
  readonly allocator: Allocator;
  readonly points: Point[];
  /** Why it was skipped, or ended early. */
  note?: string;
  /** Whether it built the wrong thing. */
  wrong?: boolean;
}

/** One step of the real-circuit run. */
export interface CircuitStep {
  readonly step: string;
  readonly ms: number;
  readonly generators: number;
  readonly check: string;
  readonly wrong: boolean;
}

/** A whole run; results.json holds exactly this. */
export interface Results {
  readonly version: 1;
  readonly date: string;
  readonly machine: Readonly<Record<"cpu" | "cores" | "memory" | "system" | "node", string>>;
  /** By implementation. */
  readonly versions: Record<string, string>;
  /** The file of the read and simulate benchmarks. */
  circuit?: { readonly name: string; readonly andGates: number; readonly bytesPerBox?: number };
  readonly series: Series[];
  readonly circuitSteps: CircuitStep[];
  interrupted?: boolean;
}

export function emptyResults(): Results {
  const machine = {
    cpu: cpus()[0]?.model.trim() ?? "unknown",
    cores: String(availableParallelism()),
    memory: `${Math.round(totalmem() / 2 ** 30)} GiB`,
    system: `${process.platform} ${process.arch}`,
    node: process.version,
  };
  return {
    version: 1,
    date: new Date().toISOString(),
    machine,
    versions: {},
    series: [],
    circuitSteps: [],
  };
}
