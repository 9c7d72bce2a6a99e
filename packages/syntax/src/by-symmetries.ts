import type { Ob } from "@harpstring/har";
import { normalOb } from "@harpstring/har/internal";
import { identityPermutation, invertPermutation } from "@harpstring/sparse";
import type { Category } from "./fold.js";

/** A morphism, or the mark of an identity that need not be made. A category's own morphisms may be any value. */
type Maybe<M> = M | typeof IDENTITY;
const IDENTITY = Symbol("identity");

/**
 * A permutation as a morphism made of symmetries, by quicksort: send the wires that belong in the
 * upper half up, then sort the two halves side by side. Each morphism spans only the wires that it
 * concerns, so a category whose operations cost their width pays O(n log² n) in all.
 *
 * Ranges are halved, so the calls nest O(log n) deep.
 */
export function bySymmetries<M>(order: Uint32Array, dom: Ob, category: Category<M>): M {
  const targetOf = invertPermutation(order);
  /** The input that is now at each place. */
  const row = identityPermutation(order.length);
  const ob = (from: number, to: number): Ob =>
    typeof dom === "number"
      ? to - from
      : normalOb(Array.from(row.subarray(from, to), (i) => dom[i]));
  const identity = (from: number, to: number): M => category.identity(ob(from, to));
  const made = (f: Maybe<M>, from: number, to: number): M =>
    f === IDENTITY ? identity(from, to) : f;
  const inSeries = (f: Maybe<M>, g: Maybe<M>): Maybe<M> =>
    f === IDENTITY ? g : g === IDENTITY ? f : category.compose(f, g);
  const inParallel = (
    f: Maybe<M>,
    g: Maybe<M>,
    from: number,
    middle: number,
    to: number,
  ): Maybe<M> =>
    f === IDENTITY && g === IDENTITY
      ? IDENTITY
      : category.tensor(made(f, from, middle), made(g, middle, to));

  /** Exchanges the blocks [a, b) and [b, c) within [from, to). */
  const exchange = (from: number, a: number, b: number, c: number, to: number): Maybe<M> => {
    if (a === b || b === c) return IDENTITY;
    let f = category.symmetry(ob(a, b), ob(b, c));
    if (from < a) f = category.tensor(identity(from, a), f);
    if (c < to) f = category.tensor(f, identity(c, to));
    const upper = row.slice(a, b);
    row.copyWithin(a, b, c).set(upper, c - upper.length);
    return f;
  };

  /** Brings the wires whose target is before `pivot` to the top. Also gives the place where they end. */
  const partition = (from: number, to: number, pivot: number): [Maybe<M>, number] => {
    if (to - from === 1) return [IDENTITY, targetOf[row[from]] < pivot ? to : from];
    const middle = (from + to) >>> 1;
    const [f, upperEnd] = partition(from, middle, pivot);
    const [g, lowerEnd] = partition(middle, to, pivot);
    const halves = inParallel(f, g, from, middle, to);
    const whole = inSeries(halves, exchange(from, upperEnd, middle, lowerEnd, to));
    return [whole, upperEnd + lowerEnd - middle];
  };

  const sort = (from: number, to: number): Maybe<M> => {
    if (to - from < 2) return IDENTITY;
    const middle = (from + to) >>> 1;
    const [split] = partition(from, to, middle);
    return inSeries(split, inParallel(sort(from, middle), sort(middle, to), from, middle, to));
  };
  return made(sort(0, order.length), 0, order.length);
}
