import type { Generator, Ob, Sort } from "@harpstring/har";
import {
  LabelTable,
  requireWithinLimit,
  Signature,
  sortAt,
  widthOf,
} from "@harpstring/har/internal";
import { allocate, grown, narrowed, UnionFind } from "@harpstring/sparse/internal";
import { type Hypergraph, type Layout, OpenHypergraph, sortOf } from "./hypergraph.js";
import { DisjointUnion } from "./union.js";

/** A hypergraph as one assembler knows it, ready to be copied in many times. */
export interface Part {
  readonly layout: Layout;
  /** The assembler's label for each box. */
  readonly labels: Uint32Array;
  /** Its inputs and then its outputs. */
  readonly boundary: Uint32Array;
  /** The wires that are not on the boundary, with the assembler's number for the sort of each. */
  readonly inner: Uint32Array;
  readonly innerSorts: Uint32Array;
  /** Pairs of places on the boundary that have one wire. */
  readonly repeats: Uint32Array;
  /** Working space: the assembler's wire for each of its own. */
  readonly image: Uint32Array;
}

/** How many of each thing to make room for. */
export interface Room {
  readonly boxes: number;
  readonly reads: number;
  readonly writes: number;
}

/** Writes a hypergraph wire by wire and box by box. It trusts its caller with ranges and sorts. */
export class Assembler {
  wireCount = 0;
  private boxCount = 0;
  private readCount = 0;
  private writeCount = 0;
  private boxes: Uint32Array;
  private reads: Uint32Array;
  private writes: Uint32Array;
  /** It stops short of any plain wires at the end, so it is empty if there are no sorts. */
  private sortOf = new Uint32Array(0);
  /** Pairs of wires that are to be one. */
  private joins = new Uint32Array(0);
  private joinCount = 0;
  private readonly signature = new Signature();
  private readonly sorts = new LabelTable();

  constructor({ boxes, reads, writes }: Room = { boxes: 4, reads: 4, writes: 4 }) {
    requireWithinLimit(Math.max(boxes, (reads + writes) / 2));
    this.boxes = allocate(Uint32Array, boxes);
    this.reads = allocate(Uint32Array, reads);
    this.writes = allocate(Uint32Array, writes);
  }

  addWire(sort: Sort): number {
    return this.addNumberedWire(sort === null ? 0 : this.sorts.intern(sort));
  }

  /** Adds consecutive wires, and gives the first. */
  addWires(ob: Ob): number {
    const first = this.wireCount;
    requireWithinLimit(first + widthOf(ob));
    if (typeof ob === "number") this.wireCount += ob;
    else for (let i = 0; i < ob.length; i++) this.addWire(sortAt(ob, i));
    return first;
  }

  /** Adds a box on the wires reads[p …] and writes[q …], each renumbered by `image` if that is given. */
  addBox(
    g: Generator,
    reads: ArrayLike<number>,
    p: number,
    writes: ArrayLike<number>,
    q: number,
    image?: ArrayLike<number>,
  ): void {
    this.reserve(1, g.arity, g.coarity);
    this.boxes[this.boxCount++] = this.signature.intern(g);
    for (let i = p; i < p + g.arity; i++)
      this.reads[this.readCount++] = image ? image[reads[i]] : reads[i];
    for (let i = q; i < q + g.coarity; i++)
      this.writes[this.writeCount++] = image ? image[writes[i]] : writes[i];
  }

  /** Makes two wires of one sort the same wire. */
  join(v: number, w: number): void {
    if (v === w) return;
    if (this.joinCount === this.joins.length) this.joins = grown(this.joins, this.joinCount + 2);
    this.joins[this.joinCount++] = v;
    this.joins[this.joinCount++] = w;
  }

