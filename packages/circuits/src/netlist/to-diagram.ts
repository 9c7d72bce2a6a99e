// A net that is read negated gets one NOT, at once, for all such readers. A value that is read n
// times gets a chain of n − 1 COPYs, which grows as its readers come; one never read gets a DISCARD.
import type { Generator, Har } from "@harpstring/har";
import { fromLayout, generatorKey, requireWithinLimit, Signature } from "@harpstring/har/internal";
import { allocateNaturals } from "@harpstring/sparse/internal";
import { Op } from "../kernels/op.js";
import { AND, COPY, DISCARD, NOT, ONE, XOR, ZERO } from "../signature.js";
import { Workspace } from "../workspace.js";
import { type Gates, layOut } from "./lay-out.js";
import type { Netlist } from "./netlist.js";
import { sortGates } from "./sort.js";

/** In the order in which a diagram lists them. */
const GENERATORS: readonly (readonly [Op, Generator])[] = [
  [Op.copy, COPY],
  [Op.xor, XOR],
  [Op.and, AND],
  [Op.not, NOT],
  [Op.discard, DISCARD],
  [Op.zero, ZERO],
  [Op.one, ONE],
];

/** The most labels that a byte tells apart. */
const BYTE_LABELS = 256;

export function toDiagram(netlist: Netlist, order = sortGates(netlist)): Har {
  const { nets, inputs, outputs, boxes } = netlist;
  const opaque = new Set(boxes.map(({ generator }) => generatorKey(generator))).size;
  const hasByteLabels = GENERATORS.length + opaque <= BYTE_LABELS;
  const otherReads = boxes.reduce((sum, box) => sum + box.inputs.length, outputs.length);
  const space =
    netlist.space ??
    new Workspace(hasByteLabels ? workingBytes(nets, otherReads) : Number.POSITIVE_INFINITY);
  const gates: Gates = {
    op: space.bringIn(netlist.op, nets),
    left: space.bringIn(netlist.left, nets),
    right: space.bringIn(netlist.right, nets),
    order: space.bringIn(order),
    readers: space.zeros(2 * nets),
  };
  const { counts, boxCount, size } = count(space, netlist, gates);
  requireWithinLimit(size, netlist.maxNodes);

  // Only what occurs enters the signature.
  const signature = new Signature();
  const labelOf = space.zeros(counts.length);
  for (const [op, generator] of GENERATORS)
    if (counts[op] > 0) labelOf[op] = signature.intern(generator);
  const boxLabels = boxes.map((box) => signature.intern(box.generator));

  const readCount = size - boxCount - outputs.length;
  const labels = hasByteLabels
    ? space.array(Uint8Array, boxCount)
    : allocateNaturals(boxCount, signature.labels.length - 1);
  const reads = space.array(Uint32Array, readCount);
  return fromLayout({
    dom: inputs.length,
    cod: outputs.length,
    generators: signature.labels,
    outputs: layOut(space, labels, reads, netlist, gates, labelOf, boxLabels),
    boxes: space.takeOut(labels),
    reads: space.takeOut(reads),
    numbering: null,
  });
}

/**
 * A net takes 29 bytes of working arrays. In the diagram it makes at most a box with two reads, and a
 * NOT or a DISCARD; each read of a value may make a COPY too. `otherReads` are those of outputs and opaque boxes.
 */
export function workingBytes(nets: number, otherReads: number): number {
  return (29 + 9 + 5 + 2 * 5) * nets + (4 + 5) * otherReads;
}

/** Fills in `readers`, and gives how many boxes of each `Op` the diagram has, and how many boxes and nodes in all. */
function count(
  space: Workspace,
  { nets, inputs, outputs, boxes }: Netlist,
  { op, left, right, order, readers }: Gates,
): { counts: Int32Array; boxCount: number; size: number } {
  const { countOperands, countNegated, countUnread } = space.kernels;
  const counts = space.zeros(Op.xor + 1);
  countOperands(readers, counts, op, left, right, order, order.length);
  const otherReads = outputs.concat(boxes.flatMap((box) => box.inputs));
  for (const literal of otherReads) readers[literal]++;

  const otherNets = inputs.concat(boxes.flatMap((box) => box.outputs));
  const isUnread = (net: number): boolean => readers[2 * net] + readers[2 * net + 1] === 0;
  counts[Op.discard] =
    countUnread(readers, order, order.length) - boxes.length + otherNets.filter(isUnread).length;
  counts[Op.not] += countNegated(readers, nets);
  counts[Op.zero] += Math.sign(readers[0]);
  counts[Op.one] += Math.sign(readers[1]);

  // Each value is read once for free; every further read takes a COPY.
  const binary = counts[Op.and] + counts[Op.xor];
  const values = otherNets.length + binary + counts[Op.not] + counts[Op.zero] + counts[Op.one];
  const copies = otherReads.length + 2 * binary + counts[Op.not] + counts[Op.discard] - values;
  const boxCount = counts.reduce((sum, boxes) => sum + boxes, copies);
  counts[Op.copy] = copies;
  return { counts, boxCount, size: values + 2 * copies + boxCount };
}
