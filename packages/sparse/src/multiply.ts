import { type Csr, LARGEST_VALUE, requireSize, requireValue } from "./csr.js";
import { describe } from "./describe.js";
import { HarpstringError } from "./error.js";
import { allocate, grown, narrowed } from "./kernels/allocate.js";
import { areDistinct, countEntries, isSelection, lookedUp, pickRows } from "./selection.js";

/**
 * A·B by Gustavson's algorithm: row i of the product is the sum of the rows of B that row i of A
 * names. Over the booleans every entry counts as 1; over the naturals a result past 2³² − 1 is an
 * error. O(rows + columns + multiplications of two entries).
 *
 * @example
 * import { fromDense, multiply, toDense } from "harpstring/sparse";
 * const m = fromDense([[1, 1], [0, 1]]);
 * console.log(toDense(multiply(m, m))); // [ [ 1, 2 ], [ 0, 1 ] ]
 * console.log(toDense(multiply(m, m, "booleans"))); // [ [ 1, 1 ], [ 0, 1 ] ]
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
  const product = bySelection(a, b);
  if (!product) return gustavson(a, b, semiring === "booleans");
  if (semiring === "booleans")
    return { ...product, values: allocate(Uint8Array, product.values.length).fill(1) };
  return product.values.BYTES_PER_ELEMENT === 1
    ? product
    : { ...product, values: narrowed(product.values) };
}

/** A·B if a factor is a selection and no entries need adding up; else null. What does not change is shared. */
function bySelection(a: Csr, b: Csr): Csr | null {
  const [picksRows, renamesColumns] = [isSelection(a), isSelection(b)];
  if (renamesColumns && (picksRows || areDistinct(b.indices, b.columns)))
    return { ...a, columns: b.columns, indices: lookedUp(a.indices, b.indices) };
  return picksRows ? pickRows(b, a.indices) : null;
}

/** The first room for entries is at most this many times those of the factors. */
const MOST_FILL = 8;

function gustavson(a: Csr, b: Csr, overBooleans: boolean): Csr {
  const { offsets: aOffsets, indices: aIndices, values: aValues } = a;
  const { offsets: bOffsets, indices: bIndices, values: bValues } = b;
  // There are no more entries than multiplications, so one pass can write the product with no
  // count beforehand. Where that bound is far too high, the arrays grow as they fill.
  const room = Math.min(
    countEntries(b, aIndices),
    MOST_FILL * (aIndices.length + bIndices.length),
    2 ** 31,
  );
  const offsets = allocate(Uint32Array, a.rows + 1);
  let indices = allocate(Uint32Array, room);
  let values = allocate(Uint32Array, room);
  /** For each column, one more than the place of its latest entry. */
  const placeOf = new Uint32Array(b.columns);

  let end = 0;
  for (let i = 0; i < a.rows; i++) {
    const start = end;
    offsets[i] = start;
    for (let p = aOffsets[i], last = aOffsets[i + 1]; p < last; p++) {
      const k = aIndices[p];
      const factor = aValues[p];
      for (let q = bOffsets[k], stop = bOffsets[k + 1]; q < stop; q++) {
        const j = bIndices[q];
        let sum = factor * bValues[q];
        if (placeOf[j] > start) sum += values[placeOf[j] - 1];
        else {
          if (end === indices.length) {
            requireSize(end + 1, "entries");
            indices = grown(indices, end + 1);
            values = grown(values, end + 1);
          }
          indices[end] = j;
          placeOf[j] = ++end;
        }
        if (overBooleans) sum = 1;
        else if (sum > LARGEST_VALUE) requireValue(sum, i, j);
        values[placeOf[j] - 1] = sum;
      }
    }
  }
  offsets[a.rows] = end;
  return {
    rows: a.rows,
    columns: b.columns,
    offsets,
    indices: end === indices.length ? indices : indices.slice(0, end),
    values: narrowed(values.subarray(0, end)),
  };
}
