import { type Embedding, Mark } from "./embedding.js";
import type { Component, Side } from "./pattern.js";
import type { Search } from "./search.js";

/** A step of a search takes about this many times as long as marking a box. */
const COST_OF_SEARCH = 8;

/**
 * Tells whether one more component can join those that are placed already.
 *
 * Components share no wire, so a path from one to another leaves the match. A match is therefore
 * convex just if each component is, and no path joins two of them.
 *
 * Each question is a search at first. Once those have cost as much as a pass over the graph, one
 * pass marks all that lies before or after the placed components, and answers the rest. So all the
 * questions together cost O(graph), plus the size of the component for each.
 */
export class Independence {
  /** How many nodes were placed when this was made. */
  readonly placed: number;
  private readonly inputs: number[];
  private readonly outputs: number[];
  private searched = 0;
  private comparable: Uint8Array | null = null;

  constructor(
    lhs: Side,
    private readonly embedding: Embedding,
    private readonly search: Search,
  ) {
    this.placed = embedding.placed;
    this.inputs = embedding.imagesOf(lhs.inputs);
    this.outputs = embedding.imagesOf(lhs.outputs);
  }

  /** Places a component with `root` at `target`, if it can go there. On failure the caller must undo. */
  place(component: Component, root: number, target: number): boolean {
    const { embedding, comparable } = this;
    if (comparable?.[target] || !embedding.place(root, target)) return false;
    if (comparable) return component.nodes.every((node) => !comparable[embedding.image[node]]);

    const { graph, budget, reachability } = this.search;
    const before = budget.spent;
    const joined =
      reachability.hasPath(this.outputs, embedding.imagesOf(component.inputs), Mark.match, true) ||
      reachability.hasPath(embedding.imagesOf(component.outputs), this.inputs, Mark.match, true);
    this.searched += 1 + budget.spent - before;
    if (COST_OF_SEARCH * this.searched > graph.generatorCount)
      this.comparable = reachability.comparableWith(this.outputs, this.inputs);
    return !joined;
  }
}
