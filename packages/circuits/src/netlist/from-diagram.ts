import { type Generator, type Har, HarpstringError } from "@harpstring/har";
import { layoutOf, requireHar, sameGenerator, sortsOf } from "@harpstring/har/internal";
import { allocate } from "@harpstring/sparse/internal";
import { AND, COPY, DISCARD, NOT, ONE, XOR, ZERO } from "../signature.js";
import { Netlist, Op } from "./netlist.js";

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
  const { name } = netlist.boxes[0].generator;
  throw new HarpstringError(
    code,
    `Cannot ${job}: ${JSON.stringify(name)} is an opaque generator, not a boolean gate.`,
  );
}

/** What each gate becomes. COPY passes its literal on, and DISCARD drives nothing. */
const OPS: readonly (readonly [Generator, Op])[] = [
  [COPY, Op.alias],
  [DISCARD, Op.undriven],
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

  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const op = opOf[boxes[b]];
    const generator = generators[boxes[b]];
    if (op === Op.alias) literalOf[v + 1] = literalOf[v + 2] = literalOf[reads[p]];
    else if (op >= Op.and)
      literalOf[v + 1] = netlist.gate(op, literalOf[reads[p]], literalOf[reads[p + 1]]);
    else if (op === Op.not)
      literalOf[v + 1] = folds ? literalOf[reads[p]] ^ 1 : netlist.gate(op, literalOf[reads[p]]);
    else if (op === Op.zero || op === Op.one)
      literalOf[v + 1] = folds ? op - Op.zero : netlist.gate(op);
    else if (op === Op.box) {
      const operands = Array.from(reads.subarray(p, p + generator.arity), (w) => literalOf[w]);
      const nets = Array.from({ length: generator.coarity }, () => netlist.fresh());
      netlist.addBox({ generator, inputs: operands, outputs: nets });
      for (const [port, net] of nets.entries()) literalOf[v + 1 + port] = 2 * net;
    }
    p += generator.arity;
    v += 1 + generator.coarity;
  }
  return Array.from(outputs, (w) => literalOf[w]);
}

function requirePlain({ dom }: Har, generators: readonly Generator[]): void {
  const sorted = [dom, ...generators.map(({ cod }) => cod)].find((ob) => typeof ob !== "number");
  if (sorted === undefined) return;
  throw new HarpstringError(
    "TYPE_MISMATCH",
    `A circuit has plain wires only, but this diagram has one of sort ${sortsOf(sorted).find((sort) => sort !== null)}.`,
  );
}
