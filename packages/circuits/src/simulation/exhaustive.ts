import { type Har, HarpstringError } from "@harpstring/har";
import { compileSimulator } from "./simulate.js";

const LOW_INPUTS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

/** The words that hold all 2ⁿ patterns. Fewer than five inputs repeat within one word. */
export function exhaustiveWords(arity: number): number {
  return 2 ** Math.max(arity - 5, 0);
}

/** Words first … first + words − 1 of the enumeration in which input i of pattern r is bit i of r. */
export function enumerate(arity: number, first: number, words: number): Uint32Array {
  const inputs = new Uint32Array(arity * words);
  for (let w = 0; w < arity; w++) {
    for (let i = 0; i < words; i++)
      inputs[w * words + i] = w < 5 ? LOW_INPUTS[w] : -(((first + i) >>> (w - 5)) & 1);
  }
  return inputs;
}

const WIDEST_TABLE = 24;

/**
 * For each output, the number whose bit r is its value when input i is bit i of r. At most 24 inputs. O(size × 2^arity / 32).
 *
 * @example
 * import { buildCircuit, truthTable } from "harpstring/circuits";
 * const or = buildCircuit(2, (c, [a, b]) => [c.or(a, b)]);
 * console.log(truthTable(or)[0]?.toString(2)); // 1110
 */
export function truthTable(f: Har): bigint[] {
  const simulator = compileSimulator(f);
  if (f.arity > WIDEST_TABLE) {
    throw new HarpstringError(
      "TOO_LARGE",
      `A truth table has at most ${WIDEST_TABLE} inputs, not ${f.arity}.`,
    );
  }
  const words = exhaustiveWords(f.arity);
  const outputs = simulator.run(enumerate(f.arity, 0, words), words);
  return Array.from({ length: f.coarity }, (_, w) => {
    const digits = Array.from(outputs.subarray(w * words, (w + 1) * words), (word) =>
      word.toString(16).padStart(8, "0"),
    );
    return BigInt.asUintN(2 ** f.arity, BigInt(`0x${digits.reverse().join("")}`));
  });
}
