// The value change dump of IEEE 1364, which waveform viewers read.
import { type Bus, busesOf, type Circuit, clockInputsOf, readBuses } from "@harpstring/circuits";
import { identity } from "@harpstring/har";
import type { Cycle } from "./cycles.js";
import { widthOf } from "./listings.js";

/** In nanoseconds. A cycle's values appear at its start, where the clock rises. */
const PERIOD = 10;

interface Variable {
  readonly bus: Bus;
  readonly width: number;
  readonly code: string;
  last?: bigint;
}

/** A word with no blank, which cannot pass for a keyword. */
const word = (name: string): string => name.replace(/[^!-~]/g, "_").replace(/^\$/, "_$") || "_";

/** A number in the 94 printable characters. */
function codeOf(number: number): string {
  let code = "";
  for (let rest = number + 1; rest > 0; rest = Math.floor((rest - 1) / 94))
    code += String.fromCharCode(33 + ((rest - 1) % 94));
  return code;
}

/** The ports and the latches, by bus. A clock that was given no value is drawn ticking. */
export function* asVcd(cycles: Iterable<Cycle>, circuit: Circuit): Iterable<string> {
  const { latches, busOrder } = circuit;
  const latchBuses = busesOf({
    diagram: identity(latches.length),
    inputNames: latches.map(({ name }, i) => name ?? `latch${i}`),
    // Latches are listed in no particular order.
    busOrder: busOrder === "index" ? busOrder : "lowest",
  }).inputs;
  let count = 0;
  const declare = (buses: readonly Bus[]): Variable[] =>
    buses.map((bus) => ({ bus, width: widthOf(bus), code: codeOf(count++) }));
  const ports = busesOf(circuit);
  const [inputs, outputs, states] = [ports.inputs, ports.outputs, latchBuses].map(declare);
  const lines = (variables: readonly Variable[], kind: string): string =>
    variables
      .map(
        ({ bus, width, code }) =>
          `$var ${kind} ${width} ${code} ${word(bus.name)}${width > 1 ? ` [${width - 1}:0]` : ""} $end\n`,
      )
      .join("");

  let header = `$timescale 1ns $end\n$scope module ${word(circuit.name ?? "top")} $end\n${lines([...inputs, ...outputs], "wire")}`;
  if (states.length > 0)
    header += `$scope module latches $end\n${lines(states, "reg")}$upscope $end\n`;
  header += "$upscope $end\n$enddefinitions $end\n";

  // The edge that starts a cycle is a falling one if every latch takes that.
  const active = latches.length > 0 && latches.every(({ clock }) => clock?.type === "fe") ? 0n : 1n;
  const clocks = new Set(clockInputsOf(circuit));
  let end = 0;
  for (const cycle of cycles) {
    const ticking = inputs.filter(
      ({ bus }) => !Object.hasOwn(cycle.inputs, bus.name) && clocks.has(bus.wires[0]),
    );
    const level = (value: bigint): Record<string, bigint> =>
      Object.fromEntries(ticking.map(({ bus }) => [bus.name, value]));
    yield `${header}#${end}\n`;
    header = "";
    yield changes(inputs, { ...cycle.inputs, ...level(active) });
    yield changes(outputs, cycle.outputs);
    yield changes(states, readBuses(latchBuses, cycle.state));
    if (ticking.length > 0) yield `#${end + PERIOD / 2}\n${changes(ticking, level(1n - active))}`;
    end += PERIOD;
  }
  yield `#${end}\n`;
}

function changes(variables: readonly Variable[], values: Readonly<Record<string, bigint>>): string {
  let text = "";
  for (const variable of variables) {
    const value = values[variable.bus.name];
    if (value === variable.last) continue;
    variable.last = value;
    text +=
      variable.width > 1
        ? `b${value.toString(2)} ${variable.code}\n`
        : `${value}${variable.code}\n`;
  }
  return text;
}
