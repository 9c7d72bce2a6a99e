import { type Generator, generator } from "@harpstring/har";
import type { Edge, Graph, Vertex, Wire } from "../graph/graph.js";
import { type DrawOptions, lookOf, requireFewNodes } from "../options.js";
import { FONT_SIZE, measure, SMALL_FONT_SIZE } from "../text/measure.js";
import { Bubbles } from "./bubbles.js";
import { type Gate, gatesOf, type Literal } from "./gates.js";
import { boundaryNames, type Schematic } from "./schematic.js";

/** A drawn gate stands for at most about this many nodes of the diagram: its ANDs, NOTs and COPYs, and their wires. */
const NODES_A_GATE = 100;

/** The graph of a circuit, or of its cone. It has a cycle through each flip-flop with feedback. O(size of the circuit). */
export function schematicGraph(circuit: Schematic, options: DrawOptions): Graph {
  const { diagram, cone, latches = [], properties = [] } = circuit;
  if (!cone && diagram.size > NODES_A_GATE * (options.maxNodes ?? 2_000))
    requireFewNodes(diagram.size, options);
  const { gates, outputs: results } = gatesOf(diagram);
  const names = boundaryNames(circuit);
  const firstState = diagram.arity - latches.length;
  const firstNext =
    diagram.coarity - latches.length - properties.reduce((sum, { size }) => sum + size, 0);
  const isLatch = ({ input = -1 }: Gate): boolean => input >= firstState;
  const inputsOf = (gate: Gate): Literal[] =>
    isLatch(gate) ? [results[firstNext + (gate.input as number) - firstState]] : gate.inputs;

  const shown =
    cone?.outputs ??
    [...results.keys()].filter((i) => i < firstNext || i >= firstNext + latches.length);
  // A set also yields what is added while it is walked, which makes this breadth first.
  const reached = new Set(cone ? shown.map((i) => results[i].gate) : gates);
  const kept = new Set<Gate>();
  for (const gate of reached) {
    if ((gate.kind === "input" && !isLatch(gate)) || (cone && kept.size >= cone.gates)) continue;
    kept.add(gate);
    for (const input of inputsOf(gate)) reached.add(input.gate);
  }
  requireFewNodes(
    [...reached].reduce((sum, gate) => sum + gate.wires.length, kept.size),
    options,
  );
  const drawn = gates.filter((gate) => kept.has(gate));
  const bubbles = new Bubbles(drawn, [
    ...shown.map((i) => results[i]),
    ...drawn.filter(isLatch).flatMap(inputsOf),
  ]);

  const highlighted = new Set(options.highlight);
  for (const { gate, port } of cone ? shown.map((i) => results[i]) : [])
    highlighted.add(gate.wires[port]);
  const vertices: Vertex[] = [];
  const edges: Edge[] = [];
  /** By the node of a wire: where it starts. */
  const sources = new Map<number, Pick<Edge, "from" | "fromPort" | "wire">>();
  const negatedWires = new Set(
    drawn.filter((gate) => bubbles.of(gate).carriesNegation).map(({ wires }) => wires[0]),
  );
  const wireAt = (node: number, isInverted = false): Wire => ({
    node,
    isNegated: negatedWires.has(node) !== isInverted,
    sort: null,
    isHighlighted: highlighted.has(node),
  });
  const add = (vertex: Vertex, wires: readonly number[]): number => {
    for (const [fromPort, node] of wires.entries())
      sources.set(node, { from: vertices.length, fromPort, wire: wireAt(node) });
    return vertices.push(vertex) - 1;
  };
  const port = (name: string | null | undefined, arity: number): Vertex => ({
    shape: "port",
    arity,
    coarity: 1 - arity,
    label: measure(name, FONT_SIZE, options.math),
  });
  const boxAt = (node: number, name: string) => ({
    node,
    name,
    isHighlighted: highlighted.has(node),
  });

  /** A gate takes the fill of the style that has its name, such as NAND. */
  const gateAt = (node: number, name: string) => ({
    ...boxAt(node, name),
    fill: lookOf(generator(name, 1, 1), options).fill,
  });

  const read = new Set(
    [...drawn.flatMap(inputsOf), ...shown.map((i) => results[i])].map(
      ({ gate, port }) => gate.wires[port],
    ),
  );
  const inputs = gates
    .filter((gate) => reached.has(gate) && !kept.has(gate))
    .flatMap(({ input, wires }) =>
      wires
        .filter((node) => !cone || read.has(node))
        .map((node) =>
          add(
            port(
              input === undefined
                ? `node ${node}`
                : (options.inputNames?.[input] ?? names.inputs[input] ?? `i${input}`),
              0,
            ),
            [node],
          ),
        ),
    );
  const vertexOf = drawn.map((gate) => {
    const { kind, node, wires } = gate;
    const type = { arity: inputsOf(gate).length, coarity: wires.length };
    if (isLatch(gate)) {
      const name = names.inputs[gate.input as number] as string;
      const shape = latches[(gate.input as number) - firstState].isCut ? "box" : "flip-flop";
      return add(
        {
          ...type,
          shape,
          label: measure(name, SMALL_FONT_SIZE, options.math),
          box: boxAt(node, name),
        },
        wires,
      );
    }
    if (kind === "box") {
      const { label, fill, text } = lookOf(gate.generator as Generator, options);
      return add(
        {
          ...type,
          shape: "box",
          label: measure(label, FONT_SIZE, options.math),
          box: { ...boxAt(node, label), fill, text },
        },
        wires,
      );
    }
    const shape =
      kind === "and" && bubbles.of(gate).isDual ? "or" : (kind as "and" | "xor" | "mux");
    const isNegated = bubbles.onOutput(gate);
    const name = (
      isNegated
        ? shape === "xor"
          ? "xnor"
          : shape === "mux"
            ? "inverting mux"
            : `n${shape}`
        : shape
    ).toUpperCase();
    return add(
      { ...type, shape, isSymmetric: shape !== "mux", isNegated, box: gateAt(node, name) },
      wires,
    );
  });

  /** A port and a plain box take no bubble, so a negation before one is an inverter, which they share. */
  const inverters = new Map<number, Pick<Edge, "from" | "fromPort" | "wire">>();
  const join = (literal: Literal, to: number, toPort: number, isNegated: boolean): void => {
    const node = literal.gate.wires[literal.port];
    const source = sources.get(node) as Edge;
    const needsInverter =
      isNegated && (vertices[to].shape === "port" || vertices[to].shape === "box");
    if (needsInverter && !inverters.has(node)) {
      const from = add(
        { shape: "not", arity: 1, coarity: 1, isNegated: true, box: gateAt(node, "NOT") },
        [],
      );
      edges.push({ ...source, to: from, toPort: 0 });
      inverters.set(node, { from, fromPort: 0, wire: wireAt(node, true) });
    }
    edges.push({
      ...((needsInverter && inverters.get(node)) || source),
      to,
      toPort,
      isNegated: isNegated && !needsInverter,
    });
  };
  for (const [k, gate] of drawn.entries()) {
    const isCrossed = gate.kind === "mux" && bubbles.isInverted(gate.inputs[2]);
    for (const [i, input] of inputsOf(gate).entries()) {
      const isSelector = gate.kind === "mux" && i === 2;
      join(
        input,
        vertexOf[k],
        isCrossed && !isSelector ? 1 - i : i,
        !isSelector && bubbles.onInput(input, gate),
      );
    }
  }
  const outputs = shown.map((i) => {
    const v = add(port(options.outputNames?.[i] ?? names.outputs[i] ?? `o${i}`, 1), []);
    join(results[i], v, 0, bubbles.isInverted(results[i]));
    return v;
  });
  return {
    vertices,
    edges,
    inputs,
    outputs,
    isSchematic: true,
    hasLooseInputs: cone !== undefined,
  };
}
