import { expect, test } from "vitest";
import { forAll, type Random } from "../../../tooling/testing/random.js";
import * as kernels from "../src/internal/index.js";
import { isAllOnes, isCounting } from "../src/kernels/scan.js";
import { simdFor } from "../src/kernels/tiles.js";

/** Lengths on both sides of every threshold. */
const LENGTHS = [0, 1, 63, 64, 511, 512, 515, 4097];

/** Runs a kernel into the middle of a marked array, which must be untouched on both sides. */
function expectWrites(
  random: Random,
  expected: number[],
  Type,
  kernel: (target, at: number) => void,
) {
  const at = random.below(9);
  const target = new Type(at + expected.length + 9).fill(77);
  kernel(target, at);
  const wanted = new Type(target.length).fill(77);
  wanted.set(expected, at);
  expect(target.findIndex((x, i) => x !== wanted[i])).toBe(-1);
}

test("WebAssembly is used exactly where it is allowed", ({ task }) => {
  expect(simdFor(1e6) !== null).toBe(task.file.projectName !== "no-wasm");
});

test("the index kernels do what their formulas say", () =>
  forAll((random) => {
    const top = random.pick([10, 5000, 2 ** 30]);
    const list = random.list(random.pick(LENGTHS), () => random.below(top));
    const source = Uint32Array.from(list);
    const from = Math.min(random.below(5), list.length);
    const [split, a, b] = [random.below(top), random.below(3) * 1000, random.below(3) * 1000];
    const table = Uint32Array.from(
      random.list(random.pick([0, 3, 4000]), () => random.below(2 ** 30)),
    );
    const check = (expected: number[], kernel) =>
      expectWrites(random, expected, Uint32Array, kernel);

    check(
      list.slice(from).map((x) => x + a - b),
      (target, at) => kernels.copyShifted(target, at, source, from, list.length, a - b),
    );
    check(
      list.map((x) => x + (x < split ? a : b)),
      (target, at) => kernels.copyShiftedParts(target, at, source, split, a, b),
    );
    check(
      list.map((x) => table[x] ?? x + a),
      (target, at) => kernels.copyRenumbered(target, at, source, table, a),
    );
    check(
      list.map(() => a),
      (target, at) => kernels.fill(target, at, list.length, a),
    );
  }));

test("gather and copy work between arrays of any width", () =>
  forAll((random) => {
    const [From, To] = random.list(2, () =>
      random.pick([Uint8Array, Uint8Array, Uint16Array, Uint32Array]),
    );
    const table = random.list(random.pick([1, 16, 17, 200]), () => random.below(256));
    const list = random.list(random.pick(LENGTHS), () => random.below(table.length));
    const from = Math.min(random.below(5), list.length);
    const [source, rest] = [From.from(list), list.slice(from)];
    expectWrites(
      random,
      rest.map((x) => table[x]),
      To,
      (target, at) => kernels.gather(target, at, source, from, list.length, table),
    );
    expectWrites(random, rest, To, (target, at) =>
      kernels.copy(target, at, source, from, list.length),
    );
  }));

test("a grown array keeps its entries and is padded with zeros", () => {
  const array = kernels.grown(new Int32Array(5000).fill(-1), 5001);
  expect([array.length, array.lastIndexOf(-1), array.findLastIndex((x) => x !== 0)]).toEqual([
    10_000, 4999, 4999,
  ]);
});

test.each([2 ** 18, 2 ** 20 - 1, 2 ** 20 + 3])(
  "%i entries cross the edges of tiles unharmed",
  (length) => {
    const source = new Uint32Array(length).map((_, i) => (7 * i) % 1000);
    const [target, bytes] = [new Uint32Array(length + 1), new Uint8Array(length + 1)];
    kernels.copyRenumbered(target, 1, source, Uint32Array.of(5, 6), 10);
    expect(source.findIndex((x, i) => target[i + 1] !== x + (x < 2 ? 5 : 10))).toBe(-1);
    kernels.gather(
      bytes,
      1,
      Uint8Array.from(source, (x) => x % 3),
      0,
      length,
      [9, 8, 7],
    );
    expect(source.findIndex((x, i) => bytes[i + 1] !== 9 - (x % 3))).toBe(-1);
  },
);

test("counting is written, and told from any array that differs in one place, as are all ones", () => {
  for (const length of [1, 255, 513, 2 ** 18 + 7]) {
    const counting = new Uint32Array(length + 2);
    kernels.fillCounting(counting, 1, length, 0);
    const [array, ones] = [counting.subarray(1, -1), new Uint8Array(length).fill(1)];
    expect([
      array.every((x, i) => x === i),
      counting.at(-1),
      isCounting(array),
      isAllOnes(ones),
    ]).toEqual([true, 0, true, true]);
    for (const at of [0, length >> 1, Math.max(length - 5, 0), length - 1])
      expect([isCounting(array.with(at, at + 1)), isAllOnes(ones.with(at, 2))]).toEqual([
        false,
        false,
      ]);
  }
});
