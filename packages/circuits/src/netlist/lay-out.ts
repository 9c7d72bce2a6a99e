// Reading a file is mostly this loop, so it writes a diagram's arrays itself. Whether a value needs
// a COPY or a NOT is as good as random, so there is no branch on it: the box is always written, and
// the cursor moves past it only if it is wanted.
import type { Naturals } from "@harpstring/sparse";
import { type Netlist, Op } from "./netlist.js";

/** Each generator's label in the diagram. */
export interface Labels {
  readonly copy: number;
  readonly discard: number;
  /** By `Op`. */
  readonly gates: Uint32Array;
  /** For each of the netlist's boxes. */
  readonly boxes: readonly number[];
}

/** `boxes` and `reads` need this many entries to spare, for a last box that is not wanted. */
export const SPARE = 1;

/** 1 if `count` is positive, else 0. */
const isPositive = (count: number): number => -count >>> 31;

/**
 * Fills `boxes` and `reads`, and gives the output wires. `readers` counts the reads of each literal.
 *
 * Each gate in turn takes a wire for each operand, is written, and offers its outputs.
 */
export function layOut(
  boxes: Naturals,
  reads: Uint32Array,
  netlist: Netlist,
  gates: Uint32Array,
  readers: Int32Array,
  labels: Labels,
): Uint32Array {
  const { op, left, right, inputs, outputs } = netlist;
  const { copy, discard, gates: labelOfOp } = labels;
  const not = labelOfOp[Op.not];
  /** For each literal, the wire that its next reader takes. */
  const wireOf = new Int32Array(readers.length);
  // The next position, box and read.
  let v = inputs.length;
  let b = 0;
  let p = 0;

  /** A wire with the literal's value. If others will read it too, a COPY splits it off. */
  const take = (literal: number): number => {
    const wire = wireOf[literal];
    const copies = isPositive(--readers[literal]);
    const first = v + 1;
    boxes[b] = copy;
    reads[p] = wire;
    wireOf[literal] = v + 2;
    b += copies;
    p += copies;
    v += 3 * copies;
    return wire ^ ((wire ^ first) & -copies);
  };

  /** Makes `wire` the value of a net. Its negation gets one NOT for all its readers. */
  const offer = (net: number, wire: number): void => {
    const negates = isPositive(readers[2 * net + 1]);
    wireOf[2 * net] = wire;
    if (negates + readers[2 * net] === 0) {
      boxes[b++] = discard;
      reads[p++] = wire;
      v++;
      return;
    }
    const copies = negates & isPositive(readers[2 * net]);
    boxes[b] = copy;
    reads[p] = wire;
    boxes[b + copies] = not;
    reads[p + copies] = wire ^ ((wire ^ (v + 1)) & -copies);
    wireOf[2 * net] = wire ^ ((wire ^ (v + 2)) & -copies);
    v += 3 * copies;
    wireOf[2 * net + 1] = v + 1;
    v += 2 * negates;
    b += copies + negates;
    p += copies + negates;
  };

  for (const [bit, kind] of [Op.zero, Op.one].entries()) {
    if (readers[bit] === 0) continue;
    boxes[b++] = labelOfOp[kind];
    wireOf[bit] = v + 1;
    v += 2;
  }
  for (let i = 0; i < inputs.length; i++) offer(inputs[i], i);
  for (let i = 0; i < gates.length; i++) {
    const net = gates[i];
    const kind = op[net];
    if (kind === Op.box) {
      const box = netlist.boxes[left[net]];
      for (const wire of box.inputs.map(take)) reads[p++] = wire;
      boxes[b++] = labels.boxes[left[net]];
      const first = v + 1;
      v = first + box.outputs.length;
      for (const [port, output] of box.outputs.entries()) offer(output, first + port);
      continue;
    }
    const x = kind >= Op.not ? take(left[net]) : 0;
    const y = kind >= Op.and ? take(right[net]) : 0;
    if (kind >= Op.not) reads[p++] = x;
    if (kind >= Op.and) reads[p++] = y;
    boxes[b++] = labelOfOp[kind];
    v += 2;
    offer(net, v - 1);
  }
  return new Uint32Array(outputs).map(take);
}
