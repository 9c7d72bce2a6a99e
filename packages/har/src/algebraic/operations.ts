// Definitions 3.5, 3.6 and 4.1 of the paper, formula for formula. The paper writes products in
// diagrammatic order, A ; B = B·A, and its L and R are the transposes of ours.

import {
  blockSwap,
  type Csr,
  directSum,
  fromTriplets,
  multiply,
  permutationToMatrix,
  sliceColumns,
  sliceRows,
  type Triplet,
  transpose,
  zeroMatrix,
} from "@harpstring/sparse";
import { requireComposable } from "../compose.js";
import { checkedGenerator, type Generator } from "../generator.js";
import { type Har, requireHars } from "../har.js";
import { requireWithinLimit } from "../limit.js";
import { concatObs, normalOb, type Ob, sortsOf, widthOf } from "../ob.js";
import { operandsOf } from "../operands.js";
import { appendLabels, harOf, labelsOf, permuteLabels, type Tuple, tupleOf } from "./tuple.js";

const σ = (a: number, b: number): Csr => permutationToMatrix(blockSwap(a, b));
const I = (size: number): Csr => σ(0, size);
const sum = (...blocks: Csr[]): Csr => directSum(blocks);

/** (P·M·Pᵀ, L·Pᵀ, R·Pᵀ, P·N) */
function permuted({ M, L, R, N }: Tuple, P: Csr): Tuple {
  const Pᵀ = transpose(P);
  return {
    M: multiply(multiply(P, M), Pᵀ),
    L: multiply(L, Pᵀ),
    R: multiply(R, Pᵀ),
    N: permuteLabels(P, N),
  };
}

const lbo = (f: Tuple): Tuple => permuted(f, f.L);
const rbo = (f: Tuple): Tuple => permuted(f, f.R);

/** f permuted by its L. O(size). */
export function leftBoundaryOrder(f: Har): Har {
  return harOf(lbo(tupleOf(f)), f.arity, f.coarity);
}

/** f permuted by its R. O(size). */
export function rightBoundaryOrder(f: Har): Har {
  return harOf(rbo(tupleOf(f)), f.arity, f.coarity);
}

/** (0, I, I, wires). O(width). */
export function identity(ob: Ob): Har {
  return symmetry(0, ob);
}

/** (0, I, σ, wires). O(width). */
export function symmetry(a: Ob, b: Ob): Har {
  const K = widthOf(normalOb(a)) + widthOf(normalOb(b));
  requireWithinLimit(K);
  const N = labelsOf(sortsOf(concatObs(a, b)));
  return harOf({ M: zeroMatrix(K, K), L: I(K), R: σ(widthOf(a), widthOf(b)), N }, K, K);
}

/** (M, I, I, N), where M holds the row (1 … arity) and the column (1 … coarity). O(ports). */
export function singleton(given: Generator): Har {
  const g = checkedGenerator(given);
  const { arity: n, coarity: m } = g;
  const K = n + 1 + m;
  const S = Array.from({ length: n }, (_, i): Triplet => [n, i, i + 1]);
  const T = Array.from({ length: m }, (_, i): Triplet => [n + 1 + i, n, i + 1]);
  const N = labelsOf([...sortsOf(g.dom), g, ...sortsOf(g.cod)]);
  return harOf({ M: fromTriplets(K, K, [...S, ...T]), L: I(K), R: I(K), N }, n, m);
}

/** f ⊗ g: direct sums, then an exchange of blocks that brings the two boundaries together. O(size). */
export function tensor(...fs: readonly Har[]): Har;
/** f ⊗ g, in the form that `reduce` takes. */
export function tensor(first: Har, second: Har): Har;
export function tensor(...given: readonly Har[]): Har {
  const fs = operandsOf(given);
  requireHars(fs);
  return fs.length === 0 ? identity(0) : fs.reduce(tensorTwo);
}

function tensorTwo(first: Har, second: Har): Har {
  requireWithinLimit(first.size + second.size);
  const [f, g] = [tupleOf(first), tupleOf(second)];
  const { size: K1, arity: n1, coarity: m1 } = first;
  const { size: K2, arity: n2, coarity: m2 } = second;
  const M = sum(f.M, g.M);
  const L = multiply(sum(I(n1), σ(K1 - n1, n2), I(K2 - n2)), sum(f.L, g.L));
  const R = multiply(sum(I(K1 - m1), σ(m1, K2 - m2), I(m2)), sum(f.R, g.R));
  return harOf({ M, L, R, N: appendLabels(f.N, g.N, 0) }, n1 + n2, m1 + m2);
}

/** f ; g: with f's outputs last and g's inputs first, the two matrices overlap on those m nodes. O(size). */
export function compose(...fs: readonly Har[]): Har;
/** f ; g, in the form that `reduce` takes. */
export function compose(first: Har, second: Har): Har;
export function compose(...given: readonly Har[]): Har {
  const fs = operandsOf(given);
  requireComposable(fs);
  return fs.reduce(composeTwo);
}

function composeTwo(first: Har, second: Har): Har {
  const { size: K1, coarity: m } = first;
  const K2 = second.size;
  requireWithinLimit(K1 + K2 - m);
  const [f, g] = [rbo(tupleOf(first)), lbo(tupleOf(second))];
  const M = sum(sliceColumns(f.M, 0, K1 - m), sliceRows(g.M, m, K2));
  const L = sum(f.L, I(K2 - m));
  const R = sum(I(K1 - m), g.R);
  return harOf({ M, L, R, N: appendLabels(f.N, g.N, m) }, first.arity, second.coarity);
}
