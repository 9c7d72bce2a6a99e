// Definitions 3.5, 3.6 and 4.1 of the paper, formula for formula. The paper writes products in
// diagrammatic order, A ; B = B·A, and its L and R are the transposes of ours.

import {
  type Csr,
  directSum,
  fromTriplets,
  multiply,
  sliceColumns,
  sliceRows,
  type Triplet,
  transpose,
  zeroMatrix,
} from "@harpstring/sparse";
import { blockSwapMatrix } from "@harpstring/sparse/internal";
import { operandsOf } from "../arguments.js";
import { checkedGenerator, type Generator } from "../generator.js";
import { requireWithinLimit } from "../limit.js";
import { compositionError } from "../messages.js";
import { firstDifference, normalOb, type Ob, tensorObs, widthOf } from "../ob.js";
import { appendLabels, boxLabels, permuteLabels, typeOf, wireLabels } from "./labels.js";
import { type HarTuple, requireTuple } from "./tuple.js";

const σ = (a: number, b: number): Csr => blockSwapMatrix(a, b);
const I = (size: number): Csr => σ(0, size);
const sum = (...blocks: Csr[]): Csr => directSum(blocks);

/** (P·M·Pᵀ, L·Pᵀ, R·Pᵀ, P·N) */
function permuted(f: HarTuple, P: Csr): HarTuple {
  const Pᵀ = transpose(P);
  const M = multiply(multiply(P, f.M), Pᵀ);
  return { ...f, M, L: multiply(f.L, Pᵀ), R: multiply(f.R, Pᵀ), N: permuteLabels(P, f.N) };
}

/** f permuted by its L. */
function leftBoundaryOrder(f: HarTuple): HarTuple {
  requireTuple(f);
  return permuted(f, f.L);
}

/** f permuted by its R. */
function rightBoundaryOrder(f: HarTuple): HarTuple {
  requireTuple(f);
  return permuted(f, f.R);
}

/** (0, I, I, wires) */
function identity(ob: Ob): HarTuple {
  return symmetry(0, ob);
}

/** (0, I, σ, wires) */
function symmetry(a: Ob, b: Ob): HarTuple {
  const wires = tensorObs([normalOb(a), normalOb(b)]);
  const K = widthOf(wires);
  requireWithinLimit(K);
  const [M, L, R] = [zeroMatrix(K, K), I(K), σ(widthOf(a), widthOf(b))];
  return { M, L, R, N: wireLabels(wires), arity: K, coarity: K };
}

/** (M, I, I, N), where M holds the row (1 … arity) and the column (1 … coarity). */
function singleton(generator: Generator): HarTuple {
  const g = checkedGenerator(generator);
  const { arity: n, coarity: m } = g;
  const K = n + 1 + m;
  const S = Array.from({ length: n }, (_, i): Triplet => [n, i, i + 1]);
  const T = Array.from({ length: m }, (_, i): Triplet => [n + 1 + i, n, i + 1]);
  const M = fromTriplets(K, K, [...S, ...T]);
  return { M, L: I(K), R: I(K), N: boxLabels(g), arity: n, coarity: m };
}

/** f ⊗ g: direct sums, then an exchange of blocks that brings the two boundaries together. */
function tensorTwo(f: HarTuple, g: HarTuple): HarTuple {
  const [K1, n1, m1] = [f.M.rows, f.arity, f.coarity];
  const [K2, n2, m2] = [g.M.rows, g.arity, g.coarity];
  requireWithinLimit(K1 + K2);

  const M = sum(f.M, g.M);
  const L = multiply(sum(I(n1), σ(K1 - n1, n2), I(K2 - n2)), sum(f.L, g.L));
  const R = multiply(sum(I(K1 - m1), σ(m1, K2 - m2), I(m2)), sum(f.R, g.R));
  return { M, L, R, N: appendLabels(f.N, g.N, 0), arity: n1 + n2, coarity: m1 + m2 };
}

/** f ; g: with f's outputs last and g's inputs first, the two matrices overlap on those m nodes. */
function composeTwo(first: HarTuple, second: HarTuple): HarTuple {
  const [s, t] = [typeOf(first), typeOf(second)];
  if (firstDifference(s.cod, t.dom) >= 0) throw compositionError(s, t);
  const [K1, K2, m] = [first.M.rows, second.M.rows, first.coarity];
  requireWithinLimit(K1 + K2 - m);

  const [f, g] = [rightBoundaryOrder(first), leftBoundaryOrder(second)];
  const M = sum(sliceColumns(f.M, 0, K1 - m), sliceRows(g.M, m, K2));
  const L = sum(f.L, I(K2 - m));
  const R = sum(I(K1 - m), g.R);
  return { M, L, R, N: appendLabels(f.N, g.N, m), arity: f.arity, coarity: g.coarity };
}

/** An operation of two tuples, for any number but none. */
function ofMany(
  operation: typeof tensorTwo,
): (first: HarTuple, ...rest: readonly HarTuple[]) => HarTuple {
  return (...tuples) => {
    const operands = operandsOf(tuples);
    requireTuple(operands[0]);
    operands.forEach(requireTuple);
    return operands.reduce((f, g) => operation(f, g));
  };
}

/** The paper's operations on the tuple (M, L, R, N). Each is O(size) for each operand. */
export const formulas = {
  identity,
  symmetry,
  singleton,
  tensor: /* @__PURE__ */ ofMany(tensorTwo),
  compose: /* @__PURE__ */ ofMany(composeTwo),
  leftBoundaryOrder,
  rightBoundaryOrder,
} as const;
