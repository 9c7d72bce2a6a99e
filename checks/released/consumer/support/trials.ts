// Runs an operation on many random operands, under each way of numbering them.
import type { Generator, Har, Ob } from "@harpstring/har";
import type { Cases } from "./cases.js";
import { grow, NUMBERINGS, PLAIN, SORTED } from "./diagrams.js";
import { digest } from "./plain.js";
import { Random, range } from "./random.js";

export interface Trial {
  readonly random: Random;
  /** How many boxes an operand has, at most. */
  readonly steps: number;
  /** A new random diagram, with these inputs and generators if they are given. */
  operand(dom?: Ob, generators?: readonly Generator[]): Har;
  /** A diagram from `build`, numbered as this trial's operands are. */
  renumber(f: Har): Har;
}

export type Operations = Record<string, (trial: Trial) => unknown>;

/** The last is large enough for the paths that only long arrays take. */
const SIZES = [...range(24), 60, 600];

function trial(seed: number, steps: number, numbering: string): Trial {
  const random = new Random(seed);
  const isSorted = seed % 2 === 1;
  const renumber = (f: Har) => NUMBERINGS[numbering](f, random);
  const anyType = () =>
    range(random.below(4)).map(() => (isSorted ? random.pick([null, "A", "B"]) : null));
  const operand = (
    dom: Ob = anyType(),
    generators: readonly Generator[] = isSorted ? SORTED : PLAIN,
  ) => renumber(grow(random, dom, steps, generators));
  return { random, steps, operand, renumber };
}

/** For each operation: two small results in full, to read, and a digest for each numbering. */
export function trials(operations: Operations): Cases {
  const cases: Record<string, () => unknown> = {};
  for (const [name, operation] of Object.entries(operations)) {
    for (const numbering of ["as built", "shuffled"])
      cases[`${name}: small, ${numbering}`] = () => operation(trial(8, 3, numbering));
    for (const numbering of Object.keys(NUMBERINGS)) {
      cases[`${name}: random, ${numbering}`] = () =>
        digest(SIZES.map((steps, seed) => operation(trial(seed, steps, numbering))));
    }
  }
  return cases;
}
