import type { Generator, Ob } from "@harpstring/har";
import { asGiven, sortsOf } from "@harpstring/har/internal";
import { bySymmetries } from "./by-symmetries.js";
import { fromHar } from "./from-har/from-har.js";
import { SortedRow } from "./sorted-row.js";
import { type Leaf, requireTerm, type Term } from "./term.js";
import { requireExpandable, walk } from "./walk.js";

/** A symmetric monoidal category with morphisms of type `M`, and a morphism for each generator. */
export interface Category<M> {
  singleton(g: Generator): M;
  identity(ob: Ob): M;
  symmetry(a: Ob, b: Ob): M;
  compose(f: M, g: M): M;
  tensor(f: M, g: M): M;
  /** Output i carries input order[i]. Without this, a permutation of n wires is made of O(n log n) symmetries, whose widths add up to O(n log² n). */
  permutation?(order: ArrayLike<number>, dom: Ob): M;
}

/**
 * The image of a term in a category: one call for each part, a shared one each time that it occurs.
 * Linear in those calls and, with sorts, in the types passed to them.
 */
export function foldTerm<M>(t: Term, category: Category<M>): M {
  requireTerm(t);
  requireExpandable(t);
  const results: M[] = [];
  const row = t.sorts ? new SortedRow(t.arity, [...sortsOf(t.dom)]) : null;
  walk(t, 0, {
    leaf(leaf, at, { arity }) {
      results.push(
        imageOf(
          leaf,
          arity,
          (from, to) => row?.sortsAt(at + from, to - from) ?? to - from,
          category,
        ),
      );
      row?.pass(leaf, at);
    },
    leave({ shape }) {
      const [f, g] = results.splice(-2);
      results.push(shape === "seq" ? category.compose(f, g) : category.tensor(f, g));
    },
  });
  return results[0];
}

/** `ob` gives the sorts of a range of the leaf's inputs, which a bare leaf does not know itself. */
function imageOf<M>(
  leaf: Leaf,
  arity: number,
  ob: (from: number, to: number) => Ob,
  category: Category<M>,
): M {
  switch (leaf.is) {
    case "generator":
      return category.singleton(asGiven(leaf.generator));
    case "diagram":
      // What fromHar yields holds no diagram, so this nests once.
      return foldTerm(fromHar(leaf.diagram), category);
    case "identity":
      return category.identity(ob(0, arity));
    case "swap":
      return category.symmetry(ob(0, leaf.split), ob(leaf.split, arity));
    case "permutation":
      return category.permutation
        ? category.permutation(leaf.order.slice(), ob(0, arity))
        : bySymmetries(leaf.order, ob(0, arity), category);
  }
}
