// The same circuit, with its ports and latches in another order.
import { compose, HarpstringError, permutation } from "@harpstring/har";
import { invertPermutation } from "@harpstring/sparse";
import { type Circuit, type CircuitLike, type NotedCircuit, toCircuit } from "./circuit.js";
import { quoted, someOf } from "./notes.js";
import { type Bus, busesOf } from "./simulation/buses.js";

type Names = readonly (string | null)[];

/** In each list, new place i takes old place order[i]. */
function reordered(
  circuit: Circuit,
  inputs: readonly number[],
  outputs: readonly number[],
  latches: readonly number[],
): NotedCircuit {
  const { diagram, clockLogic } = circuit;
  const side = (ports: readonly number[], width: number): number[] =>
    Array.from(
      { length: width },
      (_, i) => ports[i] ?? ports.length + (latches[i - ports.length] ?? i - ports.length),
    );
  const before = permutation(invertPermutation(side(inputs, diagram.arity)));
  return toCircuit({
    ...circuit,
    diagram: compose(before, diagram, permutation(side(outputs, diagram.coarity))),
    inputNames: inputs.map((i) => circuit.inputNames[i]),
    outputNames: outputs.map((i) => circuit.outputNames[i]),
    latches: latches.map((i) => circuit.latches[i]),
    inputGroups: null,
    outputGroups: null,
    clockLogic: clockLogic && { ...clockLogic, diagram: compose(before, clockLogic.diagram) },
  });
}

/** The circuit with the wires of each bus together, the lowest bit first, and a Bristol group for each bus. O(size). */
export function groupByBuses(given: CircuitLike): NotedCircuit {
  const circuit = toCircuit(given);
  const buses = busesOf(circuit);
  const outputs = buses.outputs.filter(({ wires }) => wires[0] < circuit.outputNames.length);
  const orderOf = (side: readonly Bus[]): number[] =>
    side.flatMap(({ wires, bits }) =>
      [...wires.keys()].sort((a, b) => bits[a] - bits[b]).map((i) => wires[i]),
    );
  return {
    ...reordered(circuit, orderOf(buses.inputs), orderOf(outputs), [...circuit.latches.keys()]),
    inputGroups: buses.inputs.map(({ wires }) => wires.length),
    outputGroups: outputs.map(({ wires }) => wires.length),
  };
}

/** For each of `wanted`, the place of that name in `names`, or −1. Equal names pair in order. */
function placesOf(wanted: Names, names: Names): number[] {
  const places = new Map<string | null, number[]>();
  for (let i = names.length - 1; i >= 0; i--) {
    if (!places.has(names[i])) places.set(names[i], []);
    places.get(names[i])?.push(i);
  }
  return wanted.map((name) => (name === null ? -1 : (places.get(name)?.pop() ?? -1)));
}

/**
 * The circuit with its inputs, outputs and latches in the order in which `model` has their names.
 * Every port must have a partner. Latches that have none pair in order, with a note. O(size).
 */
export function alignByName(given: CircuitLike, model: CircuitLike): NotedCircuit {
  const [circuit, wanted] = [given, model].map(toCircuit);
  const [inputs, outputs] = (["input", "output"] as const).map((side) => {
    const [own, other] = [circuit[`${side}Names`], wanted[`${side}Names`]];
    const places = placesOf(other, own);
    const [alone] = [
      ...other.filter((_, i) => places[i] < 0),
      ...placesOf(own, other).flatMap((place, i) => (place < 0 ? [own[i]] : [])),
    ];
    if (alone === undefined) return places;
    const problem =
      alone === null
        ? `an ${side} has no name`
        : `only one circuit has the ${side} ${quoted(alone)}`;
    throw new HarpstringError("UNKNOWN_NAME", `Cannot pair ports by name: ${problem}.`);
  });

  const names = ({ latches }: Circuit): Names => latches.map(({ name }) => name);
  const paired = placesOf(names(wanted), names(circuit)).filter(
    (place, _, all) => place >= 0 || all.length === circuit.latches.length,
  );
  const taken = new Set(paired);
  const spare = [...circuit.latches.keys()].filter((i) => !taken.has(i));
  const notes =
    spare.length > 0
      ? [
          `Paired in order, for lack of a partner by name: ${someOf(
            "latch",
            spare.map((i) => circuit.latches[i].name),
          )}.`,
        ]
      : [];
  spare.reverse();
  const latches = [
    ...paired.map((place) => (place < 0 ? (spare.pop() as number) : place)),
    ...spare.reverse(),
  ];
  return reordered({ ...circuit, notes: [...circuit.notes, ...notes] }, inputs, outputs, latches);
}
