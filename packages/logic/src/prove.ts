import { type CircuitLike, type Latch, simulate, toCircuit } from "@harpstring/circuits";
import { HarpstringError } from "@harpstring/har";
import { showGenerator } from "@harpstring/har/internal";
import { describe } from "@harpstring/sparse/internal";
import { Control, type ControlOptions, type Stop } from "./control.js";
import { decide } from "./decide.js";
import { Logic } from "./graph/circuit.js";
import { Xag } from "./graph/xag.js";
import { type Miter, miterOf } from "./miter.js";
import { recoveringXors } from "./passes/xors.js";

/** What `prove` found. Only "equal" is a proof. `notes` are whole sentences for the user. */
export type Proof = { readonly notes: readonly string[] } & (
  | { readonly verdict: "equal" }
  | { readonly verdict: "undecided"; readonly stopped: Stop }
  | {
      readonly verdict: "different";
      /** A bit for each input of the first circuit's diagram, and one of its outputs that differs there. Absent if only resets differ. */
      readonly counterexample?: Uint8Array;
      readonly output?: number;
      /** A latch of the first circuit whose partner resets otherwise. */
      readonly latch?: number;
    }
);

/**
 * Decides whether two circuits compute one function, with their latches as ports. Ports and latches pair by name
 * if both circuits have the same names, and otherwise by position. A counterexample has been confirmed by simulation.
 *
 * Opaque boxes of one generator pair in order, and must read equal values. If they may not, that is `UNKNOWN_GATE`.
 *
 * @example
 * import { multiplier } from "harpstring/circuits";
 * import { compose, symmetry } from "harpstring/har";
 * import { prove } from "harpstring/logic";
 * const exchanged = compose(symmetry(4, 4), multiplier(4));
 * console.log((await prove(multiplier(4), exchanged)).verdict); // equal
 */
export async function prove(
  a: CircuitLike,
  b: CircuitLike,
  options?: ControlOptions,
): Promise<Proof> {
  const control = new Control(options);
  const miter = miterOf(a, b);
  const { first, second, notes } = miter;
  const resetOf = ({ reset }: Latch): number | null => (typeof reset === "number" ? reset : null);
  const latch = first.latches.findIndex((own, i) => resetOf(own) !== resetOf(second.latches[i]));
  if (latch >= 0) return { verdict: "different", latch, notes };

  const found = await decide(miter.graph, control);
  if (found === null) return { verdict: "undecided", stopped: control.stopped as Stop, notes };
  if (found === "equal") return { verdict: "equal", notes };
  const caveats =
    first.latches.length > 0
      ? ["The difference is in a state of the latches that may be unreachable."]
      : [];
  return {
    verdict: "different",
    counterexample: found,
    output: confirmed(miter, found),
    notes: [...notes, ...caveats],
  };
}

/** An output at which the diagrams themselves differ on these inputs. */
function confirmed({ first, second, boxes }: Miter, inputs: Uint8Array): number {
  if (boxes.length > 0) {
    throw new HarpstringError(
      "UNKNOWN_GATE",
      `The logic around the opaque generators, such as ${showGenerator(boxes[0])}, differs. Whether the circuits do depends on what those compute.`,
    );
  }
  const [these, those] = [first, second].map(({ diagram }) => simulate(diagram, inputs));
  const output = these.findIndex((bit, i) => bit !== those[i]);
  return output >= 0 ? output : unconfirmed();
}

function unconfirmed(): never {
  throw new Error(
    "Simulation does not confirm what the solver found. This is a fault in Harpstring; please report it.",
  );
}

/** What `satisfy` found. `inputs` has a bit for each input of the diagram, so the latches' states are among them. */
export type Satisfaction =
  | { readonly verdict: "satisfiable"; readonly inputs: Uint8Array }
  | { readonly verdict: "unsatisfiable" }
  | { readonly verdict: "undecided"; readonly stopped: Stop };

/**
 * Finds inputs that make one output of a circuit's diagram 1, confirmed by simulation, or proves that there are none.
 *
 * @example
 * import { buildCircuit } from "harpstring/circuits";
 * import { satisfy } from "harpstring/logic";
 * const result = await satisfy(buildCircuit(2, (c, [a, b]) => [c.and(a, c.not(b))]), 0);
 * if (result.verdict === "satisfiable") console.log(result.inputs.join(" ")); // 1 0
 */
export async function satisfy(
  circuit: CircuitLike,
  output: number,
  options?: ControlOptions,
): Promise<Satisfaction> {
  const control = new Control(options);
  const { diagram } = toCircuit(circuit);
  if (!(Number.isInteger(output) && output >= 0 && output < diagram.coarity))
    throw new HarpstringError(
      "OUT_OF_RANGE",
      `There is no output ${describe(output)}: the circuit has ${diagram.coarity}, numbered from 0.`,
    );
  const logic = new Logic(diagram);
  if (logic.boxes.length > 0)
    throw new HarpstringError(
      "UNKNOWN_GATE",
      `Cannot satisfy: ${showGenerator(logic.boxes[0])} is an opaque generator, not a boolean gate.`,
    );
  const graph = new Xag(logic.inputCount, [1, 1]);
  graph.setOutputs([logic.addTo(graph, recoveringXors)[output], 0]);

  const inputs = await decide(graph, control);
  if (inputs === null) return { verdict: "undecided", stopped: control.stopped as Stop };
  if (inputs === "equal") return { verdict: "unsatisfiable" };
  return simulate(diagram, inputs)[output] === 1
    ? { verdict: "satisfiable", inputs }
    : unconfirmed();
}
