import { type Csr, groupOffsets } from "./csr.js";
import { allocate, allocateNaturals, ceilingOf } from "./kernels/allocate.js";
import { areDistinct, isSelection } from "./selection.js";

/**
 * Mᵀ, with each row's columns in ascending order. O(rows + columns + entries).
 *
 * @example
 * import { fromDense, toDense, transpose } from "harpstring/sparse";
 * console.log(toDense(transpose(fromDense([[1, 2]])))); // [ [ 1 ], [ 2 ] ]
 */
export function transpose(m: Csr): Csr {
  const { rows, columns, offsets: starts, indices: given, values: weights } = m;
  const indices = allocate(Uint32Array, given.length);
  if (rows === columns && isSelection(m) && areDistinct(given, columns)) {
    // The transpose of a permutation is its inverse.
    for (let i = 0; i < rows; i++) indices[given[i]] = i;
    return { ...m, indices };
  }

  const offsets = groupOffsets(given, columns);
  const values = allocateNaturals(weights.length, ceilingOf(weights));
  const next = offsets.slice();
  for (let i = 0, p = 0; i < rows; i++) {
    for (const end = starts[i + 1]; p < end; p++) {
      const q = next[given[p]]++;
      indices[q] = i;
      values[q] = weights[p];
    }
  }
  return { rows: columns, columns: rows, offsets, indices, values };
}
