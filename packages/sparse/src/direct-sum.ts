import { type Csr, requireSize } from "./csr.js";
import { allocate, allocateNaturals, ceilingOf } from "./kernels/allocate.js";
import { copy, copyShifted } from "./kernels/copy.js";

/**
 * M₁ ⊕ … ⊕ Mₙ: the blocks along the diagonal. O(rows + entries).
 *
 * @example
 * import { directSum, fromDense, toDense } from "harpstring/sparse";
 * const sum = directSum([fromDense([[1, 2]]), fromDense([[3]])]);
 * console.log(toDense(sum)); // [ [ 1, 2, 0 ], [ 0, 0, 3 ] ]
 */
export function directSum(blocks: readonly Csr[]): Csr {
  let rows = 0;
  let columns = 0;
  let entries = 0;
  let largest = 0;
  for (const m of blocks) {
    rows += m.rows;
    columns += m.columns;
    entries += m.indices.length;
    largest = Math.max(largest, ceilingOf(m.values));
  }
  requireSize(rows, "rows");
  requireSize(columns, "columns");
  requireSize(entries, "entries");

  const offsets = allocate(Uint32Array, rows + 1);
  const indices = allocate(Uint32Array, entries);
  const values = allocateNaturals(entries, largest);
  let i = 0;
  let j = 0;
  let p = 0;
  for (const m of blocks) {
    copyShifted(offsets, i, m.offsets, 0, m.rows, p);
    copyShifted(indices, p, m.indices, 0, m.indices.length, j);
    copy(values, p, m.values, 0, m.values.length);
    i += m.rows;
    j += m.columns;
    p += m.indices.length;
  }
  offsets[rows] = entries;
  return { rows, columns, offsets, indices, values };
}
