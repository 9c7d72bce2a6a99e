import type { Graph } from "../graph/graph.js";
import { type Embedding, INVISIBLE, type Link } from "./planar.js";

/**
 * The layer of each vertex, so that every link runs to a later one, and edges are short. The inputs have layer 0 to
 * themselves, and the outputs have the last. O(size).
 */
export function layersOf(graph: Graph, leaving: Embedding): { layerOf: Int32Array; count: number } {
  const first = graph.vertices.length;
  const entering = leaving.map((): Link[] => []);
  for (const link of leaving.flat()) entering[link.to].push(link);
  const waitsFor = entering.map(({ length }) => length);
  const order = [first];
  for (const v of order) for (const { to } of leaving[v]) if (--waitsFor[to] === 0) order.push(to);
  const inner = order.filter((v) => v < first && graph.vertices[v].shape !== "port");

  const layerOf = new Int32Array(leaving.length);
  const earliest = (v: number): number =>
    entering[v].reduce((most, { from }) => Math.max(most, layerOf[from] + 1), 1);
  let last = 1;
  for (const v of inner) {
    layerOf[v] = earliest(v);
    last = Math.max(last, layerOf[v] + 1);
  }
  for (const v of [...graph.outputs, first + 1]) layerOf[v] = last;
  const latest = (v: number): number =>
    leaving[v].reduce((least, { to }) => Math.min(least, layerOf[to] - 1), last - 1);

  // Each vertex moves towards the side with more edges. One with as many on each moves both ways, and so lets its
  // neighbours follow. An edge that branches off a wire which goes further anyway costs nothing to lengthen.
  const pullBack = (v: number): number =>
    entering[v].filter(({ from, edge }) => edge !== INVISIBLE && !goesBeyond(from, edge, v)).length;
  const goesBeyond = (from: number, e: number, v: number): boolean =>
    graph.isSchematic &&
    leaving[from].some(
      ({ to, edge }) =>
        to !== v &&
        layerOf[to] > layerOf[v] &&
        graph.edges[edge]?.fromPort === graph.edges[e].fromPort,
    );
  for (let pass = 0; pass < 2; pass++) {
    for (const v of inner.toReversed())
      if (graph.vertices[v].coarity >= pullBack(v)) layerOf[v] = latest(v);
    for (const v of inner) if (pullBack(v) >= graph.vertices[v].coarity) layerOf[v] = earliest(v);
  }
  return { layerOf, count: last + 1 };
}
