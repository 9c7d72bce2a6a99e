import { allocate } from "@harpstring/sparse/internal";
import { BOUNDARY, type Wiring } from "../wiring.js";

const UNSEEN = -1;

/**
 * A breadth-first numbering of nodes. Ports are ordered, so the starting nodes decide all of it:
 * isomorphic diagrams, traversed from corresponding nodes, are numbered alike.
 */
export class Traversal {
  readonly graph: Wiring;
  /** The nodes visited so far, in order. */
  readonly order: Uint32Array;
  /** Each node's place in `order`. */
  readonly place: Int32Array;
  length = 0;

  constructor(graph: Wiring) {
    this.graph = graph;
    this.order = allocate(Uint32Array, graph.diagram.size);
    this.place = allocate(Int32Array, graph.diagram.size).fill(UNSEEN);
  }

  has(node: number): boolean {
    return this.place[node] !== UNSEEN;
  }

  /** The place of `node`, which goes to the end if it is new. */
  visit(node: number): number {
    if (this.place[node] === UNSEEN) {
      this.place[node] = this.length;
      this.order[this.length++] = node;
    }
    return this.place[node];
  }

  /** Visits all that is connected to the nodes at `from` and after. */
  explore(from: number): void {
    for (let i = from; i < this.length; i++) {
      const node = this.order[i];
      for (let k = 0, degree = degreeOf(this.graph, node); k < degree; k++) {
        const other = neighbour(this.graph, node, k);
        if (other !== BOUNDARY) this.visit(other);
      }
    }
  }

  /** Forgets the nodes at `length` and after. */
  rewind(length: number): void {
    while (this.length > length) this.place[this.order[--this.length]] = UNSEEN;
  }
}

export function degreeOf(graph: Wiring, node: number): number {
  return graph.isWire(node) ? 2 : graph.arity(node) + graph.coarity(node);
}

/** A wire's producer, then its consumer; a box's inputs, then its outputs. */
export function neighbour(graph: Wiring, node: number, k: number): number {
  if (graph.isWire(node)) return k === 0 ? graph.producer(node) : graph.consumer(node);
  const arity = graph.arity(node);
  return k < arity ? graph.input(node, k) : graph.output(node, k - arity);
}
