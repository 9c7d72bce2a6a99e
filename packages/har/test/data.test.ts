import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import * as algebraic from "../src/algebraic/index.js";
import * as har from "../src/index.js";
import {
  expectEquivalent,
  randomData,
  randomDiagramWithData,
  shuffled,
} from "./support/diagrams.js";

const { canonicalHash, equivalent, evaluate, generator, singleton, tensor } = har;
const constant = (value: unknown) => singleton(generator("const", 0, 1, value));
const add = singleton(generator("add", 2, 1));
const ARITHMETIC = { const: (_, g) => [g.data], add: ([x, y]) => [x + y] };

test("3 + 4 is 7, on both paths", () => {
  for (const path of [har, algebraic]) {
    const f = path.compose(path.tensor(constant(3), constant(4)), add);
    expect(evaluate(f, [], ARITHMETIC)).toEqual([7]);
    expect(Object.fromEntries(har.generatorCounts(f))).toEqual({ const: 2, add: 1 });
  }
});

test("generators are the same just if their data is deeply equal, in small tables and large", () =>
  forAll((random) => {
    const values = random.list(2 + random.below(30), () => randomData(random));
    const distinct = values.filter(
      (a, i) => values.findIndex((b) => isDeepStrictEqual(a, b)) === i,
    );
    const found = har.generatorsOf(har.tensorAll(values.map(constant))).map(({ data }) => data);
    expect(isDeepStrictEqual(found, distinct)).toBe(true);
    const [f, g] = values.map(constant);
    const same = isDeepStrictEqual(values[0], values[1]);
    expect([equivalent(f, g), canonicalHash(f) === canonicalHash(g)]).toEqual([same, same]);
  }));

test("the order of keys does not count, and null is not the absence of data", () => {
  expectEquivalent(
    constant({ a: 1, b: [{ c: 2, d: 3 }] }),
    constant({ b: [{ d: 3, c: 2 }], a: 1 }),
  );
  expect(equivalent(constant(null), constant(undefined))).toBe(false);
  expect("data" in generator("const", 0, 1, undefined)).toBe(false);
});

test("data is copied and frozen, at any depth", () => {
  const given = { list: [{ x: 1 }] };
  const g = generator("g", 0, 0, given);
  given.list[0].x = 2;
  expect(g.data).toEqual({ list: [{ x: 1 }] });
  expect([g, g.data, g.data.list, g.data.list[0]].every(Object.isFrozen)).toBe(true);

  let deep: unknown = 0;
  for (let i = 0; i < 100_000; i++) deep = [deep];
  expectEquivalent(har.deserialize(har.serialize(constant(deep))), constant(deep));
});

test("what is not JSON is refused, with its place", () => {
  const loop: unknown[] = [];
  loop.push({ back: loop });
  const bad = [
    Number.NaN,
    1 / 0,
    1n,
    () => 0,
    Symbol(),
    new Date(),
    new Map(),
    new Uint8Array(1),
    loop,
  ];
  for (const value of [
    ...bad,
    new Array(1),
    { [Symbol()]: 1 },
    Object.assign([], { x: 1 }),
    { x: undefined },
  ]) {
    expectError(() => constant(value), "INVALID_ARGUMENT", "must be JSON");
    expectError(() => constant({ a: [0, value] }), "INVALID_ARGUMENT", 'data["a"][1]');
  }
  const shared = [1];
  expect(generator("g", 0, 0, [shared, shared]).data).toEqual([[1], [1]]);
});

test("one name may have many types, but not with equal data", () => {
  const copy = (sort: string, data = sort) =>
    singleton(generator("copy", [sort], [sort, sort], data));
  expect(tensor(copy("A"), copy("B")).cod).toEqual(["A", "A", "B", "B"]);
  expectError(() => tensor(copy("A"), copy("B", "A")), "LABEL_CLASH", '"copy"("A")');
});

test("look-alikes that differ in fields of their own do not merge", () => {
  const made = (fields: object) => singleton({ ...generator("const", 0, 1), ...fields });
  const different = [
    [{ value: 3 }, { value: 4 }],
    [{ value: 3 }, { other: 3 }],
    [{ run: () => 3 }, { run: () => 4 }],
    [{ data: new Float32Array(1) }, { data: new Float32Array(2) }],
  ];
  for (const pair of different)
    expectError(() => tensor(...pair.map(made)), "LABEL_CLASH", "as data");
  expect(
    har.generatorsOf(tensor(made({ value: [3] }), made({ value: [3] }), made({}))),
  ).toHaveLength(1);
  expect(evaluate(tensor(made({ data: 3 }), made({ data: 4 })), [], ARITHMETIC)).toEqual([3, 4]);
});

test("a clone of a generator is checked again, and cannot change a diagram", () => {
  const g = generator("const", 0, 1, 3);
  const clone = Object.assign(Object.create(Object.getPrototypeOf(g)), g);
  const f = singleton(clone);
  clone.data = 4;
  expectEquivalent(f, constant(3));
  expect(evaluate(f, [], ARITHMETIC)).toEqual([3]);
});

test("data survives renumbering, canonical form, matrices and every format", () =>
  forAll((random) => {
    const f = randomDiagramWithData(random);
    expect(canonicalHash(shuffled(random, f))).toBe(canonicalHash(f));
    for (const back of [
      har.canonicalForm(f),
      har.fromMatrices(har.toMatrices(f)),
      har.substitute(f, {}),
      har.deserialize(har.serialize(f)),
      har.fromJson(har.toJson(f)),
      har.fromOpenHypergraphJson(har.toOpenHypergraphJson(f)),
    ])
      expectEquivalent(back, f);
  }));

test("no file has data that the first release would pass over", () => {
  expectError(() => har.serialize(constant(3), { version: 1 }), "INEXPRESSIBLE", '"const"(3)');
  expect([constant(3), add].map((f) => JSON.parse(har.toJson(f)).version)).toEqual([2, 1]);
  const mimic = singleton(generator('{"harpstring":{"name":"const","data":3}}', 0, 1));
  expectEquivalent(har.fromOpenHypergraphJson(har.toOpenHypergraphJson(mimic)), mimic);
});

test("an entry of `substitute` serves its family, and may look at each member", () => {
  const f = tensor(constant(1), constant(2));
  const doubled = har.substitute(f, {
    const: ({ data }) => (data === 2 ? constant(4) : undefined),
  });
  expectEquivalent(doubled, tensor(constant(1), constant(4)));
  expectEquivalent(har.substitute(f, { const: constant(0) }), tensor(constant(0), constant(0)));
});

test("more constants than 16 bits can number stay apart", () => {
  const values = Array.from({ length: 70_000 }, (_, i) => i);
  const f = har.deserialize(har.serialize(har.tensorAll(values.map(constant))));
  expect(evaluate(f, [], ARITHMETIC)).toEqual(values);
});

test("a plain generator between two look-alikes does not hide them, and nor does a getter", () => {
  const plain = generator("const", 0, 1);
  const made = (value: number) => singleton({ ...plain, value });
  expectError(() => tensor(made(3), tensor(singleton(plain), made(4))), "LABEL_CLASH");
  const hidden = (value: number) =>
    singleton(
      Object.assign(
        Object.create({
          get value() {
            return value;
          },
        }),
        plain,
      ),
    );
  expectError(() => tensor(hidden(3), hidden(4)), "LABEL_CLASH", '"value"');
});

test("long data that differs only at its end stays apart", () => {
  const values = Array.from({ length: 40 }, (_, i) => "x".repeat(17_000) + (i % 20));
  expect(har.generatorsOf(har.tensorAll(values.map(constant)))).toHaveLength(20);
});
