import { Op } from "../kernels/op.js";
import { someOf } from "../notes.js";
import { coneOf } from "./dependencies.js";
import type { Netlist } from "./netlist.js";

/** The nets that something reads and nothing drives. O(gates). */
export function findUndriven({ op, left, right, defined, boxes, outputs }: Netlist): Set<number> {
  const found = new Set<number>();
  const note = (literal: number): void => {
    if (op[literal >> 1] === Op.undriven) found.add(literal >> 1);
  };
  for (let i = 0; i < defined.length; i++) {
    const net = defined[i];
    if (op[net] >= Op.alias) note(left[net]);
    if (op[net] >= Op.and) note(right[net]);
  }
  for (const box of boxes) box.inputs.forEach(note);
  outputs.forEach(note);
  return found;
}

/**
 * Ties undriven nets to 0, and gives the notes that say so. A net on which an output or a box depends
 * is refused, unless `evenIfLive`. The latches' next states must be among the outputs.
 */
export function tieUndriven(netlist: Netlist, evenIfLive = false): string[] {
  const dead = findUndriven(netlist);
  if (dead.size === 0) return [];
  const watched = netlist.outputs.concat(netlist.boxes.flatMap((box) => box.inputs));
  const live = Array.from(coneOf(netlist, watched)).filter((net) => dead.delete(net));
  if (live.length > 0 && !evenIfLive)
    throw netlist.error(
      "UNDRIVEN_NET",
      "is used but never driven; the option tieUndriven ties it to 0",
      live[0],
    );

  for (const net of [...live, ...dead]) netlist.assign(net, 0);
  const some = (nets: Iterable<number>): string =>
    someOf(
      "net",
      Array.from(nets, (net) => netlist.nameOf(net) ?? null),
    );
  return [
    ...(live.length > 0 ? [`Tied to 0, for lack of a driver: ${some(live)}.`] : []),
    ...(dead.size > 0
      ? [`Undriven, but with no effect on any output, latch or black box: ${some(dead)}.`]
      : []),
  ];
}
