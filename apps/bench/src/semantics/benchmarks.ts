import type { Har } from "@harpstring/har";
import type { Benchmark } from "../benchmarks.js";
import { listingOf } from "../listing.js";
import type { CountedListing, Shape } from "../protocol.js";
import { averages, gateLenses, referenceDerivative } from "./averages.js";
import { quantumCircuit, queriesIn } from "./contractions.js";

const SUITE = { suite: "semantics", unit: "generators", cutoffSeconds: 10 } as const;

const counted = (f: Har): CountedListing => ({ ...listingOf(f), wires: f.size - f.generatorCount });

/** The operands are the diagram, and then the forward and backward half of each lens. */
function derivative(name: string, title: string, width: number): Benchmark {
  const f = (n: number): Har => averages(n, width);
  const lenses = (): Har[] =>
    [...gateLenses().values()].flatMap(({ forward, backward }) => [forward, backward]);
  return {
    ...SUITE,
    name,
    title,
    sizes: [2 ** 13, 2 ** 16],
    hypergraphs: (n) => [f(n), ...lenses()].map(counted),
    expected: (n) => ({
      generators: referenceDerivative(f(n)).generatorCount,
      arity: 2 * width,
      coarity: 2 * width,
    }),
    rightHypergraph:
      name === "reverse-derivative" ? (n) => counted(referenceDerivative(f(n))) : undefined,
  };
}

/** A tensor has no shape for the harness to check. The adapter itself fails unless it has the file's answers. */
const noShape = (): Shape => ({ generators: 0, arity: 0, coarity: 0 });

export const SEMANTICS_BENCHMARKS: readonly Benchmark[] = [
  derivative("reverse-derivative", "The reverse derivative", 256),
  derivative(
    "evaluate-deep",
    "Compiling and running it, 4 wires wide (the peers only layer it)",
    4,
  ),
  derivative("evaluate-wide", "The same, 256 wires wide", 256),
  {
    ...SUITE,
    name: "inference",
    title: "Every query of the Bayesian networks",
    unit: "runs",
    sizes: [1],
    hasFixedSizes: true,
    contractions: (_, networks) => queriesIn(networks),
    expected: noShape,
  },
  ...(["neighbours", "any"] as const).map(
    (pairs): Benchmark => ({
      ...SUITE,
      name: `quantum-${pairs}`,
      title: `A 16-qubit circuit, with CNOTs on ${pairs === "any" ? "any pair" : "neighbours"}`,
      unit: "gates",
      sizes: [500],
      contractions: (n) => [quantumCircuit(n, pairs)],
      expected: noShape,
    }),
  ),
  {
    ...SUITE,
    name: "markov-chain",
    title: "A hidden Markov chain",
    unit: "steps",
    sizes: [1e4, 1e5],
    expected: noShape,
  },
];
