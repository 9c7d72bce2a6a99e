import type { Har, Listing, Sort } from "@harpstring/har";
import { sortAt } from "@harpstring/har/internal";
import { fuse, type Hypergraph, listingOf } from "@harpstring/hypergraph";
import { type DrawOptions, lookOf, requireFewNodes } from "../options.js";
import { FONT_SIZE, measure, SMALL_FONT_SIZE } from "../text/measure.js";
import type { Edge, Graph, Vertex, Wire } from "./graph.js";

/** A port of a vertex. */
type End = readonly [vertex: number, port: number];

/** The graph of a diagram, in which a wire that has other than one end on each side gets a vertex. It may have cycles. O(size). */
export function graphOf(
  f: Har | Hypergraph,
  options: DrawOptions,
  colourOf: (sort: Sort) => string | undefined,
): Graph {
  requireFewNodes(f.kind === "har" ? f.size : f.generatorCount + f.wireCount, options);
  const { hypergraph, origin } =
    f.kind === "har" ? fuse(f, [], { track: true }) : { hypergraph: f, origin: null };
  const listing: Listing = listingOf(hypergraph);
  const { math, sortLabels = "all" } = options;
  const highlighted = new Set(options.highlight);
  const wires = Array.from({ length: hypergraph.wireCount }, (_, w) => {
    const node = origin?.wires[w] ?? hypergraph.generatorCount + w;
    const sort = sortAt(listing.wires, w);
    const wire: Wire = { node, sort, isHighlighted: highlighted.has(node), colour: colourOf(sort) };
    return { wire, writers: [] as End[], readers: [] as End[], isOpen: false };
  });

  const vertices: Vertex[] = [];
  const add = (
    vertex: Omit<Vertex, "arity" | "coarity">,
    inputs: readonly number[],
    outputs: readonly number[],
  ): number => {
    const v = vertices.push({ ...vertex, arity: inputs.length, coarity: outputs.length }) - 1;
    for (const [port, w] of inputs.entries()) wires[w].readers.push([v, port]);
    for (const [port, w] of outputs.entries()) wires[w].writers.push([v, port]);
    return v;
  };
  const port = (w: number, name: string | null | undefined): Omit<Vertex, "arity" | "coarity"> => {
    const { wire } = wires[w];
    wires[w].isOpen = true;
    const text = [name, sortLabels !== "none" && wire.sort].filter(Boolean).join(" : ");
    return { shape: "port", wire, label: measure(text, FONT_SIZE, math) };
  };
  const inputs = listing.inputs.map((w, i) => add(port(w, options.inputNames?.[i]), [], [w]));
  for (const [b, box] of listing.boxes.entries()) {
    const { shape, label, showsLabel, fill, text } = lookOf(box.generator, options);
    const node = origin?.boxes[b] ?? b;
    // A dot takes the colour of its wires, unless it has one of its own.
    const inherited = showsLabel ? undefined : wires[box.inputs[0] ?? box.outputs[0]]?.wire.colour;
    const vertex = {
      shape,
      isSymmetric: shape === "spider",
      label: showsLabel
        ? measure(label, shape === "spider" ? SMALL_FONT_SIZE : FONT_SIZE, math)
        : null,
      box: {
        node,
        name: label,
        isHighlighted: highlighted.has(node),
        fill: fill ?? inherited,
        text,
      },
    };
    add(vertex, box.inputs, box.outputs);
  }
  const outputs = listing.outputs.map((w, i) => add(port(w, options.outputNames?.[i]), [w], []));

  const edges: Edge[] = [];
  for (const { wire, writers, readers, isOpen } of wires) {
    // A wire shows its sort once: at the boundary if it reaches that, and otherwise where it starts.
    let label = sortLabels === "all" && !isOpen ? measure(wire.sort, SMALL_FONT_SIZE, math) : null;
    const join = ([from, fromPort]: End, [to, toPort]: End): void => {
      edges.push({ from, fromPort, to, toPort, wire, label });
      label = null;
    };
    const joint = (arity: number, coarity: number): number => {
      const shape = arity + coarity === 2 ? "bend" : "spider";
      return vertices.push({ shape, arity, coarity, isSymmetric: true, wire }) - 1;
    };
    if (writers.length === 1 && readers.length === 1) join(writers[0], readers[0]);
    else if (writers.length + readers.length === 0) {
      const [cup, cap] = [joint(0, 2), joint(2, 0)];
      for (const leg of [0, 1]) join([cup, leg], [cap, leg]);
    } else {
      const v = joint(writers.length, readers.length);
      for (const [leg, writer] of writers.entries()) join(writer, [v, leg]);
      for (const [leg, reader] of readers.entries()) join([v, leg], reader);
    }
  }
  return { vertices, edges, inputs, outputs, isSchematic: false };
}
