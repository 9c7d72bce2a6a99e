import { busesOf, type Circuit, measure } from "@harpstring/circuits";
import { boundaryNames } from "@harpstring/draw";
import { generatorCounts } from "@harpstring/har";
import * as hyper from "@harpstring/hypergraph";
import type { Tell } from "../../work/protocol.js";
import type { Design } from "../design.js";
import { read } from "./read.js";

export interface Port {
  readonly name: string;
  readonly width: number;
}

export interface Summary {
  readonly counts: readonly (readonly [name: string, value: string | number])[];
  readonly notes: readonly string[];
  /** The input buses. A hypergraph has none, as it is not simulated. */
  readonly inputs?: readonly Port[];
  readonly latches: number;
  /** A name for each wire whose cone can be drawn. */
  readonly cones: readonly string[];
}

const MOST_GENERATORS = 8;

export async function summarise(design: Design, tell: Tell): Promise<Summary> {
  const content = await read(design, tell);
  const commonest = (counts: Iterable<readonly [string, number]>) =>
    [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_GENERATORS);
  if ("hypergraph" in content) {
    const h = content.hypergraph;
    const counts = {
      format: `${content.format}, a hypergraph`,
      inputs: h.arity,
      outputs: h.coarity,
      wires: h.wireCount,
      boxes: h.generatorCount,
    };
    return {
      counts: [...Object.entries(counts), ...commonest(hyper.generatorCounts(h))],
      notes: [],
      latches: 0,
      cones: [],
    };
  }
  const { circuit, format } = content;
  const { diagram, inputNames, outputNames, latches, properties, blackBoxes, notes } = circuit;
  const { ands, xors, gateDepth, andDepth } = measure(diagram);
  const ifAny = Object.entries({
    latches: latches.length,
    properties: properties.length,
    "black boxes": blackBoxes.length,
  });
  const counts = [
    ...Object.entries({ format, inputs: inputNames.length, outputs: outputNames.length }),
    ...ifAny.filter(([, count]) => count > 0),
    ["boxes", diagram.generatorCount] as const,
    ...(gateDepth > 0
      ? Object.entries({ ANDs: ands, XORs: xors, depth: gateDepth, "AND depth": andDepth })
      : commonest(generatorCounts(diagram))),
  ];
  const inputs = busesOf(circuit).inputs.map(({ name, wires }) => ({ name, width: wires.length }));
  return { counts, notes, inputs, latches: latches.length, cones: portNames(circuit).outputs };
}

/** A name for each wire of the boundary. One that the file leaves unnamed is called by its bus, as it is simulated. */
export function portNames(circuit: Circuit): Record<"inputs" | "outputs", string[]> {
  const [names, buses] = [boundaryNames(circuit), busesOf(circuit)];
  for (const side of ["inputs", "outputs"] as const)
    for (const { name, wires, bits } of buses[side])
      for (const [i, wire] of wires.entries())
        names[side][wire] ??= wires.length > 1 ? `${name}[${bits[i]}]` : name;
  return names as Record<"inputs" | "outputs", string[]>;
}
