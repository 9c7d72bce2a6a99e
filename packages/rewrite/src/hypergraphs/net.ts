import type { Generator, Sort } from "@harpstring/har";
import { requireWithinLimit, Signature } from "@harpstring/har/internal";
import type { Hypergraph, WithOrigin } from "@harpstring/hypergraph";
import { Assembler, layoutOf, sortOf } from "@harpstring/hypergraph/internal";
import { grown } from "@harpstring/sparse/internal";
import { NONE } from "../graph/labels.js";

/** Whether a port reads its wire or writes it. An output of the whole hypergraph reads, and an input writes. */
export enum Side {
  reads = 0,
  writes = 1,
}

// The cells of a port.
const WIRE = 0;
const BOX = 1;
const PREVIOUS = 2;
const NEXT = 3;

/**
 * A mutable hypergraph, in which each wire lists its readers and its writers. It starts with its host's numbers
 * for wires and boxes, and never uses a number again. Ports are numbered too: the host's outputs, its inputs,
 * and then each box's inputs and outputs.
 */
export class Net {
  boxLimit = 0;
  generatorCount = 0;
  readonly sorts: Sort[] = [];
  private portLimit = 0;
  private ports = new Int32Array(64);
  /** Two cells a box: its label, or NONE once it is removed; and its first port. */
  private boxes = new Int32Array(16);
  /** Four cells a wire: for each side, its first port plus 1, and its number of ports. */
  private ends = new Int32Array(16);
  private readonly signature = new Signature();

  constructor(readonly host: Hypergraph) {
    const layout = layoutOf(host);
    const { generators, boxes, reads, writes } = layout;
    for (let w = 0; w < host.wireCount; w++) this.addWire(sortOf(layout, w));
    for (const w of layout.outputs) this.addPort(NONE, Side.reads, w);
    for (const w of layout.inputs) this.addPort(NONE, Side.writes, w);
    this.signature.merge(generators);
    for (let b = 0, p = 0, q = 0; b < boxes.length; b++) {
      const { arity, coarity } = generators[boxes[b]];
      this.startBox(boxes[b]);
      for (let port = 0; port < arity; port++) this.addPort(b, Side.reads, reads[p++]);
      for (let port = 0; port < coarity; port++) this.addPort(b, Side.writes, writes[q++]);
    }
  }

  labelFor(g: Generator): number {
    return this.signature.intern(g);
  }

  /** NONE for a box that has been removed. */
  label(b: number): number {
    return this.boxes[2 * b];
  }

  generator(b: number): Generator {
    return this.signature.labels[this.label(b)];
  }

  /** The first of a box's ports, which are consecutive. */
  firstPort(b: number): number {
    return this.boxes[2 * b + 1];
  }

  /** The wire at a box's i-th port, counting its inputs and then its outputs. */
  wire(b: number, i: number): number {
    return this.wireAt(this.firstPort(b) + i);
  }

  wireAt(port: number): number {
    return this.ports[4 * port + WIRE];
  }

  /** NONE for a port of the boundary. */
  boxAt(port: number): number {
    return this.ports[4 * port + BOX];
  }

  /** The first of a wire's ports on one side, or NONE. */
  firstEnd(w: number, side: Side): number {
    return this.ends[4 * w + 2 * side] - 1;
  }

  nextEnd(port: number): number {
    return this.ports[4 * port + NEXT];
  }

  degree(w: number, side: Side): number {
    return this.ends[4 * w + 2 * side + 1];
  }

  /** All of a wire's ports on one side. */
  endsOf(w: number, side: Side): number[] {
    const ends: number[] = [];
    for (let port = this.firstEnd(w, side); port !== NONE; port = this.nextEnd(port))
      ends.push(port);
    return ends;
  }

  addWire(sort: Sort): number {
    this.ends = grown(this.ends, 4 * this.sorts.length + 4);
    return this.sorts.push(sort) - 1;
  }

  /** Adds a box, whose ports must be added next. */
  startBox(label: number): number {
    requireWithinLimit(this.portLimit + this.boxLimit, 2 ** 28);
    this.boxes = grown(this.boxes, 2 * this.boxLimit + 2);
    this.boxes[2 * this.boxLimit] = label;
    this.boxes[2 * this.boxLimit + 1] = this.portLimit;
    this.generatorCount++;
    return this.boxLimit++;
  }

  addPort(b: number, side: Side, w: number): void {
    this.ports = grown(this.ports, 4 * this.portLimit + 4);
    this.ports[4 * this.portLimit + BOX] = b;
    this.link(this.portLimit++, side, w);
  }

  /** Makes a port that reads one wire read another. */
  redirect(port: number, w: number): void {
    this.unlink(port, Side.reads);
    this.link(port, Side.reads, w);
  }

  removeBox(b: number): void {
    const { arity, coarity } = this.generator(b);
    for (let i = 0; i < arity + coarity; i++)
      this.unlink(this.firstPort(b) + i, i < arity ? Side.reads : Side.writes);
    this.boxes[2 * b] = NONE;
    this.generatorCount--;
  }

  /** The term graph that it now is: the boxes that are left, and the wires that something writes. O(all that it has held). */
  toTermGraph(): WithOrigin {
    const { host } = this;
    const result = new Assembler();
    const origin = { boxes: [] as number[], wires: [] as number[] };
    const image = Uint32Array.from(this.sorts, (sort, w) => {
      if (this.degree(w, Side.writes) === 0) return 0;
      origin.wires.push(w < host.wireCount ? w : NONE);
      return result.addWire(sort);
    });
    const wires = new Uint32Array(this.portLimit).map((_, port) => image[this.wireAt(port)]);
    for (let b = 0; b < this.boxLimit; b++) {
      if (this.label(b) === NONE) continue;
      const g = this.generator(b);
      result.addBox(g, wires, this.firstPort(b), wires, this.firstPort(b) + g.arity);
      origin.boxes.push(b < host.generatorCount ? b : NONE);
    }
    const hypergraph = result.finish(
      wires.slice(host.coarity, host.coarity + host.arity),
      wires.slice(0, host.coarity),
    );
    return {
      hypergraph,
      origin: { boxes: Int32Array.from(origin.boxes), wires: Int32Array.from(origin.wires) },
    };
  }

  private link(port: number, side: Side, w: number): void {
    const { ports, ends } = this;
    const next = this.firstEnd(w, side);
    ports[4 * port + WIRE] = w;
    ports[4 * port + PREVIOUS] = NONE;
    ports[4 * port + NEXT] = next;
    if (next !== NONE) ports[4 * next + PREVIOUS] = port;
    ends[4 * w + 2 * side] = port + 1;
    ends[4 * w + 2 * side + 1]++;
  }

  private unlink(port: number, side: Side): void {
    const { ports, ends } = this;
    const w = this.wireAt(port);
    const previous = ports[4 * port + PREVIOUS];
    const next = ports[4 * port + NEXT];
    if (next !== NONE) ports[4 * next + PREVIOUS] = previous;
    if (previous !== NONE) ports[4 * previous + NEXT] = next;
    else ends[4 * w + 2 * side] = next + 1;
    ends[4 * w + 2 * side + 1]--;
  }
}
