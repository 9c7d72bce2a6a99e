import { type Generator, type Har, singleton, type Wire } from "@harpstring/har";
import type { Lens } from "../derivative/lens.js";
import { type Apply, formula } from "./formula.js";
import { isReal } from "./program.js";
import * as real from "./signature.js";

const { add, constant, copy, cos, discard, div, mul, neg, power, sign, sin, sub } = real;

/** A linear map is its own derivative, and keeps nothing. */
function linear(g: Generator, transpose: Har): Lens {
  return { forward: singleton(g), backward: transpose, tangent: singleton(g) };
}

/** A function of one number, which keeps its input or its output. `times` multiplies a change by the slope there. */
function unary(
  g: Generator<1, 1>,
  keeps: "input" | "output",
  times: (apply: Apply, kept: Wire, change: Wire) => Wire,
): Lens {
  const forward = formula(1, (f, x) => {
    const y = f(g, x);
    return [y, keeps === "input" ? x : y];
  });
  const backward = formula(2, (f, kept, change) => [times(f, kept, change)]);
  return { forward, backward, tangent: backward };
}

/** A function of one number whose slope is 0. */
function flat(g: Generator): Lens {
  const backward = formula(1, () => [0]);
  return { forward: singleton(g), backward, tangent: backward };
}

type Table = Readonly<Record<string, (g: Generator) => Lens | undefined>>;
let table: Table | undefined;

/**
 * A lens for each generator of `real`, made of generators of `real`, so that a derivative can be differentiated again.
 * The slope of `abs`, `relu` and `sign` at 0 is 0. Spread it into a table to add your own. O(1).
 */
export function realLenses(): Table {
  table ??= Object.freeze(
    Object.fromEntries(
      Object.entries(byName()).map(([name, lens]) => [
        name,
        (g: Generator) => (!isReal(g) ? undefined : typeof lens === "function" ? lens(g) : lens),
      ]),
    ),
  );
  return table;
}

function byName(): Record<string, Lens | ((g: Generator) => Lens)> {
  const [zero, drop] = [constant(0), discard].map(singleton);
  return {
    const: (g: Generator) => ({ forward: singleton(g), backward: drop, tangent: zero }),
    copy: linear(copy, singleton(add)),
    discard: linear(discard, zero),
    add: linear(add, singleton(copy)),
    sub: linear(
      sub,
      formula(1, (f, d) => [d, f(neg, d)]),
    ),
    neg: linear(neg, singleton(neg)),
    mul: {
      forward: formula(2, (f, x, y) => [f(mul, x, y), x, y]),
      backward: formula(3, (f, x, y, d) => [f(mul, y, d), f(mul, x, d)]),
      tangent: formula(4, (f, x, y, dx, dy) => [f(add, f(mul, y, dx), f(mul, x, dy))]),
    },
    div: {
      forward: formula(2, (f, x, y) => {
        const quotient = f(div, x, y);
        return [quotient, quotient, y];
      }),
      backward: formula(3, (f, quotient, y, d) => {
        const dx = f(div, d, y);
        return [dx, f(neg, f(mul, quotient, dx))];
      }),
      tangent: formula(4, (f, quotient, y, dx, dy) => [
        f(div, f(sub, dx, f(mul, quotient, dy)), y),
      ]),
    },
    power: (g: Generator) => {
      const k = g.data as number;
      if (k === 0) return flat(g);
      return unary(power(k), "input", (f, x, d) => f(mul, f(mul, k, f(power(k - 1), x)), d));
    },
    exp: unary(real.exp, "output", (f, y, d) => f(mul, y, d)),
    log: unary(real.log, "input", (f, x, d) => f(div, d, x)),
    sqrt: unary(real.sqrt, "output", (f, y, d) => f(div, d, f(mul, 2, y))),
    sin: unary(sin, "input", (f, x, d) => f(mul, f(cos, x), d)),
    cos: unary(cos, "input", (f, x, d) => f(neg, f(mul, f(sin, x), d))),
    tanh: unary(real.tanh, "output", (f, y, d) => f(mul, f(sub, 1, f(mul, y, y)), d)),
    sigmoid: unary(real.sigmoid, "output", (f, y, d) => f(mul, f(mul, y, f(sub, 1, y)), d)),
    abs: unary(real.abs, "input", (f, x, d) => f(mul, f(sign, x), d)),
    relu: unary(real.relu, "output", (f, y, d) => f(mul, f(sign, y), d)),
    sign: flat(sign),
  };
}
