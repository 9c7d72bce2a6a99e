import type { Weights } from "./graph/xag.js";

/** What to minimise: AIGER's nodes, in which an XOR is three ANDs; gates of two inputs; or ANDs, with XOR free, as in MPC. */
export type Cost = "aiger" | "gates" | "ands";

interface Model {
  /** Whether the graph has XORs of its own, or spells them out. */
  readonly hasXors: boolean;
  readonly weights: Weights;
  /** The weights by which the table's formulas are chosen. They must be small. */
  readonly tableWeights: Weights;
}

export const COSTS: Readonly<Record<Cost, Model>> = {
  aiger: { hasXors: false, weights: [1, 3], tableWeights: [1, 3] },
  gates: { hasXors: true, weights: [1, 1], tableWeights: [1, 1] },
  // XORs only break ties: no step touches so many that they could outweigh one AND.
  ands: { hasXors: true, weights: [1024, 1], tableWeights: [4, 1] },
};
