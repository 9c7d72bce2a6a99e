import {
  type Box,
  type Generator,
  HarpstringError,
  type Ob,
  type Sort,
  type WireEnd,
} from "@harpstring/har";
import { BOUNDARY, CheckedView } from "@harpstring/har/internal";
import { describe, grown } from "@harpstring/sparse/internal";
import { End, type Graph } from "../graph/graph.js";
import { NONE } from "../graph/labels.js";
import { topologicalOrder } from "../graph/topological.js";

/** A view of a graph that is being rewritten. It speaks of nodes by their ids, which last. */
export class LiveView extends CheckedView {
  readonly dom: Ob;
  /** For each id, the last node that had it. */
  private nodes: Int32Array;
  private boundary?: { readonly version: number; readonly sides: (readonly number[])[] };

  constructor(protected readonly graph: Graph) {
    super();
    this.dom = graph.dom;
    this.nodes = new Int32Array(graph.limit).map((_, node) => node);
  }

  get inputs(): readonly number[] {
    return this.currentBoundary()[0];
  }

  get outputs(): readonly number[] {
    return this.currentBoundary()[1];
  }

  get boxes(): Iterable<Box> {
    return Array.from(topologicalOrder(this.graph), (v) => this.box(this.graph.idOf[v]));
  }

  has(id: number): boolean {
    return this.nodeOf(id) !== NONE;
  }

  /** The node of the graph with this id, or NONE. */
  protected nodeOf(id: number): number {
    const { idOf, labelOf } = this.graph;
    const node = Number.isInteger(id) ? (this.nodes[id] ?? NONE) : NONE;
    return node !== NONE && idOf[node] === id && labelOf[node] !== NONE ? node : NONE;
  }

  /** Learns the id of a node that a step has added, and gives it. */
  protected register(node: number): number {
    const id = this.graph.idOf[node];
    this.nodes = grown(this.nodes, id + 1);
    this.nodes[id] = node;
    return id;
  }

  private currentBoundary(): (readonly number[])[] {
    const { version, inputs, outputs, idOf } = this.graph;
    if (this.boundary?.version !== version) {
      const sides = [inputs, outputs].map((side) =>
        Object.freeze(Array.from(side, (w) => idOf[w])),
      );
      this.boundary = { version, sides };
    }
    return this.boundary.sides;
  }

  protected labelOf(id: number): Generator | Sort {
    const { graph } = this;
    const node = this.nodeOf(id);
    if (node !== NONE)
      return graph.isBox(node)
        ? graph.generator(node)
        : graph.labels.entries[graph.labelOf[node]].label;
    const wasThere = Number.isInteger(id) && id >= 0 && id < graph.nextId;
    throw new HarpstringError(
      "OUT_OF_RANGE",
      `There is no node ${describe(id)}${wasThere ? ": a step has removed it" : ""}.`,
    );
  }

  protected wireAt(box: number, side: "input" | "output", port: number): number {
    const end = side === "input" ? End.to : End.from;
    return this.graph.idOf[this.graph.wireAt(this.nodes[box], end, port)];
  }

  protected endOf(wire: number, which: "producer" | "consumer"): WireEnd {
    const { graph } = this;
    const end = which === "producer" ? End.from : End.to;
    const v = graph.boxAt(this.nodes[wire], end);
    return {
      box: v === BOUNDARY ? null : graph.idOf[v],
      port: graph.portAt(this.nodes[wire], end),
    };
  }
}
