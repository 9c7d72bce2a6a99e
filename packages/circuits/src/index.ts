export { adder, fullAdder, halfAdder, multiplier } from "./arithmetic.js";
export { buildCircuit, type CircuitBuilder, type Signal } from "./build.js";
export {
  type BlackBox,
  type BusOrder,
  type Circuit,
  type CircuitLike,
  type ClockLogic,
  type Latch,
  type NotedCircuit,
  type Property,
  toCircuit,
} from "./circuit.js";
export { clockInputsOf } from "./clocks.js";
export { composeCircuits, tensorCircuits } from "./combine.js";
export {
  type CircuitFormat,
  detectFormat,
  isYosysJson,
  type ReadableFormat,
  type WritableFormat,
} from "./formats/format.js";
export { lossesOf } from "./formats/losses.js";
export type { ReadOptions } from "./formats/options.js";
export { readCircuit } from "./formats/read.js";
export { writeCircuit } from "./formats/write.js";
export { type Measures, measure } from "./measure.js";
export { alignByName, groupByBuses } from "./reorder.js";
export { booleanRules } from "./rules.js";
export { AND, COPY, DISCARD, GATES, NOT, ONE, XOR, ZERO } from "./signature.js";
export { type Bus, busesOf, readBuses, type Values } from "./simulation/buses.js";
export { type CompareOptions, type Comparison, compareCircuits } from "./simulation/compare.js";
export { truthTable } from "./simulation/exhaustive.js";
export { compileMachine, type Machine } from "./simulation/machine.js";
export { compileSimulator, type Simulator, simulate } from "./simulation/simulate.js";
