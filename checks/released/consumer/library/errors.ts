// The code of each kind of error, with its line and column where it has them.

import { readFileSync } from "node:fs";
import {
  adder,
  compareCircuits,
  compileMachine,
  halfAdder,
  readCircuit,
  simulate,
  toCircuit,
  truthTable,
  writeCircuit,
} from "@harpstring/circuits";
import { neighbourhood } from "@harpstring/draw";
import {
  build,
  compose,
  composeAll,
  deserialize,
  evaluate,
  fromJson,
  fromMatrices,
  fromOpenHypergraphJson,
  generator,
  HarpstringError,
  identity,
  permutation,
  permuteNodes,
  serialize,
  singleton,
  substitute,
  tensor,
  toMatrices,
} from "@harpstring/har";
import * as algebraic from "@harpstring/har/algebraic";
import { applyMatch, checkProofs, rule } from "@harpstring/rewrite";
import { fromDense, fromTriplets, multiply, sliceRows, validateMatrix } from "@harpstring/sparse";
import { allocate } from "@harpstring/sparse/kernels";
import { gen, seq } from "@harpstring/syntax";
import { bytesOf, type Cases, failure } from "../support/cases.js";
import { add, neg, parse, read, subtract, TEXTS } from "../support/examples.js";

const circuit = (text: string) => readCircuit(bytesOf(text));
const row = fromDense([[1, 2]]);
const otherNeg = singleton(generator("neg", 2, 2));
const stored = () => new Uint8Array(readFileSync("files/backwards.hstr"));
const flipped = (bytes: Uint8Array) =>
  bytes.map((byte, i) => (i === bytes.length - 6 ? byte ^ 1 : byte));

const json = (fields: object) =>
  fromJson(
    JSON.stringify({
      format: "harpstring",
      version: 1,
      generators: [{ name: "f", dom: 1, cod: 1 }],
      wires: 1,
      inputs: [0],
      outputs: [0],
      boxes: [],
      ...fields,
    }),
  );

