import { AND, fullAdder, NOT } from "@harpstring/circuits";
import type { Har } from "@harpstring/har";
import * as tuned from "@harpstring/har";

import type { Shape } from "../protocol.js";

export function shapeOf(f: Har): Shape {
  tuned.validate(f);
  return { generators: f.generatorCount, arity: f.arity, coarity: f.coarity };
}

/** One way to compute with diagrams, whose own form of them is D. */
export interface Path<D> {
  /** Not timed. */
  convert(f: Har): D;
  compose(f: D, g: D): D;
  tensor(f: D, g: D): D;
}

export const TUNED: Path<Har> = { convert: (f) => f, compose: tuned.compose, tensor: tuned.tensor };

/** Given an operand and its size, gives the operation that doubles it. */
type Doubling = <D>(path: Path<D>, f: D, size: number) => () => D;

const beside: Doubling = (path, f) => () => path.tensor(f, f);
const after: Doubling = (path, f) => () => path.compose(f, f);
const ripple: Doubling = ({ convert, compose, tensor }, f, bits) => {
  const [sums, operands] = [tuned.identity(bits), tuned.identity(2 * bits)].map(convert);
  return () => compose(tensor(f, operands), tensor(sums, f));
};

/** The paper's four benchmarks. Each builds its operands on the path itself, and gives the operation to time. */
export function paperOperations<D>(path: Path<D>): Record<string, (size: number) => () => D> {
  const benchmark =
    (start: Har, grow: Doubling, timed = grow) =>
    (size: number): (() => D) => {
      let f = path.convert(start);
      for (let n = 1; n < size / 2; n *= 2) f = grow(path, f, n)();
      return timed(path, f, size / 2);
    };
  return {
    tensor: benchmark(tuned.singleton(AND), beside),
    "small-boundary": benchmark(tuned.singleton(NOT), after),
    "large-boundary": benchmark(tuned.singleton(NOT), beside, after),
    adder: benchmark(fullAdder(), ripple),
  };
}
