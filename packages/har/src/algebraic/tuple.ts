import {
  type Csr,
  type Naturals,
  permutationFromMatrix,
  permutationToMatrix,
} from "@harpstring/sparse";
import { wrongArgument } from "@harpstring/sparse/internal";
import { requireHar } from "../arguments.js";
import type { Har } from "../har.js";
import type { Label } from "../label-table.js";
import { fromMatrices } from "../matrix/matrices.js";
import { fromRows, leftOrder, rightOrder, toRows } from "../matrix/rows.js";

/** A diagram of K nodes as the paper writes it. Treat the arrays as read-only: results may share them. */
export interface HarTuple {
  /** K×K: entry (target, source) is the port of that edge, from 1. */
  readonly M: Csr;
  /** K×K permutation matrices. The first `arity` rows of L pick the inputs, and the last `coarity` of R the outputs. */
  readonly L: Csr;
  readonly R: Csr;
  /** Node v has the label labels[labelOf[v]]. The first of `labels` is the plain sort. */
  readonly N: { readonly labels: readonly Label[]; readonly labelOf: Naturals };
  readonly arity: number;
  readonly coarity: number;
}

/** The tuple of a diagram, with its node numbers, in fresh arrays. O(size). */
export function toTuple(f: Har): HarTuple {
  requireHar(f);
  const rows = toRows(f);
  const { M, labels, labelOf } = rows;
  const [L, R] = [leftOrder(rows), rightOrder(rows)].map(permutationToMatrix);
  return { M, L, R, N: { labels, labelOf }, arity: f.arity, coarity: f.coarity };
}

/** The diagram of a tuple, which is validated. O(size). */
export function fromTuple(tuple: HarTuple): Har {
  requireTuple(tuple);
  const { labels, labelOf } = tuple.N;
  const [L, R] = [tuple.L, tuple.R].map(permutationFromMatrix);
  return fromMatrices({ ...tuple, L, R, N: Array.from(labelOf, (label) => labels[label]) });
}

/** As `fromTuple`, for one that the formulas made from diagrams. They keep each row of M in port order. */
export function fromTrustedTuple({ M, L, R, N, arity, coarity }: HarTuple): Har {
  return fromRows({
    M,
    ...N,
    inputs: L.indices.subarray(0, arity),
    outputs: R.indices.subarray(M.rows - coarity),
  });
}

/** Refuses what does not even have the parts of a tuple. O(1). */
export function requireTuple(tuple: HarTuple): void {
  if (tuple?.M && tuple.L && tuple.R && tuple.N?.labelOf) return;
  throw wrongArgument("a tuple (M, L, R, N)", tuple, "make one with toTuple()");
}
