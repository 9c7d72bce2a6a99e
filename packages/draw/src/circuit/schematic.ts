import { type Har, HarpstringError } from "@harpstring/har";
import { requireHar } from "@harpstring/har/internal";
import { describe, wrongArgument } from "@harpstring/sparse/internal";

/** What a schematic needs of a `Circuit`. Its diagram takes the inputs and then the states, and gives the outputs, the next states and the properties. */
export interface CircuitParts {
  readonly diagram: Har;
  readonly name?: string | null;
  readonly inputNames?: readonly (string | null)[];
  readonly outputNames?: readonly (string | null)[];
  readonly latches?: readonly { readonly name: string | null; readonly isCut?: boolean }[];
  readonly properties?: readonly {
    readonly kind: string;
    readonly name: string | null;
    readonly size: number;
  }[];
}

/** The logic behind some outputs. */
export interface Cone {
  /** By their places among the diagram's outputs. */
  readonly outputs: readonly number[];
  /** The most gates and flip-flops to keep, the nearest first. Default 30, or 4 for each output. */
  readonly gates?: number;
}

/** A circuit, to be drawn as an engineer would. */
export interface Schematic extends CircuitParts {
  readonly kind: "schematic";
  readonly cone?: Required<Cone>;
}

/**
 * A circuit with the usual gate symbols, bubbles for negation, branching wires, and flip-flops for its latches.
 * With a cone, only that is drawn, with its outputs marked, and each wire that was cut named after its node. O(1).
 *
 * @example
 * import { fullAdder } from "harpstring/circuits";
 * import { layOut, schematic } from "harpstring/draw";
 * const { boxes } = layOut(schematic(fullAdder(), { outputs: [0] }));
 * console.log(boxes.map(({ name }) => name).join()); // XOR,XOR
 */
export function schematic(circuit: Har | CircuitParts, cone?: Cone): Schematic {
  const parts =
    typeof circuit === "object" && circuit !== null && "diagram" in circuit
      ? circuit
      : { diagram: circuit };
  const { diagram, latches = [] } = parts as CircuitParts;
  requireHar(diagram);
  if (latches.length > Math.min(diagram.arity, diagram.coarity))
    throw new HarpstringError(
      "INVALID_CIRCUIT",
      "Not a valid circuit: its diagram has too few wires for its latches.",
    );
  if (cone === undefined) return { ...parts, kind: "schematic" };
  if (typeof cone?.outputs?.length !== "number")
    throw wrongArgument("{ outputs } for a cone", cone);
  const { outputs, gates = Math.max(30, 4 * outputs.length) } = cone;
  if (!(gates >= 1)) throw wrongArgument("at least one gate for a cone", gates);
  for (const output of outputs)
    if (!Number.isInteger(output) || output < 0 || output >= diagram.coarity)
      throw new HarpstringError(
        "OUT_OF_RANGE",
        `There is no output ${describe(output)}: the diagram has ${diagram.coarity}, numbered from 0.`,
      );
  return { ...parts, kind: "schematic", cone: { outputs: [...outputs], gates } };
}

/** A name for each wire of the diagram's boundary. A latch's next state has a prime. O(ports). */
export function boundaryNames({
  diagram,
  inputNames = [],
  outputNames = [],
  latches = [],
  properties = [],
}: CircuitParts): Record<"inputs" | "outputs", (string | null)[]> {
  const states = latches.map(({ name }, i) => name ?? `latch${i}`);
  const watched = properties.flatMap(({ name, kind, size }) =>
    new Array<string>(size).fill(name ?? kind),
  );
  const padded = (names: readonly (string | null)[], length: number): (string | null)[] =>
    Array.from({ length }, (_, i) => names[i] ?? null);
  return {
    inputs: [...padded(inputNames, diagram.arity - states.length), ...states],
    outputs: [
      ...padded(outputNames, diagram.coarity - states.length - watched.length),
      ...states.map((name) => `${name}'`),
      ...watched,
    ],
  };
}