const THROWN: Record<string, () => unknown> = {
  "a matrix with a column out of range": () => validateMatrix({ ...row, columns: 1 }),
  "a triplet out of range": () => fromTriplets(1, 1, [[1, 0, 1]]),
  "a slice out of range": () => sliceRows(row, 0, 5),
  "a product of the wrong shapes": () => multiply(row, row),
  "a product too large": () => multiply(fromDense([[2 ** 16]]), fromDense([[2 ** 16]])),
  "an array too long to allocate": () => allocate(Uint32Array, 2 ** 53),
  "a permutation with a repeat": () => permutation([0, 0]),
  "a renumbering too short": () => permuteNodes(subtract, [0]),
  "a negative wire count": () => generator("f", -1, 1),
  "too many wires": () => identity(2 ** 31),
  "a generator for a diagram": () => compose(neg as never, subtract),
  "an empty composition": () => composeAll([]),
  "compose, with the wrong count": () => compose(subtract, subtract),
  "compose, with the wrong sort": () => compose(singleton(neg), singleton(parse)),
  "algebraic.compose, with the wrong count": () => algebraic.compose(subtract, subtract),
  "one name with two types": () => tensor(subtract, otherNeg),
  "algebraic.tensor, with one name of two types": () => algebraic.tensor(subtract, otherNeg),
  "a wire used twice": () => build(1, (b, [x]) => b.apply(add, [x, x])),
  "a wire not used": () => build(2, (_, [x]) => [x]),
  "too few wires for a box": () => build(1, (b, [x]) => b.apply(add, [x])),
  "matrices that are no diagram": () => fromMatrices({ ...toMatrices(subtract), arity: 1 }),
  "evaluate, with no operation": () => evaluate(subtract, [1, 2], {}),
  "evaluate, with too few values": () => evaluate(subtract, [1], () => () => [0]),
  "an image of the wrong type": () => substitute(subtract, { neg: identity(2) }),
  "bytes that are not .hstr": () =>
    deserialize(bytesOf("this is not a diagram, but it is long enough to be one, or nearly so")),
  "a version 1 file cut short": () => deserialize(stored().slice(0, -8)),
  "a version 1 file altered": () => deserialize(flipped(stored())),
  "a new file cut short": () => deserialize(serialize(adder(4)).slice(0, -8)),
  "a new file altered": () => deserialize(flipped(serialize(adder(4)))),
  "text that is not JSON": () => fromJson("{"),
  "JSON of another format": () => json({ format: "other" }),
  "JSON of a far later version": () => json({ version: 999 }),
  "JSON with a wire read twice": () => json({ outputs: [0, 0] }),
  "JSON with a cycle": () =>
    json({ inputs: [], outputs: [], boxes: [{ generator: "f", inputs: [0], outputs: [0] }] }),
  "JSON that is no open hypergraph": () => fromOpenHypergraphJson("[]"),
  "seq, with the wrong sort": () => seq(gen(neg), gen(parse)),
  "a term with an open bracket": () => read("(neg ;\n neg"),
  "a term with an unknown name": () => read("neg ; nag"),
  "a term that does not compose": () => read("neg ; add"),
  "a file that is no circuit": () => circuit("hello"),
  "an undriven net that reaches an output": () => circuit("INPUT(a)\nOUTPUT(y)\ny = AND(a, b)\n"),
  "a net with two drivers": () => circuit("INPUT(a)\nOUTPUT(y)\ny = NOT(a)\ny = BUF(a)\n"),
  "a loop of gates": () => circuit("INPUT(a)\nOUTPUT(y)\ny = AND(a, y)\n"),
  "an unknown gate": () => circuit("INPUT(a)\nOUTPUT(y)\ny = FROB(a)\n"),
  "a model that contains itself": () =>
    circuit(".model m\n.inputs a\n.outputs y\n.subckt m a=a y=y\n.end\n"),
  "a circuit past maxNodes": () => readCircuit(bytesOf(TEXTS["half.bench"]), { maxNodes: 2 }),
  "a latch in Bristol": () => writeCircuit(circuit(TEXTS["toggle.blif"]), "bristol"),
  "too few names for a circuit": () => toCircuit({ diagram: halfAdder(), inputNames: ["a"] }),
  "simulating an opaque generator": () => simulate(subtract, [0, 1]),
  "a value too large for its bus": () => compileMachine(halfAdder()).step({ in: 4 }),
  "a truth table too large": () => truthTable(adder(32)),
  "comparing circuits of two types": () => compareCircuits(halfAdder(), adder(2)),
  "a rule with two types": () => rule("r", subtract, identity(1)),
  "nodes that are no match": () =>
    applyMatch({ rule: rule("r", subtract, subtract), host: subtract, nodes: new Uint32Array(6) }),
  "the neighbourhood of no node": () => neighbourhood(subtract, { node: 6 }),
};

/** A proof file's errors are reported, not thrown. */
const REPORTED: Record<string, string> = {
  "a rule defined twice": "rule r : id = id\nrule r : id = id\n",
  "a one-way rule": "rule r : id <= id\n",
  "a missing import": "import absent\n",
  "a file that imports itself": "import main\n",
};

function firstError(text: string): unknown {
  const load = (path: string) => (path === "main.chyp" ? text : undefined);
  return checkProofs(text, { file: "main.chyp", load }).errors[0];
}

export const cases: Cases = {
  ...Object.fromEntries(
    Object.entries(THROWN).map(([name, action]) => [name, () => failure(action)]),
  ),
  ...Object.fromEntries(
    Object.entries(REPORTED).map(([name, text]) => [name, () => firstError(text)]),
  ),
  "the cases above that throw no HarpstringError": () =>
    Object.keys(THROWN).filter((name) => {
      try {
        THROWN[name]();
        return true;
      } catch (error) {
        return !(error instanceof HarpstringError);
      }
    }),
};
