import { HarpstringError } from "@harpstring/har";
import { edgesAt, type Graph } from "../graph/graph.js";
import { layersOf } from "./layers.js";
import { type Embedding, INVISIBLE } from "./planar.js";

/** One end of every segment. */
export interface Side {
  readonly item: Int32Array;
  readonly port: Int32Array;
  /** Item i has the segments at[starts[i]] … at[starts[i + 1] − 1] on this side, in the order of its ports. */
  readonly starts: Int32Array;
  readonly at: Int32Array;
}

/**
 * A graph in layers. An item is a vertex, or, numbered after those, a dummy: the place where an edge passes through a layer.
 * A segment is the part of an edge between two layers. Edges from one port share their dummies.
 */
export class Layered {
  /** The items of each layer, from the top down. */
  layers: number[][];
  readonly layerOf: Int32Array;
  readonly left: Side;
  readonly right: Side;
  /** By segment. Of several that share it, the first. */
  readonly edgeOf: Int32Array;

  constructor(
    readonly graph: Graph,
    embedding: Embedding,
    mostSegments: number,
  ) {
    const { vertices, edges } = graph;
    const { layerOf, count } = layersOf(graph, embedding);
    const nets = netsOf(graph);
    const passes = nets.map(
      (net) =>
        net.reduce((most, e) => Math.max(most, layerOf[edges[e].to]), 0) -
        layerOf[edges[net[0]].from] -
        1,
    );
    const dummies = passes.reduce((a, b) => a + b, 0);
    const segments = dummies + edges.length;
    if (segments > mostSegments)
      throw new HarpstringError(
        "TOO_LARGE",
        `The diagram's wires run through ${segments} layers in all, and a picture takes up to ${mostSegments}. Draw the neighbourhood of a node or an output instead.`,
      );

    this.layerOf = new Int32Array(vertices.length + dummies);
    this.layerOf.set(layerOf.subarray(0, vertices.length));
    this.edgeOf = new Int32Array(segments);
    const [left, leftPort, right, rightPort] = [0, 1, 2, 3].map(() => new Int32Array(segments));
    /** By edge. Its dummies are consecutive. */
    const firstDummy = new Int32Array(edges.length);
    let [s, next] = [0, vertices.length];
    for (const [n, net] of nets.entries()) {
      const { from, fromPort } = edges[net[0]];
      const add = (e: number, steps: number, to: number, toPort: number): void => {
        left[s] = steps === 1 ? from : next + steps - 2;
        leftPort[s] = steps === 1 ? fromPort : 0;
        right[s] = to;
        rightPort[s] = toPort;
        this.edgeOf[s++] = e;
      };
      for (let k = 0; k < passes[n]; k++) {
        this.layerOf[next + k] = layerOf[from] + 1 + k;
        add(net[0], k + 1, next + k, 0);
      }
      for (const e of net) {
        firstDummy[e] = next;
        add(e, layerOf[edges[e].to] - layerOf[from], edges[e].to, edges[e].toPort);
      }
      next += passes[n];
    }
    this.left = sideOf(left, leftPort, next);
    this.right = sideOf(right, rightPort, next);
    this.layers = Array.from({ length: count }, () => []);
    this.listDepthFirst(embedding, firstDummy);
  }

  /** A search that takes the top link first meets the items of each layer from the top down. */
  private listDepthFirst(embedding: Embedding, firstDummy: Int32Array): void {
    const { graph, layerOf, layers } = this;
    const isListed = new Uint8Array(layerOf.length);
    const list = (item: number): boolean => {
      if (isListed[item]) return false;
      isListed[item] = 1;
      return layers[layerOf[item]].push(item) > 0;
    };
    graph.outputs.forEach(list);
    const pending = embedding[graph.vertices.length].toReversed();
    for (let link = pending.pop(); link; link = pending.pop()) {
      const { from, to, edge } = link;
      for (let k = 0; edge !== INVISIBLE && k < layerOf[to] - layerOf[from] - 1; k++)
        list(firstDummy[edge] + k);
      if (to < graph.vertices.length && list(to))
        for (const next of embedding[to].toReversed()) pending.push(next);
    }
  }
}

/** The edges that leave each port. */
export function netsOf(graph: Graph): number[][] {
  const nets: number[][] = [];
  for (const leaving of edgesAt(graph, "from"))
    for (const [i, e] of leaving.entries())
      if (i > 0 && graph.edges[leaving[i - 1]].fromPort === graph.edges[e].fromPort)
        nets[nets.length - 1].push(e);
      else nets.push([e]);
  return nets;
}

function sideOf(item: Int32Array, port: Int32Array, items: number): Side {
  const starts = new Int32Array(items + 1);
  for (const i of item) starts[i + 1]++;
  for (let i = 0; i < items; i++) starts[i + 1] += starts[i];
  const next = starts.slice();
  const at = new Int32Array(item.length);
  for (let s = 0; s < item.length; s++) at[next[item[s]]++] = s;
  for (let i = 0; i < items; i++)
    if (starts[i + 1] - starts[i] > 1)
      at.subarray(starts[i], starts[i + 1]).sort((a, b) => port[a] - port[b]);
  return { item, port, starts, at };
}
