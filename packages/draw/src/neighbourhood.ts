import { build, type Har, HarpstringError, type Wire } from "@harpstring/har";
import { BOUNDARY, Wiring } from "@harpstring/har/internal";
import { describe, wrongArgument } from "@harpstring/sparse/internal";

/** A node, or an output by its place, and how many generators to keep around it: by default 30. */
export type Focus = ({ readonly node: number } | { readonly output: number }) & {
  readonly generators?: number;
};

/** Several outputs, such as a bus, and how many generators to keep around them: by default 30, or 4 for each. */
export interface OutputsFocus {
  readonly outputs: readonly number[];
  readonly generators?: number;
}

/** A part of a diagram. The wires that were cut are on its boundary. */
export interface Neighbourhood {
  readonly diagram: Har;
  /** For each of its inputs, which input of the whole it is; null for a cut wire. */
  readonly inputs: readonly (number | null)[];
  readonly outputs: readonly (number | null)[];
}

/** The generators nearest to a node or an output, as a diagram small enough to draw. O(size of the whole). */
export function neighbourhood(f: Har, focus: Focus | OutputsFocus): Neighbourhood {
  const graph = new Wiring(f);
  const centres = centresOf(graph, focus);
  const { generators = Math.max(30, 4 * centres.length) } = focus;
  if (!(generators >= 1))
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `A neighbourhood has at least one generator, not ${describe(generators)}.`,
    );

  const inputsOf = (v: number): number[] =>
    Array.from({ length: graph.arity(v) }, (_, port) => graph.input(v, port));
  const outputsOf = (v: number): number[] =>
    Array.from({ length: graph.coarity(v) }, (_, port) => graph.output(v, port));
  const kept = new Set<number>();
  const wires = new Set<number>();
  const keep = (v: number): void => {
    if (v === BOUNDARY || kept.has(v) || kept.size >= generators) return;
    kept.add(v);
    for (const w of [...inputsOf(v), ...outputsOf(v)]) wires.add(w);
  };
  for (const centre of centres) {
    if (graph.isWire(centre)) wires.add(centre);
    else keep(centre);
  }
  // A set also yields what is added while it is walked, which makes this breadth first.
  for (const w of wires) for (const v of [graph.producer(w), graph.consumer(w)]) keep(v);

  const side = (
    boundary: Uint32Array,
    beyond: (w: number) => number,
  ): { cut: number[]; places: (number | null)[] } => {
    const places = new Map(Array.from(boundary, (w, i) => [w, i]));
    const cut = [...wires]
      .filter((w) => !kept.has(beyond(w)))
      .sort((a, b) => (places.get(a) ?? f.size + a) - (places.get(b) ?? f.size + b));
    return { cut, places: cut.map((w) => places.get(w) ?? null) };
  };
  const inputs = side(graph.inputs, (w) => graph.producer(w));
  const outputs = side(graph.outputs, (w) => graph.consumer(w));
  const diagram = build(
    inputs.cut.map((w) => graph.sort(w)),
    (builder, given) => {
      const made = new Map(inputs.cut.map((w, i) => [w, given[i]]));
      const take = (w: number): Wire => made.get(w) as Wire;
      for (const v of graph.schedule().filter((node) => kept.has(node))) {
        for (const [port, wire] of builder
          .apply(graph.generator(v), inputsOf(v).map(take))
          .entries())
          made.set(graph.output(v, port), wire);
      }
      return outputs.cut.map(take);
    },
  );
  return { diagram, inputs: inputs.places, outputs: outputs.places };
}

/** The nodes from which a neighbourhood spreads. */
function centresOf({ diagram, outputs }: Wiring, focus: Focus | OutputsFocus): number[] {
  const checked = (what: string, at: number, count: number): number => {
    if (Number.isInteger(at) && at >= 0 && at < count) return at;
    throw new HarpstringError(
      "OUT_OF_RANGE",
      `There is no ${what} ${describe(at)}: the diagram has ${count}, numbered from 0.`,
    );
  };
  const output = (place: number): number => outputs[checked("output", place, outputs.length)];
  if (typeof focus !== "object" || focus === null)
    throw wrongArgument("{ node }, { output } or { outputs }", focus);
  if ("output" in focus) return [output(focus.output)];
  if ("outputs" in focus && !("node" in focus)) return Array.from(focus.outputs, output);
  return [checked("node", (focus as { node: number }).node, diagram.size)];
}
