// A selection is a matrix with a single 1 in each row, such as a permutation. Multiplying by one
// needs no arithmetic: on the left it picks rows, and on the right it renames columns.

import { type Csr, requireSize } from "./csr.js";
import { allocate, allocateNaturals, ceilingOf } from "./kernels/allocate.js";
import { copyRenumbered } from "./kernels/copy.js";
import { isAllOnes, isCounting } from "./kernels/scan.js";

/** O(rows), and O(1) for most other matrices. */
export function isSelection({ rows, offsets, indices, values }: Csr): boolean {
  return indices.length === rows && isCounting(offsets) && isAllOnes(values);
}

/** Whether no number occurs twice. All are below `size`. O(length + size). */
export function areDistinct(numbers: Uint32Array, size: number): boolean {
  const seen = new Uint8Array(size);
  if (numbers.length === size) {
    // Then they are distinct if they miss no number, which can be tested after the loop.
    for (let i = 0; i < size; i++) seen[numbers[i]] = 1;
    return isAllOnes(seen);
  }
  for (let i = 0; i < numbers.length; i++) if (seen[numbers[i]]++ > 0) return false;
  return true;
}

/** table[x] for each x of `keys`. O(length). */
export function lookedUp(keys: Uint32Array, table: Uint32Array): Uint32Array {
  const result = allocate(Uint32Array, keys.length);
  // The kernel first copies the table, which pays only if there are about as many keys.
  if (table.length <= 2 * keys.length) copyRenumbered(result, 0, keys, table, 0);
  else for (let i = 0; i < keys.length; i++) result[i] = table[keys[i]];
  return result;
}

/** The matrix whose row i is row picked[i] of `m`, which has `entries` in all. O(size of the result). */
export function pickRows(m: Csr, picked: Uint32Array, entries = entriesIn(m, picked)): Csr {
  const { offsets: starts, indices: columns, values: given } = m;
  const offsets = allocate(Uint32Array, picked.length + 1);
  const indices = allocate(Uint32Array, entries);
  const values = allocateNaturals(entries, ceilingOf(given));
  let q = 0;
  for (let i = 0; i < picked.length; i++) {
    offsets[i] = q;
    for (let p = starts[picked[i]], end = starts[picked[i] + 1]; p < end; p++, q++) {
      indices[q] = columns[p];
      values[q] = given[p];
    }
  }
  offsets[picked.length] = q;
  return { rows: picked.length, columns: m.columns, offsets, indices, values };
}

/** How many entries these rows of `m` have, counting a row each time that it is named. O(length). */
export function countEntries({ offsets }: Csr, rows: Uint32Array): number {
  let count = 0;
  for (let i = 0; i < rows.length; i++) count += offsets[rows[i] + 1] - offsets[rows[i]];
  return count;
}

function entriesIn(m: Csr, rows: Uint32Array): number {
  const count = countEntries(m, rows);
  requireSize(count, "entries");
  return count;
}
