import {
  build,
  compose,
  type Generator,
  generator,
  type Har,
  identity,
  singleton,
  tensor,
} from "@harpstring/har";
import { formula } from "./formula.js";
import { BINARY, UNARY } from "./functions.js";
import { isReal } from "./program.js";
import * as real from "./signature.js";

const { add, constant, div, mul, neg, power, sub } = real;

/** A `Rule` or a `ComputedRule` of the rewrite package, as it stands. */
export type RealRule = { readonly name: string; readonly lhs: Har } & (
  | { readonly rhs: Har }
  | { readonly rhs: (generators: Generator[]) => Har | null }
);

type Body = Parameters<typeof formula>[1];

function rule(name: string, arity: number, lhs: Body, rhs: Body): RealRule {
  return { name, lhs: formula(arity, lhs), rhs: formula(arity, rhs) };
}

/** Replaces an operation on constants by its value, unless that is infinite or undefined. */
function folding(g: Generator<number, 1>, value: (...data: number[]) => number): RealRule {
  return {
    name: `fold-${g.name}`,
    lhs: formula(0, (f) => [f(g, ...new Array<number>(g.arity).fill(0))]),
    rhs(found) {
      const result = value(...found.map(({ data }) => data as number));
      return found.every(isReal) && Number.isFinite(result) ? singleton(constant(result)) : null;
    },
  };
}

/** Drops a box, of any data, whose output is discarded. */
function dropping(g: Generator<number, 1>): RealRule {
  const rhs = formula(g.arity, () => []);
  const lhs = formula(g.arity, (f, ...inputs) => {
    f(g, ...inputs);
    return [];
  });
  return { name: `dead-${g.name}`, lhs, rhs: (found) => (found.every(isReal) ? rhs : null) };
}

/**
 * Rules for `normalize` that fold constants, drop dead boxes and use the units of arithmetic. Rewriting by them ends.
 * They hold for real numbers: 0 × x becomes 0, even where floating point would make x infinite. O(1).
 */
export function realRules(): RealRule[] {
  const same: Body = (_, x) => [x];
  const negated: Body = (f, x) => [f(neg, x)];
  const operations = Object.entries({ ...UNARY, ...BINARY }).map(
    ([name, value]) => [generator(name, name in UNARY ? 1 : 2, 1), value] as const,
  );
  const copying = (outputs: (0 | 1)[]): Har =>
    build(
      1,
      (b, x) => {
        const copies = b.apply(real.copy, x);
        return outputs.map((i) => copies[i]);
      },
      { discard: real.discard },
    );
  return [
    ...[constant(0), power(0), ...operations.map(([g]) => g)].map(dropping),
    ...operations.map(([g, value]) => folding(g, value)),
    folding(power(0), (x, k) => x ** k),
    {
      name: "copy-const",
      lhs: compose(singleton(constant(0)), singleton(real.copy)),
      rhs: (found) =>
        found.every(isReal) ? tensor(singleton(found[0]), singleton(found[0])) : null,
    },
    { name: "copy-discard-left", lhs: copying([1]), rhs: identity(1) },
    { name: "copy-discard-right", lhs: copying([0]), rhs: identity(1) },
    // As data, 0 and −0 differ.
    ...[0, -0].flatMap((zero) => {
      const named = Object.is(zero, 0) ? "zero" : "minus-zero";
      return [
        rule(`add-${named}-left`, 1, (f, x) => [f(add, zero, x)], same),
        rule(`add-${named}-right`, 1, (f, x) => [f(add, x, zero)], same),
        rule(`sub-${named}-left`, 1, (f, x) => [f(sub, zero, x)], negated),
        rule(`sub-${named}-right`, 1, (f, x) => [f(sub, x, zero)], same),
        rule(
          `mul-${named}-left`,
          1,
          (f, x) => [f(mul, zero, x)],
          () => [0],
        ),
        rule(
          `mul-${named}-right`,
          1,
          (f, x) => [f(mul, x, zero)],
          () => [0],
        ),
      ];
    }),
    rule("mul-one-left", 1, (f, x) => [f(mul, 1, x)], same),
    rule("mul-one-right", 1, (f, x) => [f(mul, x, 1)], same),
    rule("mul-minus-one-left", 1, (f, x) => [f(mul, -1, x)], negated),
    rule("mul-minus-one-right", 1, (f, x) => [f(mul, x, -1)], negated),
    rule("div-one", 1, (f, x) => [f(div, x, 1)], same),
    rule("power-one", 1, (f, x) => [f(power(1), x)], same),
    rule(
      "power-zero",
      1,
      (f, x) => [f(power(0), x)],
      () => [1],
    ),
    rule("double-negation", 1, (f, x) => [f(neg, f(neg, x))], same),
    rule(
      "add-negated-left",
      2,
      (f, x, y) => [f(add, f(neg, x), y)],
      (f, x, y) => [f(sub, y, x)],
    ),
    rule(
      "add-negated-right",
      2,
      (f, x, y) => [f(add, x, f(neg, y))],
      (f, x, y) => [f(sub, x, y)],
    ),
  ];
}
