import {
  build,
  compose,
  equivalent,
  evaluate,
  generator,
  identity,
  singleton,
  tensor,
  validate,
} from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import {
  compileReal,
  forwardDerivative,
  lensOf,
  real,
  realLenses,
  reverseDerivative,
} from "../src/index.js";
import { randomFormula } from "./support.js";

const P = 1_000_003;
const mod = (x: number) => ((x % P) + P) % P;
const raised = (x: number, k: number): number =>
  k === 0 ? 1 : mod(raised(mod(x * x), k >> 1) * (k & 1 ? x : 1));
/** 0 has none, and is taken for its own. */
const inverse = (x: number) => raised(x, P - 2);

const MODULAR = {
  const: (_, g) => [mod(g.data)],
  copy: ([x]) => [x, x],
  discard: () => [],
  add: ([x, y]) => [mod(x + y)],
  sub: ([x, y]) => [mod(x - y)],
  neg: ([x]) => [mod(-x)],
  mul: ([x, y]) => [mod(x * y)],
  div: ([x, y]) => [mod(x * inverse(y))],
  power: ([x], g) => [raised(x, g.data)],
};

/** a + bε, with ε² = 0. */
const times = ([a, b], [c, d]) => [mod(a * c), mod(a * d + b * c)];
const DUAL = {
  ...MODULAR,
  const: (_, g) => [[mod(g.data), 0]],
  add: ([x, y]) => [x.map((part, i) => mod(part + y[i]))],
  sub: ([x, y]) => [x.map((part, i) => mod(part - y[i]))],
  neg: ([x]) => [x.map((part) => mod(-part))],
  mul: ([x, y]) => [times(x, y)],
  div: ([x, [c, d]]) => [times(x, [inverse(c), mod(-d * inverse(mod(c * c)))])],
  power: ([x], g) => [Array(g.data).fill(x).reduce(times, [1, 0])],
};
const FIELD = [
  real.add,
  real.sub,
  real.neg,
  real.mul,
  real.mul,
  real.div,
  ...[0, 1, 3].map(real.power),
  real.constant(2),
  real.constant(-5),
];

function expectRight(f, random) {
  const numbers = (n: number) => random.list(n, () => random.below(P));
  const [x, dx, dy] = [f.arity, f.arity, f.coarity].map(numbers);
  const dual = (change) =>
    evaluate(
      f,
      x.map((value, i) => [value, change[i]]),
      DUAL,
    );
  const value = evaluate(f, x, MODULAR);
  const pulledBack = x.map((_, i) =>
    dual(x.map((_, j) => Number(i === j))).reduce(
      (sum, [, slope], k) => mod(sum + slope * dy[k]),
      0,
    ),
  );
  const [reverse, forward] = [reverseDerivative, forwardDerivative].map((d) => d(f, realLenses()));
  validate(reverse);
  validate(forward);
  expect(evaluate(reverse, [...x, ...dy], MODULAR)).toEqual([...value, ...pulledBack]);
  expect(evaluate(forward, [...x, ...dx], MODULAR)).toEqual([
    ...value,
    ...dual(dx).map(([, slope]) => slope),
  ]);
  return reverse;
}

test("derivatives, and those of derivatives, agree exactly with dual numbers modulo a prime", () =>
  forAll((random) => {
    expectRight(expectRight(randomFormula(random, FIELD), random), random);
  }));

test("the halves compose to the whole, and are a lens for a box that stands for the diagram", () =>
  forAll((random) => {
    const f = randomFormula(random, FIELD);
    const lens = lensOf(f, realLenses());
    const whole = compose(
      tensor(lens.forward, identity(f.coarity)),
      tensor(identity(f.coarity), lens.backward),
    );
    expect(equivalent(whole, reverseDerivative(f, realLenses()))).toBe(true);
    expect(
      equivalent(
        whole,
        reverseDerivative(singleton(generator("f", f.arity, f.coarity)), { f: lens }),
      ),
    ).toBe(true);
  }));

