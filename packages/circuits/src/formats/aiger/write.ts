import { type Circuit, PROPERTY_KINDS } from "../../circuit.js";
import { Op } from "../../kernels/op.js";
import type { Netlist } from "../../netlist/netlist.js";
import { Output } from "../output.js";
import { symbolsOf } from "./symbols.js";

export function writeAiger(circuit: Circuit, netlist: Netlist, binary: boolean): Uint8Array {
  const { latches, properties, inputNames, outputNames } = circuit;
  const { ands, outputs } = toAndInverterGraph(netlist);
  const [I, L, O, A] = [inputNames.length, latches.length, outputNames.length, ands.length / 2];
  const sections = PROPERTY_KINDS.map((kind) =>
    properties.filter((property) => property.kind === kind),
  );
  const counts = sections.map(({ length }) => length);

  const out = new Output();
  out.line(
    [
      binary ? "aig" : "aag",
      I + L + A,
      I,
      L,
      O,
      A,
      ...counts.slice(0, counts.findLastIndex(Boolean) + 1),
    ].join(" "),
  );
  if (!binary) for (let net = 1; net <= I; net++) out.line(2 * net);
  for (const [i, { reset }] of latches.entries()) {
    const state = 2 * (1 + I + i);
    out.line(
      `${binary ? "" : `${state} `}${outputs[O + i]}${reset === 0 ? "" : ` ${reset === 1 ? 1 : state}`}`,
    );
  }
  const liveness = O + L + counts[0] + counts[1];
  const justiceSizes = sections[2].map(({ size }) => size);
  for (const part of [
    outputs.slice(0, O),
    outputs.slice(O + L, liveness),
    justiceSizes,
    outputs.slice(liveness),
  ]) {
    for (const number of part) out.line(number);
  }
  for (let i = 0; i < A; i++) {
    const [own, a, b] = [2 * (1 + I + L + i), ands[2 * i], ands[2 * i + 1]];
    if (binary) {
      writeDifference(out, own - Math.max(a, b));
      writeDifference(out, Math.abs(a - b));
    } else out.line(`${own} ${a} ${b}`);
  }

  const [inputs, states, results, watched] = symbolsOf(circuit, outputs).symbols;
  const symbols = [inputs, states, results, ...counts.map((count) => watched.splice(0, count))];
  for (const [section, names] of symbols.entries()) {
    for (const [i, name] of names.entries())
      if (name !== null) out.line(`${"ilobcjf"[section]}${i} ${name}`);
  }
  if (circuit.comment !== null) out.line(`c\n${circuit.comment}`);
  return out.finish();
}

function writeDifference(out: Output, difference: number): void {
  let rest = difference;
  for (; rest >= 0x80; rest >>>= 7) out.byte(0x80 | (rest & 0x7f));
  out.byte(rest);
}

/** NOT and the constants fold into literals, and an XOR becomes three ANDs. */
export function toAndInverterGraph({ op, left, right, nets, inputs, outputs }: Netlist): {
  ands: number[];
  outputs: number[];
} {
  const ands: number[] = [];
  const and = (a: number, b: number): number => 2 * inputs.length + ands.push(a, b);
  const literalOf = new Uint32Array(nets);
  for (let net = 1; net < nets; net++) {
    const a = literalOf[left[net] >> 1];
    const b = literalOf[right[net] >> 1];
    if (op[net] === Op.input) literalOf[net] = 2 * net;
    else if (op[net] === Op.not) literalOf[net] = a ^ 1;
    else if (op[net] === Op.and) literalOf[net] = and(a, b);
    else if (op[net] === Op.xor) literalOf[net] = and(and(a, b) ^ 1, and(a ^ 1, b ^ 1) ^ 1);
    else literalOf[net] = op[net] === Op.one ? 1 : 0;
  }
  return { ands, outputs: outputs.map((literal) => literalOf[literal >> 1]) };
}
