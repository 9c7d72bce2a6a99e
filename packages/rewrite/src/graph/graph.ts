import { type Generator, type Har, MAX_NODES, type Ob } from "@harpstring/har";
import { BOUNDARY, layoutOf, requireWithinLimit } from "@harpstring/har/internal";
import { allocate, grown } from "@harpstring/sparse/internal";
import type { Budget } from "../budget.js";
import { type LabelEntry, Labels, NONE } from "./labels.js";

/** The two ends of a wire: at its producer, and at its consumer. */
export enum End {
  from = 0,
  to = 2,
}

export function opposite(end: End): End {
  return end === End.to ? End.from : End.to;
}

/** Greater than every id. */
export const NO_ID = 2 ** 31 - 1;

const PORTS = 0;
const PREVIOUS = 1;
const NEXT = 2;
const GENERATOR = 3;

/**
 * A mutable diagram, in which a node is added or removed in O(ports). Each node has four cells:
 *
 *     wire   producer │ its port │ consumer │ its port        at the boundary: BOUNDARY │ place
 *     box    first of its wires in `wires` │ previous │ next, among the boxes of its label │ its place in `generators`
 *
 * The third cell of a removed node is the one under it in its label's `free` stack.
 */
export class Graph {
  /** Every node is below this. */
  limit = 0;
  size = 0;
  generatorCount = 0;
  /** How many rewrites have been made. What a search has learnt holds until this changes. */
  version = 0;
  labelOf: Int32Array;
  /**
   * For each node, a name that lasts as long as it does, and that no other node ever has; node
   * numbers are used again. The host's nodes have their own numbers, and later ones count on from there.
   */
  idOf: Int32Array;
  nextId = 0;
  /** For each node, a bit for each `Embedding` that is using it. */
  taken: Uint8Array;
  readonly labels = new Labels();
  readonly dom: Ob;
  readonly inputs: Uint32Array;
  readonly outputs: Uint32Array;
  private readonly entries = this.labels.entries;
  private cells: Int32Array;
  /** For each box, its inputs and then its outputs. */
  private wires: Int32Array;
  private wiresUsed = 0;
  /** The generators of the host, and after them those that steps have brought in, whose places are used again. */
  private readonly generators: Generator[];
  private readonly hostGenerators: number;
  private readonly freePlaces: number[] = [];

  /** An empty graph, with the boundary of `host` and room for its nodes. */
  constructor(host: Har) {
    this.labelOf = allocate(Int32Array, host.size);
    this.idOf = allocate(Int32Array, host.size);
    this.taken = new Uint8Array(host.size);
    this.cells = allocate(Int32Array, 4 * host.size);
    this.wires = allocate(Int32Array, 2 * (host.size - host.generatorCount));
    this.generators = layoutOf(host).generators.slice();
    this.hostGenerators = this.generators.length;
    this.dom = host.dom;
    this.inputs = new Uint32Array(host.arity);
    this.outputs = new Uint32Array(host.coarity);
  }

  isBox(node: number): boolean {
    return this.labelOf[node] !== NONE && this.entries[this.labelOf[node]].arity >= 0;
  }

  generator(v: number): Generator {
    return this.generators[this.cells[4 * v + GENERATOR]];
  }

  /** Gives a box of the host the generator that has this label there. */
  setHostGenerator(v: number, label: number): void {
    this.cells[4 * v + GENERATOR] = label;
  }

  /** Gives a new box its generator. One with no data is the first such that was seen, as in `compose`. */
  setGenerator(v: number, g: Generator): void {
    const place = this.freePlaces.pop() ?? this.generators.length;
    this.generators[place] =
      g.data === undefined ? (this.entries[this.labelOf[v]].label as Generator) : g;
    this.cells[4 * v + GENERATOR] = place;
  }

  count(label: number): number {
    return this.entries[label].count;
  }

  /** The box of the same label that was added next after `v`, or NONE. */
  nextBox(v: number): number {
    return this.cells[4 * v + NEXT];
  }

