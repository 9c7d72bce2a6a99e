import { HarpstringError } from "@harpstring/har";
import { compositionError, firstDifference, operandsOf, showSort } from "@harpstring/har/internal";
import { describe, UnionFind, wrongArgument } from "@harpstring/sparse/internal";
import { type Hypergraph, layoutOf, OpenHypergraph, sortOf } from "./hypergraph.js";
import { DisjointUnion } from "./union.js";

/**
 * f ; g ; …: first f, then g, and so on. Nearly O(total size).
 *
 * @example
 * import { compose, spider } from "harpstring/hypergraph";
 * console.log(compose(spider(2, 1), spider(1, 3))); // Hypergraph(2 → 3, 0 generators, 1 wire)
 */
export function compose(...fs: readonly Hypergraph[]): Hypergraph;
/** f ; g, in the form that `reduce` takes. For a long list, `composeAll` is linear where `reduce` is quadratic. */
export function compose(f: Hypergraph, g: Hypergraph): Hypergraph;
export function compose(...fs: readonly Hypergraph[]): Hypergraph {
  return composeAll(operandsOf(fs));
}

/** f₁ ; … ; fₙ, for n ≥ 1: the pushout, in which each output of one is the same wire as that input of the next. Nearly O(total size). */
export function composeAll(fs: readonly Hypergraph[]): Hypergraph {
  requireHypergraphs(fs);
  if (fs.length === 0)
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      "An empty composition has no type: start the list with an identity.",
    );
  const union = new DisjointUnion(fs);
  const classes = new UnionFind(union.wireCount);
  for (let i = 1; i < fs.length; i++) {
    const [f, g] = [fs[i - 1], fs[i]];
    if (firstDifference(f.cod, g.dom) >= 0)
      throw compositionError(f, g, fs.length > 2 ? ` (hypergraphs ${i - 1} and ${i})` : "");
    joinPairs(classes, f.layout.outputs, union.starts[i - 1], g.layout.inputs, union.starts[i]);
  }
  return new OpenHypergraph(union.quotient(classes, 1, fs.length - 1));
}

/**
 * f ⊗ g ⊗ …: f above g, and so on. O(total size).
 *
 * @example
 * import { identity, spider, tensor } from "harpstring/hypergraph";
 * console.log(tensor(spider(2, 1), identity(1))); // Hypergraph(3 → 2, 0 generators, 2 wires)
 */
export function tensor(...fs: readonly Hypergraph[]): Hypergraph;
/** f ⊗ g, in the form that `reduce` takes. For a long list, `tensorAll` is linear where `reduce` is quadratic. */
export function tensor(f: Hypergraph, g: Hypergraph): Hypergraph;
export function tensor(...fs: readonly Hypergraph[]): Hypergraph {
  return tensorAll(operandsOf(fs));
}

/** f₁ ⊗ … ⊗ fₙ: the disjoint union. O(total size). */
export function tensorAll(fs: readonly Hypergraph[]): Hypergraph {
  requireHypergraphs(fs);
  return new OpenHypergraph(new DisjointUnion(fs).quotient(null, fs.length, 0));
}

/**
 * For h : A ⊗ X → B ⊗ X, where X is the last `n` wires, the hypergraph A → B that feeds them back. Nearly O(size).
 *
 * @example
 * import { equivalent, identity, symmetry, trace } from "harpstring/hypergraph";
 * console.log(equivalent(trace(symmetry(1, 1), 1), identity(1))); // true
 */
export function trace(h: Hypergraph, n: number): Hypergraph {
  const layout = layoutOf(h);
  if (!Number.isInteger(n) || n < 0) throw wrongArgument("a number of wires to feed back", n);
  if (n > Math.min(h.arity, h.coarity))
    throw new HarpstringError("TYPE_MISMATCH", `Cannot feed back ${describe(n)} wires of ${h}.`);
  const [arity, coarity] = [h.arity - n, h.coarity - n];
  const [from, to] = [layout.outputs.subarray(coarity), layout.inputs.subarray(arity)];
  const i = from.findIndex((w, place) => sortOf(layout, w) !== sortOf(layout, to[place]));
  if (i >= 0) {
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `Cannot feed output ${coarity + i}, which is ${showSort(sortOf(layout, from[i]))}, back to input ${arity + i}, which is ${showSort(sortOf(layout, to[i]))}.`,
    );
  }
  const classes = new UnionFind(h.wireCount);
  joinPairs(classes, from, 0, to, 0);
  const joined = new DisjointUnion([h]).quotient(classes, 1, 0);
  return new OpenHypergraph({
    ...joined,
    inputs: joined.inputs.slice(0, arity),
    outputs: joined.outputs.slice(0, coarity),
  });
}

function joinPairs(
  classes: UnionFind,
  left: Uint32Array,
  leftStart: number,
  right: Uint32Array,
  rightStart: number,
): void {
  for (let i = 0; i < left.length; i++)
    classes.join((leftStart + left[i]) | 0, (rightStart + right[i]) | 0);
}

function requireHypergraphs(fs: readonly Hypergraph[]): void {
  if (!Array.isArray(fs)) throw wrongArgument("an array of hypergraphs", fs);
  for (const f of fs) layoutOf(f);
}
