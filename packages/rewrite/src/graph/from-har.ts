import type { Har } from "@harpstring/har";
import { BOUNDARY, type Layout, layoutOf, sortAt } from "@harpstring/har/internal";
import { End, Graph } from "./graph.js";
import type { Labels } from "./labels.js";

/** A mutable copy of a diagram, with the same node numbers. O(size). */
export function graphOf(host: Har): Graph {
  const layout = layoutOf(host);
  const graph = new Graph(host);
  const { labelOf } = graph;
  writeLabels(labelOf, graph.labels.intern(layout.generators), host, graph.labels);
  for (let node = 0; node < host.size; node++) graph.add(labelOf[node]);
  attachBoxes(graph, host, null);
  for (let i = 0; i < host.arity; i++) graph.attach(nodeAt(layout, i), End.from, BOUNDARY, i);
  for (let i = 0; i < host.coarity; i++)
    graph.attach(nodeAt(layout, layout.outputs[i]), End.to, BOUNDARY, i);
  return graph;
}

export function nodeAt({ numbering }: Layout, position: number): number {
  return numbering ? numbering[position] : position;
}

/** Writes the graph's label for each node of `f`. `numbers` has the label of each of its generators. */
export function writeLabels(
  labelOf: Int32Array,
  numbers: Int32Array,
  f: Har,
  labels: Labels,
): void {
  const layout = layoutOf(f);
  const { dom, boxes } = layout;
  for (let w = 0; w < f.arity; w++) labelOf[nodeAt(layout, w)] = labels.ofSort(sortAt(dom, w));
  for (let b = 0, v = f.arity; b < boxes.length; b++) {
    const label = numbers[boxes[b]];
    const { outputs } = labels.entries[label];
    labelOf[nodeAt(layout, v++)] = label;
    for (let port = 0; port < outputs.length; port++) labelOf[nodeAt(layout, v++)] = outputs[port];
  }
}

/** Gives the boxes of `f` their generators and their wires. `image` has each node's place in the graph, unless `f` is the host. */
export function attachBoxes(graph: Graph, f: Har, image: Int32Array | null): void {
  const layout = layoutOf(f);
  const { generators, boxes, reads } = layout;
  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const g = generators[boxes[b]];
    const box = placeOf(layout, image, v++);
    if (image) graph.setGenerator(box, g);
    else graph.setHostGenerator(box, boxes[b]);
    for (let port = 0; port < g.arity; port++)
      graph.attach(placeOf(layout, image, reads[p++]), End.to, box, port);
    for (let port = 0; port < g.coarity; port++)
      graph.attach(placeOf(layout, image, v++), End.from, box, port);
  }
}

function placeOf(layout: Layout, image: Int32Array | null, position: number): number {
  return image ? image[nodeAt(layout, position)] : nodeAt(layout, position);
}
