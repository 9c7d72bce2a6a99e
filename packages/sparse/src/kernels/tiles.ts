// WebAssembly sees only its own memory, and our arrays must stay garbage-collected. So data
// streams through a tile that stays in cache: copy in, transform, copy out.
//
//   0            TILE      TABLE
//   │ tile       │ slack   │ look-up table
import type { Naturals } from "./allocate.js";
import { BINARY } from "./binary.generated.js";
import { instantiate, type Wasm } from "./wasm.js";

interface Kernels {
  count(bytes: number, first: number): void;
  isCounting(bytes: number, first: number): number;
  shift(bytes: number, offset: number): void;
  shiftParts(bytes: number, split: number, below: number, above: number): void;
  renumber(bytes: number, table: number, count: number, offset: number): void;
  gatherBytes(bytes: number, table: number): void;
}

/** The kernels, and the tile as bytes and as words. */
interface Simd extends Wasm<Kernels> {
  readonly bytes: Uint8Array;
  readonly words: Uint32Array;
}

/** Copies in and out dominate, and measure a quarter faster in large pieces than in ones that fit the first-level cache. */
const TILE = 2 ** 20;
export const TABLE = TILE + 64;

/** WebAssembly memory never shrinks, so a longer table is left to JavaScript. */
const LONGEST_TABLE = 2 ** 22;

/** Fewer entries than this do not repay the two extra copies. */
const WORTH_TILING = 512;

let loaded: Simd | null | undefined;

/** The SIMD kernels, with room for a table, if they exist and are worth using on `count` entries. */
export function simdFor(count: number, tableLength = 0): Simd | null {
  if (count < WORTH_TILING || tableLength > LONGEST_TABLE) return null;
  if (loaded === undefined) loaded = load();
  return loaded;
}

function load(): Simd | null {
  const wasm = instantiate<Kernels>(BINARY, TABLE + 4 * LONGEST_TABLE);
  if (!wasm) return null;
  const { memory } = wasm;
  return {
    ...wasm,
    bytes: new Uint8Array(memory, 0, TILE),
    words: new Uint32Array(memory, 0, TILE / 4),
  };
}

/** target[at…] = transform(source[from…to]), where both arrays are of the tile's type. */
export function throughTiles(
  simd: Simd,
  target: Naturals,
  at: number,
  source: Naturals,
  from: number,
  to: number,
  transform: (bytes: number) => void,
): void {
  const width = source.BYTES_PER_ELEMENT;
  const tile = width === 1 ? simd.bytes : simd.words;
  for (let i = from; i < to; i += tile.length) {
    const count = Math.min(tile.length, to - i);
    tile.set(count === source.length ? source : source.subarray(i, i + count));
    // Stale slack could index past a table.
    if (count < tile.length) tile.fill(0, count, count + 64);
    transform(count * width);
    target.set(count < tile.length ? tile.subarray(0, count) : tile, at + i - from);
  }
}
