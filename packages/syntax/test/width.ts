import { foldTerm, type Term } from "../src/index.js";

/** The most wires side by side in any part of a term. */
export function widthOf(t: Term): number {
  const wires = (n: number) => ({ dom: n, cod: n, most: n });
  return foldTerm(t, {
    singleton: (g) => ({ dom: g.arity, cod: g.coarity, most: Math.max(g.arity, g.coarity) }),
    identity: wires,
    symmetry: (a: number, b: number) => wires(a + b),
    permutation: (order) => wires(order.length),
    compose: (f, g) => ({ dom: f.dom, cod: g.cod, most: Math.max(f.most, g.most) }),
    tensor: (f, g) => ({ dom: f.dom + g.dom, cod: f.cod + g.cod, most: f.most + g.most }),
  }).most;
}
