import { BOUNDARY } from "@harpstring/har/internal";
import { grown } from "@harpstring/sparse/internal";
import type { Budget } from "./budget.js";
import { End, type Graph, opposite } from "./graph/graph.js";
import { Ranks } from "./ranks.js";
import type { RightSide } from "./right-side.js";

/** One direction of a bidirectional search: the wires still to follow to `end`, and the boxes visited. */
interface Frontier {
  readonly end: End;
  readonly wires: number[];
  readonly boxes: number[];
}

/**
 * Tells whether a path leads from some wires of a match to others, through boxes outside it.
 *
 * A path stays between the ranks of its ends, so the search covers only the boxes between those. It
 * runs from both ends in turn and stops when either has nowhere to go, so it costs the smaller side.
 */
export class Reachability {
  /** Null until the first question, since most rules never ask one. */
  private ranks: Ranks | null = null;
  /** For each box, the number of the last frontier that visited it. */
  private visitedBy = new Float64Array(0);
  private frontiers = 0;

  constructor(
    private readonly graph: Graph,
    private readonly budget: Budget,
  ) {}

  /**
   * Whether there is a path from `sources` to `targets`. A path to or from any other wire that has
   * the bit `mark` in `graph.taken` may count as one too.
   *
   * With `reorder`, a search that finds no path moves the side that it finished out of the ranks
   * that it covered. The same question about the next boxes along then needs no long search.
   */
  hasPath(
    sources: readonly number[],
    targets: readonly number[],
    mark: number,
    reorder = false,
  ): boolean {
    if (sources.length === 0 || targets.length === 0) return false;
    this.ranks ??= new Ranks(this.graph);
    const { ranks } = this;
    const low = ranks.lowestConsumer(sources);
    const high = ranks.highestProducer(targets);
    if (high < low) return false;
    const finished = this.search(ranks, [...sources], [...targets], low, high, mark);
    if (finished && reorder)
      ranks.move(finished.boxes, finished.end, finished.end === End.to ? high : low);
    this.budget.spend(0);
    return finished === null;
  }

  /** A 1 for each node that is reached from `sources`, or that reaches `targets`. O(limit). */
  comparableWith(sources: readonly number[], targets: readonly number[]): Uint8Array {
    const { graph } = this;
    const comparable = new Uint8Array(graph.limit);
    for (const end of [End.to, End.from]) {
      const wires = [...(end === End.to ? sources : targets)];
      for (let w = wires.pop(); w !== undefined; w = wires.pop()) {
        const v = graph.boxAt(w, end);
        comparable[w] = 1;
        if (v === BOUNDARY || comparable[v]) continue;
        comparable[v] = 1;
        this.budget.spend(1);
        for (let port = 0; port < graph.degree(v, opposite(end)); port++)
          wires.push(graph.wireAt(v, opposite(end), port));
      }
    }
    return comparable;
  }

  /** Ranks the boxes that a rewrite has just put in. */
  update({ image, boundary, arity, boxes: nodes, boxCount }: RightSide): void {
    const { ranks } = this;
    if (!ranks) return;
    ranks.grow();
    const outputs: number[] = [];
    const inputs: number[] = [];
    const boxes: number[] = [];
    for (let i = 0; i < boundary.length; i++)
      (i < arity ? inputs : outputs).push(image[boundary[i]]);
    for (let b = 0; b < boxCount; b++) boxes.push(image[nodes[b]]);
    let before = ranks.highestProducer(inputs);
    let after = ranks.lowestConsumer(outputs);

    if (before > after) {
      // A high rank may now lead to a low one. Raise what follows or lower what precedes, whichever
      // is smaller. The match was convex, so no path joins the two.
      const finished = this.search(ranks, outputs, inputs, after, before, 0) as Frontier;
      before = after = finished.end === End.to ? before : after;
      for (const v of finished.boxes) ranks.of[v] = before;
    }
    ranks.insert(boxes, before, after);
  }

  /**
   * Walks forwards from `sources` and backwards from `targets`, through ranks `low` to `high`. Gives
   * the frontier that finishes first, or null if there is a path. It counts its steps but never
   * throws, so that a rewrite is not left half done.
   */
  private search(
    { of: rankOf }: Ranks,
    sources: number[],
    targets: number[],
    low: number,
    high: number,
    mark: number,
  ): Frontier | null {
    const { graph, budget } = this;
    const frontiers: Frontier[] = [
      { end: End.to, wires: sources, boxes: [] },
      { end: End.from, wires: targets, boxes: [] },
    ];
    this.visitedBy = grown(this.visitedBy, graph.limit);
    this.frontiers += 2;
    const { visitedBy, frontiers: first } = this;
    for (let turn = 0; ; turn ^= 1) {
      const { end, wires, boxes } = frontiers[turn];
      if (wires.length === 0) return frontiers[turn];
      const v = graph.boxAt(wires.pop() as number, end);
      if (v === BOUNDARY || visitedBy[v] === first + turn || rankOf[v] < low || rankOf[v] > high)
        continue;
      // A box that both frontiers visit is on a path from one side to the other.
      if (visitedBy[v] >= first) return null;
      visitedBy[v] = first + turn;
      boxes.push(v);
      budget.spent++;
      const beyond = opposite(end);
      for (let port = 0; port < graph.degree(v, beyond); port++) {
        const w = graph.wireAt(v, beyond, port);
        if (graph.taken[w] & mark) return null;
        wires.push(w);
      }
    }
  }
}
