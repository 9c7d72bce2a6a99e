// The product of two tensors is a batched matrix product, c[i, m, n] = Σₖ a[i, m, k] × b[i, k, n], in which each letter
// stands for a group of axes. No tensor is transposed for it. Instead a table for each letter lists its offsets, so that
// a[i, m, k] is at a + batchesOfA[i] + rowsOfA[m] + depthsOfA[k]. The result is written in order.
//
// A complex product is a real one with twice the depth and twice the columns, since
//
//     (x + iy)(u + iv)  is  [x y] · ⎡ u v⎤
//                                   ⎣−v u⎦
import { allocate, instantiate } from "@harpstring/sparse/internal";
import { BINARY } from "./binary.generated.js";
import type { Semiring } from "./semirings.js";

/** Addresses and counts are of numbers, not of entries. */
interface MatrixProduct {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly batches: number;
  readonly rows: number;
  readonly columns: number;
  readonly depth: number;
}

/** Memory, and a way to multiply in it. */
export interface Machine {
  readonly numbers: Float64Array;
  /** The six tables, end to end: batches of a, batches of b, rows of a, columns of b, depths of a, depths of b. */
  readonly tables: Int32Array;
  multiply(product: MatrixProduct): void;
}

/** What a machine must hold: numbers, offsets, and the greatest depth. */
export interface Needs {
  readonly numbers: number;
  readonly offsets: number;
  readonly depth: number;
}

/** WebAssembly first copies columns of b side by side, or packs them: this many numbers at a time, or four columns if those are more. */
const PACKED = 32_768;
/** A memory of this size is kept for the next contraction. Only the pages that are used count. */
const KEPT_BYTES = 2 ** 27;
const MOST_BYTES = 2 ** 31;

export const bytesOf = ({ numbers, offsets, depth }: Needs): number =>
  8 * (numbers + 4 * depth) + 4 * offsets;

type Exports = { product(...numbers: number[]): void };
let kept: ReturnType<typeof instantiate<Exports>> | undefined;

/** Machines share one WebAssembly memory, so making one spoils the last. */
export function machineFor(semiring: Semiring, needs: Needs): Machine {
  const bytes = bytesOf(needs) + 8 * PACKED;
  // WebAssembly has no logarithm.
  if (semiring === "log" || bytes > MOST_BYTES) return inJavaScript(semiring, needs);
  if (bytes <= KEPT_BYTES && kept === undefined) kept = instantiate(BINARY, KEPT_BYTES);
  const wasm = bytes <= KEPT_BYTES ? kept : instantiate<Exports>(BINARY, bytes);
  if (!wasm) return inJavaScript(semiring, needs);

  const scratch = 8 * needs.numbers;
  const tables = scratch + 8 * (PACKED + 4 * needs.depth);
  const [isMaxPlus, isComplex] = [semiring === "max-plus", semiring === "complex"].map(Number);
  return {
    numbers: new Float64Array(wasm.memory, 0, needs.numbers),
    tables: new Int32Array(wasm.memory, tables, needs.offsets),
    multiply: ({ a, b, c, batches, rows, columns, depth }) =>
      wasm.exports.product(
        isMaxPlus,
        isComplex,
        a,
        b,
        c,
        batches,
        rows,
        columns,
        depth,
        tables,
        scratch,
      ),
  };
}

function inJavaScript(semiring: Semiring, needs: Needs): Machine {
  const numbers = allocate(Float64Array, needs.numbers);
  const tables = allocate(Int32Array, needs.offsets);
  const column = allocate(Float64Array, needs.depth);
  const dot = semiring === "max-plus" ? maxOfSums : semiring === "log" ? logOfSums : sumOfProducts;
  const multiply = ({ a, b, c, batches, rows, columns, depth }: MatrixProduct): void => {
    const rowsOfA = 2 * batches;
    const columnsOfB = rowsOfA + rows;
    const depthsOfA = tables.subarray(columnsOfB + columns, columnsOfB + columns + depth);
    const depthsOfB = columnsOfB + columns + depth;
    for (let i = 0; i < batches; i++) {
      for (let n = 0; n < columns; n++) {
        for (let k = 0; k < depth; k++) {
          const at = b + tables[batches + i] + tables[columnsOfB + n] + tables[depthsOfB + k];
          if (semiring !== "complex" || k % 2 === 0) column[k] = numbers[at];
          else column[k] = n % 2 === 0 ? -numbers[at] : numbers[at - 2];
        }
        for (let m = 0; m < rows; m++)
          numbers[c + (i * rows + m) * columns + n] = dot(
            numbers,
            a + tables[i] + tables[rowsOfA + m],
            depthsOfA,
            column,
          );
      }
    }
  };
  return { numbers, tables, multiply };
}

function sumOfProducts(
  numbers: Float64Array,
  row: number,
  offsets: Int32Array,
  column: Float64Array,
): number {
  let sum = 0;
  for (let k = 0; k < offsets.length; k++) sum += numbers[row + offsets[k]] * column[k];
  return sum;
}

function maxOfSums(
  numbers: Float64Array,
  row: number,
  offsets: Int32Array,
  column: Float64Array,
): number {
  let max = Number.NEGATIVE_INFINITY;
  for (let k = 0; k < offsets.length; k++)
    max = Math.max(max, numbers[row + offsets[k]] + column[k]);
  return max;
}

/** The greatest term is taken out first, so that no exponential overflows. */
function logOfSums(
  numbers: Float64Array,
  row: number,
  offsets: Int32Array,
  column: Float64Array,
): number {
  const max = maxOfSums(numbers, row, offsets, column);
  if (!Number.isFinite(max)) return max;
  let sum = 0;
  for (let k = 0; k < offsets.length; k++)
    sum += Math.exp(numbers[row + offsets[k]] + column[k] - max);
  return max + Math.log(sum);
}
