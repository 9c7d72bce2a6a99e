import type { Naturals } from "@harpstring/sparse";
import { B, boxesIn, offer, P, split, V } from "../kernels/lay-out.js";
import { Op } from "../kernels/op.js";
import type { Workspace } from "../workspace.js";
import type { Netlist } from "./netlist.js";

/** A netlist's arrays, in a workspace. */
export interface Gates extends Pick<Netlist, "op" | "left" | "right"> {
  /** The gates' nets, each after its operands. */
  readonly order: Uint32Array;
  /** How many reads of each literal are still to come. */
  readonly readers: Int32Array;
}

/**
 * Fills a diagram's `boxes` and `reads`, and gives its outputs. Each gate in turn takes a wire for
 * each operand, is written, and offers its outputs. `labelOf` is by `Op`, and `boxLabels` by opaque box.
 */
export function layOut(
  space: Workspace,
  boxes: Naturals,
  reads: Uint32Array,
  netlist: Netlist,
  { op, left, right, order, readers }: Gates,
  labelOf: Int32Array,
  boxLabels: readonly number[],
): Uint32Array {
  const { inputs, outputs } = netlist;
  const wireOf = space.array(Int32Array, readers.length);
  const at = space.zeros(3);
  at[V] = inputs.length;
  const pass = (nodes: number): void => {
    at[V] += nodes;
    at[B] += boxesIn(nodes);
    at[P] += boxesIn(nodes);
  };
  const take = (literal: number): number => {
    const wire = wireOf[literal];
    const copies = split(
      boxes,
      reads,
      readers,
      wireOf,
      labelOf[Op.copy],
      literal,
      at[V],
      at[B],
      at[P],
    );
    pass(3 * copies);
    return copies ? at[V] - 2 : wire;
  };
  const give = (net: number, wire: number): void =>
    pass(offer(boxes, reads, readers, wireOf, labelOf, net, wire, at[V], at[B], at[P]));
  const add = (label: number, operands: readonly number[], coarity: number): number => {
    for (const wire of operands.map(take)) reads[at[P]++] = wire;
    boxes[at[B]++] = label;
    at[V] += 1 + coarity;
    return at[V] - coarity;
  };

  if (readers[0] > 0) wireOf[0] = add(labelOf[Op.zero], [], 1);
  if (readers[1] > 0) wireOf[1] = add(labelOf[Op.one], [], 1);
  for (let i = 0; i < inputs.length; i++) give(inputs[i], i);
  for (let i = 0; ; i++) {
    // The kernel stops at a constant or an opaque box.
    i = space.kernels.layOutLogic(
      boxes,
      reads,
      readers,
      wireOf,
      labelOf,
      op,
      left,
      right,
      order,
      i,
      order.length,
      at,
    );
    if (i === order.length) return new Uint32Array(outputs).map(take);
    const net = order[i];
    const box = op[net] === Op.box ? netlist.boxes[left[net]] : null;
    const nets = box?.outputs ?? [net];
    const first = add(
      box ? boxLabels[left[net]] : labelOf[op[net]],
      box?.inputs ?? [],
      nets.length,
    );
    for (const [port, output] of nets.entries()) give(output, first + port);
  }
}
