// A net that is read negated gets one NOT, at once, for all such readers. A value that is read n
// times gets a chain of n − 1 COPYs, which grows as its readers come; one never read gets a DISCARD.
import type { Generator, Har } from "@harpstring/har";
import { fromLayout, requireWithinLimit, Signature } from "@harpstring/har/internal";
import { allocate, allocateNaturals, histogram } from "@harpstring/sparse/internal";
import { AND, COPY, DISCARD, NOT, ONE, XOR, ZERO } from "../signature.js";
import { layOut, SPARE } from "./lay-out.js";
import { type Netlist, Op } from "./netlist.js";
import { sortGates } from "./sort.js";

export function toDiagram(netlist: Netlist, gates = sortGates(netlist)): Har {
  const { op, left, right, nets, inputs, outputs, boxes } = netlist;
  const readers = new Int32Array(2 * nets);
  countOperands(readers, gates, op, left, right);
  for (const literal of outputs) readers[literal]++;
  for (const box of boxes) for (const literal of box.inputs) readers[literal]++;

  // Each value that a generator makes is read once for free; every further read takes a COPY.
  const ops = histogram(op.subarray(1, nets), Op.xor + 1);
  const [reads, negations, unread] = tally(readers, op.subarray(0, nets));
  const [zeros, ones] = [Math.sign(readers[0]), Math.sign(readers[1])];
  const values =
    inputs.length + gates.length - boxes.length + ops[Op.port] + zeros + ones + negations;
  const copies = reads + negations + unread - values;
  const generatorCount = gates.length + zeros + ones + negations + copies + unread;
  const size = values + 2 * copies + generatorCount;
  requireWithinLimit(size, netlist.maxNodes);

  // Only what occurs enters the signature.
  const signature = new Signature();
  const labelOf = (g: Generator, count: number): number => (count > 0 ? signature.intern(g) : 0);
  const labelOfOp = new Uint32Array(Op.xor + 1);
  const copy = labelOf(COPY, copies);
  labelOfOp[Op.xor] = labelOf(XOR, ops[Op.xor]);
  labelOfOp[Op.and] = labelOf(AND, ops[Op.and]);
  labelOfOp[Op.not] = labelOf(NOT, ops[Op.not] + negations);
  const discard = labelOf(DISCARD, unread);
  labelOfOp[Op.zero] = labelOf(ZERO, ops[Op.zero] + zeros);
  labelOfOp[Op.one] = labelOf(ONE, ops[Op.one] + ones);
  const labels = {
    copy,
    discard,
    gates: labelOfOp,
    boxes: boxes.map((box) => signature.intern(box.generator)),
  };

  const readCount = size - generatorCount - outputs.length;
  const boxLabels = allocateNaturals(generatorCount + SPARE, signature.labels.length - 1);
  const wires = allocate(Uint32Array, readCount + SPARE);
  return fromLayout({
    dom: inputs.length,
    cod: outputs.length,
    generators: signature.labels,
    outputs: layOut(boxLabels, wires, netlist, gates, readers, labels),
    boxes: boxLabels.subarray(0, generatorCount),
    reads: wires.subarray(0, readCount),
    numbering: null,
  });
}

function countOperands(
  readers: Int32Array,
  gates: Uint32Array,
  op: Uint8Array,
  left: Int32Array,
  right: Int32Array,
): void {
  for (let i = 0; i < gates.length; i++) {
    const net = gates[i];
    const kind = op[net];
    if (kind >= Op.not) readers[left[net]]++;
    if (kind >= Op.and) readers[right[net]]++;
  }
}

function tally(
  readers: Int32Array,
  op: Uint8Array,
): [reads: number, negations: number, unread: number] {
  let reads = readers[0] + readers[1];
  let negations = 0;
  let unread = 0;
  for (let net = 1; net < op.length; net++) {
    const all = readers[2 * net] + readers[2 * net + 1];
    reads += all;
    // The sign bit of the negated count: 1 if there is any, with no branch to mispredict.
    negations += (0 - readers[2 * net + 1]) >>> 31;
    if (all === 0 && op[net] !== Op.undriven && op[net] !== Op.alias && op[net] !== Op.box)
      unread++;
  }
  return [reads, negations, unread];
}
