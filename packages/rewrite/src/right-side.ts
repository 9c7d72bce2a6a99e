import type { Har } from "@harpstring/har";
import { layoutOf } from "@harpstring/har/internal";
import { grown } from "@harpstring/sparse/internal";
import { attachBoxes, nodeAt, writeLabels } from "./graph/from-har.js";
import { type Graph, NO_ID } from "./graph/graph.js";

/**
 * The right side of a rule, ready to be copied into a graph. A computed rule has a new one at each
 * step, so this reads the diagram's own arrays, and uses its working arrays again.
 */
export class RightSide {
  size = 0;
  /** For each node, its node in the graph after the last `copy`. */
  image = new Int32Array(0);
  /** Its input wires and then its output wires. */
  readonly boundary: Uint32Array;
  /** In topological order: the first `boxCount`. */
  boxes = new Uint32Array(0);
  boxCount = 0;
  /** For each node, 1 if it is a wire from an input straight to an output. */
  isBare = new Uint8Array(0);
  readonly arity: number;
  diagram: Har;
  /** For each node, its label in the graph. */
  private graphLabel = new Int32Array(0);
  /** The same for each generator. */
  private numbers = new Int32Array(0);
  /** For each wire on the boundary, the id that it inherits; for any other node, NO_ID. */
  private ids = new Int32Array(0);

  /** It has the type of `lhs`, and needs a `load` before it is copied. */
  constructor(
    lhs: Har,
    private readonly graph: Graph,
  ) {
    this.arity = lhs.arity;
    this.diagram = lhs;
    this.boundary = new Uint32Array(lhs.arity + lhs.coarity);
  }

  /** Makes `f` the right side. O(f.size). */
  load(f: Har): void {
    const layout = layoutOf(f);
    const { generators, boxes, outputs } = layout;
    const { size, arity } = f;
    if (size > this.image.length) this.reserve(size);
    if (generators.length > this.numbers.length) this.numbers = new Int32Array(generators.length);
    const { labels } = this.graph;
    for (let i = 0; i < generators.length; i++) this.numbers[i] = labels.ofGenerator(generators[i]);
    writeLabels(this.graphLabel, this.numbers, f, labels);
    this.diagram = f;
    this.size = size;
    this.boxCount = boxes.length;

    const { boundary, isBare } = this;
    for (let node = 0; node < size; node++) isBare[node] = 0;
    for (let w = 0; w < arity; w++) boundary[w] = nodeAt(layout, w);
    for (let b = 0, v = arity; b < boxes.length; v += 1 + generators[boxes[b++]].coarity)
      this.boxes[b] = nodeAt(layout, v);
    for (let i = 0; i < outputs.length; i++) {
      boundary[arity + i] = nodeAt(layout, outputs[i]);
      if (outputs[i] < arity) isBare[boundary[arity + i]] = 1;
    }
  }

  /** Adds its nodes to the graph, with the boundary's ends left loose. Each wire there takes the least of its `inherited` ids. O(size). */
  copy(inherited: Int32Array): void {
    const { graph, image, ids, boundary, graphLabel, size } = this;
    for (let node = 0; node < size; node++) ids[node] = NO_ID;
    for (let i = 0; i < boundary.length; i++)
      ids[boundary[i]] = Math.min(ids[boundary[i]], inherited[i]);
    for (let node = 0; node < size; node++) image[node] = graph.add(graphLabel[node], ids[node]);
    attachBoxes(graph, this.diagram, image);
  }

  private reserve(size: number): void {
    this.image = grown(this.image, size);
    this.boxes = grown(this.boxes, size);
    this.isBare = grown(this.isBare, size);
    this.graphLabel = grown(this.graphLabel, size);
    this.ids = grown(this.ids, size);
  }
}
