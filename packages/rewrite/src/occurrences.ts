import type { Embedding } from "./embedding.js";
import type { Graph } from "./graph/graph.js";
import { NONE } from "./graph/labels.js";
import type { Component, Side } from "./pattern.js";
import { Ring } from "./ring.js";
import type { Search } from "./search.js";

/** An index is built once scanning has cost this many steps more than a pass over the graph. */
const WORTH_INDEXING = 4096;

/** The root of a component whose label has the fewest nodes in the graph. */
export function rarestRoot({ roots }: Component, { graphLabel }: Side, graph: Graph): number {
  return roots.reduce((best, root) =>
    graph.count(graphLabel[root]) < graph.count(graphLabel[best]) ? root : best,
  );
}

/**
 * Lists, again and again, the places where one component of a disconnected left side has a convex
 * match by itself. A place is given as the image of `root`.
 *
 * At first each listing scans the graph from the start. When that has cost as much as an index
 * would, the places go into a circular list. A listing then starts where the last one stopped, so
 * places that were passed over come last. One that ran to its end leaves the order as it was.
 */
export class Occurrences {
  root = NONE;
  /** For each place, the version of the graph in which it was last seen to be one. */
  private index: Ring<number> | null = null;
  /** The steps that scanning has cost. */
  private scanned = 0;
  /** The place that `next` gave last. */
  private current = NONE;
  /** How many entries of the index this listing has still to look at. */
  private remaining = 0;

  /** `trial` is scratch space, which the components of one left side can share. */
  constructor(
    readonly component: Component,
    private readonly lhs: Side,
    private readonly search: Search,
    private readonly trial: Embedding,
  ) {}

  /** Starts a listing. */
  begin(): void {
    const { graph } = this.search;
    if (!this.index) {
      this.root = rarestRoot(this.component, this.lhs, graph);
      if (this.scanned > graph.limit + WORTH_INDEXING) this.index = this.buildIndex();
    }
    this.current = NONE;
    this.remaining = this.index?.size ?? 0;
  }

  /** The next place, or NONE at the end of the listing. */
  next(): number {
    this.current = this.index ? this.nextInIndex(this.index) : this.scanAfter(this.current);
    return this.current;
  }

  /** Puts the places that hold a new node of the graph at the front of the index. */
  notice(added: number): void {
    const { index, trial } = this;
    if (!index) return;
    for (const node of this.component.nodes) {
      // Convexity is left for `next` to check, so the entry is of no version.
      if (trial.place(node, added)) index.unshift(trial.image[this.root], -1);
      trial.undo(0);
    }
  }

  /** Drops the index. It lacks any place that became convex when a rewrite elsewhere cut a path. */
  reset(): void {
    this.index = null;
    this.scanned = 0;
  }

  private scanAfter(node: number): number {
    const { graph, budget, below } = this.search;
    const label = this.lhs.graphLabel[this.root];
    const before = budget.spent;
    let target = node;
    do target = graph.following(label, target, budget);
    while (target !== NONE && target < below && !this.occursAt(target));
    this.scanned += budget.spent - before;
    return target < below ? target : NONE;
  }

  private buildIndex(): Ring<number> {
    const index = new Ring<number>();
    for (let target = this.scanAfter(NONE); target !== NONE; target = this.scanAfter(target)) {
      index.unshift(target, this.search.graph.version);
      index.rotate();
    }
    return index;
  }

  private nextInIndex(index: Ring<number>): number {
    const { graph, budget } = this.search;
    if (this.current !== NONE) index.rotate();
    while (this.remaining-- > 0 && index.front) {
      const entry = index.front;
      budget.spend(1);
      if (entry.value === graph.version || this.occursAt(entry.key)) {
        entry.value = graph.version;
        return entry.key;
      }
      index.delete(entry.key);
    }
    return NONE;
  }

  private occursAt(target: number): boolean {
    const { trial } = this;
    const occurs = trial.place(this.root, target) && trial.isConvex(this.component);
    trial.undo(0);
    return occurs;
  }
}
