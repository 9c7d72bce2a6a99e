// Seeded random diagrams, and the ways in which their nodes may be numbered.
import {
  build,
  type Generator,
  generator,
  type Har,
  type Ob,
  permuteNodes,
  type Sort,
  toMatrices,
  type Wire,
} from "@harpstring/har";
import { add, drop, dup, neg, zero } from "./examples.js";
import { type Random, range } from "./random.js";

export const PLAIN = [
  add,
  neg,
  neg,
  dup,
  zero,
  drop,
  generator("mix", 2, 3),
  generator("scalar", 0, 0),
];
export const SORTED = [
  ...PLAIN,
  generator("make", 0, ["A"]),
  generator("wrap", 1, ["B", "A"]),
  generator("join", ["A", null, "B"], 1),
  generator("peel", ["A"], 1),
];

const sortsIn = (ob: Ob): readonly Sort[] =>
  typeof ob === "number" ? new Array<Sort>(ob).fill(null) : ob;

/** Applies up to `steps` of the `operations` to wires picked at random. */
export function grow(
  random: Random,
  dom: Ob,
  steps: number,
  operations: readonly (Generator | Har)[],
): Har {
  return build(dom, (builder, inputs) => {
    let open: Wire[] = [...inputs];
    for (let step = 0; step < steps; step++) {
      const operation = random.pick(operations);
      const left = [...open];
      const wires = sortsIn(operation.dom).flatMap((sort) => {
        const fitting = left.filter((wire) => wire.sort === sort);
        return fitting.length > 0 ? left.splice(left.indexOf(random.pick(fitting)), 1) : [];
      });
      if (wires.length === operation.arity) open = [...left, ...builder.apply(operation, wires)];
    }
    return random.shuffled(open);
  });
}

/** The inputs, and then the other nodes in any order in which each follows its sources. */
function topologicalOrder(f: Har, random: Random): number[] {
  const { M } = toMatrices(f);
  const time = range(f.size).map(() => 0);
  for (let v = f.arity; v < f.size; v++) {
    const sources = M.indices.subarray(M.offsets[v], M.offsets[v + 1]);
    time[v] = Math.max(0, ...Array.from(sources, (source) => time[source])) + 1 + random.below(9);
  }
  return range(f.size).sort((v, w) => time[v] - time[w]);
}

type Numbering = (f: Har, random: Random) => Har;

const FIXED: Record<string, Numbering> = {
  "as built": (f) => f,
  "in another topological order": (f, random) => permuteNodes(f, topologicalOrder(f, random)),
  "shuffled after the inputs": (f, random) =>
    permuteNodes(f, [...range(f.arity), ...random.shuffled(range(f.size).slice(f.arity))]),
  shuffled: (f, random) => permuteNodes(f, random.shuffled(range(f.size))),
};

/** Each takes a diagram as `build` numbers it. */
export const NUMBERINGS: Record<string, Numbering> = {
  ...FIXED,
  "numbered in mixed ways": (f, random) => random.pick(Object.values(FIXED))(f, random),
};
