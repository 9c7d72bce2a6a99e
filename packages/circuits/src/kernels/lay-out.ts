// Writes a diagram's `boxes` and `reads` for a netlist's gates.
import { Op } from "./op.js";
import type { Bytes, Int, Ints } from "./types.js";

/** A cursor is the next position, the next box and the next read. */
export const V = 0;
export const B = 1;
export const P = 2;

/**
 * Lays out gates[first … end) while they are NOT, AND or XOR, and gives the place of the next.
 * `at` is the cursor, `labelOf` is by `Op`, and `wireOf` has the wire that each literal's next reader takes.
 */
export function layOutLogic(
  boxes: Bytes,
  reads: Ints,
  readers: Ints,
  wireOf: Ints,
  labelOf: Ints,
  op: Bytes,
  left: Ints,
  right: Ints,
  gates: Ints,
  first: Int,
  end: Int,
  at: Ints,
): Int {
  const copy = labelOf[Op.copy];
  let v = at[V];
  let b = at[B];
  let p = at[P];
  let i = first;
  for (; i < end; i++) {
    const net = gates[i];
    const kind = op[net];
    if (kind < Op.not) break;
    let x = wireOf[left[net]];
    let copies = split(boxes, reads, readers, wireOf, copy, left[net], v, b, p);
    x = copies > 0 ? v + 1 : x;
    v += 3 * copies;
    b += copies;
    p += copies;
    if (kind >= Op.and) {
      const y = wireOf[right[net]];
      copies = split(boxes, reads, readers, wireOf, copy, right[net], v, b, p);
      b += copies;
      p += copies;
      reads[p++] = x;
      x = copies > 0 ? v + 1 : y;
      v += 3 * copies;
    }
    reads[p++] = x;
    boxes[b++] = labelOf[kind];
    const nodes = offer(boxes, reads, readers, wireOf, labelOf, net, v + 1, v + 2, b, p);
    v += 2 + nodes;
    b += boxesIn(nodes);
    p += boxesIn(nodes);
  }
  at[V] = v;
  at[B] = b;
  at[P] = p;
  return i;
}

/** Counts one read of a literal. If more will follow, a COPY splits this one off. Gives the number of COPYs, 0 or 1. */
export function split(
  boxes: Bytes,
  reads: Ints,
  readers: Ints,
  wireOf: Ints,
  copy: Int,
  literal: Int,
  v: Int,
  b: Int,
  p: Int,
): Int {
  if (--readers[literal] === 0) return 0;
  boxes[b] = copy;
  reads[p] = wireOf[literal];
  wireOf[literal] = v + 2;
  return 1;
}

/**
 * Makes `wire` the value of a net. Its negation gets one NOT for all its readers, after a COPY if the
 * net itself is read too; a net that nobody reads gets a DISCARD. Gives the number of new nodes.
 */
export function offer(
  boxes: Bytes,
  reads: Ints,
  readers: Ints,
  wireOf: Ints,
  labelOf: Ints,
  net: Int,
  wire: Int,
  v: Int,
  b: Int,
  p: Int,
): Int {
  const isRead = readers[2 * net] > 0;
  const isNegated = readers[2 * net + 1] > 0;
  if (!isNegated && isRead) {
    wireOf[2 * net] = wire;
    return 0;
  }
  reads[p] = wire;
  if (!isRead) {
    boxes[b] = labelOf[isNegated ? Op.not : Op.discard];
    wireOf[2 * net + 1] = v + 1;
    return isNegated ? 2 : 1;
  }
  boxes[b] = labelOf[Op.copy];
  boxes[b + 1] = labelOf[Op.not];
  reads[p + 1] = v + 1;
  wireOf[2 * net] = v + 2;
  wireOf[2 * net + 1] = v + 4;
  return 5;
}

/** The boxes among the nodes that `split` or `offer` adds: none of 0, one of 1 to 3, two of 5. Each reads one wire. */
export function boxesIn(nodes: Int): Int {
  return (nodes + 3) >> 2;
}
