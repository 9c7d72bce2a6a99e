import type { Circuit } from "../../circuit.js";
import { Op } from "../../kernels/op.js";
import type { Netlist } from "../../netlist/netlist.js";
import { NetNames } from "../net-names.js";
import { Output } from "../output.js";

/** ABC takes any line that starts with INPUT or OUTPUT for a port. */
export function benchName(name: string): string {
  return name.replace(/[\s\p{Cc}\p{Cs}(),=#]/gu, "_").replace(/^(?=INPUT|OUTPUT)/, "_") || "_";
}

export function writeBench(circuit: Circuit, netlist: Netlist): Uint8Array {
  const { op, left, right, outputs } = netlist;
  const names = new NetNames(circuit, netlist, benchName);
  const [I, L, O] = [circuit.inputNames.length, circuit.latches.length, circuit.outputNames.length];

  const out = new Output();
  out.line(`# ${I} inputs\n# ${O} outputs\n# ${L} D-type flipflops\n`);
  for (const name of names.ports.slice(0, I)) out.line(`INPUT(${name})`);
  for (const name of names.ports.slice(I + L)) out.line(`OUTPUT(${name})`);
  for (const [i, { reset }] of circuit.latches.entries())
    out.line(
      `${names.ports[I + i]} = ${reset === 1 ? "DFF1" : "DFF"}(${names.of(outputs[O + i])})`,
    );
  for (let net = 1 + I + L; net < netlist.nets; net++) {
    const own = names.of(2 * net);
    if (op[net] >= Op.and)
      out.line(
        `${own} = ${op[net] === Op.and ? "AND" : "XOR"}(${names.of(left[net])}, ${names.of(right[net])})`,
      );
    else if (op[net] === Op.not) out.line(`${own} = NOT(${names.of(left[net])})`);
    else out.line(`${own} = ${op[net] === Op.one ? "vdd" : "gnd"}`);
  }
  for (const { name, literal } of names.buffers) out.line(`${name} = BUFF(${names.of(literal)})`);
  return out.finish();
}
