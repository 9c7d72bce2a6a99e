import type { Benchmark } from "../benchmarks.js";
import { DUPLICATES, FAMILIES, termGraph } from "./families.js";
import { DUALS, layers, MERGINGS } from "./operands.js";
import { inlined, pushout, shapeOfInlined, shapeOfListing } from "./reference.js";

const SUITE = { suite: "hypergraphs", unit: "generators", cutoffSeconds: 20 } as const;
const BESIDE_PEERS = { ...SUITE, sizes: [2 ** 20] } as const;
const GROWTH = { ...SUITE, sizes: [1e5, 1e6] } as const;

function composition(merging: keyof typeof MERGINGS, manner: string): Benchmark {
  const operands = (n: number) => layers(n, MERGINGS[merging]);
  return {
    ...BESIDE_PEERS,
    name: `merge-${merging}`,
    title: `Composition, merging wires ${manner}`,
    hypergraphs: operands,
    rightHypergraph: (n) => pushout(...operands(n)),
    expected: (n) => shapeOfListing(pushout(...operands(n))),
  };
}

const shared = (n: number) => termGraph(Math.ceil(n / DUPLICATES));

export const HYPERGRAPH_BENCHMARKS: readonly Benchmark[] = [
  composition("small-classes", "into small classes"),
  composition("one-class", "into one class"),
  composition("random", "at random"),
  {
    ...BESIDE_PEERS,
    name: "functor",
    title: "A functor on a term graph",
    hypergraphs: (n) => [termGraph(n), ...Object.values(DUALS)],
    rightHypergraph: (n) => inlined(termGraph(n), DUALS),
    expected: (n) => shapeOfInlined(termGraph(n), DUALS),
  },
  {
    ...GROWTH,
    name: "share",
    title: "share of a term graph",
    rightHypergraph: shared,
    expected: (n) => shapeOfListing(shared(n)),
  },
  ...Object.entries(FAMILIES).map(
    ([name, { title, make }]): Benchmark => ({
      ...GROWTH,
      name: `equivalent-${name}`,
      title: `Hypergraph equivalent of ${title}`,
      expected: (n) => shapeOfListing(make(n)),
    }),
  ),
];
