import { generator, type Har } from "@harpstring/har";
import { wrongArgument } from "@harpstring/sparse/internal";
import { build } from "./build.js";
import { fuse } from "./fuse.js";
import type { Hypergraph } from "./hypergraph.js";

/** The parts of a `Circuit`, of the circuits package, that say where its latches are. */
export interface Sequential {
  /** Takes the inputs, then the latches' states. Gives the outputs, the next states, then any properties. */
  readonly diagram: Har;
  readonly outputNames: readonly unknown[];
  readonly latches: readonly { readonly reset: number | string; readonly isCut?: boolean }[];
}

/**
 * A circuit with its feedback closed, and its COPY and DISCARD fused. Each latch is a box LATCH : 1 → 1, whose
 * data is its reset value; a cut through a black box is a plain wire again. Properties stay outputs. Nearly O(size).
 */
export function closeLatches(circuit: Sequential): Hypergraph {
  if (!Array.isArray(circuit?.latches) || !Array.isArray(circuit.outputNames))
    throw wrongArgument("a circuit, as readCircuit gives it", circuit);
  const { diagram, outputNames, latches } = circuit;
  const logic = fuse(diagram, [generator("COPY", 1, 2), generator("DISCARD", 1, 0)]);
  return build(logic.arity - latches.length, (b, inputs) => {
    const states = latches.map(() => b.wire());
    const outputs = b.apply(logic, [...inputs, ...states]);
    for (const [i, next] of outputs.splice(outputNames.length, latches.length).entries()) {
      const { reset, isCut } = latches[i];
      b.join(states[i], isCut ? next : b.apply(generator("LATCH", 1, 1, reset), [next])[0]);
    }
    return outputs;
  });
}
