// What must be known of a netlist before its diagram can be allocated. `readers` is by literal.
import { isPositive } from "./bits.js";
import { Op } from "./op.js";
import type { Bytes, Int, Ints } from "./types.js";

/** Counts the reads of each literal, and in `ops` the gates of each kind. */
export function countOperands(
  readers: Ints,
  ops: Ints,
  op: Bytes,
  left: Ints,
  right: Ints,
  gates: Ints,
  count: Int,
): void {
  for (let i = 0; i < count; i++) {
    const net = gates[i];
    const kind = op[net];
    ops[kind]++;
    if (kind >= Op.not) readers[left[net]]++;
    if (kind >= Op.and) readers[right[net]]++;
  }
}

/** The nets, apart from the constant, that are read negated. */
export function countNegated(readers: Ints, nets: Int): Int {
  let negated = 0;
  for (let net = 1; net < nets; net++) negated += isPositive(readers[2 * net + 1]);
  return negated;
}

/** The gates that nothing reads. The net of a whole box is always one of them. */
export function countUnread(readers: Ints, gates: Ints, count: Int): Int {
  let read = 0;
  for (let i = 0; i < count; i++)
    read += isPositive(readers[2 * gates[i]] | readers[2 * gates[i] + 1]);
  return count - read;
}
