import { alignByName, type Circuit, type CircuitLike, toCircuit } from "@harpstring/circuits";
import { type Generator, HarpstringError } from "@harpstring/har";
import { generatorKey, showGenerator, showType } from "@harpstring/har/internal";
import { counted } from "@harpstring/sparse/internal";
import { Logic } from "./graph/circuit.js";
import { Gate, Xag } from "./graph/xag.js";
import { recoveringXors } from "./passes/xors.js";
import { Encoding } from "./sat/encoding.js";

/** Two circuits on the same inputs. */
export interface Miter {
  readonly first: Circuit;
  /** With its ports and latches in the order of the first. */
  readonly second: Circuit;
  /** Its outputs are pairs: a wire of the first circuit, and its partner. Those that opaque boxes read come first. */
  readonly graph: Xag;
  readonly boxes: readonly Generator[];
  readonly notes: readonly string[];
}

export function miterOf(a: CircuitLike, b: CircuitLike): Miter {
  const [first, other] = [a, b].map((given) => toCircuit(given));
  const [f, g] = [first.diagram, other.diagram];
  if (
    f.arity !== g.arity ||
    f.coarity !== g.coarity ||
    first.latches.length !== other.latches.length
  ) {
    const [one, two] = [first, other].map(
      ({ diagram, latches }) =>
        `${showType(diagram)} with ${latches.length} of those wires for latches`,
    );
    throw new HarpstringError("TYPE_MISMATCH", `Cannot compare a circuit ${one} and one ${two}.`);
  }
  if (first.latches.length > 0 && first.outputNames.length !== other.outputNames.length)
    throw new HarpstringError(
      "TYPE_MISMATCH",
      "Cannot compare the circuits: one has properties where the other has outputs.",
    );
  const { second, notes } = paired(first, other);
  const [left, right] = [first, second].map(({ diagram }) => new Logic(diagram));
  const graph = new Xag(left.inputCount, [1, 1], f.generatorCount + g.generatorCount);
  const order = pairBoxes(left.boxes, right.boxes);
  const [these, those] = [
    left.addTo(graph, recoveringXors),
    right.addTo(graph, recoveringXors, order),
  ];
  graph.setOutputs(these.flatMap((literal, i) => [literal, those[i]]));
  return { first, second, graph, boxes: left.boxes, notes };
}

function paired(first: Circuit, other: Circuit): { second: Circuit; notes: readonly string[] } {
  const sides = ["inputNames", "outputNames"] as const;
  const listOf = (names: readonly (string | null)[]): string => JSON.stringify(names.toSorted());
  if (
    sides.every(
      (side) => !first[side].includes(null) && listOf(first[side]) === listOf(other[side]),
    )
  ) {
    const second = alignByName({ ...other, notes: [] }, first);
    return { second, notes: second.notes };
  }
  const hasNames = [first, other].some((circuit) =>
    sides.some((side) => circuit[side].some((name) => name !== null)),
  );
  return {
    second: other,
    notes: hasNames
      ? [
          "The circuits do not have the same names, so their ports and latches are paired by position.",
        ]
      : [],
  };
}

/** For each opaque box of the first circuit, its partner in the second: the boxes of one generator pair in order. */
function pairBoxes(first: readonly Generator[], second: readonly Generator[]): number[] {
  const keyOf = (g: Generator): string => `${generatorKey(g)} ${showType(g)}`;
  const waiting = new Map<string, number[]>();
  for (let b = second.length - 1; b >= 0; b--)
    if (!waiting.get(keyOf(second[b]))?.push(b)) waiting.set(keyOf(second[b]), [b]);
  const order = first.map((g) => waiting.get(keyOf(g))?.pop() ?? unpaired(g));
  for (const [b] of waiting.values()) if (b !== undefined) unpaired(second[b]);
  return order;
}

function unpaired(g: Generator): never {
  throw new HarpstringError(
    "UNKNOWN_GATE",
    `Cannot compare the circuits: ${showGenerator(g)} is an opaque generator, and they do not have equally many boxes of it.`,
  );
}

/**
 * The miter of two circuits as DIMACS CNF, which is satisfiable just if their logic differs. They are paired as `prove`
 * pairs them. Variables 1, 2, … are the first circuit's inputs, and then its latches' states. O(size).
 *
 * @example
 * import { adder } from "harpstring/circuits";
 * import { miterToDimacs } from "harpstring/logic";
 * console.log(miterToDimacs(adder(2), adder(2)).includes("p cnf ")); // true
 */
export function miterToDimacs(a: CircuitLike, b: CircuitLike): string {
  const { graph, first } = miterOf(a, b);
  const { outputs } = graph;
  const differences = outputs.flatMap((literal, i) =>
    i % 2 === 0 ? [graph.make(Gate.xor, literal, outputs[i + 1])] : [],
  );
  const clauses: string[] = [];
  const addClause = (literals: readonly number[]): void =>
    void clauses.push([...literals, "0\n"].join(" "));
  const encoding = new Encoding(graph, addClause);
  for (let input = 1; input <= graph.inputCount; input++) encoding.literal(2 * input);
  addClause(
    [0, ...differences.filter((literal) => literal !== 0)].map((literal) =>
      encoding.literal(literal),
    ),
  );
  const comment = `c A miter. Its first variables are ${counted(first.inputNames.length, "input")}, then the states of latches: ${first.latches.length}.`;
  return `${comment}\np cnf ${encoding.variables} ${clauses.length}\n${clauses.join("")}`;
}
