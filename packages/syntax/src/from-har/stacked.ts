// A term of linear size for any diagram: one generator a layer. A generator acts in place if it
// can. Otherwise each of its inputs first drops to the bottom of the row, by one block swap.

import type { Wiring } from "@harpstring/har/internal";
import type { Term } from "../term.js";
import { inSeries, swapLeaf } from "../unchecked.js";
import type { LayerMaker } from "./layer.js";

/** Layers are shared up to this width, and up to this many for each leaf. */
const SHARED_WIDTH = 2 ** 15;

export function stacked(graph: Wiring, maker: LayerMaker, order: Uint32Array): Term | null {
  const row = new Row(graph.diagram.size);
  // The collector's work on new terms is most of the cost, so equal layers are shared.
  const drops = new Map<number, Term>();
  const layers = new Map<Term, Map<number, Term>>();
  const pad = (before: number, t: Term, after: number): Term => {
    const known = layers.get(t) ?? new Map<number, Term>();
    if (known.size === 0) layers.set(t, known);
    const key = before < SHARED_WIDTH && after < SHARED_WIDTH ? before * SHARED_WIDTH + after : -1;
    const layer = known.get(key) ?? maker.pad(before, t, after);
    if (key >= 0 && known.size < SHARED_WIDTH) known.set(key, layer);
    return layer;
  };
  let term: Term | null = null;
  const add = (layer: Term | null): void => {
    term = term && layer ? inSeries(term, layer) : (term ?? layer);
  };
  const drop = (w: number): void => {
    const at = row.placeOf(w);
    const below = row.width - at - 1;
    if (below === 0) return;
    if (!drops.has(below)) drops.set(below, swapLeaf(1, below, true));
    add(pad(at, drops.get(below) as Term, 0));
    row.remove(w);
    row.append(w);
  };

  for (const w of graph.inputs) row.append(w);
  for (const v of order) {
    const arity = graph.arity(v);
    const coarity = graph.coarity(v);
    // New wires can only be appended, so a generator that widens the row must be at its end.
    let at = coarity > arity || arity === 0 ? row.width - arity : row.placeOf(graph.input(v, 0));
    let inPlace = true;
    for (let port = 0; port < arity; port++)
      inPlace &&= row.placeOf(graph.input(v, port)) === at + port;
    if (!inPlace) {
      for (let port = 0; port < arity; port++) drop(graph.input(v, port));
      at = row.width - arity;
    }
    add(pad(at, maker.box(v), row.width - at - arity));
    for (let port = 0; port < Math.max(arity, coarity); port++) {
      if (port >= coarity) row.remove(graph.input(v, port));
      else if (port >= arity) row.append(graph.output(v, port));
      else row.rename(graph.input(v, port), graph.output(v, port));
    }
  }
  add(maker.shuffle(graph.outputs.map((w) => row.placeOf(w))));
  return term;
}

/** Wires in slots that are never reused. A Fenwick tree counts the full slots before any one. */
class Row {
  width = 0;
  private slots = 0;
  private readonly slotOf: Uint32Array;
  private readonly counts: Int32Array;

  /** A wire is appended at most twice: when it is made, and when it drops. */
  constructor(nodes: number) {
    this.slotOf = new Uint32Array(nodes);
    this.counts = new Int32Array(2 * nodes + 1);
  }

  placeOf(w: number): number {
    let place = 0;
    for (let i = this.slotOf[w] - 1; i > 0; i &= i - 1) place += this.counts[i];
    return place;
  }

  append(w: number): void {
    this.slotOf[w] = ++this.slots;
    this.count(w, 1);
  }

  remove(w: number): void {
    this.count(w, -1);
  }

  rename(w: number, to: number): void {
    this.slotOf[to] = this.slotOf[w];
  }

  private count(w: number, change: number): void {
    this.width += change;
    for (let i = this.slotOf[w]; i < this.counts.length; i += i & -i) this.counts[i] += change;
  }
}
