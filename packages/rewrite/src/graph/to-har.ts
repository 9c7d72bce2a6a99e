import type { Har } from "@harpstring/har";
import { Assembler } from "@harpstring/har";
import { allocate, grown } from "@harpstring/sparse/internal";
import { End, type Graph } from "./graph.js";
import { NONE } from "./labels.js";
import { topologicalOrder } from "./topological.js";

/** The diagram that a graph now is, with its nodes numbered afresh. `ids` gets the id of each. O(limit). */
export function diagramOf(graph: Graph, ids?: Int32Array): Har {
  const { size, generatorCount, inputs, outputs, labelOf, idOf } = graph;
  const result = new Assembler({
    size,
    generatorCount,
    arity: inputs.length,
    coarity: outputs.length,
  });
  const renamed = new Uint32Array(graph.limit);
  let operands = new Uint32Array(4);
  result.addInputs(graph.dom);
  for (const [i, w] of inputs.entries()) renamed[w] = i;
  for (const v of topologicalOrder(graph)) {
    const g = result.prepare(graph.generator(v));
    operands = grown(operands, g.arity);
    for (let port = 0; port < g.arity; port++)
      operands[port] = renamed[graph.wireAt(v, End.to, port)];
    const first = result.add(g, operands);
    renamed[v] = first - 1;
    for (let port = 0; port < g.coarity; port++)
      renamed[graph.wireAt(v, End.from, port)] = first + port;
  }
  for (let node = 0; ids && node < graph.limit; node++)
    if (labelOf[node] !== NONE) ids[renamed[node]] = idOf[node];
  return result.finish(outputs.map((w) => renamed[w]));
}

/** A rewritten diagram, and where its nodes came from. */
export interface Tracked {
  readonly diagram: Har;
  /**
   * For each node of `diagram`, its node in the host, or −1 if a step made it. The wires at the edge
   * of a match survive. Two that a step joins count as the older; one that it cuts, as its first half.
   */
  readonly origin: Int32Array;
}

export function trackedDiagramOf(graph: Graph, host: Har): Tracked {
  const origin = allocate(Int32Array, graph.size);
  const diagram = diagramOf(graph, origin);
  for (let node = 0; node < origin.length; node++)
    if (origin[node] >= host.size) origin[node] = NONE;
  return { diagram, origin };
}
