import { type Har, HarpstringError } from "@harpstring/har";
import { allocate, counted, describe } from "@harpstring/sparse/internal";
import { Op } from "../kernels/op.js";
import { booleanNetlist } from "../netlist/from-diagram.js";
import { compile } from "./program.js";
import { Runner, requireWords } from "./runner.js";

/** A circuit compiled for many input patterns. */
export interface Simulator {
  /**
   * Simulates 32·words patterns, one in each bit. In the inputs and in the result, wire w owns
   * words w·words … (w + 1)·words − 1. O(size × words).
   */
  run(inputs: Uint32Array, words: number): Uint32Array;
}

/**
 * Compiles a circuit to a flat program, which runs in WebAssembly SIMD where that is allowed. O(size).
 *
 * @example
 * import { compileSimulator, halfAdder } from "harpstring/circuits";
 * // Each bit of a word is a pattern of its own.
 * const [sum, carry] = compileSimulator(halfAdder()).run(Uint32Array.of(0b1100, 0b1010), 1);
 * console.log(sum?.toString(2), carry?.toString(2)); // 110 1000
 */
export function compileSimulator(f: Har): Simulator {
  const program = compile(f);
  const runner = new Runner(program);
  return {
    run(inputs, words) {
      requireWords(program, inputs, words);
      const outputs = allocate(Uint32Array, f.coarity * words);
      runner.run(inputs, outputs, words, 0, words);
      return outputs;
    },
  };
}

/**
 * The output bits for one pattern of input bits. O(size); for many patterns, use `compileSimulator`.
 *
 * @example
 * import { halfAdder, simulate } from "harpstring/circuits";
 * // The sum and the carry of 1 + 1.
 * console.log(simulate(halfAdder(), [1, 1]).join(" ")); // 0 1
 */
export function simulate(f: Har, bits: ArrayLike<number>): Uint8Array {
  const { op, left, right, nets, outputs } = booleanNetlist(f, "UNKNOWN_GATE", "simulate");
  requireBits(bits, f.arity, "input");
  const values = new Uint8Array(nets);
  values.set(bits, 1);
  for (let net = 1 + f.arity; net < nets; net++) {
    const a = values[left[net] >> 1];
    const b = values[right[net] >> 1];
    values[net] =
      op[net] === Op.and
        ? a & b
        : op[net] === Op.xor
          ? a ^ b
          : op[net] === Op.not
            ? a ^ 1
            : op[net] === Op.one
              ? 1
              : 0;
  }
  return Uint8Array.from(outputs, (literal) => values[literal >> 1]);
}

export function requireBits(bits: ArrayLike<number>, count: number, what: string): void {
  if (bits?.length !== count) {
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `The circuit has ${counted(count, what)}, but got ${counted(bits?.length, "bit")}.`,
    );
  }
  for (let i = 0; i < count; i++) {
    if (bits[i] !== 0 && bits[i] !== 1)
      throw new HarpstringError(
        "OUT_OF_RANGE",
        `Bit ${i} must be 0 or 1, not ${describe(bits[i])}.`,
      );
  }
}
