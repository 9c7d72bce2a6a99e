import type { Circuit } from "../../circuit.js";
import { Op } from "../../kernels/op.js";
import type { Netlist } from "../../netlist/netlist.js";
import { Output } from "../output.js";

/** Bristol Fashion. A gate drives its first output directly, and any other output is an EQW. */
export function writeBristol(
  circuit: Circuit,
  { op, left, right, nets, gates, inputs, outputs }: Netlist,
): Uint8Array {
  const outputOf = new Int32Array(nets).fill(-1);
  const copies: number[] = [];
  for (const [i, literal] of outputs.entries()) {
    if (op[literal >> 1] === Op.input || outputOf[literal >> 1] >= 0) copies.push(i);
    else outputOf[literal >> 1] = i;
  }
  const wires = inputs.length + gates + copies.length;
  const firstOutput = wires - outputs.length;

  const out = new Output();
  out.line(`${gates + copies.length} ${wires}`);
  for (const groups of [
    circuit.inputGroups ?? [inputs.length].filter(Boolean),
    circuit.outputGroups ?? [outputs.length].filter(Boolean),
  ]) {
    out.line([groups.length, ...groups].join(" "));
  }
  out.line("");
  const wireOf = new Uint32Array(nets);
  for (let net = 1, next = 0; net < nets; net++) {
    wireOf[net] = outputOf[net] >= 0 ? firstOutput + outputOf[net] : next++;
    const [a, b, own] = [wireOf[left[net] >> 1], wireOf[right[net] >> 1], wireOf[net]];
    if (op[net] >= Op.and) out.line(`2 1 ${a} ${b} ${own} ${op[net] === Op.and ? "AND" : "XOR"}`);
    else if (op[net] === Op.not) out.line(`1 1 ${a} ${own} INV`);
    else if (op[net] !== Op.input) out.line(`1 1 ${op[net] === Op.one ? 1 : 0} ${own} EQ`);
  }
  for (const i of copies) out.line(`1 1 ${wireOf[outputs[i] >> 1]} ${firstOutput + i} EQW`);
  return out.finish();
}
