// Structural Verilog-2005: an `assign` for each gate, and an `always` for each latch.
import type { Circuit, Latch } from "../../circuit.js";
import { addClocks, clockInputsOf } from "../../clocks.js";
import { Op } from "../../kernels/op.js";
import type { Netlist } from "../../netlist/netlist.js";
import { type Interface, nameModels } from "../model-names.js";
import { Output } from "../output.js";
import { identifier, ModuleNames, type Port, verilogName } from "./names.js";

const declared = (direction: string, { name, indices }: Port): string =>
  `${direction} ${indices ? `[${indices[indices.length - 1]}:${indices[0]}] ` : ""}${identifier(name)}`;

const wiresOf = ({ name, indices }: Port): string[] =>
  indices?.map((index) => `${identifier(name)}[${index}]`) ?? [identifier(name)];

const scalar = (name: string): Port => ({ name, indices: null });

/** The literal of each latch's control, or else the name of an input that must be added for it. */
export function controlsOf(circuit: Circuit, netlist: Netlist): (number | string | null)[] {
  const clocks = addClocks(netlist, circuit);
  const isUnclocked = ({ clock }: Latch): boolean => !clock || clock.signal === "NIL";
  const [idle] = circuit.latches.some(isUnclocked) ? clockInputsOf(circuit) : [];
  return circuit.latches.map((latch) => {
    if (latch.isCut) return null;
    if (!latch.clock || isUnclocked(latch)) return idle === undefined ? "clk" : 2 * (1 + idle);
    return clocks.get(latch.clock.signal) ?? latch.clock.signal;
  });
}

export function writeVerilog(circuit: Circuit, netlist: Netlist): Uint8Array {
  const controls = controlsOf(circuit, netlist);
  const { op, left, right, outputs, nets } = netlist;
  const names = new ModuleNames(circuit);
  const added = new Map(
    [...new Set(controls.filter((control) => typeof control === "string"))].map((name) => [
      name,
      names.unique.claim(verilogName(name)),
    ]),
  );
  const { top, models } = nameModels(circuit, netlist, verilogName);
  const sources = [...names.inputs.flatMap(wiresOf), ...names.registers.map(identifier)];
  const prefix = names.unique.freePrefix();
  const of = (literal: number): string => sources[(literal >> 1) - 1] ?? prefix + (literal >> 1);

  const out = new Output();
  writeHeader(out, top, [...names.inputs, ...Array.from(added.values(), scalar)], names.outputs);
  const states = sources.slice(circuit.inputNames.length);
  for (const [i, { reset, isCut }] of circuit.latches.entries())
    out.line(
      `  ${isCut ? "wire" : "reg"} ${states[i]}${typeof reset === "number" ? ` = 1'b${reset}` : ""};`,
    );

  for (let net = 1 + sources.length; net < nets; net++) {
    const own = of(2 * net);
    if (op[net] >= Op.and)
      out.line(
        `  wire ${own} = ${of(left[net])} ${op[net] === Op.and ? "&" : "^"} ${of(right[net])};`,
      );
    else if (op[net] === Op.not) out.line(`  wire ${own} = ~${of(left[net])};`);
    else if (op[net] === Op.port) out.line(`  wire ${own};`);
    else if (op[net] === Op.box) {
      // Its outputs are the nets just before it, and so are declared already.
      const box = netlist.boxes[left[net]];
      const model = models.get(box.generator) as Interface;
      const wires = [...box.inputs, ...box.outputs.map((output) => 2 * output)].map(of);
      const pins = [...model.inputNames, ...model.outputNames].map(
        (pin, i) => `.${identifier(pin)}(${wires[i]})`,
      );
      out.line(`  ${identifier(model.name)} ${own} (${pins.join(", ")});`);
    } else out.line(`  wire ${own} = 1'b${op[net] === Op.one ? 1 : 0};`);
  }

  for (const [i, { clock }] of circuit.latches.entries()) {
    const control = controls[i];
    const next = of(outputs[circuit.outputNames.length + i]);
    if (control === null) out.line(`  assign ${states[i]} = ${next};`);
    else {
      const signal =
        typeof control === "string" ? identifier(added.get(control) as string) : of(control);
      out.line(`  always ${trigger(clock?.type, signal)} ${states[i]} <= ${next};`);
    }
  }
  for (const [i, wire] of names.outputs.flatMap(wiresOf).entries())
    out.line(`  assign ${wire} = ${of(outputs[i])};`);
  out.line("endmodule");

  for (const { name, inputNames, outputNames } of models.values()) {
    out.line("\n(* blackbox *)");
    writeHeader(out, name, inputNames.map(scalar), outputNames.map(scalar));
    out.line("endmodule");
  }
  return out.finish();
}

function writeHeader(
  out: Output,
  name: string,
  inputs: readonly Port[],
  outputs: readonly Port[],
): void {
  const ports = [
    ...inputs.map((port) => declared("input", port)),
    ...outputs.map((port) => declared("output", port)),
  ];
  out.line(`module ${identifier(name)} (`);
  for (const [i, port] of ports.entries()) out.line(`  ${port}${i < ports.length - 1 ? "," : ""}`);
  out.line(");");
}

function trigger(type: string | undefined, signal: string): string {
  if (type === "ah" || type === "al") return `@* if (${type === "al" ? "!" : ""}${signal})`;
  return `@(${type === "fe" ? "negedge" : "posedge"} ${signal})`;
}
