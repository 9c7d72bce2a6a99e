import type { Har } from "@harpstring/har";
import { BOUNDARY, Wiring } from "@harpstring/har/internal";
import { End, Graph } from "./graph.js";

/** A mutable copy of a diagram, with the same node numbers. O(size). */
export function graphOf(host: Har): Graph {
  const wiring = new Wiring(host);
  const { labelOf, inputs, outputs } = wiring;
  const graph = new Graph(host);
  const numbers = graph.labels.intern(wiring.labels);
  for (let node = 0, size = host.size; node < size; node++) {
    graph.add(numbers[labelOf[node]]);
    if (wiring.isWire(node)) continue;
    for (let port = 0, count = wiring.arity(node); port < count; port++)
      graph.attach(wiring.input(node, port), End.to, node, port);
    for (let port = 0, count = wiring.coarity(node); port < count; port++)
      graph.attach(wiring.output(node, port), End.from, node, port);
  }
  for (let i = 0; i < inputs.length; i++) graph.attach(inputs[i], End.from, BOUNDARY, i);
  for (let i = 0; i < outputs.length; i++) graph.attach(outputs[i], End.to, BOUNDARY, i);
  return graph;
}
