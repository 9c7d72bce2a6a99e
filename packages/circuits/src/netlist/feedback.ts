import { transpose } from "@harpstring/sparse";
import { topologicalOrder } from "@harpstring/sparse/internal";
import { Op } from "../kernels/op.js";
import { operandsOf } from "./dependencies.js";
import type { Netlist } from "./netlist.js";

/**
 * Opens every loop that passes through a black box, at the box's outputs. As at a latch, the readers
 * of such an output get a new input, and the box drives a new output. Gives the box of each cut. O(nets).
 */
export function cutFeedback(netlist: Netlist): string[] {
  if (netlist.boxes.length === 0) return [];
  const componentOf = strongComponents(netlist);
  return netlist.boxes.flatMap(({ generator, outputs }) =>
    outputs.flatMap((net, port) => {
      const box = netlist.left[net];
      if (componentOf[net] !== componentOf[box >> 1]) return [];
      const driven = netlist.gate(Op.port, box);
      outputs[port] = driven >> 1;
      netlist.op[net] = Op.input;
      netlist.inputs.push(net);
      netlist.outputs.push(driven);
      return [generator.name];
    }),
  );
}

/** Kosaraju's algorithm: two nets get one number if each depends on the other. */
function strongComponents(netlist: Netlist): Int32Array {
  const { nets } = netlist;
  const graph = operandsOf(netlist);
  const indices = graph.indices.subarray(0, graph.offsets[nets]);
  const values = new Uint8Array(indices.length);
  const readers = transpose({ rows: nets, columns: nets, offsets: graph.offsets, indices, values });

  const componentOf = new Int32Array(nets).fill(-1);
  for (const root of topologicalOrder(graph, undefined, true).order.reverse()) {
    const pending = [root];
    for (let net = pending.pop(); net !== undefined; net = pending.pop()) {
      if (componentOf[net] >= 0) continue;
      componentOf[net] = root;
      for (let p = readers.offsets[net]; p < readers.offsets[net + 1]; p++)
        pending.push(readers.indices[p]);
    }
  }
  return componentOf;
}
