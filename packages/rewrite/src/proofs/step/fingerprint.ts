// A number that equivalent diagrams share, and that can be found for the result of a rewrite without
// making it. Unequal fingerprints prove that diagrams differ; equal ones prove nothing.
//
// Each generator stands for a pseudo-random affine map, modulo a prime. A box has the state
//
//     s = bias + Σ weight(input port) · input,     and each output is weight(output port) · s.
//
// The fingerprint is a weighted sum of the diagram's outputs and of the states of all its boxes. One
// pass forwards gives the value of each wire. One pass backwards gives its adjoint: how much the
// fingerprint changes if that value changes by 1. Rewriting a convex match changes neither the values
// that go into it nor the adjoints of the wires that come out, so the fingerprint changes by what
// the right side contributes between those, less what the left side did.
import type { Har } from "@harpstring/har";
import { generatorKey, Wiring } from "@harpstring/har/internal";
import type { Rule } from "../../rule.js";

/** Below 2²⁶, so that a product is exact in a double. (P − 1)/2 is prime too, so powers seldom repeat. */
const P = 67_108_187;

// What a weight is for. Input port i is 2i, and output port i is 2i + 1.
const BIAS = -1;
const STATE = -2;
/** The diagram's own inputs and outputs are weighted as the ports of a generator with this seed. */
const BOUNDARY_SEED = 0;

function weight(seed: number, role: number): number {
  let x = Math.imul(seed + 1, 0x9e3779b1) ^ Math.imul(role + 3, 0x7feb352d);
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return 2 + (((x ^ (x >>> 16)) >>> 1) % (P - 3));
}

/** A number for each port of the boundary. */
type Ports = (port: number) => number;

const inputWeights: Ports = (port) => weight(BOUNDARY_SEED, 2 * port);
const outputWeights: Ports = (port) => weight(BOUNDARY_SEED, 2 * port + 1);

/** A diagram, read as an affine map. */
class AffineMap {
  readonly wiring: Wiring;
  /** For each wire, its value in the last call of `evaluate`. */
  readonly values: Uint32Array;
  private readonly boxes: Uint32Array;
  /** By label. */
  private readonly seeds: number[];

  /** `seedOf` has a number for each generator, and gains those that it lacks. */
  constructor(f: Har, seedOf: Map<string, number>) {
    this.wiring = new Wiring(f);
    this.values = new Uint32Array(f.size);
    this.boxes = this.wiring.schedule();
    this.seeds = this.wiring.labels.map((label) => {
      if (label === null || typeof label === "string") return BOUNDARY_SEED;
      const key = generatorKey(label);
      if (!seedOf.has(key)) seedOf.set(key, seedOf.size + 1);
      return seedOf.get(key) as number;
    });
  }

  /** The weighted sum, given the values of the inputs and the weights of the outputs. */
  evaluate(valueAt: Ports, weightAt: Ports): number {
    const { wiring, values, boxes, seeds } = this;
    const { inputs, outputs, labelOf } = wiring;
    let sum = 0;
    for (let i = 0; i < inputs.length; i++) values[inputs[i]] = valueAt(i);
    for (const v of boxes) {
      const seed = seeds[labelOf[v]];
      let state = weight(seed, BIAS);
      for (let port = 0; port < wiring.arity(v); port++)
        state = (state + weight(seed, 2 * port) * values[wiring.input(v, port)]) % P;
      for (let port = 0; port < wiring.coarity(v); port++)
        values[wiring.output(v, port)] = (weight(seed, 2 * port + 1) * state) % P;
      sum = (sum + weight(seed, STATE) * state) % P;
    }
    for (let i = 0; i < outputs.length; i++) sum = (sum + weightAt(i) * values[outputs[i]]) % P;
    return sum;
  }

  /** For each wire, the derivative of that sum by its value. */
  adjoints(weightAt: Ports): Uint32Array {
    const { wiring, boxes, seeds } = this;
    const { outputs, labelOf } = wiring;
    const adjoints = new Uint32Array(this.values.length);
    for (let i = 0; i < outputs.length; i++) adjoints[outputs[i]] = weightAt(i);
    for (let i = boxes.length - 1; i >= 0; i--) {
      const v = boxes[i];
      const seed = seeds[labelOf[v]];
      let state = weight(seed, STATE);
      for (let port = 0; port < wiring.coarity(v); port++)
        state = (state + weight(seed, 2 * port + 1) * adjoints[wiring.output(v, port)]) % P;
      for (let port = 0; port < wiring.arity(v); port++)
        adjoints[wiring.input(v, port)] = (weight(seed, 2 * port) * state) % P;
    }
    return adjoints;
  }
}

/**
 * A test of the nodes of a match in `host`: false only if rewriting there does not give `target`.
 * O(host + target) to make, and O(rule) a call.
 */
export function fingerprintFilter(
  rule: Rule,
  host: Har,
  target: Har,
): (nodes: ArrayLike<number>) => boolean {
  const seedOf = new Map<string, number>();
  const [before, after, lhs, rhs] = [host, target, rule.lhs, rule.rhs].map(
    (f) => new AffineMap(f, seedOf),
  );
  const change =
    after.evaluate(inputWeights, outputWeights) - before.evaluate(inputWeights, outputWeights);
  const { values } = before;
  const adjoints = before.adjoints(outputWeights);
  const { inputs, outputs } = lhs.wiring;
  return (nodes) => {
    const valueAt: Ports = (port) => values[nodes[inputs[port]]];
    const weightAt: Ports = (port) => adjoints[nodes[outputs[port]]];
    return (rhs.evaluate(valueAt, weightAt) - lhs.evaluate(valueAt, weightAt) - change) % P === 0;
  };
}
