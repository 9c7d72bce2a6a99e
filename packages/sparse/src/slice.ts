import type { Csr } from "./csr.js";
import { describe } from "./describe.js";
import { HarpstringError } from "./error.js";
import { allocate, allocateNaturals, ceilingOf } from "./kernels/allocate.js";
import { copyShifted } from "./kernels/copy.js";

function requireRange(from: number, to: number, size: number, what: string): void {
  if (!(Number.isInteger(from) && Number.isInteger(to) && 0 <= from && from <= to && to <= size)) {
    throw new HarpstringError(
      "OUT_OF_RANGE",
      `Cannot take ${what} ${describe(from)} to ${describe(to)} of ${size}.`,
    );
  }
}

/** M[from:to, :]. O(size of the result). */
export function sliceRows(m: Csr, from: number, to: number = m.rows): Csr {
  requireRange(from, to, m.rows, "rows");
  const first = m.offsets[from];
  const last = m.offsets[to];
  const offsets = allocate(Uint32Array, to - from + 1);
  copyShifted(offsets, 0, m.offsets, from, to + 1, -first);
  const indices = m.indices.slice(first, last);
  return {
    rows: to - from,
    columns: m.columns,
    offsets,
    indices,
    values: m.values.slice(first, last),
  };
}

/** M[:, from:to]. O(rows + entries). */
export function sliceColumns(m: Csr, from: number, to: number = m.columns): Csr {
  requireRange(from, to, m.columns, "columns");
  let count = 0;
  for (let p = 0; p < m.indices.length; p++) if (m.indices[p] >= from && m.indices[p] < to) count++;
  // If only empty columns go from the end, nothing moves.
  if (from === 0 && count === m.indices.length) return { ...m, columns: to };

  const offsets = new Uint32Array(m.rows + 1);
  const indices = allocate(Uint32Array, count);
  const values = allocateNaturals(count, ceilingOf(m.values));
  for (let i = 0, q = 0; i < m.rows; i++) {
    for (let p = m.offsets[i]; p < m.offsets[i + 1]; p++) {
      const j = m.indices[p];
      if (j < from || j >= to) continue;
      indices[q] = j - from;
      values[q++] = m.values[p];
    }
    offsets[i + 1] = q;
  }
  return { rows: m.rows, columns: to - from, offsets, indices, values };
}
