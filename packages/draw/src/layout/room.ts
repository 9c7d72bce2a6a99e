// The room that each vertex takes. Lengths are in CSS pixels, along the flow of the wires or across it.
import { edgesAt, type Graph, type Vertex } from "../graph/graph.js";
import type { Text } from "../text/measure.js";

/** The least distance between wires, in a string diagram and in a circuit. */
export const PITCH = 24;
export const CIRCUIT_PITCH = 14;
/** Between a label and anything else. */
export const CLEARANCE = 4;
const DOT_RADIUS = 4.5;

export interface Room {
  /** Where the ports are, across from the centre, when they are as close as they can be. */
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  /** Whether they may be further apart, so that their wires can run straight. */
  readonly stretches: boolean;
  /** How far the shape reaches beyond its outermost ports. */
  readonly overhang: number;
  /** How far everything else must keep from its first port, and from its last. */
  readonly above: number;
  readonly below: number;
  /** Its label's extent. */
  readonly along: number;
  readonly across: number;
}

export function extentOf(
  text: Text | null | undefined,
  isVertical: boolean,
): { along: number; across: number } {
  const { width = 0, height = 0 } = text ?? {};
  return isVertical ? { along: height, across: width } : { along: width, across: height };
}

export function radiusOf({ label }: Vertex): number {
  return label ? Math.max(label.width, label.height) / 2 + 3 : DOT_RADIUS;
}

/** Points with these distances between them, centred on 0. */
function centred(gaps: readonly number[]): number[] {
  let at = -gaps.slice(1).reduce((a, b) => a + b, 0) / 2;
  return gaps.map((gap, i) => {
    if (i > 0) at += gap;
    return at;
  });
}

export function roomsOf(graph: Graph, isVertical: boolean): Room[] {
  const pitch = graph.isSchematic ? CIRCUIT_PITCH : PITCH;
  return edgesAt(graph, "from").map((leaving, v) => {
    const vertex = graph.vertices[v];
    const { shape, arity, coarity } = vertex;
    const { along, across } = extentOf(vertex.label, isVertical);
    // A wire's label lies above it.
    const labelled = new Array<number>(coarity).fill(0);
    for (const { fromPort, label } of leaving.map((e) => graph.edges[e]))
      if (label) labelled[fromPort] = extentOf(label, isVertical).across + 2 * CLEARANCE;
    const inputs = shape === "mux" ? [-9, 9, 29] : centred(new Array(arity).fill(pitch));
    const outputs = centred(labelled.map((room) => Math.max(pitch, room)));
    const span = Math.max(
      ...[inputs, outputs].map((ports) => (ports.at(-1) ?? 0) - (ports[0] ?? 0)),
    );
    const overhang = overhangOf(vertex, span, across);
    const isGate = graph.isSchematic && shape !== "bend";
    const margin = Math.max(
      pitch / 2,
      overhang + (shape === "port" ? 1 : isGate ? 2 * CLEARANCE : CLEARANCE),
    );
    return {
      inputs,
      outputs,
      stretches: !isGate && span > 0,
      overhang,
      above: Math.max(margin, labelled[0] ?? 0),
      below: shape === "mux" ? pitch / 2 : margin,
      along,
      across,
    };
  });
}

function overhangOf(vertex: Vertex, span: number, label: number): number {
  switch (vertex.shape) {
    case "port":
      return label / 2;
    case "bend":
      return 0;
    case "dot":
    case "spider":
      return radiusOf(vertex);
    case "box":
      return Math.max(12, (label + 2 * CLEARANCE - span) / 2);
    case "triangle":
      return Math.max(12, (1.6 * label + 2 * CLEARANCE - span) / 2);
    case "flip-flop":
      return Math.max(19, label / 2 + 11);
    case "mux":
      return 13;
    default:
      return 8;
  }
}
