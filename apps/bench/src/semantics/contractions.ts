// Tensor networks, with their right answers. The harness hands them to the adapters as a JSON array.
import { readFileSync } from "node:fs";
import { randomWords } from "../random.js";

export interface Contraction {
  /** If so, an entry is two numbers. */
  readonly isComplex: boolean;
  /** By wire. */
  readonly dimensions: readonly number[];
  readonly boxes: readonly { inputs: number[]; outputs: number[]; data: readonly number[] }[];
  readonly outputs: readonly number[];
  readonly expected: readonly number[];
}

/** A file of queries to a Bayesian network, as docs/benchmarks.md describes it. */
interface BayesianNetwork {
  readonly variables: readonly { states: number; parents: number[]; table: number[] }[];
  readonly queries: readonly { variable: number; evidence: [number, number][]; joint: number[] }[];
}

/** A cause and two signs of it, for a run that names no file. */
const EXAMPLE: BayesianNetwork = {
  variables: [
    { states: 2, parents: [], table: [0.75, 0.25] },
    { states: 2, parents: [0], table: [0.5, 0.5, 0.25, 0.75] },
    { states: 2, parents: [0], table: [0.875, 0.125, 0.5, 0.5] },
  ],
  queries: [{ variable: 0, evidence: [[1, 1]], joint: [0.75 * 0.5, 0.25 * 0.75] }],
};

export function queriesIn(files: readonly string[]): Contraction[] {
  const networks = files.map((file): BayesianNetwork => {
    const network = JSON.parse(readFileSync(file, "utf8"));
    if (Array.isArray(network?.variables) && Array.isArray(network.queries)) return network;
    throw new Error(`${file} is not a Bayesian network with "variables" and "queries".`);
  });
  return (networks.length > 0 ? networks : [EXAMPLE]).flatMap(({ variables, queries }) =>
    queries.map(({ variable, evidence, joint }) => ({
      isComplex: false,
      dimensions: variables.map(({ states }) => states),
      boxes: [
        ...variables.map(({ parents, table }, w) => ({
          inputs: parents,
          outputs: [w],
          data: table,
        })),
        ...evidence.map(([w, seen]) => ({
          inputs: [w],
          outputs: [],
          data: Array.from({ length: variables[w].states }, (_, state) => Number(state === seen)),
        })),
      ],
      outputs: [variable],
      expected: joint,
    })),
  );
}

const QUBITS = 16;
const CNOT = [0, 1, 3, 2].flatMap((to) =>
  [0, 1, 2, 3].flatMap((column) => [Number(column === to), 0]),
);

/** Random rotations and CNOTs in turn, on 16 qubits that start at 0. The answer is from a plain simulation. */
export function quantumCircuit(gates: number, pairs: "neighbours" | "any"): Contraction {
  const words = randomWords(3 * gates);
  const wires = Array.from({ length: QUBITS }, (_, q) => q);
  const boxes = wires.map((w) => ({ inputs: [] as number[], outputs: [w], data: [1, 0, 0, 0] }));
  let state: Float64Array = new Float64Array(2 ** (QUBITS + 1));
  state[0] = 1;
  let wireCount = QUBITS;
  for (let gate = 0; gate < gates; gate++) {
    const [x, y, z] = words.subarray(3 * gate, 3 * gate + 3);
    const near = x % (QUBITS - 1);
    const far = [x % QUBITS, (x + 1 + (y % (QUBITS - 1))) % QUBITS];
    const qubits = gate % 2 === 0 ? [x % QUBITS] : pairs === "any" ? far : [near, near + 1];
    const [cos, sin] = [Math.cos(y), Math.sin(y)];
    const data =
      qubits.length === 2
        ? CNOT
        : [
            cos,
            0,
            sin * Math.cos(z),
            sin * Math.sin(z),
            -sin * Math.cos(z),
            sin * Math.sin(z),
            cos,
            0,
          ];
    const inputs = qubits.map((q) => wires[q]);
    for (const q of qubits) wires[q] = wireCount++;
    boxes.push({ inputs, outputs: qubits.map((q) => wires[q]), data });
    state = applied(state, qubits, data);
  }
  return {
    isComplex: true,
    dimensions: new Array(wireCount).fill(2),
    boxes,
    outputs: wires,
    expected: Array.from(state),
  };
}

/** Qubit 0 is the highest bit of an amplitude's number. The gate's rows are its inputs. */
function applied(
  state: Float64Array,
  qubits: readonly number[],
  gate: readonly number[],
): Float64Array {
  const bits = qubits.map((q) => 1 << (QUBITS - 1 - q));
  const masks = bits.length === 1 ? [0, bits[0]] : [0, bits[1], bits[0], bits[0] | bits[1]];
  const result = new Float64Array(state.length);
  for (let rest = 0; rest < 2 ** QUBITS; rest++) {
    if (rest & masks[masks.length - 1]) continue;
    for (let entry = 0; 2 * entry < gate.length; entry++) {
      const from = 2 * (rest | masks[entry >> bits.length]);
      const to = 2 * (rest | masks[entry & (masks.length - 1)]);
      result[to] += state[from] * gate[2 * entry] - state[from + 1] * gate[2 * entry + 1];
      result[to + 1] += state[from] * gate[2 * entry + 1] + state[from + 1] * gate[2 * entry];
    }
  }
  return result;
}
