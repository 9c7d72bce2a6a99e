import { topologicalOrder } from "@harpstring/sparse/internal";
import { type Gate, Xag } from "./xag.js";

/** How a gate is made in a new graph. It gives the gate's literal there. */
export type MakeGate = (graph: Xag, kind: Gate, x: number, y: number) => number;

const asItIs: MakeGate = (graph, kind, x, y) => graph.make(kind, x, y);

/** The living nodes, each after its operands: first those that the first output needs, and so on. O(size). */
export function livingNodes(graph: Xag): Uint32Array {
  const offsets = new Uint32Array(graph.size + 1);
  const indices = new Uint32Array(2 * graph.size);
  for (let node = 0, p = 0; node < graph.size; offsets[++node] = p) {
    if (!graph.isGate(node) || graph.readers[node] === 0) continue;
    indices[p++] = graph.left(node) >> 1;
    indices[p++] = graph.right(node) >> 1;
  }
  const sorted = topologicalOrder(
    { offsets, indices },
    graph.outputs.map((literal) => graph.current(literal) >> 1),
  );
  if (sorted.cycle)
    throw new Error("A pass has made a cycle. This is a fault in Harpstring; please report it.");
  return sorted.order;
}

/** A copy with only the living gates, in topological order, with constants folded and equal gates shared. O(size). */
export function compact(graph: Xag, make = asItIs): Xag {
  const order = livingNodes(graph);
  const result = new Xag(graph.inputCount, graph.weights, order.length);
  const image = new Int32Array(graph.size).map((_, node) => 2 * node);
  const copied = (literal: number): number => image[literal >> 1] ^ (literal & 1);
  for (const node of order)
    if (graph.isGate(node))
      image[node] = make(
        result,
        graph.kind[node],
        copied(graph.left(node)),
        copied(graph.right(node)),
      );
  result.setOutputs(graph.outputs.map((literal) => copied(graph.current(literal))));
  return result;
}

/** The cost of the living gates. O(size). */
export function costOf({ size, inputCount, readers, weights, kind }: Xag): number {
  let cost = 0;
  for (let gate = inputCount + 1; gate < size; gate++)
    if (readers[gate] > 0) cost += weights[kind[gate]];
  return cost;
}