  prepare(h: Hypergraph): Part {
    const { layout } = h;
    const { wireCount, generators, boxes, inputs, outputs } = layout;
    const labels = generators.map((g) => this.signature.intern(g));
    const boundary = Uint32Array.from([...inputs, ...outputs]);
    const placeOf = new Int32Array(wireCount).fill(-1);
    const repeats: number[] = [];
    for (const [place, w] of boundary.entries()) {
      if (placeOf[w] >= 0) repeats.push(placeOf[w], place);
      placeOf[w] = place;
    }
    const inner = new Uint32Array(wireCount).map((_, w) => w).filter((w) => placeOf[w] < 0);
    return {
      layout,
      labels: Uint32Array.from(boxes, (label) => labels[label]),
      boundary,
      inner,
      innerSorts: inner.map((w) => this.sorts.intern(sortOf(layout, w))),
      repeats: Uint32Array.from(repeats),
      image: new Uint32Array(wireCount),
    };
  }

  /** Adds a copy of a part, glued to `wires`: one for each of its inputs, and then for each of its outputs. O(its size). */
  embed(
    { layout, labels, boundary, inner, innerSorts, repeats, image }: Part,
    wires: ArrayLike<number>,
  ): void {
    const { reads: ownReads, writes: ownWrites } = layout;
    for (let i = 0; i < boundary.length; i++) image[boundary[i]] = wires[i];
    for (let i = 0; i < repeats.length; i += 2) this.join(wires[repeats[i]], wires[repeats[i + 1]]);
    for (let i = 0; i < inner.length; i++) image[inner[i]] = this.addNumberedWire(innerSorts[i]);

    this.reserve(labels.length, ownReads.length, ownWrites.length);
    const { boxes, reads, writes, boxCount, readCount, writeCount } = this;
    for (let b = 0; b < labels.length; b++) boxes[boxCount + b] = labels[b];
    for (let p = 0; p < ownReads.length; p++) reads[readCount + p] = image[ownReads[p]];
    for (let q = 0; q < ownWrites.length; q++) writes[writeCount + q] = image[ownWrites[q]];
    this.boxCount += labels.length;
    this.readCount += ownReads.length;
    this.writeCount += ownWrites.length;
  }

  /** The hypergraph with this boundary. Joined wires become the first of them, and the order of wires and of boxes is kept. */
  finish(inputs: Uint32Array, outputs: Uint32Array): Hypergraph {
    const { wireCount, joins, joinCount } = this;
    requireWithinLimit(wireCount + this.boxCount);
    const cut = (array: Uint32Array, length: number): Uint32Array =>
      array.length === length ? array : array.slice(0, length);
    const h = new OpenHypergraph({
      wireCount,
      sorts:
        this.sortOf.length === 0
          ? null
          : {
              labels: this.sorts.labels,
              labelOf: narrowed(grown(this.sortOf, wireCount).subarray(0, wireCount)),
            },
      generators: this.signature.labels,
      boxes: narrowed(this.boxes.subarray(0, this.boxCount)),
      reads: cut(this.reads, this.readCount),
      writes: cut(this.writes, this.writeCount),
      inputs,
      outputs,
    });
    if (joinCount === 0) return h;
    const classes = new UnionFind(wireCount);
    for (let i = 0; i < joinCount; i += 2) classes.join(joins[i], joins[i + 1]);
    return new OpenHypergraph(new DisjointUnion([h]).quotient(classes, 1, 0));
  }

  private addNumberedWire(sort: number): number {
    if (sort !== 0) {
      this.sortOf = grown(this.sortOf, this.wireCount + 1);
      this.sortOf[this.wireCount] = sort;
    }
    return this.wireCount++;
  }

  private reserve(boxes: number, reads: number, writes: number): void {
    if (this.boxCount + boxes > this.boxes.length)
      this.boxes = grown(this.boxes, this.boxCount + boxes);
    if (this.readCount + reads > this.reads.length)
      this.reads = grown(this.reads, this.readCount + reads);
    if (this.writeCount + writes > this.writes.length)
      this.writes = grown(this.writes, this.writeCount + writes);
  }
}
