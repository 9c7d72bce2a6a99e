import { buildCircuit } from "@harpstring/circuits";
import { evaluate, type Generator, type Har } from "@harpstring/har";
import fc from "fast-check";
import { Random } from "../../../tooling/testing/random.js";

/** As `forAll`, for a law that must be awaited. */
export function forAllAsync(law: (random: Random) => Promise<void>, runs: number): Promise<void> {
  const property = fc.asyncProperty(fc.noShrink(fc.integer()), (seed) => law(new Random(seed)));
  return fc.assert(property, { seed: Number(process.env.HARPSTRING_SEED ?? 2021), numRuns: runs });
}

/** Gates mostly read recent signals, so that paths join up again and there is something to gain. */
export function randomLogic(
  random: Random,
  arity: number,
  gates: number,
  coarity: number,
  boxes: Generator[] = [],
): Har {
  return buildCircuit(arity, (b, inputs) => {
    const signals = [b.constant(0), ...inputs];
    const pick = () => {
      const signal = signals.at(
        -1 - random.below(Math.min(signals.length, random.pick([4, 12, 200]))),
      );
      return random.below(2) ? b.not(signal) : signal;
    };
    for (let i = 0; i < gates; i++) {
      const box = boxes.length > 0 && random.below(12) === 0 && random.pick(boxes);
      if (box) signals.push(...b.apply(box, random.list(box.arity, pick)));
      else signals.push(b[random.pick(["and", "or", "xor"])](pick(), pick()));
    }
    return random.list(coarity, pick);
  });
}

/** Each output's whole truth table, by none of our simulators. The box `mix` is given some fixed meaning. */
export function tablesOf(f: Har): bigint[] {
  const rows = 2n ** BigInt(f.arity);
  const all = 2n ** rows - 1n;
  const variables = Array.from(
    { length: f.arity },
    (_, i) => all ^ (all / (2n ** (2n ** BigInt(i)) + 1n)),
  );
  return evaluate<bigint>(f, variables, {
    COPY: ([a]) => [a, a],
    AND: ([a, b]) => [a & b],
    XOR: ([a, b]) => [a ^ b],
    NOT: ([a]) => [all ^ a],
    DISCARD: () => [],
    ZERO: () => [0n],
    ONE: () => [all],
    mix: ([a, b]) => [a | (all ^ b), a ^ b],
  });
}
