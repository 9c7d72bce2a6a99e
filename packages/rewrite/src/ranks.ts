import { BOUNDARY } from "@harpstring/har/internal";
import { grown } from "@harpstring/sparse/internal";
import { End, type Graph, opposite } from "./graph/graph.js";
import { topologicalOrder } from "./graph/topological.js";

/** A topological numbering of a graph's boxes: a rank for each, which never falls along a wire. */
export class Ranks {
  /** By box. */
  of: Float64Array;

  /** Puts each box as late as it can be, which keeps a constant next to its reader. O(size). */
  constructor(private readonly graph: Graph) {
    this.of = new Float64Array(graph.limit);
    for (const v of topologicalOrder(graph).reverse()) {
      const outputs: number[] = [];
      for (let port = 0; port < graph.degree(v, End.from); port++)
        outputs.push(graph.wireAt(v, End.from, port));
      this.of[v] = Math.min(this.lowestConsumer(outputs), 0) - 1;
    }
  }

  /** The highest rank of a box that writes to these wires. */
  highestProducer(wires: readonly number[]): number {
    let highest = Number.NEGATIVE_INFINITY;
    for (const w of wires) {
      const v = this.graph.boxAt(w, End.from);
      if (v !== BOUNDARY) highest = Math.max(highest, this.of[v]);
    }
    return highest;
  }

  /** The lowest rank of a box that reads these wires. */
  lowestConsumer(wires: readonly number[]): number {
    let lowest = Number.POSITIVE_INFINITY;
    for (const w of wires) {
      const v = this.graph.boxAt(w, End.to);
      if (v !== BOUNDARY) lowest = Math.min(lowest, this.of[v]);
    }
    return lowest;
  }

  /** Makes room for the nodes that have been added to the graph. */
  grow(): void {
    this.of = grown(this.of, this.graph.limit);
  }

  /** Ranks new boxes, given in topological order, between two ranks that may be infinite. */
  insert(boxes: readonly number[], low: number, high: number): void {
    const count = boxes.length;
    const start = Number.isFinite(low) ? low : Number.isFinite(high) ? high - count - 1 : 0;
    const gap = Math.min(1, (high - start) / (count + 1));
    for (let i = 0; i < count; i++) this.of[boxes[i]] = Math.min(high, start + (i + 1) * gap);
  }

  /**
   * Moves boxes past the rank `past`, keeping their order: up if `end` is `to`, and down if it is
   * `from`. Each neighbour that they have in that direction must be among them or past it already.
   */
  move(boxes: readonly number[], end: End, past: number): void {
    const { graph, of } = this;
    // With this sign on every rank, the boxes move down.
    const sign = end === End.from ? 1 : -1;
    const ceiling = sign * past;
    let floor = ceiling - 2 * graph.size;
    let top = ceiling;
    for (const v of boxes) {
      top = Math.max(top, sign * of[v]);
      for (let port = 0; port < graph.degree(v, opposite(end)); port++) {
        const u = graph.boxAt(graph.wireAt(v, opposite(end), port), end);
        if (u !== BOUNDARY && sign * of[u] < ceiling) floor = Math.max(floor, sign * of[u]);
      }
    }
    // They take only their share of the room, since more boxes are likely to follow them.
    const span = top - ceiling + 1;
    let scale = ((ceiling - floor) * boxes.length) / graph.size / span;
    if (floor + span * scale >= ceiling) scale = 0;
    for (const v of boxes) of[v] = sign * (floor + (sign * of[v] - ceiling + 1) * scale);
  }
}
