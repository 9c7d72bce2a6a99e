import { multiplier } from "@harpstring/circuits";
import { generatorCounts, type Har } from "@harpstring/har";
import { HYPERGRAPH_BENCHMARKS } from "./hypergraphs/benchmarks.js";
import { MATRIX_SHAPES } from "./matrices.js";
import { meshBuilder, meshWidth } from "./mesh.js";
import type { CountedListing, Shape } from "./protocol.js";
import { SEMANTICS_BENCHMARKS } from "./semantics/benchmarks.js";
import type { Contraction } from "./semantics/contractions.js";

export interface Benchmark {
  readonly name: string;
  readonly suite:
    | "paper"
    | "irregular"
    | "incremental"
    | "scaling"
    | "storage"
    | "rewriting"
    | "circuits"
    | "sparse"
    | "costs"
    | "hypergraphs"
    | "semantics"
    | "pictures";
  readonly title: string;
  /** What its size counts. */
  readonly unit: string;
  readonly sizes: readonly number[];
  /** The sizes of `--full`, if they differ. */
  readonly fullSizes?: readonly number[];
  /** The size at which implementations are compared. Default: the largest. */
  readonly headline?: number;
  /** The default run's cut-off, if not the usual one. */
  readonly cutoffSeconds?: number;
  /** Whether its sizes count copies of the circuit, and so stay as they are under `--sizes`. */
  readonly hasFixedSizes?: boolean;
  /** The diagrams that the harness makes for it, and hands to the adapters in a file. */
  operands?(size: number, circuit: Har): readonly [Har, Har];
  /** The same, for operands that a `Har` cannot hold. */
  hypergraphs?(size: number): readonly CountedListing[];
  /** The same, for tensor networks. It is given the files of Bayesian networks that the user named. */
  contractions?(size: number, networks: readonly string[]): readonly Contraction[];
  /** The right result in full, if it is a hypergraph. */
  rightHypergraph?(size: number): CountedListing;
  /** `circuit` is the shape of the circuit file, counting AND gates. */
  expected(size: number, circuit: Shape, operands: readonly Har[]): Shape;
}

/** The others run on request, which keeps the default run short. */
export const DEFAULT_SUITES: readonly Benchmark["suite"][] = [
  "paper",
  "irregular",
  "incremental",
  "storage",
  "circuits",
];

export function powersOfTwo(from: number, to: number, step = 1): number[] {
  return Array.from(
    { length: Math.floor((to - from) / step) + 1 },
    (_, i) => 2 ** (from + i * step),
  );
}

const shape = (generators: number, arity: number, coarity: number): Shape => ({
  generators,
  arity,
  coarity,
});
const mesh = (n: number): Shape => shape(n, meshWidth(n), meshWidth(n));
const PAPER = {
  suite: "paper",
  unit: "generators",
  sizes: powersOfTwo(2, 20, 2),
  fullSizes: powersOfTwo(1, 20),
} as const;
const SCALING = { suite: "scaling", unit: "generators", sizes: [1e5, 1e6] } as const;
const COSTS = { suite: "costs", unit: "generators", sizes: [2 ** 14, 2 ** 17] } as const;
const SPARSE = { suite: "sparse", unit: "rows", sizes: [2 ** 18], cutoffSeconds: 5 } as const;
const STORAGE = { suite: "storage", unit: "generators", sizes: [2 ** 20], expected: mesh } as const;

