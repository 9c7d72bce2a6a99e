import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { generator, type Har } from "@harpstring/har";
import { build, type Hypergraph, hypergraph } from "@harpstring/hypergraph";
import { compileReal, contract, realLenses, reverseDerivative } from "@harpstring/semantics";
import { listingOf } from "../listing.js";
import { readOperands } from "../operands.js";
import type { Request, Shape } from "../protocol.js";
import { asGates, asReal } from "../semantics/averages.js";
import type { Contraction } from "../semantics/contractions.js";
import { timing, type Workload, type Workloads } from "./serve.js";

const NO_SHAPE: Shape = { generators: 0, arity: 0, coarity: 0 };

function shapeOf({ generatorCount, arity, coarity, size }: Har): Shape {
  return { generators: generatorCount, arity, coarity, wires: size - generatorCount };
}

/** To 10⁻⁹ of the greatest. */
function assertClose(found: ArrayLike<number>, expected: readonly number[]): void {
  const tolerance = 1e-9 * expected.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  assert(
    found.length === expected.length &&
      expected.every((x, i) => Math.abs(found[i] - x) <= tolerance),
    "a wrong result",
  );
}

function evaluating({ file = "" }: Request): Workload {
  const f = asReal(readOperands(file)[0]);
  const derivative = reverseDerivative(f, realLenses());
  const inputs = new Float64Array(derivative.arity).map((_, i) => 2 + Math.sin(i));
  return timing(
    () => compileReal(derivative).run(inputs),
    (outputs) => {
      // The function is linear, so dy · f(x) = x · dx.
      const dot = (from: number, to: number): number =>
        outputs.slice(from, from + f.arity).reduce((sum, y, i) => sum + y * inputs[to + i], 0);
      assertClose([dot(0, f.arity)], [dot(f.arity, 0)]);
      return shapeOf(derivative);
    },
  );
}

/** A sort is named after its dimension, and each box has a generator of its own. */
function toHypergraph({ dimensions, boxes, outputs }: Contraction): Hypergraph {
  const wires = dimensions.map(String);
  const sorts = (side: readonly number[]): string[] => side.map((w) => wires[w]);
  return hypergraph({
    wires,
    boxes: boxes.map((box, b) => ({
      ...box,
      generator: generator("box", sorts(box.inputs), sorts(box.outputs), b),
    })),
    inputs: [],
    outputs,
  });
}

function contracting({ file = "" }: Request): Workload {
  const all: Contraction[] = JSON.parse(readFileSync(file, "utf8"));
  const jobs = all.map((contraction) => {
    const h = toHypergraph(contraction);
    const arrays = contraction.boxes.map(({ data }) => Float64Array.from(data));
    const semiring = contraction.isComplex ? "complex" : "real";
    return () =>
      contract(h, { dimension: Number, tensors: (g) => arrays[g.data as number], semiring }).data;
  });
  return timing(
    () => jobs.map((job) => job()),
    (results) => {
      for (const [i, { expected }] of all.entries()) assertClose(results[i], expected);
      return NO_SHAPE;
    },
  );
}

/** Eight states, each of which shows the symbol with probability ½. */
function markovChain({ size }: Request): Workload {
  const chain = build(0, (b) => {
    let state = b.apply(generator("start", 0, 1));
    for (let i = 0; i < size; i++) {
      state = b.apply(generator("step", 1, 1), state);
      b.apply(generator("see", 1, 0), state);
    }
    return [];
  });
  const even = (length: number, p: number): Float64Array =>
    new Float64Array(length).fill(Math.log(p));
  const tensors = { start: even(8, 1 / 8), step: even(64, 1 / 8), see: even(8, 1 / 2) };
  return timing(
    () => contract(chain, { dimension: 8, tensors, semiring: "log" }),
    ({ data }) => {
      assertClose(data, [-size * Math.LN2]);
      return NO_SHAPE;
    },
  );
}

export const semantics: Workloads = {
  "reverse-derivative": ({ file = "" }) => {
    const f = asReal(readOperands(file)[0]);
    return timing(
      () => reverseDerivative(f, realLenses()),
      shapeOf,
      (d) => listingOf(asGates(d)),
    );
  },
  "evaluate-deep": evaluating,
  "evaluate-wide": evaluating,
  inference: contracting,
  "quantum-neighbours": contracting,
  "quantum-any": contracting,
  "markov-chain": markovChain,
};
