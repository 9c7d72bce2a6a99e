import type { Circuit } from "../../circuit.js";
import { addClocks } from "../../clocks.js";
import { Op } from "../../kernels/op.js";
import type { Netlist } from "../../netlist/netlist.js";
import { type Interface, nameModels } from "../model-names.js";
import { NetNames } from "../net-names.js";
import { Output } from "../output.js";

/** A final backslash would continue the line. */
export function blifName(name: string): string {
  return name.replace(/[\s\p{Cc}\p{Cs}#]|\\$|^=|=$/gu, "_") || "_";
}

const RESETS = { 0: 0, 1: 1, "dont-care": 2, unknown: 3 } as const;

export function writeBlif(circuit: Circuit, netlist: Netlist): Uint8Array {
  const clocks = addClocks(netlist, circuit);
  const { op, left, right, outputs } = netlist;
  const names = new NetNames(circuit, netlist, blifName, clocks);
  const [I, L, O] = [circuit.inputNames.length, circuit.latches.length, circuit.outputNames.length];
  const { top, models } = nameModels(circuit, netlist, blifName);

  const out = new Output();
  writeInterface(out, top, names.ports.slice(0, I), names.ports.slice(I + L));
  for (const [i, { clock, reset, isCut }] of circuit.latches.entries()) {
    const wires = `${names.of(outputs[O + i])} ${names.ports[I + i]}`;
    // A clock from outside is not declared, since Yosys stops at `.clock`.
    const literal = clock && clocks.get(clock.signal);
    const control = clock
      ? ` ${blifName(clock.type)} ${literal === undefined ? blifName(clock.signal) : names.of(literal)}`
      : "";
    out.line(isCut ? `.names ${wires}\n1 1` : `.latch ${wires}${control} ${RESETS[reset]}`);
  }

  for (let net = 1 + I + L; net < netlist.nets; net++) {
    const own = names.of(2 * net);
    if (op[net] >= Op.and)
      out.line(
        `.names ${names.of(left[net])} ${names.of(right[net])} ${own}\n${op[net] === Op.and ? "11 1" : "01 1\n10 1"}`,
      );
    else if (op[net] === Op.not) out.line(`.names ${names.of(left[net])} ${own}\n0 1`);
    else if (op[net] === Op.box) {
      const box = netlist.boxes[left[net]];
      const model = models.get(box.generator) as Interface;
      const bindings = [
        ...box.inputs.map((literal, port) => `${model.inputNames[port]}=${names.of(literal)}`),
        ...box.outputs.map((output, port) => `${model.outputNames[port]}=${names.of(2 * output)}`),
      ];
      writeList(out, `.subckt ${model.name}`, bindings);
    } else if (op[net] !== Op.port) out.line(`.names ${own}${op[net] === Op.one ? "\n1" : ""}`);
  }
  for (const { name, literal } of names.buffers)
    out.line(`.names ${names.of(literal)} ${name}\n1 1`);
  out.line(".end");

  for (const { name, inputNames, outputNames } of models.values()) {
    out.line("");
    writeInterface(out, name, inputNames, outputNames);
    out.line(".blackbox\n.end");
  }
  return out.finish();
}

function writeInterface(
  out: Output,
  name: string,
  inputs: readonly string[],
  outputs: readonly string[],
): void {
  out.line(`.model ${name}`);
  if (inputs.length > 0) writeList(out, ".inputs", inputs);
  if (outputs.length > 0) writeList(out, ".outputs", outputs);
}

function writeList(out: Output, directive: string, words: readonly string[]): void {
  let line = directive;
  for (const word of words) {
    if (line.length + word.length > 78) {
      out.line(`${line} \\`);
      line = "";
    }
    line += ` ${word}`;
  }
  out.line(line);
}
