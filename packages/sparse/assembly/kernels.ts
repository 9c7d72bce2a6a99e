// AssemblyScript. Each kernel rewrites, in place, the first `bytes` bytes of the tile at address 0,
// in whole strides: it may run up to 63 bytes past them, into the tile's own slack.

/** Writes first, first + 1, … */
export function count(bytes: usize, first: u32): void {
  let next = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  for (let p: usize = 0; p < bytes; p += 16) {
    v128.store(p, next);
    next = i32x4.add(next, i32x4.splat(4));
  }
}

/** Whether the words are first, first + 1, …. `bytes` is a multiple of 16. */
export function isCounting(bytes: usize, first: u32): bool {
  let next = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  let difference = i32x4.splat(0);
  for (let p: usize = 0; p < bytes; p += 16) {
    difference = v128.or(difference, v128.xor(v128.load(p), next));
    next = i32x4.add(next, i32x4.splat(4));
  }
  return !v128.any_true(difference);
}

/** x ↦ x + offset */
export function shift(bytes: usize, offset: u32): void {
  const offsets = i32x4.splat(offset);
  for (let p: usize = 0; p < bytes; p += 64) {
    v128.store(p, i32x4.add(v128.load(p, 0), offsets), 0);
    v128.store(p, i32x4.add(v128.load(p, 16), offsets), 16);
    v128.store(p, i32x4.add(v128.load(p, 32), offsets), 32);
    v128.store(p, i32x4.add(v128.load(p, 48), offsets), 48);
  }
}

/** x ↦ x + (x < split ? below : above), for x and split under 2³¹. */
export function shiftParts(bytes: usize, split: u32, below: u32, above: u32): void {
  const splits = i32x4.splat(split);
  const aboves = i32x4.splat(above);
  const gaps = i32x4.splat(below - above);
  for (let p: usize = 0; p < bytes; p += 64) {
    v128.store(p, inline.always(shiftLanes(v128.load(p, 0), splits, aboves, gaps)), 0);
    v128.store(p, inline.always(shiftLanes(v128.load(p, 16), splits, aboves, gaps)), 16);
    v128.store(p, inline.always(shiftLanes(v128.load(p, 32), splits, aboves, gaps)), 32);
    v128.store(p, inline.always(shiftLanes(v128.load(p, 48), splits, aboves, gaps)), 48);
  }
}

function shiftLanes(x: v128, splits: v128, aboves: v128, gaps: v128): v128 {
  return i32x4.add(i32x4.add(x, aboves), v128.and(i32x4.lt_s(x, splits), gaps));
}

/**
 * x ↦ x < count ? table[x] : x + offset, for x and count under 2³¹.
 * SIMD has no gather, so only a vector with a lane in the table pays for look-ups.
 */
export function renumber(bytes: usize, table: usize, count: u32, offset: u32): void {
  const counts = i32x4.splat(count);
  const offsets = i32x4.splat(offset);
  const tables = i32x4.splat(<i32>table);
  for (let p: usize = 0; p < bytes; p += 32) {
    const x = v128.load(p, 0);
    const y = v128.load(p, 16);
    if (v128.any_true(i32x4.lt_s(i32x4.min_s(x, y), counts))) {
      v128.store(p, inline.always(lookUp(x, tables, counts, offsets)), 0);
      v128.store(p, inline.always(lookUp(y, tables, counts, offsets)), 16);
    } else {
      v128.store(p, i32x4.add(x, offsets), 0);
      v128.store(p, i32x4.add(y, offsets), 16);
    }
  }
}

/** Lanes outside the table read its first entry, which the mask then drops. */
function lookUp(x: v128, tables: v128, counts: v128, offsets: v128): v128 {
  const inTable = i32x4.lt_s(x, counts);
  const at = i32x4.add(i32x4.shl(v128.and(x, inTable), 2), tables);
  let found = v128.load32_zero(i32x4.extract_lane(at, 0));
  found = v128.load32_lane(i32x4.extract_lane(at, 1), found, 1);
  found = v128.load32_lane(i32x4.extract_lane(at, 2), found, 2);
  found = v128.load32_lane(i32x4.extract_lane(at, 3), found, 3);
  return v128.bitselect(found, i32x4.add(x, offsets), inTable);
}

/** x ↦ table[x] on bytes, for a table of at most 16. */
export function gatherBytes(bytes: usize, table: usize): void {
  const entries = v128.load(table);
  for (let p: usize = 0; p < bytes; p += 16) {
    v128.store(p, i8x16.swizzle(entries, v128.load(p)));
  }
}
