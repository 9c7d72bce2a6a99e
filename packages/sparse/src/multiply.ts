import { type Csr, requireSize, requireValue } from "./csr.js";
import { describe } from "./describe.js";
import { HarpstringError } from "./error.js";
import { allocate, narrowed } from "./kernels/allocate.js";

/**
 * A·B by Gustavson's algorithm: row i of the product is the sum of the rows of B that row i of A
 * names. Over the booleans every entry counts as 1; over the naturals a result past 2³² − 1 is an
 * error. O(rows + columns + multiplications of two entries).
 */
export function multiply(a: Csr, b: Csr, semiring: "naturals" | "booleans" = "naturals"): Csr {
  if (a.columns !== b.rows) {
    throw new HarpstringError(
      "SHAPE_MISMATCH",
      `Cannot multiply a ${a.rows}×${a.columns} matrix by a ${b.rows}×${b.columns} matrix.`,
    );
  }
  if (semiring !== "naturals" && semiring !== "booleans") {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `The semiring is "naturals" or "booleans", not ${describe(semiring)}.`,
    );
  }
  const offsets = productOffsets(a, b);
  const indices = allocate(Uint32Array, offsets[a.rows]);
  const values = allocate(Uint32Array, offsets[a.rows]);
  const lastRow = allocate(Int32Array, b.columns).fill(-1);
  const sums = allocate(Float64Array, b.columns);

  for (let i = 0, end = 0; i < a.rows; i++) {
    for (let p = a.offsets[i]; p < a.offsets[i + 1]; p++) {
      const k = a.indices[p];
      for (let q = b.offsets[k]; q < b.offsets[k + 1]; q++) {
        const j = b.indices[q];
        if (lastRow[j] !== i) {
          lastRow[j] = i;
          sums[j] = 0;
          indices[end++] = j;
        }
        sums[j] += a.values[p] * b.values[q];
      }
    }
    for (let p = offsets[i]; p < end; p++) {
      const sum = semiring === "booleans" ? 1 : sums[indices[p]];
      requireValue(sum, i, indices[p]);
      values[p] = sum;
    }
  }
  return { rows: a.rows, columns: b.columns, offsets, indices, values: narrowed(values) };
}

/** The symbolic pass: how many entries each row of A·B has. */
function productOffsets(a: Csr, b: Csr): Uint32Array {
  const offsets = new Uint32Array(a.rows + 1);
  const lastRow = allocate(Int32Array, b.columns).fill(-1);
  let count = 0;
  for (let i = 0; i < a.rows; i++) {
    for (let p = a.offsets[i]; p < a.offsets[i + 1]; p++) {
      const k = a.indices[p];
      for (let q = b.offsets[k]; q < b.offsets[k + 1]; q++) {
        if (lastRow[b.indices[q]] !== i) count++;
        lastRow[b.indices[q]] = i;
      }
    }
    offsets[i + 1] = count;
  }
  requireSize(count, "entries");
  return offsets;
}
