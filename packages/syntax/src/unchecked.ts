// The constructors without their checks. A term made here may hold bare wires beside sorted ones;
// `withType` seals such a term before a user sees it.
import type { Ob } from "@harpstring/har";
import { concatObs, sortAt, type Typed, widthOf } from "@harpstring/har/internal";
import { joinRopes, type Rope, ropeOf } from "./rope.js";
import { type Leaf, type Sorts, type Term, TermTree } from "./term.js";

export const domRope = (t: Term): Rope => t.sorts?.dom ?? t.arity;
export const codRope = (t: Term): Rope => t.sorts?.cod ?? t.coarity;

const isPlain = ({ dom, cod }: Typed): boolean =>
  typeof dom === "number" && typeof cod === "number";

function ropesOf({ dom, cod }: Typed): Sorts {
  const rope = ropeOf(dom);
  return { dom: rope, cod: cod === dom ? rope : ropeOf(cod) };
}

export function leaf(shape: Leaf): Term {
  return new TermTree(shape, isPlain(shape) ? null : ropesOf(shape));
}

export function identityLeaf(dom: Ob, bare: boolean): Term {
  return leaf({ is: "identity", dom, cod: dom, bare });
}

export function swapLeaf(a: Ob, b: Ob, bare: boolean): Term {
  return leaf({ is: "swap", dom: concatObs(a, b), cod: concatObs(b, a), split: widthOf(a), bare });
}

export function permutationLeaf(order: Uint32Array, dom: Ob, bare: boolean): Term {
  const cod = typeof dom === "number" ? dom : Array.from(order, (i) => sortAt(dom, i));
  return leaf({ is: "permutation", dom, cod, order, bare });
}

export function inSeries(s: Term, t: Term): Term {
  const sorts = s.sorts || t.sorts ? { dom: domRope(s), cod: codRope(t) } : null;
  return new TermTree("seq", sorts, s, t);
}

export function inParallel(s: Term, t: Term): Term {
  if (!s.sorts && !t.sorts) return new TermTree("par", null, s, t);
  const dom = joinRopes(domRope(s), domRope(t));
  const keepsSorts = domRope(s) === codRope(s) && domRope(t) === codRope(t);
  return new TermTree(
    "par",
    { dom, cod: keepsSorts ? dom : joinRopes(codRope(s), codRope(t)) },
    s,
    t,
  );
}

/** The same term, with its type stated. */
export function withType(t: Term, { dom, cod }: Typed): Term {
  if (!t.sorts && isPlain({ dom, cod })) return t;
  return new TermTree(t.shape, ropesOf({ dom, cod }), t.left, t.right);
}
