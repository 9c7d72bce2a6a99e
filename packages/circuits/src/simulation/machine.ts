import { type CircuitLike, toCircuit } from "../circuit.js";
import { clockInputsOf } from "../clocks.js";
import { type Bus, busesOf, readBuses, type Values, writeBuses } from "./buses.js";
import { compileSimulator, requireBits } from "./simulate.js";

/** A circuit that runs on numbers, one clock cycle at a time. */
export interface Machine {
  /** A copy of each latch's bit. */
  readonly state: Uint8Array;
  /** Gives this cycle's outputs, by bus, and moves every latch to its next state. An input that is only a clock needs no value. O(size). */
  step(inputs?: Values): Record<string, bigint>;
  /** Sets the latches: by default to their reset values, and to 0 where they have none. O(latches). */
  reset(state?: ArrayLike<number>): void;
}

/**
 * A machine in its reset state. Without latches, `step` is plain simulation by bus (see `busesOf`). O(size).
 *
 * @example
 * import { compileMachine, multiplier } from "harpstring/circuits";
 * const machine = compileMachine({ diagram: multiplier(8), inputGroups: [8, 8], outputGroups: [16] });
 * console.log(machine.step({ in0: 12n, in1: 11n })); // { out0: 132n }
 */
export function compileMachine(circuit: CircuitLike): Machine {
  const whole = toCircuit(circuit);
  const { diagram, latches, inputNames, outputNames } = whole;
  const simulator = compileSimulator(diagram);
  const buses = busesOf(whole);
  const wires = new Uint32Array(diagram.arity);
  const latched = wires.subarray(inputNames.length);
  let clocks: Set<number> | undefined;
  const isClock = (bus: Bus): boolean => {
    clocks ??= new Set(clockInputsOf(whole));
    return bus.wires.every((wire) => clocks?.has(wire));
  };

  const machine: Machine = {
    get state() {
      return Uint8Array.from(latched);
    },
    step(inputs = {}) {
      writeBuses(buses.inputs, inputs, wires, isClock);
      const outputs = simulator.run(wires, 1).map((word) => word & 1);
      latched.set(outputs.subarray(outputNames.length, outputNames.length + latches.length));
      return readBuses(buses.outputs, outputs);
    },
    reset(state = latches.map(({ reset }) => (reset === 1 ? 1 : 0))) {
      requireBits(state, latches.length, "state bit");
      latched.set(state);
    },
  };
  machine.reset();
  return machine;
}
