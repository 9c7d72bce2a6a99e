import { BOUNDARY, sameData } from "@harpstring/har/internal";
import { End, type Graph } from "./graph/graph.js";
import { NONE } from "./graph/labels.js";
import type { Component, Side } from "./pattern.js";
import type { Reachability } from "./reachability.js";
import type { Search } from "./search.js";

/** The bits of `graph.taken`: one for the match being built, and one to try a component by itself meanwhile. */
export enum Mark {
  match = 1,
  trial = 2,
}

/**
 * An injective map from some components of a left side into a graph. Ports are ordered, so the
 * image of one node decides that of its whole component.
 */
export class Embedding {
  /** For each node of the left side, its node in the graph, or NONE. */
  readonly image: Int32Array;
  /** How many nodes have an image. */
  placed = 0;
  /** Those nodes, in the order that they were placed. */
  private readonly trail: Int32Array;
  private readonly graphLabel: Int32Array;
  private readonly graph: Graph;
  private readonly reachability: Reachability;

  constructor(
    private readonly lhs: Side,
    { graph, reachability }: Search,
    private readonly mark: Mark,
  ) {
    this.graph = graph;
    this.reachability = reachability;
    this.graphLabel = lhs.graphLabel;
    this.image = new Int32Array(lhs.graphLabel.length).fill(NONE);
    this.trail = new Int32Array(lhs.graphLabel.length);
  }

  /** Takes `root` to `target`, and the rest of its component along. On failure the caller must undo. */
  place(root: number, target: number): boolean {
    const { graph, lhs, trail, image } = this;
    let i = this.placed;
    if (!this.bind(root, target)) return false;
    for (; i < this.placed; i++) {
      const node = trail[i];
      const there = image[node];
      if (lhs.isWire(node)) {
        const producer = lhs.producer(node);
        const consumer = lhs.consumer(node);
        if (producer !== BOUNDARY && !this.bind(producer, graph.boxAt(there, End.from)))
          return false;
        if (consumer !== BOUNDARY && !this.bind(consumer, graph.boxAt(there, End.to))) return false;
        continue;
      }
      if (lhs.isExact && !sameData(lhs.generator(node).data, graph.generator(there).data))
        return false;
      for (let port = 0; port < lhs.arity(node); port++) {
        if (!this.bind(lhs.input(node, port), graph.wireAt(there, End.to, port))) return false;
      }
      for (let port = 0; port < lhs.coarity(node); port++) {
        if (!this.bind(lhs.output(node, port), graph.wireAt(there, End.from, port))) return false;
      }
    }
    return true;
  }

  /** Forgets all but the first `placed` nodes. */
  undo(placed: number): void {
    const { trail, image, mark } = this;
    const { taken } = this.graph;
    while (this.placed > placed) {
      const node = trail[--this.placed];
      taken[image[node]] &= ~mark;
      image[node] = NONE;
    }
  }

  /** Takes its marks off the graph, so that other searches can run. It must be marked again, or undone, before it goes on. */
  unmark(): void {
    for (let i = 0; i < this.placed; i++) this.graph.taken[this.image[this.trail[i]]] &= ~this.mark;
  }

  markAgain(): void {
    for (let i = 0; i < this.placed; i++) this.graph.taken[this.image[this.trail[i]]] |= this.mark;
  }

  /** The images of those of these nodes that have one. */
  imagesOf(nodes: ArrayLike<number>): number[] {
    const { image } = this;
    const images: number[] = [];
    for (let i = 0; i < nodes.length; i++)
      if (image[nodes[i]] !== NONE) images.push(image[nodes[i]]);
    return images;
  }

  /** Whether no path leaves this component, which must be the only one placed, and comes back to it. */
  isConvex({ exits, entries }: Component): boolean {
    return (
      exits.length === 0 ||
      !this.reachability.hasPath(this.imagesOf(exits), this.imagesOf(entries), this.mark)
    );
  }

  private bind(node: number, target: number): boolean {
    const { graph, image, mark } = this;
    if (image[node] !== NONE) return image[node] === target;
    if (
      target === BOUNDARY ||
      graph.taken[target] & mark ||
      graph.labelOf[target] !== this.graphLabel[node]
    )
      return false;
    image[node] = target;
    graph.taken[target] |= mark;
    this.trail[this.placed++] = node;
    return true;
  }
}
