// Real arithmetic's evaluator and rules, against `evaluate`. The rules need `rewrite`, which `semantics` does not import.
import { build, evaluate, generator, generatorCounts, singleton } from "@harpstring/har";
import { normalize } from "@harpstring/rewrite";
import { compileReal, real, realLenses, realRules, reverseDerivative } from "@harpstring/semantics";
import { expect, test } from "vitest";
import { randomFormula } from "../../packages/semantics/test/support.js";
import { expectError } from "../../tooling/testing/errors.js";
import { forAll } from "../../tooling/testing/random.js";

const MEANINGS = {
  const: (_, g) => [g.data],
  power: ([x], g) => [x ** g.data],
  copy: ([x]) => [x, x],
  discard: () => [],
  add: ([x, y]) => [x + y],
  sub: ([x, y]) => [x - y],
  mul: ([x, y]) => [x * y],
  div: ([x, y]) => [x / y],
  neg: ([x]) => [-x],
  relu: ([x]) => [Math.max(0, x)],
  sigmoid: ([x]) => [1 / (1 + Math.exp(-x))],
  ...Object.fromEntries(
    "exp log sqrt sin cos tanh abs sign".split(" ").map((name) => [name, ([x]) => [Math[name](x)]]),
  ),
};
const ALL = [
  ...Object.values(real).filter((g) => typeof g === "object"),
  ...[0, -0, 1, -1, 2.5].map(real.constant),
  ...[0, 1, 2, -0.5].map(real.power),
];
const numbers = (random, n: number) => random.list(n, () => random.below(400) / 97 - 2);

test("the compiled evaluator agrees with evaluate, on any number of rows", () =>
  forAll((random) => {
    const f = randomFormula(random, ALL, 60);
    const rows = random.list(random.pick([0, 1, 3, 130]), () => numbers(random, f.arity));
    const [compiled, outputs] = [compileReal(f), new Float64Array(rows.length * f.coarity)];
    expect(compiled.run(Float64Array.from(rows.flat()), outputs)).toBe(outputs);
    expect([...outputs]).toEqual(rows.flatMap((row) => evaluate(f, row, MEANINGS)));
    expect(compiled.run(rows.flat())).toEqual(outputs);
  }));

test("it refuses other generators, and rows that are not whole", () => {
  for (const g of [generator("erf", 1, 1), generator("add", 3, 1), generator("const", 0, 1, "2")])
    expectError(() => compileReal(singleton(g)), "UNKNOWN_NAME", g.name);
  const other = build(0, (b) => b.apply(generator("exp", 1, 1, 2), b.apply(real.constant(3))));
  expect(normalize(other, realRules()).steps).toBe(0);
  const { run } = compileReal(singleton(real.add));
  expectError(() => run([1, "2"]), "INVALID_ARGUMENT", "numbers");
  expectError(() => run([1, 2, 3]), "TYPE_MISMATCH", "2 inputs");
  expectError(() => run([1, 2], new Float64Array(2)), "TYPE_MISMATCH", "1 row");
  expectError(() => real.constant(Number.NaN), "INVALID_ARGUMENT", "finite");
  expect([...compileReal(singleton(real.constant(4))).run([])]).toEqual([4]);
});

test("each fixed rule holds, and normalising ends with the same finite values", () =>
  forAll((random) => {
    const expectSame = (f, g) => {
      const x = numbers(random, f.arity);
      let staysFinite = true;
      const before = evaluate(f, x, ({ name }) => (values, h) => {
        const results = MEANINGS[name](values, h);
        staysFinite &&= results.every(Number.isFinite);
        return results;
      });
      if (staysFinite)
        expect(evaluate(g, x, MEANINGS).map((y) => y + 0)).toEqual(before.map((y) => y + 0));
    };
    for (const { lhs, rhs } of realRules()) if (typeof rhs !== "function") expectSame(lhs, rhs);
    const f = randomFormula(random, ALL, 40);
    const { diagram, done } = normalize(f, realRules());
    expect(done).toBe(true);
    expectSame(f, diagram);
  }));

test("the slope of 3x + 2 simplifies to the constant 3", () => {
  const f = build(1, (b, [x]) =>
    b.apply(real.add, [
      ...b.apply(real.mul, [...b.apply(real.constant(3)), x]),
      ...b.apply(real.constant(2)),
    ]),
  );
  const slope = build(
    1,
    (b, [x]) =>
      b.apply(reverseDerivative(f, realLenses()), [x, ...b.apply(real.constant(1))]).slice(1),
    real,
  );
  const { diagram } = normalize(slope, realRules());
  expect(Object.fromEntries(generatorCounts(diagram))).toEqual({ const: 1, discard: 1 });
  expect([...compileReal(diagram).run([9])]).toEqual([3]);
});
