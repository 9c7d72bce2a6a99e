// AssemblyScript. A batched matrix product, as src/contraction/product.ts describes it.
//
// The right matrix is first packed into panels of four columns. A tile of the result, four rows by one panel,
// then stays in registers while it is summed. The left matrix is read where it lies, whatever the order of its axes.

/** As PACKED in src/contraction/product.ts. */
const PACKED: usize = 32768;

function entry(table: usize, i: usize): usize {
  return (load<u32>(table + (i << 2)) as usize) << 3;
}

function zero(isMaxPlus: bool): v128 {
  return f64x2.splat(isMaxPlus ? -Infinity : 0);
}

function accumulate(isMaxPlus: bool, sum: v128, a: v128, b: v128): v128 {
  return isMaxPlus ? f64x2.pmax(sum, f64x2.add(a, b)) : f64x2.add(sum, f64x2.mul(a, b));
}

/** The first `count` of four numbers. */
function put(to: usize, count: usize, low: v128, high: v128): void {
  if (count >= 2) v128.store(to, low);
  else v128.store64_lane(to, low, 0);
  if (count >= 4) v128.store(to, high, 16);
  else if (count === 3) v128.store64_lane(to, high, 0, 16);
}

/** Packs the columns from `first` to `last`. The last panel is filled up with zeros. */
function pack(
  isComplex: bool,
  to: usize,
  b: usize,
  columns: usize,
  first: usize,
  last: usize,
  depths: usize,
  depth: usize,
): void {
  for (let n = first; n < last; n++) {
    const column = b + entry(columns, n);
    let at = to + (((n - first) & ~3) * depth + (n & 3)) * 8;
    for (let k: usize = 0; k < depth; k++, at += 32) {
      const from = column + entry(depths, k);
      if (!isComplex || (k & 1) === 0) store<f64>(at, load<f64>(from));
      else store<f64>(at, (n & 1) === 0 ? -load<f64>(from) : load<f64>(from - 16));
    }
  }
  for (let n = last; (n & 3) !== 0; n++) {
    let at = to + (((n - first) & ~3) * depth + (n & 3)) * 8;
    for (let k: usize = 0; k < depth; k++, at += 32) store<f64>(at, 0);
  }
}

function oneRow(
  isMaxPlus: bool,
  to: usize,
  count: usize,
  row: usize,
  depths: usize,
  depth: usize,
  panel: usize,
): void {
  let low = zero(isMaxPlus);
  let high = low;
  for (let k: usize = 0, at = panel; k < depth; k++, at += 32) {
    const a = v128.load64_splat(row + entry(depths, k));
    low = inline.always(accumulate(isMaxPlus, low, a, v128.load(at)));
    high = inline.always(accumulate(isMaxPlus, high, a, v128.load(at, 16)));
  }
  inline.always(put(to, count, low, high));
}

function fourRows(
  isMaxPlus: bool,
  to: usize,
  pitch: usize,
  count: usize,
  a: usize,
  rows: usize,
  depths: usize,
  depth: usize,
  panel: usize,
): void {
  const row0 = a + entry(rows, 0);
  const row1 = a + entry(rows, 1);
  const row2 = a + entry(rows, 2);
  const row3 = a + entry(rows, 3);
  const start = zero(isMaxPlus);
  let low0 = start;
  let high0 = start;
  let low1 = start;
  let high1 = start;
  let low2 = start;
  let high2 = start;
  let low3 = start;
  let high3 = start;
  for (let k: usize = 0, at = panel; k < depth; k++, at += 32) {
    const offset = entry(depths, k);
    const left = v128.load(at);
    const right = v128.load(at, 16);
    const a0 = v128.load64_splat(row0 + offset);
    low0 = inline.always(accumulate(isMaxPlus, low0, a0, left));
    high0 = inline.always(accumulate(isMaxPlus, high0, a0, right));
    const a1 = v128.load64_splat(row1 + offset);
    low1 = inline.always(accumulate(isMaxPlus, low1, a1, left));
    high1 = inline.always(accumulate(isMaxPlus, high1, a1, right));
    const a2 = v128.load64_splat(row2 + offset);
    low2 = inline.always(accumulate(isMaxPlus, low2, a2, left));
    high2 = inline.always(accumulate(isMaxPlus, high2, a2, right));
    const a3 = v128.load64_splat(row3 + offset);
    low3 = inline.always(accumulate(isMaxPlus, low3, a3, left));
    high3 = inline.always(accumulate(isMaxPlus, high3, a3, right));
  }
  inline.always(put(to, count, low0, high0));
  inline.always(put(to + pitch, count, low1, high1));
  inline.always(put(to + 2 * pitch, count, low2, high2));
  inline.always(put(to + 3 * pitch, count, low3, high3));
}

/** `tables` and `scratch` are addresses in bytes; a, b and c count numbers. */
export function product(
  isMaxPlus: bool,
  isComplex: bool,
  a: usize,
  b: usize,
  c: usize,
  batches: usize,
  rows: usize,
  columns: usize,
  depth: usize,
  tables: usize,
  scratch: usize,
): void {
  const batchesOfB = tables + 4 * batches;
  const rowsOfA = batchesOfB + 4 * batches;
  const columnsOfB = rowsOfA + 4 * rows;
  const depthsOfA = columnsOfB + 4 * columns;
  const depthsOfB = depthsOfA + 4 * depth;
  const block = max<usize>(4, (PACKED / depth) & ~3);
  const pitch = columns * 8;
  for (let batch: usize = 0; batch < batches; batch++) {
    const left = a * 8 + entry(tables, batch);
    const right = b * 8 + entry(batchesOfB, batch);
    for (let first: usize = 0; first < columns; first += block) {
      const last = min(first + block, columns);
      pack(isComplex, scratch, right, columnsOfB, first, last, depthsOfB, depth);
      for (let m: usize = 0; m < rows; ) {
        const isFour = m + 4 <= rows;
        for (let n = first, panel = scratch; n < last; n += 4, panel += 32 * depth) {
          const to = (c + n) * 8 + (batch * rows + m) * pitch;
          const row = rowsOfA + 4 * m;
          // With a constant semiring, each call becomes a loop of its own with no branch in it.
          if (isFour && isMaxPlus)
            inline.always(fourRows(true, to, pitch, last - n, left, row, depthsOfA, depth, panel));
          else if (isFour)
            inline.always(fourRows(false, to, pitch, last - n, left, row, depthsOfA, depth, panel));
          else
            inline.always(
              oneRow(isMaxPlus, to, last - n, left + entry(row, 0), depthsOfA, depth, panel),
            );
        }
        m += isFour ? 4 : 1;
      }
    }
  }
}
