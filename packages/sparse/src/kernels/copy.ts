// Every kernel writes into `target` from index `at`, trusts its arguments, and is linear in what
// it writes. Target and source must not overlap.
import type { Naturals } from "./allocate.js";
import { simdFor, TABLE, throughTiles } from "./tiles.js";

/** Below this a loop beats `set` and `fill`, and `subarray` would move a small array off the heap. */
const WORTH_A_CALL = 64;

/** Writes `value`, `count` times. O(count). */
export function fill(target: Naturals, at: number, count: number, value: number): void {
  if (count >= WORTH_A_CALL) target.fill(value, at, at + count);
  else for (let i = 0; i < count; i++) target[at + i] = value;
}

/** Writes first, first + 1, …: `count` numbers. O(count). */
export function fillCounting(target: Uint32Array, at: number, count: number, first: number): void {
  const simd = simdFor(count);
  if (!simd) {
    for (let i = 0; i < count; i++) target[at + i] = first + i;
    return;
  }
  for (let done = 0; done < count; done += simd.words.length) {
    const length = Math.min(simd.words.length, count - done);
    simd.exports.count(4 * length, first + done);
    target.set(simd.words.subarray(0, length), at + done);
  }
}

/** Writes source[from…to]. O(to − from). */
export function copy(
  target: Naturals,
  at: number,
  source: Naturals,
  from: number,
  to: number,
): void {
  if (to - from >= WORTH_A_CALL)
    target.set(to - from === source.length ? source : source.subarray(from, to), at);
  else for (let i = from; i < to; i++) target[at + i - from] = source[i];
}

/** Writes x + offset for each x of source[from…to]. O(to − from). */
export function copyShifted(
  target: Uint32Array,
  at: number,
  source: Uint32Array,
  from: number,
  to: number,
  offset: number,
): void {
  const simd = offset === 0 ? null : simdFor(to - from);
  if (simd)
    throughTiles(simd, target, at, source, from, to, (bytes) => simd.exports.shift(bytes, offset));
  else if (offset === 0) copy(target, at, source, from, to);
  else for (let i = from; i < to; i++) target[at + i - from] = source[i] + offset;
}

/** Writes x + (x < split ? below : above) for each x < 2³¹ of `source`. O(length). */
export function copyShiftedParts(
  target: Uint32Array,
  at: number,
  source: Uint32Array,
  split: number,
  below: number,
  above: number,
): void {
  const count = source.length;
  const simd = below === above ? null : simdFor(count);
  if (simd) {
    throughTiles(simd, target, at, source, 0, count, (bytes) =>
      simd.exports.shiftParts(bytes, split, below, above),
    );
  } else if (below === above) {
    copyShifted(target, at, source, 0, count, above);
  } else {
    for (let i = 0; i < count; i++)
      target[at + i] = source[i] + (source[i] < split ? below : above);
  }
}

/** Writes x < table.length ? table[x] : x + offset for each x < 2³¹ of `source`. O(length + table). */
export function copyRenumbered(
  target: Uint32Array,
  at: number,
  source: Uint32Array,
  table: Uint32Array,
  offset: number,
): void {
  const count = source.length;
  const split = table.length;
  const simd = simdFor(count, split);
  if (simd) {
    new Uint32Array(simd.memory, TABLE, split).set(table);
    throughTiles(simd, target, at, source, 0, count, (bytes) =>
      simd.exports.renumber(bytes, TABLE, split, offset),
    );
  } else {
    for (let i = 0; i < count; i++) {
      const x = source[i];
      target[at + i] = x < split ? table[x] : x + offset;
    }
  }
}

/** Writes table[x] for each x of source[from…to]. O(to − from). */
export function gather(
  target: Naturals,
  at: number,
  source: Naturals,
  from: number,
  to: number,
  table: ArrayLike<number>,
): void {
  const fitsOneVector =
    table.length <= 16 && source.BYTES_PER_ELEMENT === 1 && target.BYTES_PER_ELEMENT === 1;
  const simd = fitsOneVector ? simdFor(to - from) : null;
  if (simd) {
    new Uint8Array(simd.memory, TABLE, 16).set(table);
    throughTiles(simd, target, at, source, from, to, (bytes) =>
      simd.exports.gatherBytes(bytes, TABLE),
    );
  } else {
    for (let i = from; i < to; i++) target[at + i - from] = table[source[i]];
  }
}