  /**
   * The node with this label that follows `node`, or the first one if `node` is NONE. Boxes come in
   * the order that they were added. Wires have no list, so they are searched for by number.
   */
  following(label: number, node: number, budget: Budget): number {
    const entry = this.entries[label];
    if (entry.arity >= 0) {
      budget.spend(1);
      return node === NONE ? entry.first : this.nextBox(node);
    }
    const { labelOf, limit } = this;
    const start = node === NONE ? entry.first : node + 1;
    let w = start;
    while (w < limit && labelOf[w] !== label) w++;
    if (node === NONE) entry.first = w;
    budget.spend(1 + w - start);
    return w < limit ? w : NONE;
  }

  /** The box at one end of a wire, or BOUNDARY. */
  boxAt(w: number, end: End): number {
    return this.cells[4 * w + end];
  }

  portAt(w: number, end: End): number {
    return this.cells[4 * w + end + 1];
  }

  /** How many wires have this end at a box: `to` for its inputs, `from` for its outputs. */
  degree(v: number, end: End): number {
    const { arity, ports } = this.entries[this.labelOf[v]];
    return end === End.to ? arity : ports - arity;
  }

  wireAt(v: number, end: End, port: number): number {
    return this.wires[this.slot(v, end, port)];
  }

  /** Plugs one end of a wire into a port, or into a place on the boundary. */
  attach(w: number, end: End, v: number, port: number): void {
    this.cells[4 * w + end] = v;
    this.cells[4 * w + end + 1] = port;
    if (v !== BOUNDARY) this.wires[this.slot(v, end, port)] = w;
    else (end === End.from ? this.inputs : this.outputs)[port] = w;
  }

  /** A new node, attached to nothing. It has the number of a removed node of its label, or else `limit`. */
  add(label: number, id = NO_ID): number {
    const entry = this.entries[label];
    let node = entry.free;
    if (node === NONE) node = this.extend(entry);
    else entry.free = this.cells[4 * node + NEXT];
    this.labelOf[node] = label;
    this.idOf[node] = id === NO_ID ? this.newId() : id;
    entry.count++;
    this.size++;
    if (entry.arity >= 0) {
      this.link(entry, entry.last, node);
      this.link(entry, node, NONE);
      this.generatorCount++;
    } else if (node < entry.first) entry.first = node;
    return node;
  }

  remove(node: number): void {
    const entry = this.entries[this.labelOf[node]];
    if (entry.arity >= 0) {
      this.link(entry, this.cells[4 * node + PREVIOUS], this.cells[4 * node + NEXT]);
      this.generatorCount--;
      const place = this.cells[4 * node + GENERATOR];
      if (place >= this.hostGenerators) this.freePlaces.push(place);
    }
    entry.count--;
    this.cells[4 * node + NEXT] = entry.free;
    entry.free = node;
    this.labelOf[node] = NONE;
    this.size--;
  }

  /** After two billion nodes the ids start again, but past those of the host. */
  private newId(): number {
    if (this.nextId === NO_ID) this.nextId = MAX_NODES;
    return this.nextId++;
  }

  private slot(v: number, end: End, port: number): number {
    return (
      this.cells[4 * v + PORTS] + port + (end === End.to ? 0 : this.entries[this.labelOf[v]].arity)
    );
  }

  /** Makes room for one more node, and gives its number. */
  private extend({ arity, ports }: LabelEntry): number {
    const node = this.limit++;
    if (this.limit > this.labelOf.length) {
      requireWithinLimit(this.limit);
      this.labelOf = grown(this.labelOf, this.limit);
      this.idOf = grown(this.idOf, this.labelOf.length);
      this.taken = grown(this.taken, this.labelOf.length);
      this.cells = grown(this.cells, 4 * this.labelOf.length);
    }
    if (arity >= 0) {
      this.cells[4 * node + PORTS] = this.wiresUsed;
      this.wiresUsed += ports;
      if (this.wiresUsed > this.wires.length) this.wires = grown(this.wires, this.wiresUsed);
    }
    return node;
  }

  private link(entry: LabelEntry, before: number, after: number): void {
    if (before === NONE) entry.first = after;
    else this.cells[4 * before + NEXT] = after;
    if (after === NONE) entry.last = before;
    else this.cells[4 * after + PREVIOUS] = before;
  }
}
