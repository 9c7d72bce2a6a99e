import { BOUNDARY } from "@harpstring/har/internal";
import { allocate } from "@harpstring/sparse/internal";
import { End, type Graph } from "./graph.js";
import { NONE } from "./labels.js";

/**
 * The boxes, each after all that it reads from, by Kahn's algorithm. O(limit).
 *
 * The shared sort is depth first. This order decides the node numbers of a rewritten diagram, which are released.
 */
export function topologicalOrder(graph: Graph): Int32Array {
  const order = allocate(Int32Array, graph.generatorCount);
  const inputsReady = new Uint32Array(graph.limit);
  let length = 0;
  const markReady = (w: number): void => {
    const v = graph.boxAt(w, End.to);
    if (v !== BOUNDARY && ++inputsReady[v] === graph.degree(v, End.to)) order[length++] = v;
  };
  for (const { arity, first } of graph.labels.entries) {
    for (let v = arity === 0 ? first : NONE; v !== NONE; v = graph.nextBox(v)) order[length++] = v;
  }
  graph.inputs.forEach(markReady);
  for (let i = 0; i < length; i++) {
    for (let port = 0; port < graph.degree(order[i], End.from); port++)
      markReady(graph.wireAt(order[i], End.from, port));
  }
  return order;
}
