import type { Csr } from "./csr.js";
import { HarpstringError } from "./error.js";
import { fromTriplets, type Triplet } from "./triplets.js";

/**
 * The matrix with these rows. No rows give the 0×0 matrix. O(rows × columns).
 *
 * @example
 * import { fromDense } from "harpstring/sparse";
 * const m = fromDense([[0, 7], [1, 0]]);
 * console.log(m.offsets.join(), m.indices.join(), m.values.join()); // 0,1,2 1,0 7,1
 */
export function fromDense(rows: readonly (readonly number[])[]): Csr {
  const columns = rows[0]?.length ?? 0;
  const triplets: Triplet[] = [];
  for (const [i, row] of rows.entries()) {
    if (row?.length !== columns) {
      throw new HarpstringError(
        "INVALID_MATRIX",
        `Row ${i} has ${row?.length} entries, but row 0 has ${columns}.`,
      );
    }
    for (let j = 0; j < columns; j++) if (row[j] !== 0) triplets.push([i, j, row[j]]);
  }
  return fromTriplets(rows.length, columns, triplets);
}

const MOST_CELLS = 2 ** 26;

/**
 * The rows of `m`, zeros included. Refuses more than 2²⁶ cells. O(rows × columns).
 *
 * @example
 * import { toDense, zeroMatrix } from "harpstring/sparse";
 * console.log(toDense(zeroMatrix(2, 2))); // [ [ 0, 0 ], [ 0, 0 ] ]
 */
export function toDense({ rows, columns, offsets, indices, values }: Csr): number[][] {
  if (rows * Math.max(columns, 1) > MOST_CELLS) {
    throw new HarpstringError(
      "TOO_LARGE",
      `A dense ${rows}×${columns} matrix has more than 2^26 cells.`,
    );
  }
  return Array.from({ length: rows }, (_, i) => {
    const row = new Array<number>(columns).fill(0);
    for (let p = offsets[i]; p < offsets[i + 1]; p++) row[indices[p]] = values[p];
    return row;
  });
}
