import { build, type Generator, type Har, type Wire } from "@harpstring/har";
import * as real from "./signature.js";

/** Applies a generator that has one output. A number stands for its constant. */
export type Apply = (g: Generator<number, 1>, ...operands: (Wire | number)[]) => Wire;

/** A diagram of real arithmetic, with copies and discards put in where they are needed. */
export function formula(
  arity: number,
  body: (apply: Apply, ...inputs: Wire[]) => (Wire | number)[],
): Har {
  return build(
    arity,
    (builder, inputs) => {
      const wire = (x: Wire | number): Wire =>
        typeof x === "number" ? builder.apply(real.constant(x))[0] : x;
      return body((g, ...operands) => builder.apply(g, operands.map(wire))[0], ...inputs).map(wire);
    },
    { copy: real.copy, discard: real.discard },
  );
}
