import {
  allocate,
  allocateNaturals,
  ceilingOf,
  copy,
  copyRenumbered,
  copyShifted,
  copyShiftedParts,
  fill,
  gather,
  grown,
  histogram,
  instantiate,
  narrowed,
  type Wasm,
} from "@harpstring/sparse/kernels";
import type { Cases } from "../support/cases.js";
import { digest } from "../support/plain.js";
import { range } from "../support/random.js";

/** What a kernel writes from a short source, and from one long enough for SIMD. */
const written = (kernel: (target: Uint32Array, source: Uint32Array) => void) => () =>
  [6, 50_000].map((length) => {
    const target = new Uint32Array(length + 2).fill(99);
    kernel(
      target,
      Uint32Array.from(range(length), (i) => (5 * i) % 7),
    );
    return length < 10 ? target : digest(target);
  });

const typeOf = (array: ArrayLike<number>) => `${array.constructor.name}(${array.length})`;

/** A module that imports env.memory and exports add(i32, i32). */
const ADD = "AGFzbQEAAAABBwFgAn9/AX8CDwEDZW52Bm1lbW9yeQIAAQMCAQAHBwEDYWRkAAAKCQEHACAAIAFqCw==";
type Adds = { add(a: number, b: number): number };

export const cases: Cases = {
  allocate: () => [allocate(Int32Array, 3), allocate(Float64Array, 10_000)].map(typeOf),
  allocateNaturals: () => [255, 256, 65_536].map((largest) => typeOf(allocateNaturals(2, largest))),
  ceilingOf: () =>
    [new Uint8Array(), new Uint16Array(), new Uint32Array()].map((array) => ceilingOf(array)),
  narrowed: () =>
    [[1, 255], [256], [65_536]].map((list) => [typeOf(narrowed(list)), narrowed(list)]),
  grown() {
    const array = Int32Array.of(-1, 2);
    return [grown(array, 2) === array, grown(array, 3), typeOf(grown(array, 9))];
  },
  histogram: () => histogram([2, 0, 2], 4),
  fill: written((target, source) => fill(target, 1, source.length, 7)),
  copy: written((target, source) => copy(target, 1, source, 2, source.length)),
  copyShifted: written((target, source) => copyShifted(target, 1, source, 2, source.length, 10)),
  copyShiftedParts: written((target, source) => copyShiftedParts(target, 1, source, 3, 10, -1)),
  copyRenumbered: written((target, source) =>
    copyRenumbered(target, 1, source, Uint32Array.of(30, 20), 5),
  ),
  gather: written((target, source) =>
    gather(target, 1, source, 1, source.length, [9, 8, 7, 6, 5, 4, 3]),
  ),
  instantiate() {
    const wasm: Wasm<Adds> | null = instantiate<Adds>(ADD, 100);
    return [wasm?.exports.add(2, 3), (wasm?.memory.byteLength ?? 0) >= 100, instantiate("AAAA", 1)];
  },
};
