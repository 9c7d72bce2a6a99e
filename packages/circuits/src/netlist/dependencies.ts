import { allocate, type Dependencies, topologicalOrder } from "@harpstring/sparse/internal";
import { Op } from "../kernels/op.js";
import type { Netlist } from "./netlist.js";

/** For each net, the nets that its driver reads. */
export function operandsOf({ op, left, right, boxes, nets, gates }: Netlist): Dependencies {
  const offsets = allocate(Uint32Array, nets + 1);
  const indices = allocate(
    Uint32Array,
    boxes.reduce((sum, box) => sum + box.inputs.length, 2 * gates),
  );
  let p = 0;
  for (let net = 0; net < nets; net++) {
    offsets[net] = p;
    if (op[net] >= Op.alias) indices[p++] = left[net] >> 1;
    if (op[net] >= Op.and) indices[p++] = right[net] >> 1;
    if (op[net] === Op.box)
      for (const literal of boxes[left[net]].inputs) indices[p++] = literal >> 1;
  }
  offsets[nets] = p;
  return { offsets, indices };
}

/** The nets of these literals and all that they depend on. Where there is no loop, each comes after its operands. O(nets). */
export function coneOf(netlist: Netlist, literals: readonly number[]): Uint32Array {
  return topologicalOrder(
    operandsOf(netlist),
    literals.map((literal) => literal >> 1),
    true,
  ).order;
}
