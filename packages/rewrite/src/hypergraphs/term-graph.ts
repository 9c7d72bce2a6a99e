import type { Generator } from "@harpstring/har";
import { sortAt } from "@harpstring/har/internal";
import type { Hypergraph } from "@harpstring/hypergraph";
import { grown, TupleTable } from "@harpstring/sparse/internal";
import { NONE } from "../graph/labels.js";
import { Net, Side } from "./net.js";

/** A mutable term graph that stays shared: a box that comes to equal another is merged into it. */
export class TermGraph extends Net {
  /** The boxes that have been added, or have had a wire changed, for the caller to take. */
  readonly changed: number[] = [];
  /** Keys, each a box's input wires and its label; and for each, the last box that had it. */
  private readonly keys = new TupleTable();
  private readonly boxWith: number[] = [];
  private key = new Int32Array(4);

  /** Boxes of the host that equal others are merged only once they are passed to `reshare`. */
  constructor(
    host: Hypergraph,
    private readonly isImpureGenerator: (g: Generator) => boolean,
  ) {
    super(host);
    for (let b = 0; b < this.boxLimit; b++) this.twinOf(b);
  }

  isImpure(b: number): boolean {
    return this.isImpureGenerator(this.generator(b));
  }

  producer(w: number): number {
    return this.boxAt(this.firstEnd(w, Side.writes));
  }

  /** The box of this generator on these wires, which is added unless it is there already. */
  make(g: Generator, wires: readonly number[]): number {
    const b = this.startBox(this.labelFor(g));
    for (const w of wires) this.addPort(b, Side.reads, w);
    for (let port = 0; port < g.coarity; port++)
      this.addPort(b, Side.writes, this.addWire(sortAt(g.cod, port)));
    const twin = this.twinOf(b);
    if (twin === b) this.changed.push(b);
    else this.removeBox(b);
    return twin;
  }

  /** Merges each of these boxes into its twin, if it has one. That changes its readers, which may have twins in turn. Empties the list. */
  reshare(pending: number[]): void {
    for (let b = pending.pop(); b !== undefined; b = pending.pop()) {
      if (this.label(b) === NONE) continue;
      const twin = this.twinOf(b);
      if (twin === b) {
        this.changed.push(b);
        continue;
      }
      const { arity, coarity } = this.generator(b);
      for (let i = arity; i < arity + coarity; i++) {
        for (const port of this.endsOf(this.wire(b, i), Side.reads)) {
          this.redirect(port, this.wire(twin, i));
          if (this.boxAt(port) !== NONE) pending.push(this.boxAt(port));
        }
      }
      this.removeBox(b);
    }
  }

  /** Removes a box if nothing reads it, and then the pure boxes that only it kept alive, unless they are `spared`. Whether it did. */
  removeIfUnread(box: number, spared?: ReadonlySet<number>): boolean {
    const before = this.generatorCount;
    const pending = [box];
    for (let b = pending.pop(); b !== undefined; b = pending.pop()) {
      if (this.label(b) === NONE || spared?.has(b) || !this.isUnread(b)) continue;
      for (let port = 0; port < this.generator(b).arity; port++) {
        const producer = this.producer(this.wire(b, port));
        if (producer !== NONE && !this.isImpure(producer)) pending.push(producer);
      }
      this.removeBox(b);
    }
    return this.generatorCount < before;
  }

  isUnread(b: number): boolean {
    const { arity, coarity } = this.generator(b);
    for (let i = arity; i < arity + coarity; i++)
      if (this.degree(this.wire(b, i), Side.reads) > 0) return false;
    return true;
  }

  /** The box that was known to equal `b`; or else `b`, which is known from now on. */
  private twinOf(b: number): number {
    if (this.isImpure(b)) return b;
    const { arity } = this.generator(b);
    this.key = grown(this.key, arity + 1);
    const { key } = this;
    key[arity] = this.label(b);
    for (let port = 0; port < arity; port++) key[port] = this.wire(b, port);
    const number = this.keys.intern(key, arity + 1);
    // The box that last had this key may have been removed since, or may read other wires now.
    const known = this.boxWith[number] ?? b;
    let isTwin = this.label(known) === key[arity];
    for (let port = 0; isTwin && port < arity; port++)
      isTwin = this.wire(known, port) === key[port];
    this.boxWith[number] = isTwin ? known : b;
    return this.boxWith[number];
  }
}
