import { describe } from "./describe.js";
import { HarpstringError } from "./error.js";
import { allocate, type Naturals } from "./kernels/allocate.js";

/**
 * A matrix of naturals below 2³², in compressed sparse rows.
 *
 *     │ 0 5 0 │     offsets  0 1 1 3     row i owns places offsets[i] … offsets[i+1] − 1
 *     │ 0 0 0 │     indices  1 0 2       the column of each place
 *     │ 7 0 9 │     values   5 7 9
 *
 * A row's columns are distinct but come in any order, and no value is 0. Treat the arrays as
 * read-only: results may share them. Throughout, i is a row, j a column and p a place.
 */
export interface Csr {
  readonly rows: number;
  readonly columns: number;
  readonly offsets: Uint32Array;
  readonly indices: Uint32Array;
  readonly values: Naturals;
}

export const LARGEST_VALUE = 2 ** 32 - 1;
const LARGEST_SIZE = 2 ** 31;

/** Refuses anything but a count of rows, columns or entries that we can index. */
export function requireSize(size: number, what: string): void {
  if (!Number.isInteger(size) || size < 0) {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `The number of ${what} must be a natural number, not ${describe(size)}.`,
    );
  }
  if (size > LARGEST_SIZE) {
    throw new HarpstringError("TOO_LARGE", `${size} ${what} are more than the limit of 2^31.`);
  }
}

/** Refuses anything that entry (i, j) cannot hold. */
export function requireValue(value: number, i: number, j: number): void {
  if (!Number.isInteger(value) || value < 0) {
    throw new HarpstringError(
      "INVALID_MATRIX",
      `Entry (${i}, ${j}) must be a natural number, not ${describe(value)}.`,
    );
  }
  if (value > LARGEST_VALUE) {
    throw new HarpstringError(
      "OVERFLOW",
      `Entry (${i}, ${j}) overflows: the largest value is 2^32 − 1.`,
    );
  }
}

/** The matrix with no entries. O(rows). */
export function zeroMatrix(rows: number, columns: number): Csr {
  requireSize(rows, "rows");
  requireSize(columns, "columns");
  const offsets = allocate(Uint32Array, rows + 1).fill(0);
  return { rows, columns, offsets, indices: new Uint32Array(0), values: new Uint8Array(0) };
}

/** Where each group starts once `keys` are sorted: count, then prefix-sum. Has `groups + 1` entries. */
export function groupOffsets(keys: ArrayLike<number>, groups: number): Uint32Array {
  const offsets = allocate(Uint32Array, groups + 1).fill(0);
  for (let p = 0; p < keys.length; p++) offsets[keys[p] + 1]++;
  for (let i = 0; i < groups; i++) offsets[i + 1] += offsets[i];
  return offsets;
}
