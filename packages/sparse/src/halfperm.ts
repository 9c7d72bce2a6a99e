import type { Csr } from "./csr.js";
import { invertPermutation } from "./permutation.js";
import { pickRows } from "./selection.js";

/**
 * P·M·Qᵀ, the job of Gustavson's HALFPERM: entry (i, j) of the result is entry
 * (rowOrder[i], columnOrder[j]) of `m`. Each row keeps its entries in their stored order, so nothing
 * is sorted. O(rows + columns + entries).
 *
 * @example
 * import { fromDense, halfperm, toDense } from "harpstring/sparse";
 * const m = fromDense([[1, 2], [3, 4]]);
 * console.log(toDense(halfperm(m, [1, 0], [0, 1]))); // [ [ 3, 4 ], [ 1, 2 ] ]
 */
export function halfperm(m: Csr, rowOrder: ArrayLike<number>, columnOrder: ArrayLike<number>): Csr {
  const newColumn = invertPermutation(columnOrder, m.columns);
  if (rowOrder !== columnOrder || m.rows !== m.columns) invertPermutation(rowOrder, m.rows);

  const order = rowOrder instanceof Uint32Array ? rowOrder : new Uint32Array(rowOrder);
  const picked = pickRows(m, order, m.indices.length);
  const { indices } = picked;
  for (let p = 0; p < indices.length; p++) indices[p] = newColumn[indices[p]];
  return picked;
}
