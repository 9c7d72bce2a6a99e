import { type Generator, type Har, HarpstringError } from "@harpstring/har";
import {
  layoutOf,
  requireHar,
  sameGenerator,
  showGenerator,
  sortsOf,
} from "@harpstring/har/internal";
import type { Naturals } from "@harpstring/sparse";
import { allocate } from "@harpstring/sparse/internal";
import { Op } from "../kernels/op.js";
import { AND, COPY, DISCARD, NOT, ONE, XOR, ZERO } from "../signature.js";
import { Netlist } from "./netlist.js";

/** Whether NOTs and constants are gates of their own, or are folded into the literals that read them. */
export type Negations = "gates" | "literals";

/** A diagram's gates, with the inputs as nets 1 … arity and each gate after its operands. By default no literal is negated. */
export function fromDiagram(f: Har, negations: Negations = "gates"): Netlist {
  requireHar(f);
  const netlist = new Netlist();
  const inputs = Array.from({ length: f.arity }, () => netlist.input());
  netlist.outputs = addDiagram(netlist, f, inputs, negations);
  return netlist;
}

/** As `fromDiagram`, for a job that must know what every generator computes. */
export function booleanNetlist(f: Har, code: string, job: string, negations?: Negations): Netlist {
  const netlist = fromDiagram(f, negations);
  if (netlist.boxes.length === 0) return netlist;
  throw new HarpstringError(
    code,
    `Cannot ${job}: ${showGenerator(netlist.boxes[0].generator)} is an opaque generator, not a boolean gate.`,
  );
}

const OPS: readonly (readonly [Generator, Op])[] = [
  [COPY, Op.copy],
  [DISCARD, Op.discard],
  [AND, Op.and],
  [XOR, Op.xor],
  [NOT, Op.not],
  [ZERO, Op.zero],
  [ONE, Op.one],
];

/** Adds a diagram's gates, fed by these literals, and gives its outputs. COPY and DISCARD vanish. */
export function addDiagram(
  netlist: Netlist,
  f: Har,
  inputs: readonly number[],
  negations: Negations = "gates",
): number[] {
  const { generators, boxes, reads, outputs } = layoutOf(f);
  requirePlain(f, generators);
  const opOf = Uint8Array.from(
    generators,
    (g) => OPS.find(([gate]) => sameGenerator(gate, g))?.[1] ?? Op.box,
  );
  const folds = negations === "literals";
  const literalOf = allocate(Int32Array, f.size);
  literalOf.set(inputs);

  /** The next box, position, read and net. */
  const at = Int32Array.of(0, f.arity, 0, 0);
  for (;;) {
    netlist.reserve(boxes.length - at[0]);
    at[3] = netlist.nets;
    addGates(boxes, reads, opOf, folds, literalOf, netlist.op, netlist.left, netlist.right, at);
    netlist.defineUpTo(at[3]);
    const [b, v, p] = at;
    if (b === boxes.length) return Array.from(outputs, (w) => literalOf[w]);

    const generator = generators[boxes[b]];
    const operands = Array.from(reads.subarray(p, p + generator.arity), (w) => literalOf[w]);
    const nets = Array.from({ length: generator.coarity }, () => netlist.fresh());
    netlist.addBox({ generator, inputs: operands, outputs: nets });
    for (const [port, net] of nets.entries()) literalOf[v + 1 + port] = 2 * net;
    at.set([b + 1, v + 1 + generator.coarity, p + generator.arity]);
  }
}

/** Streams through the boxes from `at` on, up to the end or an opaque one. */
function addGates(
  boxes: Naturals,
  reads: Uint32Array,
  opOf: Uint8Array,
  folds: boolean,
  literalOf: Int32Array,
  op: Uint8Array,
  left: Int32Array,
  right: Int32Array,
  at: Int32Array,
): void {
  let { 0: b, 1: v, 2: p, 3: net } = at;
  for (; b < boxes.length; b++) {
    const kind = opOf[boxes[b]];
    if (kind === Op.box) break;
    const isConstant = kind === Op.zero || kind === Op.one;
    const a = isConstant ? 0 : literalOf[reads[p++]];
    if (kind === Op.copy) {
      literalOf[++v] = a;
      literalOf[++v] = a;
    } else if (kind >= Op.and || (!folds && kind !== Op.discard)) {
      op[net] = kind;
      left[net] = a;
      right[net] = kind >= Op.and ? literalOf[reads[p++]] : 0;
      literalOf[++v] = 2 * net++;
    } else if (kind !== Op.discard) literalOf[++v] = kind === Op.zero ? 0 : a ^ 1;
    v++;
  }
  at.set([b, v, p, net]);
}

function requirePlain({ dom }: Har, generators: readonly Generator[]): void {
  const sorted = [dom, ...generators.map(({ cod }) => cod)].find((ob) => typeof ob !== "number");
  if (sorted === undefined) return;
  throw new HarpstringError(
    "TYPE_MISMATCH",
    `A circuit has plain wires only, but this diagram has one of sort ${sortsOf(sorted).find((sort) => sort !== null)}.`,
  );
}
