import { writeFileSync } from "node:fs";
import { multiplier } from "@harpstring/circuits";
import type { Har } from "@harpstring/har";
import { Adapter, type Allocator } from "./adapter.js";
import type { Benchmark } from "./benchmarks.js";
import type { Implementation } from "./implementations.js";
import { writeListings, writeOperands } from "./operands.js";
import { type Shape, SLOW_MS, VERY_SLOW_MS } from "./protocol.js";
import type { Point, Results, Series } from "./results.js";
import { median } from "./statistics.js";
import { checkHypergraph, checkWiring, RIGHT_RESULTS } from "./wiring.js";

export const FULL_CUTOFF_MS = 60_000;

/** An implementation with its command, or with the reason that it has none. */
export interface Entrant {
  readonly implementation: Pick<Implementation, "name" | "role" | "slow">;
  readonly command: readonly string[] | Error;
}

export interface Round {
  readonly benchmark: Benchmark;
  readonly allocator: Allocator;
  readonly sizes: readonly number[];
  readonly samples: number;
  readonly cutoffMs: number;
  /** Whether to take fewer samples of slow operations, and to skip sizes at which a peer is bound to miss the cut-off. */
  readonly thrifty: boolean;
  /** The size at which each result is first listed in full and held to the right diagram, if the benchmark has one. */
  readonly checkedSize?: number;
  readonly circuit: { readonly file?: string; readonly shape: Shape; readonly diagram?: Har };
  /** Files of Bayesian networks. */
  readonly networks?: readonly string[];
}

/**
 * Runs one benchmark, adding to `results` as it goes. All implementations take each size in turn,
 * one at a time, so that the two sides of a ratio are measured moments apart.
 */
export async function runRound(
  round: Round,
  entrants: readonly Entrant[],
  results: Results,
  progress: (text: string) => void,
): Promise<void> {
  const { benchmark, allocator } = round;
  const running = new Map<Series, Adapter>();
  const byName = new Map(
    entrants.map(({ implementation }) => [implementation.name, implementation]),
  );
  const guarded = async (series: Series, action: () => Promise<void>): Promise<void> => {
    try {
      await action();
    } catch (error) {
      series.note = (error as Error).message;
      await running.get(series)?.stop();
      running.delete(series);
    }
  };

  const start = ({ implementation, command }: Entrant): Promise<void> => {
    const series: Series = {
      benchmark: benchmark.name,
      implementation: implementation.name,
      allocator,
      points: [],
    };
    results.series.push(series);
    return guarded(series, async () => {
      if (command instanceof Error) throw new Error(`skipped: ${command.message}`);
      const adapter = new Adapter(command, allocator);
      running.set(series, adapter);
      results.versions[implementation.name] = await adapter.hello();
      if (small) await checkSmall(benchmark, small, series, adapter);
    });
  };

  const small = round.checkedSize ? inputOf(round, round.checkedSize, multiplier(2)) : null;
  await Promise.all(entrants.map(start));
  for (const size of round.sizes) {
    const input = inputOf(round, size, round.circuit.diagram as Har);
    for (const [series, adapter] of running) {
      progress(
        `${benchmark.name}, ${allocator} heap, ${size} ${benchmark.unit}: ${series.implementation}`,
      );
      await guarded(series, () =>
        measure(round, series, adapter, input, byName.get(series.implementation)).catch((error) =>
          Promise.reject(new Error(`at ${size}, ${error.message}`)),
        ),
      );
    }
  }
  await Promise.all(Array.from(running.values(), (adapter) => adapter.stop()));
}

/** What every adapter is asked at one size, and what it must answer. */
interface Input {
  readonly size: number;
  readonly file?: string;
  readonly operands: readonly Har[];
  readonly expected: Shape;
}

function inputOf({ benchmark, circuit, networks = [] }: Round, size: number, diagram: Har): Input {
  const operands = benchmark.operands?.(size, diagram) ?? [];
  const file =
    benchmark.operands || benchmark.hypergraphs || benchmark.contractions
      ? `${circuit.file}.operands`
      : circuit.file;
  if (benchmark.operands) writeOperands(file as string, operands);
  if (benchmark.hypergraphs) writeListings(file as string, benchmark.hypergraphs(size));
  if (benchmark.contractions)
    writeFileSync(file as string, JSON.stringify(benchmark.contractions(size, networks)));
  return { size, file, operands, expected: benchmark.expected(size, circuit.shape, operands) };
}

async function checkSmall(
  { name, rightHypergraph }: Benchmark,
  { size, file, operands }: Input,
  series: Series,
  adapter: Adapter,
): Promise<void> {
  const right = RIGHT_RESULTS[name];
  if (!right && !rightHypergraph) return;
  const { shape, wiring } = await adapter.measure(
    { benchmark: name, size, samples: 0, file },
    FULL_CUTOFF_MS,
  );
  try {
    if (rightHypergraph) checkHypergraph(wiring, shape.wires, rightHypergraph(size));
    else checkWiring(wiring, right(size, operands));
  } catch (error) {
    series.wrong = true;
    throw new Error(`at ${size}, ${(error as Error).message}`);
  }
}

async function measure(
  round: Round,
  series: Series,
  adapter: Adapter,
  { size, file, expected }: Input,
  who?: Entrant["implementation"],
): Promise<void> {
  const { benchmark, samples, thrifty } = round;
  const isPeer = who?.role === "peer";
  // Our own rows are the point of a default run, so only the paper's cut-off applies to them.
  const cutoffMs =
    thrifty && !isPeer && benchmark.suite !== "incremental" ? FULL_CUTOFF_MS : round.cutoffMs;
  const likelyMs = thrifty ? extrapolate(series.points, size) : 0;
  if (likelyMs > (isPeer && who.slow ? SLOW_MS : cutoffMs))
    throw new Error("it would go past the cut-off");
  const isLong = thrifty && isPeer && cutoffMs >= FULL_CUTOFF_MS;
  const most =
    likelyMs > (who?.slow ? SLOW_MS : VERY_SLOW_MS) || isLong
      ? 1
      : likelyMs > SLOW_MS
        ? 3
        : samples;

  const request = {
    benchmark: benchmark.name,
    size,
    samples: Math.min(samples, most),
    file,
  };
  const start = performance.now();
  const reply = await adapter.measure(request, cutoffMs);
  if (Object.entries(expected).some(([key, count]) => reply.shape[key as keyof Shape] !== count)) {
    series.wrong = true;
    throw new Error(`it built ${JSON.stringify(reply.shape)}, not ${JSON.stringify(expected)}`);
  }
  if (median(reply.samples) > cutoffMs) throw new Error("it went past the cut-off");
  series.points.push({ size, samples: reply.samples, peakBytes: adapter.peakBytes() });
  // A slow peer's set-up can cost far more than what is timed.
  if (thrifty && isPeer && who.slow && performance.now() - start > VERY_SLOW_MS)
    throw new Error("the next size would go past the cut-off");
}

/** The time at `size`, if it goes on growing as it last did, and at least linearly. */
function extrapolate(points: readonly Point[], size: number): number {
  const [last, before] = [points.at(-1), points.at(-2)];
  if (!last) return 0;
  const growth = before
    ? Math.log(median(last.samples) / median(before.samples)) / Math.log(last.size / before.size)
    : 1;
  // One doubling can be thrown by a cache; only a steep one says that the cost is not linear.
  return median(last.samples) * (size / last.size) ** (growth > 1.7 ? Math.min(growth, 3) : 1);
}
