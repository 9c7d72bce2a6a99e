import type { Circuit } from "../../circuit.js";
import { Op } from "../../kernels/op.js";
import { Netlist } from "../../netlist/netlist.js";
import { Output } from "../output.js";

/**
 * Bristol Fashion, in XOR, AND and INV alone, since MPC tools misread EQ and EQW or stop at them. Only
 * a circuit with no input needs an EQ, for its first constant. A gate drives its first output directly.
 */
export function writeBristol(circuit: Circuit, given: Netlist): Uint8Array {
  const { op, left, right, nets, gates, inputs, outputs } = withPlainGates(given);
  const outputOf = new Int32Array(nets).fill(-1);
  for (const [i, literal] of outputs.entries()) outputOf[literal >> 1] = i;
  const wires = inputs.length + gates;
  const firstOutput = wires - outputs.length;

  const out = new Output();
  out.line(`${gates} ${wires}`);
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
    else if (op[net] !== Op.input) out.line(`1 1 0 ${own} EQ`);
  }
  return out.finish();
}

/** The same function, with 0 as x ⊕ x and 1 as its negation, and with a gate of its own for every output. */
function withPlainGates({ op, left, right, nets, inputs, outputs }: Netlist): Netlist {
  const result = new Netlist();
  const literalOf = new Int32Array(nets);
  for (const net of inputs) literalOf[net] = result.input();
  let made: number | undefined;
  const zero = (): number => {
    made ??= inputs.length > 0 ? result.gate(Op.xor, 2, 2) : result.gate(Op.zero);
    return made;
  };
  for (let net = 1 + inputs.length; net < nets; net++) {
    if (op[net] >= Op.not)
      literalOf[net] = result.gate(op[net], literalOf[left[net] >> 1], literalOf[right[net] >> 1]);
    else literalOf[net] = op[net] === Op.one ? result.gate(Op.not, zero()) : zero();
  }
  const taken = new Set(result.inputs.map((net) => 2 * net));
  // The outputs are the file's last wires, so an output that is an input or another output needs a copy.
  result.outputs = outputs.map((output) => {
    const literal = literalOf[output >> 1];
    const own = taken.has(literal) ? result.gate(Op.xor, literal, zero()) : literal;
    taken.add(own);
    return own;
  });
  return result;
}
