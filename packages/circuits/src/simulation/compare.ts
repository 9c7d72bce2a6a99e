import { type Har, HarpstringError } from "@harpstring/har";
import { requireHar, showType } from "@harpstring/har/internal";
import { enumerate, exhaustiveWords } from "./exhaustive.js";
import { compileSimulator } from "./simulate.js";

/** How hard to look for a difference. */
export interface CompareOptions {
  /** With at most this many inputs, every pattern is tried. Default 20, at most 36. */
  readonly exhaustiveUpTo?: number;
  /** How many random patterns to try otherwise. Default 65,536. */
  readonly patterns?: number;
  /** Default 1. */
  readonly seed?: number;
}

/** Only "equal" is a proof of equality: "undecided" means that random patterns showed no difference. */
export type Comparison =
  | { readonly verdict: "equal" | "undecided"; readonly patterns: number }
  | {
      readonly verdict: "different";
      /** Input bits on which the circuits differ, and an output at which they do. */
      readonly counterexample: Uint8Array;
      readonly output: number;
    };

/**
 * Whether two circuits compute one function, port by port. O(size × patterns / 32).
 *
 * @example
 * import { compareCircuits, multiplier } from "harpstring/circuits";
 * import { compose, symmetry } from "harpstring/har";
 * const exchanged = compose(symmetry(4, 4), multiplier(4));
 * console.log(compareCircuits(multiplier(4), exchanged).verdict); // equal
 */
export function compareCircuits(f: Har, g: Har, options: CompareOptions = {}): Comparison {
  const { exhaustiveUpTo = 20, patterns = 65_536, seed = 1 } = options;
  requireHar(f);
  requireHar(g);
  if (f.arity !== g.arity || f.coarity !== g.coarity) {
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `Cannot compare a circuit ${showType(f)} with one ${showType(g)}.`,
    );
  }
  if (
    !(
      exhaustiveUpTo <= 36 &&
      Number.isSafeInteger(patterns) &&
      patterns > 0 &&
      Number.isInteger(seed)
    )
  ) {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      "exhaustiveUpTo is at most 36, patterns a positive integer, and seed an integer.",
    );
  }
  const simulators = [f, g].map(compileSimulator);
  const exhaustive = f.arity <= exhaustiveUpTo;
  const total = exhaustive ? exhaustiveWords(f.arity) : Math.ceil(patterns / 32);
  const batch = Math.max(f.arity, f.coarity) > 2 ** 16 ? 16 : 256;
  const random = randomWords(seed);

  for (let first = 0; first < total; first += batch) {
    const words = Math.min(batch, total - first);
    const inputs = exhaustive ? enumerate(f.arity, first, words) : sample(f.arity, words, random);
    const [a, b] = simulators.map((simulator) => simulator.run(inputs, words));
    const at = a.findIndex((word, i) => word !== b[i]);
    if (at < 0) continue;
    const differences = a[at] ^ b[at];
    const bit = 31 - Math.clz32(differences & -differences);
    const counterexample = Uint8Array.from(
      { length: f.arity },
      (_, w) => (inputs[w * words + (at % words)] >>> bit) & 1,
    );
    return { verdict: "different", counterexample, output: Math.floor(at / words) };
  }
  return exhaustive
    ? { verdict: "equal", patterns: 2 ** f.arity }
    : { verdict: "undecided", patterns: 32 * total };
}

/** Uniform patterns never reach a long carry chain or a wide AND, so some are mostly ones or mostly zeros, and two wholly. */
function sample(arity: number, words: number, random: () => number): Uint32Array {
  const inputs = new Uint32Array(arity * words);
  for (let p = 0; p < inputs.length; p++) {
    const i = p % words;
    let word = random();
    if (i % 8 >= 6) word = (word & random() & random() & random()) ^ -(i & 1);
    inputs[p] = i === 0 ? (word & ~1) | 2 : word;
  }
  return inputs;
}

/** A Weyl sequence through MurmurHash3's finaliser. */
export function randomWords(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let x = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return x ^ (x >>> 16);
  };
}
