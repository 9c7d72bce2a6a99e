import { identityPermutation, type Naturals } from "@harpstring/sparse";
import { allocate, allocateNaturals } from "@harpstring/sparse/internal";
import { type Generator, isGenerator } from "./generator.js";
import { type Har, layoutOf } from "./har.js";
import type { Label } from "./label-table.js";
import { labelNodes } from "./node-labels.js";
import type { Sort } from "./ob.js";

/** Where a wire's producer or consumer would be, at an end on the boundary. */
export const BOUNDARY = -1;

/**
 * A diagram as a graph to walk, forwards as well as backwards, by node number. v is a box and w a
 * wire; ports count from 0. Making one is O(size), and each method is O(1) unless it says
 * otherwise. Its arrays are its own, so writing to them cannot change the diagram.
 */
export class Wiring {
  readonly diagram: Har;
  readonly inputs: Uint32Array;
  readonly outputs: Uint32Array;
  readonly labels: readonly Label[];
  /** Each node's index in `labels`. */
  readonly labelOf: Naturals;
  /** By label; −1 for a sort. */
  private readonly coarities: Int32Array;
  private readonly arities: Int32Array;
  /** For a wire, its producer; for a box, where its input wires start in `sources`. */
  private readonly previous: Int32Array;
  private readonly previousPort: Naturals;
  private readonly sources: Uint32Array;
  /** For a wire, its consumer; for a box, its position, which its output wires follow. */
  private readonly next: Int32Array;
  private readonly nextPort: Naturals;
  /** The node at each position. */
  private readonly nodeAt: Uint32Array;

  constructor(f: Har) {
    const layout = layoutOf(f);
    const { generators, boxes, reads, numbering } = layout;
    const { size } = f;
    const { labels, labelOf } = labelNodes(layout, size);
    const widest = generators.reduce((most, g) => Math.max(most, g.arity, g.coarity), 0);
    const nodeAt = numbering ?? identityPermutation(size);
    const sources = numbering ? reads.map((w) => numbering[w]) : reads;
    const previous = allocate(Int32Array, size).fill(BOUNDARY);
    const next = allocate(Int32Array, size).fill(BOUNDARY);
    const previousPort = allocateNaturals(size, widest).fill(0);
    const nextPort = allocateNaturals(size, widest).fill(0);
    for (let b = 0, position = f.arity, p = 0; b < boxes.length; b++) {
      const { arity, coarity } = generators[boxes[b]];
      const v = nodeAt[position];
      previous[v] = p;
      next[v] = position++;
      for (let port = 0; port < arity; port++, p++) {
        next[sources[p]] = v;
        nextPort[sources[p]] = port;
      }
      for (let port = 0; port < coarity; port++, position++) {
        previous[nodeAt[position]] = v;
        previousPort[nodeAt[position]] = port;
      }
    }

    this.diagram = f;
    this.inputs = nodeAt.slice(0, f.arity);
    this.outputs = layout.outputs.map((w) => nodeAt[w]);
    this.labels = labels;
    this.labelOf = numbering ? labelOf.slice() : labelOf;
    for (let i = 0; numbering && i < size; i++) this.labelOf[numbering[i]] = labelOf[i];
    this.arities = new Int32Array(labels.map((label) => (isGenerator(label) ? label.arity : -1)));
    this.coarities = new Int32Array(
      labels.map((label) => (isGenerator(label) ? label.coarity : -1)),
    );
    this.previous = previous;
    this.previousPort = previousPort;
    this.sources = sources;
    this.next = next;
    this.nextPort = nextPort;
    this.nodeAt = nodeAt;
  }

  isWire(node: number): boolean {
    return this.coarities[this.labelOf[node]] < 0;
  }

  generator(v: number): Generator {
    return this.labels[this.labelOf[v]] as Generator;
  }

  sort(w: number): Sort {
    return this.labels[this.labelOf[w]] as Sort;
  }

  arity(v: number): number {
    return this.arities[this.labelOf[v]];
  }

  coarity(v: number): number {
    return this.coarities[this.labelOf[v]];
  }

  input(v: number, port: number): number {
    return this.sources[this.previous[v] + port];
  }

  output(v: number, port: number): number {
    return this.nodeAt[this.next[v] + 1 + port];
  }

  producer(w: number): number {
    return this.previous[w];
  }

  /** Meaningless for an input. */
  producerPort(w: number): number {
    return this.previousPort[w];
  }

  consumer(w: number): number {
    return this.next[w];
  }

  /** Meaningless for an output. */
  consumerPort(w: number): number {
    return this.nextPort[w];
  }

  /** The boxes, each after all that it reads from. O(boxes). */
  schedule(): Uint32Array {
    const order = allocate(Uint32Array, this.diagram.generatorCount);
    for (let b = 0, position = this.diagram.arity; b < order.length; b++) {
      order[b] = this.nodeAt[position];
      position += 1 + this.coarity(order[b]);
    }
    return order;
  }
}
