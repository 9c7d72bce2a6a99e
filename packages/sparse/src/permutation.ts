// A permutation is an `order`: place i of the result takes what stood at place order[i].
// Its matrix P has a 1 at each (i, order[i]), so that (P·x)[i] = x[order[i]].

import { type Csr, requireSize } from "./csr.js";
import { describe } from "./describe.js";
import { HarpstringError } from "./error.js";
import { allocate } from "./kernels/allocate.js";
import { fillCounting, gather } from "./kernels/copy.js";

function fail(problem: string): never {
  throw new HarpstringError("INVALID_PERMUTATION", `Not a permutation: ${problem}.`);
}

/** 0, 1, …, size − 1. O(size). */
export function identityPermutation(size: number): Uint32Array {
  return blockSwap(0, size);
}

/** The permutation that turns a block of `a` then a block of `b` into the reverse. O(a + b). */
export function blockSwap(a: number, b: number): Uint32Array {
  requireSize(a, "places");
  requireSize(b, "places");
  requireSize(a + b, "places");
  const order = allocate(Uint32Array, a + b);
  fillCounting(order, 0, b, a);
  fillCounting(order, b, a, 0);
  return order;
}

/** The inverse. Throws unless `order` is a permutation, of `size` places if given. O(size). */
export function invertPermutation(
  order: ArrayLike<number>,
  size: number = order?.length,
): Uint32Array {
  if (typeof order?.length !== "number") fail(`${describe(order)} is not a list of indices`);
  if (order.length !== size) fail(`it has ${order.length} entries for ${describe(size)} places`);
  const inverse = allocate(Uint32Array, size).fill(size);
  for (let i = 0; i < size; i++) {
    const j = order[i];
    if (!(Number.isInteger(j) && j >= 0 && j < size))
      fail(`entry ${i} is ${describe(j)}, outside 0 to ${size - 1}`);
    if (inverse[j] !== size) fail(`entries ${inverse[j]} and ${i} are both ${j}`);
    inverse[j] = i;
  }
  return inverse;
}

/** First `p`, then `q`. O(size). */
export function composePermutations(p: ArrayLike<number>, q: ArrayLike<number>): Uint32Array {
  const result = invertPermutation(p);
  invertPermutation(q, p.length);
  gather(result, 0, Uint32Array.from(q), 0, q.length, p);
  return result;
}

/** The matrix with a 1 at each (i, order[i]). O(size). */
export function permutationToMatrix(order: ArrayLike<number>): Csr {
  invertPermutation(order);
  return matrixOf(new Uint32Array(order));
}

/** The matrix of `blockSwap(a, b)`. O(a + b). */
export function blockSwapMatrix(a: number, b: number): Csr {
  return matrixOf(blockSwap(a, b));
}

function matrixOf(indices: Uint32Array): Csr {
  const size = indices.length;
  const values = allocate(Uint8Array, size).fill(1);
  return { rows: size, columns: size, offsets: identityPermutation(size + 1), indices, values };
}

/** The inverse of `permutationToMatrix`. Throws for any other matrix. O(size). */
export function permutationFromMatrix(m: Csr): Uint32Array {
  if (m.rows !== m.columns) fail(`the matrix is ${m.rows}×${m.columns}`);
  for (let i = 0; i < m.rows; i++) {
    if (m.offsets[i + 1] !== i + 1 || m.values[i] !== 1) fail(`row ${i} is not a single 1`);
  }
  invertPermutation(m.indices);
  return m.indices.slice();
}
