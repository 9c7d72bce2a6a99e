import { type Csr, groupOffsets, requireSize, requireValue } from "./csr.js";
import { describe } from "./describe.js";
import { HarpstringError } from "./error.js";
import { allocate, narrowed } from "./kernels/allocate.js";

/** An entry of a matrix. */
export type Triplet = readonly [row: number, column: number, value: number];

/**
 * The matrix of these entries. Repeats add up, and zeros are dropped. O(rows + columns + entries).
 *
 * @example
 * import { fromTriplets, toDense } from "harpstring/sparse";
 * const m = fromTriplets(2, 3, [[0, 2, 5], [1, 0, 1]]);
 * console.log(toDense(m)); // [ [ 0, 0, 5 ], [ 1, 0, 0 ] ]
 */
export function fromTriplets(rows: number, columns: number, triplets: Iterable<Triplet>): Csr {
  requireSize(rows, "rows");
  requireSize(columns, "columns");
  const entries: Triplet[] = [];
  for (const entry of triplets) {
    const [i, j, value] = entry;
    if (!(i >>> 0 === i && i < rows && j >>> 0 === j && j < columns)) {
      throw new HarpstringError(
        "INVALID_MATRIX",
        `Entry (${describe(i)}, ${describe(j)}) is outside a ${rows}×${columns} matrix.`,
      );
    }
    requireValue(value, i, j);
    if (value > 0) entries.push(entry);
  }

  const rowEnds = groupOffsets(
    entries.map(([i]) => i),
    rows,
  );
  const byRow = new Uint32Array(entries.length);
  for (let e = 0; e < entries.length; e++) byRow[rowEnds[entries[e][0]]++] = e;

  const offsets = new Uint32Array(rows + 1);
  const indices: number[] = [];
  const values: number[] = [];
  const placeOf = allocate(Int32Array, columns).fill(-1);
  for (let i = 0, e = 0; i < rows; i++) {
    for (; e < rowEnds[i]; e++) {
      const [, j, value] = entries[byRow[e]];
      if (placeOf[j] < offsets[i]) {
        placeOf[j] = indices.push(j) - 1;
        values.push(0);
      }
      values[placeOf[j]] += value;
      requireValue(values[placeOf[j]], i, j);
    }
    offsets[i + 1] = indices.length;
  }
  return { rows, columns, offsets, indices: Uint32Array.from(indices), values: narrowed(values) };
}
