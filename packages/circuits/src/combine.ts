import { build, composeAll, type Har, tensorAll, type Wire } from "@harpstring/har";
import {
  compositionError,
  firstDifference,
  normalOb,
  sortsOf,
  type Typed,
} from "@harpstring/har/internal";
import {
  type Circuit,
  type CircuitLike,
  type NotedCircuit,
  PROPERTY_KINDS,
  type Property,
  toCircuit,
} from "./circuit.js";
import { joinClocks } from "./join-clocks.js";
import { busNotes } from "./simulation/buses.js";

/** Feeds each circuit's outputs to the next. Latches and properties stay what they are. O(total size). */
export function composeCircuits(parts: readonly CircuitLike[]): NotedCircuit {
  const circuits = parts.map(toCircuit);
  for (let i = 1; i < circuits.length; i++) {
    const [f, g] = [portsOf(circuits[i - 1]), portsOf(circuits[i])];
    if (firstDifference(f.cod, g.dom) >= 0)
      throw compositionError(f, g, ` (circuits ${i - 1} and ${i})`);
  }
  const diagram = isCombinational(circuits)
    ? composeAll(circuits.map((circuit) => circuit.diagram))
    : wireUp(circuits, true);
  const [{ inputNames, inputGroups }] = circuits;
  const { outputNames, outputGroups } = circuits[circuits.length - 1];
  return withClocks(circuits, true, {
    diagram,
    ...innerParts(circuits),
    inputNames,
    inputGroups,
    outputNames,
    outputGroups,
  });
}

/** Puts circuits side by side, with their ports in order. Latches and properties stay what they are. O(total size). */
export function tensorCircuits(parts: readonly CircuitLike[]): NotedCircuit {
  const circuits = parts.map(toCircuit);
  const groups = (side: "input" | "output"): number[] | null =>
    circuits.some((circuit) => circuit[`${side}Groups`])
      ? circuits.flatMap(
          (circuit) => circuit[`${side}Groups`] ?? [circuit[`${side}Names`].length].filter(Boolean),
        )
      : null;
  return withClocks(circuits, false, {
    diagram: isCombinational(circuits)
      ? tensorAll(circuits.map(({ diagram }) => diagram))
      : wireUp(circuits, false),
    ...innerParts(circuits),
    inputNames: circuits.flatMap(({ inputNames }) => inputNames),
    outputNames: circuits.flatMap(({ outputNames }) => outputNames),
    inputGroups: groups("input"),
    outputGroups: groups("output"),
  });
}

function isCombinational(circuits: readonly Circuit[]): boolean {
  return circuits.every(({ latches, properties }) => latches.length + properties.length === 0);
}

function portsOf({ diagram, inputNames, outputNames }: Circuit): Typed {
  return {
    dom: normalOb(sortsOf(diagram.dom).slice(0, inputNames.length)),
    cod: normalOb(sortsOf(diagram.cod).slice(0, outputNames.length)),
  };
}

const byKind = (a: Property, b: Property): number =>
  PROPERTY_KINDS.indexOf(a.kind) - PROPERTY_KINDS.indexOf(b.kind);

function innerParts(circuits: readonly Circuit[]): Partial<Circuit> {
  return {
    latches: circuits.flatMap(({ latches }) => latches),
    properties: circuits.flatMap(({ properties }) => properties).sort(byKind),
    blackBoxes: circuits.flatMap(({ blackBoxes }) => blackBoxes),
    notes: circuits.flatMap(({ notes = [] }) => notes),
    busOrder: circuits.every(({ busOrder }) => busOrder === circuits[0].busOrder)
      ? circuits[0]?.busOrder
      : undefined,
  };
}

/** The whole, with its clocks traced through the joints, and its notes brought up to date. */
function withClocks(
  circuits: readonly Circuit[],
  inSeries: boolean,
  parts: CircuitLike,
): NotedCircuit {
  const whole = toCircuit(parts);
  const notes = [...new Set([...whole.notes, ...busNotes(whole)])];
  return { ...whole, ...joinClocks(circuits, inSeries, whole), notes };
}

/** Joins the ports in series or in parallel, and leads every latch and property out to its place at the end. */
function wireUp(circuits: readonly Circuit[], inSeries: boolean): Har {
  const ports = (inSeries ? circuits.slice(0, 1) : circuits).flatMap((circuit) =>
    sortsOf(portsOf(circuit).dom),
  );
  const states = circuits.flatMap(({ diagram, inputNames }) =>
    sortsOf(diagram.dom).slice(inputNames.length),
  );
  return build([...ports, ...states], (builder, wires) => {
    const nextInputs = dealer(wires);
    const nextStates = dealer(wires.slice(ports.length));
    const outputs: Wire[][] = [];
    const next: Wire[][] = [];
    const watched: { property: Property; wires: Wire[] }[] = [];
    for (const { diagram, inputNames, outputNames, latches, properties } of circuits) {
      const inputs = (inSeries && outputs.pop()) || nextInputs(inputNames.length);
      const results = dealer(builder.apply(diagram, [...inputs, ...nextStates(latches.length)]));
      outputs.push(results(outputNames.length));
      next.push(results(latches.length));
      for (const property of properties) watched.push({ property, wires: results(property.size) });
    }
    watched.sort((a, b) => byKind(a.property, b.property));
    return [...outputs, ...next, ...watched.map((entry) => entry.wires)].flat();
  });
}

/** Hands out a list, so many at a time. */
function dealer(wires: readonly Wire[]): (count: number) => Wire[] {
  let dealt = 0;
  return (count) => {
    dealt += count;
    return wires.slice(dealt - count, dealt);
  };
}
