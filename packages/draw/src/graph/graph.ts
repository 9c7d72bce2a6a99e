// What is to be drawn, before anything has a place: vertices with ordered ports, and edges between them.
import type { Sort } from "@harpstring/har";
import type { Look } from "../options.js";
import type { Text } from "../text/measure.js";

type GateShape = "and" | "or" | "xor" | "not" | "mux" | "flip-flop";
export type Shape = Look["shape"] | GateShape;

/** A box of the diagram; an end of its boundary, whose shape is "port"; or a spider or a bend that is part of a wire. */
export interface Vertex {
  readonly shape: Shape | "port";
  readonly arity: number;
  readonly coarity: number;
  /** Whether its inputs may take any order, and its outputs. */
  readonly isSymmetric?: boolean;
  readonly label?: Text | null;
  readonly box?: Box;
  /** The wire that it is part of, if it is no box. */
  readonly wire?: Wire;
  /** Whether its output has a bubble. */
  readonly isNegated?: boolean;
}

interface Box {
  readonly node: number;
  readonly name: string;
  readonly isHighlighted: boolean;
  readonly fill?: string;
  readonly text?: string;
}

export interface Wire {
  readonly node: number;
  readonly sort: Sort;
  readonly isHighlighted: boolean;
  readonly isNegated?: boolean;
  readonly colour?: string;
}

/** In a circuit, several edges may leave one port. Layout may renumber the ports of a symmetric vertex. */
export interface Edge {
  from: number;
  fromPort: number;
  to: number;
  toPort: number;
  readonly wire: Wire;
  /** Shown beside its start. */
  readonly label?: Text | null;
  /** Whether it ends in a bubble. */
  readonly isNegated?: boolean;
}

export interface Graph {
  readonly vertices: Vertex[];
  readonly edges: Edge[];
  /** The vertices of the boundary, in order. */
  readonly inputs: number[];
  readonly outputs: readonly number[];
  /** Whether layout may reorder the inputs, as it may the wires that a cone cuts. */
  readonly hasLooseInputs?: boolean;
  /** Whether it is a circuit, whose wires turn at right angles. */
  readonly isSchematic: boolean;
}

/** For each vertex, the numbers of the edges that leave it, or that enter it, in the order of its ports. */
export function edgesAt({ vertices, edges }: Graph, end: "from" | "to"): number[][] {
  const lists = vertices.map((): number[] => []);
  for (const [e, edge] of edges.entries()) lists[edge[end]].push(e);
  const port = end === "from" ? "fromPort" : "toPort";
  return lists.map((list) => list.sort((a, b) => edges[a][port] - edges[b][port]));
}
