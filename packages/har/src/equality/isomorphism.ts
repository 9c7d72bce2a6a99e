import { allocate } from "@harpstring/sparse/internal";
import { requireHars } from "../arguments.js";
import type { Har } from "../har.js";
import type { Wiring } from "../wiring.js";
import { canonicalNumbering } from "./canonical.js";
import { degreeOf, neighbour } from "./traversal.js";

/**
 * Whether f and g are the same diagram up to the numbering of nodes. Exact.
 *
 * O(size) if every component touches the boundary. A closed component of c nodes takes
 * O(c log² c), or at worst O(c²) if it looks the same from many nodes that no symmetry exchanges.
 *
 * @example
 * import { compose, equivalent, identity, symmetry } from "harpstring/har";
 * console.log(equivalent(compose(symmetry(1, 1), symmetry(1, 1)), identity(2))); // true
 * console.log(equivalent(symmetry(1, 1), identity(2))); // false
 */
export function equivalent(f: Har, g: Har): boolean {
  return isomorphism(f, g) !== null;
}

/** An order for which `permuteNodes(f, order)` is g, or null if there is none. Costs what `equivalent` does. */
export function isomorphism(f: Har, g: Har): Uint32Array | null {
  requireHars([f, g]);
  const counts = ["size", "arity", "coarity", "generatorCount"] as const;
  if (counts.some((count) => f[count] !== g[count])) return null;
  const a = canonicalNumbering(f);
  const b = canonicalNumbering(g);
  if (a.keys.length !== b.keys.length || a.keys.some((key, i) => key !== b.keys[i])) return null;

  // Both numberings start with the inputs, so only the outputs, labels and edges can disagree.
  const order = allocate(Uint32Array, f.size);
  for (let v = 0; v < g.size; v++) order[v] = a.order[b.place[v]];
  for (let i = 0; i < g.coarity; i++)
    if (order[b.graph.outputs[i]] !== a.graph.outputs[i]) return null;
  for (let v = 0; v < g.size; v++) {
    const u = order[v];
    if (a.rankOf[a.graph.labelOf[u]] !== b.rankOf[b.graph.labelOf[v]]) return null;
    if (!b.graph.isWire(v) && !sameWires(a.graph, u, b.graph, v, order)) return null;
  }
  return order;
}

/** Whether `order` takes the wires of box v of `b` to those of box u of `a`, which has the same generator. */
function sameWires(a: Wiring, u: number, b: Wiring, v: number, order: Uint32Array): boolean {
  for (let k = 0, degree = degreeOf(b, v); k < degree; k++)
    if (neighbour(a, u, k) !== order[neighbour(b, v, k)]) return false;
  return true;
}