export const BENCHMARKS: readonly Benchmark[] = [
  { ...PAPER, name: "tensor", title: "Tensor", expected: (n) => shape(n, 2 * n, n) },
  {
    ...PAPER,
    name: "small-boundary",
    title: "Composition, small boundary",
    expected: (n) => shape(n, 1, 1),
  },
  {
    ...PAPER,
    name: "large-boundary",
    title: "Composition, large boundary",
    expected: (n) => shape(n, n / 2, n / 2),
  },
  {
    ...PAPER,
    name: "adder",
    title: "Adder",
    unit: "bits",
    sizes: [...powersOfTwo(2, 14, 2), 2 ** 17],
    headline: 2 ** 17,
    expected: (n) => shape(9 * n, 2 * n + 1, n + 1),
  },
  {
    name: "circuit-tensor",
    suite: "irregular",
    title: "A real circuit ⊗ itself",
    unit: "copies",
    sizes: [2],
    hasFixedSizes: true,
    operands: (_, f) => [f, f],
    expected: (n, _, [f]) => shape(n * f.generatorCount, n * f.arity, n * f.coarity),
  },
  {
    name: "mesh-composition",
    suite: "irregular",
    title: "Composing two random meshes",
    unit: "generators",
    sizes: [2 ** 20],
    operands: (n) => [meshBuilder(n / 2, meshWidth(n), 1)(), meshBuilder(n / 2, meshWidth(n), 2)()],
    expected: mesh,
  },
  {
    name: "incremental",
    suite: "incremental",
    title: "One gate at a time",
    unit: "generators",
    sizes: powersOfTwo(4, 20, 4),
    cutoffSeconds: 0.6,
    expected: (n) => shape(n, n + 1, 1),
  },
  { ...SCALING, name: "to-har-chain", title: "toHar of a chain", expected: (n) => shape(n, 1, 1) },
  {
    ...SCALING,
    name: "to-har-widening",
    title: "toHar of a widening fold",
    expected: (n) => shape(n, 1, n + 1),
  },
  { ...SCALING, name: "from-har", title: "fromHar", expected: mesh },
  { ...SCALING, name: "equivalent", title: "equivalent", expected: mesh },
  { ...SCALING, name: "canonical-hash", title: "canonicalHash", expected: mesh },
  { ...SCALING, name: "build", title: "build", expected: mesh },
  { ...STORAGE, name: "store", title: "serialize" },
  { ...STORAGE, name: "load", title: "deserialize" },
  {
    name: "cancel-nots",
    suite: "rewriting",
    title: "Cancelling a chain of NOTs",
    unit: "generators",
    sizes: [2 ** 10, 10 ** 5, 10 ** 6],
    headline: 2 ** 10,
    cutoffSeconds: 60,
    expected: () => shape(0, 1, 1),
  },
  {
    name: "fold-constants",
    suite: "rewriting",
    title: "Folding a sum of distinct constants",
    unit: "constants",
    sizes: [10 ** 5, 10 ** 6],
    cutoffSeconds: 60,
    expected: () => shape(1, 0, 1),
  },
  {
    name: "read",
    suite: "circuits",
    title: "Reading binary AIGER",
    unit: "copies",
    sizes: [1, 10],
    hasFixedSizes: true,
    headline: 1,
    expected: (n, c) => shape(n * c.generators, n * c.arity, n * c.coarity),
  },
  {
    name: "read-blif",
    suite: "circuits",
    title: "Reading BLIF",
    unit: "copies",
    sizes: [1],
    hasFixedSizes: true,
    cutoffSeconds: 5,
    expected: (_, circuit) => circuit,
  },
  {
    name: "simulate",
    suite: "circuits",
    title: "Simulation",
    unit: "words",
    sizes: [4096],
    cutoffSeconds: 5,
    expected: (_, circuit) => circuit,
  },
  { ...SPARSE, name: "product", title: "Sparse product", expected: MATRIX_SHAPES.product },
  { ...SPARSE, name: "transpose", title: "Sparse transpose", expected: MATRIX_SHAPES.transpose },
  { ...SPARSE, name: "halfperm", title: "HALFPERM", expected: MATRIX_SHAPES.halfperm },
  { ...SPARSE, name: "direct-sum", title: "Direct sum", expected: MATRIX_SHAPES["direct-sum"] },
  {
    ...COSTS,
    name: "match-pairs",
    title: "matches of f ⊗ f on a chain",
    sizes: [2 ** 8, 2 ** 11],
    expected: (n) => shape(n, 1, 1),
  },
  {
    ...COSTS,
    name: "disconnected-rule",
    title: "normalize by a rule in two pieces",
    expected: (n) => shape(3 * n, 3 * n, 3 * n),
  },
  {
    ...COSTS,
    name: "bare-wire-rule",
    title: "normalize by a rule with a sorted bare wire",
    expected: (n) => shape(n + 2, 1, 1),
  },
  {
    ...COSTS,
    name: "far-step",
    title: "Checking a step at the end of a chain",
    expected: (n) => shape(n, 1, 1),
  },
  {
    ...COSTS,
    name: "many-definitions",
    title: "simp among many definitions",
    unit: "lemmas",
    sizes: [2 ** 9, 2 ** 12],
    expected: () => shape(2, 1, 1),
  },
  {
    ...COSTS,
    name: "fold-permutation",
    title: "foldTerm of a permutation, as symmetries",
    unit: "wires",
    expected: (n) => shape(0, n, n),
  },
  {
    ...COSTS,
    name: "sorted-seq",
    title: "seq of layers with as many sorted wires",
    expected: (n) => shape(n, n, n),
  },
  {
    ...COSTS,
    name: "from-har-sources",
    title: "fromHar of a chain fed by sources",
    expected: (n) => shape(n, 1, 1),
  },
  ...HYPERGRAPH_BENCHMARKS,
  ...SEMANTICS_BENCHMARKS,
  {
    name: "draw-wide",
    suite: "pictures",
    title: "Laying out 2n wires beside a chain of n boxes",
    unit: "generators",
    sizes: [400],
    expected: (n) => shape(n, 2 * n + 1, 2 * n + 1),
  },
  {
    name: "draw-multiplier",
    suite: "pictures",
    title: "Laying out the schematic of a multiplier",
    unit: "bits",
    sizes: [12],
    expected(n) {
      const counts = generatorCounts(multiplier(n));
      const gates = ["AND", "XOR", "ZERO"].reduce((sum, name) => sum + (counts.get(name) ?? 0), 0);
      return shape(gates, 2 * n, 2 * n);
    },
  },
];
