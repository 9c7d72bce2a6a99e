import {
  type Bus,
  busesOf,
  type Circuit,
  GATES,
  readBuses,
  truthTable,
} from "@harpstring/circuits";
import { parseNumber, writeBuses } from "@harpstring/circuits/internal";
import { type Har, singleton } from "@harpstring/har";
import { layoutOf, sameType, showGenerator } from "@harpstring/har/internal";
import type { Tell } from "../../work/protocol.js";
import type { Design, Inputs, Run } from "../design.js";
import { circuitOf, read } from "./read.js";

interface Simulation {
  readonly design: Design;
  readonly run: Run;
  /** The inputs of each cycle to step through first. */
  readonly steps: readonly Inputs[];
  /** The wires whose values are wanted. */
  readonly nodes: readonly number[];
}

export interface Values {
  /** The latches after those steps. */
  readonly state: string;
  readonly outputs: readonly (readonly [bus: string, value: bigint])[];
  readonly wires: readonly number[];
}

export async function simulateDesign(
  { design, run, steps, nodes }: Simulation,
  tell: Tell,
): Promise<Values> {
  const circuit = circuitOf(await read(design, tell));
  const { diagram, outputNames, latches } = circuit;
  const buses = busesOf(circuit);
  let state = run.state ?? latches.map(({ reset }) => (reset === 1 ? 1 : 0)).join("");
  if (state.length !== latches.length || /[^01]/.test(state))
    throw new Error(`The state needs a 0 or a 1 for each latch, ${latches.length} in all.`);
  const cycle = (inputs: Inputs) =>
    evaluateWires(diagram, bitsOf(circuit, buses.inputs, inputs, state));
  for (const inputs of steps)
    state = cycle(inputs)
      .outputs.slice(outputNames.length, outputNames.length + latches.length)
      .join("");
  const { outputs, byNode } = cycle(run.inputs);
  const numbers = readBuses(buses.outputs, outputs);
  return {
    state,
    outputs: buses.outputs.map(({ name }) => [name, numbers[name]]),
    wires: nodes.map((node) => byNode[node]),
  };
}

function bitsOf(
  { diagram, inputNames }: Circuit,
  buses: readonly Bus[],
  inputs: Inputs,
  state: string,
): Uint32Array {
  const values = buses.map(({ name }) => {
    const text = inputs.get(name)?.trim() || "0";
    const value = parseNumber(text);
    if (value === null)
      throw new Error(`${name} needs a number, such as 5, 0xff or 0b101, but is "${text}".`);
    return [name, value];
  });
  const bits = new Uint32Array(diagram.arity);
  writeBuses(buses, Object.fromEntries(values), bits, () => true);
  bits.set(Array.from(state, Number), inputNames.length);
  return bits;
}

/** One pass over the boxes. The library's simulator is quicker, but keeps only the outputs, and a picture needs every wire. */
function evaluateWires(f: Har, inputs: Uint32Array): { outputs: Uint8Array; byNode: Uint8Array } {
  const { generators, boxes, reads, outputs, numbering } = layoutOf(f);
  const tables = generators.map((g) => {
    const isGate =
      g.data === undefined && GATES.some((gate) => gate.name === g.name && sameType(gate, g));
    return isGate ? truthTable(singleton(g)).map(Number) : null;
  });
  const values = new Uint8Array(f.size);
  values.set(inputs);
  // In the layout, each box is followed by its output wires.
  for (let b = 0, position = f.arity, port = 0; b < boxes.length; b++) {
    const [generator, table] = [generators[boxes[b]], tables[boxes[b]]];
    if (!table)
      throw new Error(
        `${showGenerator(generator)} is no boolean gate, so this cannot be simulated.`,
      );
    let pattern = 0;
    for (let i = 0; i < generator.arity; i++) pattern |= values[reads[port++]] << i;
    position++;
    for (const column of table) values[position++] = (column >> pattern) & 1;
  }
  const byNode = numbering ? new Uint8Array(f.size) : values;
  for (const [position, node] of numbering?.entries() ?? []) byNode[node] = values[position];
  return { outputs: Uint8Array.from(outputs, (wire) => values[wire]), byNode };
}
