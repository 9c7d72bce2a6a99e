import type { Har } from "@harpstring/har";
import { Assembler } from "@harpstring/har";
import { grown } from "@harpstring/sparse/internal";
import { End, type Graph } from "./graph.js";
import { topologicalOrder } from "./topological.js";

/** The diagram that a graph now is, with its nodes numbered afresh. O(limit). */
export function diagramOf(graph: Graph): Har {
  const { size, generatorCount, inputs, outputs, labels, labelOf } = graph;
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
    const g = result.prepare(labels.generator(labelOf[v]));
    operands = grown(operands, g.arity);
    for (let port = 0; port < g.arity; port++)
      operands[port] = renamed[graph.wireAt(v, End.to, port)];
    const first = result.add(g, operands);
    for (let port = 0; port < g.coarity; port++)
      renamed[graph.wireAt(v, End.from, port)] = first + port;
  }
  return result.finish(outputs.map((w) => renamed[w]));
}