test.each([
  ...Object.values(real).filter((g) => typeof g === "object"),
  real.power(-1.5),
  real.power(0),
])("the lens of $name agrees with finite differences, to the second derivative", (g) => {
  for (const f of [singleton(g), reverseDerivative(singleton(g), realLenses())]) {
    for (const sign of /log|sqrt|power/.test(g.name) ? [1] : [1, -1]) {
      const x = [0.7, 1.3, 0.4].slice(0, f.arity).map((value) => sign * value);
      const dy = [2, -3, 5].slice(0, f.coarity);
      const at = (i, h) =>
        compileReal(f)
          .run(x.with(i, x[i] + h))
          .reduce((sum, y, k) => sum + y * dy[k], 0);
      const gradient = compileReal(reverseDerivative(f, realLenses()))
        .run([...x, ...dy])
        .slice(f.coarity);
      for (const i of x.keys()) {
        const slope = (at(i, 1e-6) - at(i, -1e-6)) / 2e-6;
        const tangent = compileReal(forwardDerivative(f, realLenses())).run([
          ...x,
          ...x.map((_, j) => Number(i === j)),
        ]);
        expect(gradient[i]).toBeCloseTo(slope, 5);
        expect(dy.reduce((sum, d, k) => sum + d * tangent[f.coarity + k], 0)).toBeCloseTo(slope, 5);
      }
    }
  }
});

test("a change may have another sort, several wires, or none", () => {
  // A point is scaled by a whole number, which has no change. A change of a point is two wires.
  const scale = generator("scale", ["int", "point"], ["point"]);
  const twice = generator("twice", ["int"], ["int", "int"]);
  const stretch = singleton(generator("stretch", ["int", "dx", "dy"], ["dx", "dy"]));
  const forward = build(scale.dom, (b, [n, p]) => [...b.apply(scale, [n, p]), n], {
    copy: (sort) => (sort === "int" ? twice : undefined),
  });
  const lenses = {
    scale: { forward, backward: stretch, tangent: stretch },
    twice: { forward: singleton(twice), backward: identity(0), tangent: identity(0) },
  };
  const f = build(["point", "int"], (b, [p, n]) => {
    const [i, j] = b.apply(twice, [n]);
    return b.apply(scale, [j, ...b.apply(scale, [i, p])]);
  });
  const change = (sort) => (sort === "int" ? [] : ["dx", "dy"]);
  const meanings = {
    scale: ([n, p]) => [p.map((x) => n * x)],
    twice: ([n]) => [n, n],
    stretch: ([n, x, y]) => [n * x, n * y],
  };
  for (const derivative of [reverseDerivative, forwardDerivative]) {
    const d = derivative(f, lenses, { change });
    validate(d);
    expect([d.dom, d.cod]).toEqual([
      ["point", "int", "dx", "dy"],
      ["point", "dx", "dy"],
    ]);
    expect(evaluate(d, [[1, 2], 3, 10, 100], meanings)).toEqual([[9, 18], 90, 900]);
  }
  expect(lensOf(f, lenses, { change }).forward.cod).toEqual(["point", "int", "int"]);
});

test("a lens that does not fit is refused, by its generator's name", () => {
  const f = singleton(real.mul);
  const mul = realLenses().mul(real.mul);
  expectError(
    () => reverseDerivative(singleton(generator("mul", 2, 1, { modulo: 7 })), realLenses()),
    "UNKNOWN_NAME",
  );
  expectError(() => reverseDerivative(f, realLenses(), () => []), "INVALID_ARGUMENT", "change");
  const refuse = (lens, code, ...parts) =>
    expectError(() => reverseDerivative(f, { mul: lens }), code, '"mul"', ...parts);
  refuse(undefined, "UNKNOWN_NAME");
  refuse({ ...mul, forward: identity(3) }, "TYPE_MISMATCH", '"forward"', "2 → 1 ⊗ R", "3 → 3");
  refuse({ ...mul, forward: singleton(generator("g", 2, 0)) }, "TYPE_MISMATCH", '"forward"');
  refuse({ ...mul, forward: singleton(generator("g", 2, ["A"])) }, "TYPE_MISMATCH", '"forward"');
  refuse({ ...mul, backward: identity(2) }, "TYPE_MISMATCH", '"backward"', "3 → 2", "2 → 2");
  refuse({ ...mul, backward: real.copy }, "INVALID_ARGUMENT", '"backward"');
  expectError(
    () => forwardDerivative(f, { mul: { ...mul, tangent: undefined } }),
    "INVALID_ARGUMENT",
    '"tangent"',
    '"mul"',
  );
});

test("the size is linear, with more generators than a byte can label", () => {
  const n = 70_000;
  const f = build(1, (b, [x]) => {
    let y = x;
    for (let i = 0; i < n; i++) [y] = b.apply(real.add, [y, ...b.apply(real.constant(i))]);
    return [y];
  });
  const d = reverseDerivative(f, realLenses());
  expect([d.generatorCount, ...compileReal(d).run([0, 7])]).toEqual([4 * n, (n * (n - 1)) / 2, 7]);
});
