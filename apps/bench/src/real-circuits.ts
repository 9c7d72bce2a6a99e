import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { compileSimulator, multiplier, readCircuit, writeCircuit } from "@harpstring/circuits";
import { compose, generatorCounts, type Har, tensor } from "@harpstring/har";
import type { Shape } from "./protocol.js";
import { randomWords } from "./random.js";
import type { CircuitStep } from "./results.js";

const WORDS = 64;

/** A 32-bit multiplier, which has 64 inputs and 64 outputs and so composes with itself. */
export function writeExample(folder: string): string {
  const file = join(folder, "multiplier32.aig");
  writeFileSync(file, writeCircuit(multiplier(32), "aig"));
  return file;
}

/** As ABC would count it. */
export function shapeInAnds(f: Har): Shape {
  return { generators: generatorCounts(f).get("AND") ?? 0, arity: f.arity, coarity: f.coarity };
}

function timed<T>(action: () => T): [T, number] {
  const start = performance.now();
  return [action(), performance.now() - start];
}

const run = (f: Har, inputs: Uint32Array): Uint32Array => compileSimulator(f).run(inputs, WORDS);
const same = (a: ArrayLike<number>, b: Uint32Array): boolean =>
  a.length === b.length && b.every((word, i) => word === a[i]);

/**
 * Reads each file and tensors it with itself, then composes it with the next (a lone file, with
 * itself) if their wires agree. Each result is simulated against its parts. Times are of one cold run.
 */
export function* realCircuitSteps(files: readonly string[]): Iterable<CircuitStep> {
  const circuits: { name: string; f: Har }[] = [];
  const checked = (
    step: string,
    [f, ms]: [Har, number],
    right: boolean,
    remark = "",
  ): CircuitStep => ({
    step,
    ms,
    generators: f.generatorCount,
    check: right ? `agrees with its parts on ${32 * WORDS} patterns${remark}` : "WRONG",
    wrong: !right,
  });

  for (const file of files) {
    const name = basename(file);
    const bytes = readFileSync(file);
    const [{ diagram: f }, ms] = timed(() => readCircuit(bytes));
    circuits.push({ name, f });
    yield {
      step: `read ${name}`,
      ms,
      generators: f.generatorCount,
      check: `${shapeInAnds(f).generators} AND gates`,
      wrong: false,
    };

    const both = timed(() => tensor(f, f));
    const inputs = randomWords(2 * f.arity * WORDS);
    const single = compileSimulator(f);
    const halves = [
      inputs.subarray(0, inputs.length / 2),
      inputs.subarray(inputs.length / 2),
    ].flatMap((half) => [...single.run(half, WORDS)]);
    yield checked(`${name} ⊗ ${name}`, both, same(halves, run(both[0], inputs)));
  }

  for (const [i, { name, f }] of circuits.entries()) {
    const next = circuits[circuits.length === 1 ? 0 : i + 1];
    if (!next || f.coarity !== next.f.arity) continue;
    const joined = timed(() => compose(f, next.f));
    const inputs = randomWords(f.arity * WORDS);
    const outputs = run(joined[0], inputs);
    yield checked(
      `${name} ; ${next.name}`,
      joined,
      same(run(next.f, run(f, inputs)), outputs),
      same(inputs, outputs) ? ", and is the identity on them" : "",
    );
  }
}
