import { Assembler, type Har, HarpstringError } from "@harpstring/har";
import { requireWithinLimit } from "@harpstring/har/internal";
import { describe } from "@harpstring/sparse/internal";
import { buildCircuit, type Signal } from "./build.js";

function requireBits(bits: number): void {
  if (Number.isInteger(bits) && bits >= 0) return;
  throw new HarpstringError(
    "INVALID_ARGUMENT",
    `The number of bits must be a natural number, not ${describe(bits)}.`,
  );
}

/** a, b ↦ sum, carry. O(1). */
export function halfAdder(): Har {
  return buildCircuit(2, (c, [a, b]) => [c.xor(a, b), c.and(a, b)]);
}

/** carry, a, b ↦ sum, carry: two half adders, of whose carries at most one is set. O(1). */
export function fullAdder(): Har {
  return buildCircuit(3, (c, [carry, a, b]) => {
    const [partial, first] = c.apply(halfAdder(), [a, b]);
    const [sum, second] = c.apply(halfAdder(), [carry, partial]);
    return [sum, c.xor(second, first)];
  });
}

/**
 * The ripple-carry adder: carry, a₀, b₀, a₁, b₁, … ↦ s₀, s₁, …, carry. Nine generators a bit. O(bits).
 *
 * @example
 * import { adder } from "harpstring/circuits";
 * const f = adder(8);
 * console.log(f.arity, f.coarity); // 17 9
 */
export function adder(bits: number): Har {
  requireBits(bits);
  const stage = fullAdder();
  const arity = 2 * bits + 1;
  const size = arity + bits * (stage.size - stage.arity);
  const result = new Assembler({
    size,
    arity,
    coarity: bits + 1,
    generatorCount: bits * stage.generatorCount,
  });
  const outputs = new Uint32Array(bits + 1);
  const inputs = new Uint32Array(3);
  outputs[0] = result.addInputs(arity);
  // Stage i takes the carry from outputs[i], leaves its sum there, and its own carry after it.
  for (let i = 0; i < bits; i++) {
    inputs[0] = outputs[i];
    inputs[1] = 2 * i + 1;
    inputs[2] = 2 * i + 2;
    result.embed(stage, inputs, outputs, i);
  }
  return result.finish(outputs);
}

/** The array multiplier: a₀ … aₙ₋₁, b₀ … bₙ₋₁ ↦ the 2n bits of a × b, lowest first. O(bits²). */
export function multiplier(bits: number): Har {
  requireBits(bits);
  requireWithinLimit(24 * bits * (bits - 1));
  return buildCircuit(2 * bits, (c, inputs) => {
    const [a, b] = [inputs.slice(0, bits), inputs.slice(bits)];
    const product: Signal[] = [];
    for (let row = 0; row < bits; row++) {
      let carry: Signal | undefined;
      for (let i = 0; i < bits; i++) {
        let sum = c.and(a[i], b[row]);
        const addends = [product[row + i], carry].filter((signal) => signal !== undefined);
        carry = undefined;
        for (const addend of addends) {
          const overflow = c.and(sum, addend);
          sum = c.xor(sum, addend);
          carry = carry ? c.xor(carry, overflow) : overflow;
        }
        product[row + i] = sum;
      }
      if (carry) product[row + bits] = carry;
    }
    return Array.from({ length: 2 * bits }, (_, i) => product[i] ?? c.constant(0));
  });
}
