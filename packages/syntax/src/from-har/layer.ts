import type { Wiring } from "@harpstring/har/internal";
import { gen } from "../constructors.js";
import type { Term } from "../term.js";
import { identityLeaf, inParallel, permutationLeaf } from "../unchecked.js";

/** Makes the layers of one term. Its wires are bare, so that a wide identity is one count, and its leaves are shared. */
export class LayerMaker {
  private readonly graph: Wiring;
  private readonly identities = new Map<number, Term>();
  private readonly generators: Term[] = [];

  constructor(graph: Wiring) {
    this.graph = graph;
  }

  box(v: number): Term {
    const label = this.graph.labelOf[v];
    this.generators[label] ??= gen(this.graph.generator(v));
    return this.generators[label];
  }

  wires(count: number): Term {
    const known = this.identities.get(count);
    if (known) return known;
    const t = identityLeaf(count, true);
    this.identities.set(count, t);
    return t;
  }

  /** above ⊗ id(gap) ⊗ t, leaving out what is empty. */
  stack(above: Term | null, gap: number, t: Term): Term {
    const wires = gap > 0 ? this.wires(gap) : null;
    const top = above && wires ? inParallel(above, wires) : (above ?? wires);
    return top ? inParallel(top, t) : t;
  }

  /** id(before) ⊗ t ⊗ id(after). */
  pad(before: number, t: Term, after: number): Term {
    const top = this.stack(null, before, t);
    return after > 0 ? inParallel(top, this.wires(after)) : top;
  }

  /** A permutation, cut into the smallest blocks that it moves within; null for the identity. */
  shuffle(order: ArrayLike<number>): Term | null {
    let layer: Term | null = null;
    let done = 0;
    for (let i = 0, start = 0, highest = 0; i < order.length; i++) {
      highest = Math.max(highest, order[i]);
      if (highest > i) continue;
      if (i > start) {
        const block = new Uint32Array(i + 1 - start);
        for (let j = start; j <= i; j++) block[j - start] = order[j] - start;
        layer = this.stack(layer, start - done, permutationLeaf(block, block.length, true));
        done = i + 1;
      }
      start = i + 1;
    }
    return layer && this.pad(0, layer, order.length - done);
  }
}
