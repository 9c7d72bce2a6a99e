import { topologicalOrder } from "@harpstring/sparse/internal";
import { Op } from "../kernels/op.js";
import { operandsOf } from "./dependencies.js";
import type { Netlist } from "./netlist.js";

/**
 * The gates' nets, each after its operands and otherwise in the order of the file. Operands and
 * outputs are rewritten to skip aliases. Refuses a loop. Every net that is read must be driven.
 */
export function sortGates(netlist: Netlist): Uint32Array {
  const { op, left, right, boxes, outputs } = netlist;
  const sorted = topologicalOrder(operandsOf(netlist), netlist.defined);
  if (sorted.cycle) throw loop(netlist, sorted.cycle);

  const skipAlias = (literal: number): number => {
    const net = literal >> 1;
    return op[net] === Op.alias ? left[net] ^ (literal & 1) : literal;
  };
  const { order } = sorted;
  let count = 0;
  for (let i = 0; i < order.length; i++) {
    const net = order[i];
    const kind = op[net];
    if (kind >= Op.alias) left[net] = skipAlias(left[net]);
    if (kind >= Op.and) right[net] = skipAlias(right[net]);
    if (kind === Op.box)
      for (const [port, literal] of boxes[left[net]].inputs.entries())
        boxes[left[net]].inputs[port] = skipAlias(literal);
    if (net > 0 && kind > Op.input && kind !== Op.alias && kind !== Op.port) order[count++] = net;
  }
  for (let i = 0; i < outputs.length; i++) outputs[i] = skipAlias(outputs[i]);
  return order.subarray(0, count);
}

function loop(netlist: Netlist, nets: number[]): Error {
  const named = nets.filter((net) => netlist.nameOf(net) !== undefined);
  const names = named.slice(0, 8).map((net) => netlist.nameOf(net));
  const route = [...names, named.length > names.length ? "…" : names[0]].join(" ← ");
  return netlist.error(
    "COMBINATIONAL_LOOP",
    `is on a combinational loop: ${route}`,
    named[0] ?? nets[0],
  );
}
