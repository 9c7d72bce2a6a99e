import { boxesOf, deserialize, type Har, serialize } from "@harpstring/har";
import type { Position } from "./parse.js";

/** A diagram, and for each of its nodes the place in the source that it stands for. */
export interface Program {
  readonly diagram: Har;
  readonly positions: readonly Position[];
}

/**
 * Fills in the nodes that the compiler made by itself. A new box stands where the wire that it writes
 * does, as a folded constant stands at its operator; or else where the wire that it reads does.
 */
export function located(diagram: Har, known: ArrayLike<Position | undefined>): Program {
  const positions = Array.from({ length: diagram.size }, (_, node) => known[node] as Position);
  for (const { node, inputs, outputs } of boxesOf(diagram)) {
    positions[node] ??= positions[outputs[0]] ?? positions[inputs[0]];
    for (const wire of outputs) positions[wire] ??= positions[node];
  }
  return { diagram, positions };
}

/** The program that a pass has made of `before`. `origin` has each node's old number, or −1. */
export function rewritten(
  before: Program,
  { diagram, origin }: { diagram: Har; origin: Int32Array },
): Program {
  return located(
    diagram,
    Array.from(origin, (node) => before.positions[node]),
  );
}

/** A `.hstr` file keeps the node numbers, so the positions can be stored beside it. */
export interface Stored {
  readonly hstr: Uint8Array;
  readonly sourceMap: string;
}

export function store({ diagram, positions }: Program): Stored {
  return { hstr: serialize(diagram), sourceMap: JSON.stringify(positions) };
}

export function load({ hstr, sourceMap }: Stored): Program {
  return { diagram: deserialize(hstr), positions: JSON.parse(sourceMap) };
}
