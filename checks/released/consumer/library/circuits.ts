import {
  AND,
  adder,
  type BlackBox,
  type Bus,
  booleanRules,
  buildCircuit,
  busesOf,
  type Circuit,
  type CircuitBuilder,
  type CircuitFormat,
  type CircuitLike,
  COPY,
  type CompareOptions,
  type Comparison,
  compareCircuits,
  compileMachine,
  compileSimulator,
  composeCircuits,
  DISCARD,
  detectFormat,
  fullAdder,
  GATES,
  halfAdder,
  type Latch,
  lossesOf,
  type Machine,
  multiplier,
  NOT,
  ONE,
  type Property,
  type ReadOptions,
  readBuses,
  readCircuit,
  type Simulator,
  simulate,
  tensorCircuits,
  toCircuit,
  truthTable,
  type Values,
  writeCircuit,
  XOR,
  ZERO,
} from "@harpstring/circuits";
import { canonicalHash, generator, singleton } from "@harpstring/har";
import { bytesOf, type Cases } from "../support/cases.js";
import { TEXTS } from "../support/examples.js";
import { digest } from "../support/plain.js";
import { range } from "../support/random.js";

const open = (name: keyof typeof TEXTS, options?: ReadOptions) =>
  readCircuit(bytesOf(TEXTS[name]), options);
const withHash = (circuit: Circuit) => ({ ...circuit, diagram: canonicalHash(circuit.diagram) });
const FORMATS: CircuitFormat[] = ["aig", "aag", "blif", "bench", "bristol"];

/** What comes back from a written file. Its text and its gates may change. */
function roundTrip(circuit: CircuitLike, format: CircuitFormat): object {
  const bytes = writeCircuit(circuit, format);
  const { diagram, inputNames, outputNames, latches, properties } = readCircuit(bytes);
  return {
    format: detectFormat(bytes),
    table: truthTable(diagram),
    inputNames,
    outputNames,
    latches,
    properties,
  };
}

// Users write out whole circuits, with every field that the first release had and no other.
const latch: Latch = { name: "seen", reset: 1 };
const property: Property = { kind: "bad", name: "overflow", size: 1 };
const WHOLE: Circuit = {
  diagram: buildCircuit(2, (b, [x, seen]) => [b.not(seen), b.or(x, seen), b.and(x, seen)]),
  name: null,
  comment: "made in code",
  inputNames: ["x"],
  outputNames: ["y"],
  inputGroups: null,
  outputGroups: null,
  latches: [latch],
  properties: [property],
  blackBoxes: [],
};

export const cases: Cases = {
  "the gates": () => [[COPY, XOR, AND, NOT, DISCARD, ZERO, ONE], GATES],
  "the adders and the multiplier": () =>
    [halfAdder(), fullAdder(), adder(2), multiplier(2)].map(truthTable),
  booleanRules: () =>
    Object.fromEntries(
      booleanRules().map(({ name, lhs, rhs }) => [name, digest([lhs, rhs].map(canonicalHash))]),
    ),
  buildCircuit: () =>
    truthTable(
      buildCircuit(2, (b: CircuitBuilder, inputs) => {
        const [x, y] = inputs;
        inputs.push(
          b.xor(x, b.constant(1)),
          b.constant(0),
          ...b.apply(ONE),
          ...b.apply(AND, [x, y]),
        );
        return x.kind === "signal" ? inputs : [];
      }),
    ),
  readCircuit: () =>
    [
      open("half.bench"),
      open("toggle.blif", { format: "blif", maxNodes: 100 }),
      open("clocked.blif"),
      open("nested.blif"),
      open("watch.aag"),
      open("gates.txt"),
    ].map(withHash),
  detectFormat: () =>
    [TEXTS["watch.aag"], TEXTS["toggle.blif"], TEXTS["half.bench"], TEXTS["gates.txt"], "hello"]
      .map(bytesOf)
      .map(detectFormat),
  writeCircuit: () => FORMATS.map((format) => roundTrip(open("other.bench"), format)),
  "writeCircuit, of a bare diagram": () =>
    FORMATS.map((format) => truthTable(readCircuit(writeCircuit(adder(2), format)).diagram)),
  "writeCircuit, with latches and properties": () => [
    roundTrip(WHOLE, "aig"),
    roundTrip(open("toggle.blif"), "blif"),
  ],
  "writeCircuit, with a black box"() {
    const box: BlackBox = {
      name: "cell",
      generatorName: "cell",
      inputNames: ["i"],
      outputNames: ["o"],
    };
    const circuit = { diagram: singleton(generator("cell", 1, 1)), blackBoxes: [box] };
    return readCircuit(writeCircuit(circuit, "blif")).blackBoxes;
  },
  lossesOf: () =>
    [
      lossesOf(WHOLE),
      lossesOf(WHOLE, "aag"),
      lossesOf(open("half.bench"), "bristol"),
      lossesOf(halfAdder()),
    ].map((losses) => ({ losses })),
  toCircuit: () =>
    [halfAdder(), { diagram: halfAdder(), inputNames: ["a", null] }, WHOLE]
      .map(toCircuit)
      .map(withHash),
  composeCircuits: () => withHash(composeCircuits([open("toggle.blif"), WHOLE, singleton(NOT)])),
  tensorCircuits: () => withHash(tensorCircuits([WHOLE, open("toggle.blif")])),
  busesOf: () => [open("half.bench"), open("gates.txt"), halfAdder()].map(busesOf),
  readBuses() {
    const bus: Bus = { name: "n", wires: [2, 0], bits: [0, 3] };
    return readBuses([bus], [1, 0, 1]);
  },
  simulate: () => simulate(fullAdder(), [1, 0, 1]),
  compileSimulator() {
    const simulator: Simulator = compileSimulator(halfAdder());
    const many = Uint32Array.from(range(2000), (i) => Math.imul(i, 0x9e3779b9));
    return [
      simulator.run(Uint32Array.of(0b1010, 1, 0b1100, 1), 2),
      digest(simulator.run(many, 1000)),
    ];
  },
  compileMachine() {
    const machine: Machine = compileMachine(open("toggle.blif"));
    const values: Values = { enable: 1 };
    const log: unknown[] = [
      machine.step(values),
      machine.step({ enable: 0n }),
      machine.state.join(),
    ];
    machine.reset();
    log.push(machine.state.join());
    machine.reset([0]);
    return [
      log,
      machine.step(values),
      compileMachine(singleton(ONE)).step(),
      compileMachine(WHOLE).step({ x: 1 }),
    ];
  },
  compareCircuits() {
    const options: CompareOptions = { exhaustiveUpTo: 1, patterns: 64, seed: 3 };
    const results: Comparison[] = [open("other.bench"), open("wrong.bench")].flatMap(
      ({ diagram }) => [
        compareCircuits(halfAdder(), diagram),
        compareCircuits(halfAdder(), diagram, options),
      ],
    );
    return results.map((result) => [
      result.verdict,
      result.verdict === "different" ? [result.counterexample, result.output] : result.patterns,
    ]);
  },
};
