// ISCAS bench, with ABC's LUT, vdd, gnd and MUX lines.

import { type Circuit, type Latch, toCircuit } from "../../circuit.js";
import { Op } from "../../kernels/op.js";
import { addCover, addOr } from "../../netlist/cover.js";
import { Netlist } from "../../netlist/netlist.js";
import { toDiagram } from "../../netlist/to-diagram.js";
import { tieUndriven } from "../../netlist/undriven.js";
import { quoted, someOf } from "../../notes.js";
import { Lines } from "../lines.js";
import type { Settings } from "../options.js";

const PORT = /^(INPUT|OUTPUT)\s*\(\s*([^\s(),=]+)\s*\)$/i;
const GATE = /^([^\s(),=]+)\s*=\s*(\w+)(?:\s+0x([0-9a-f]+))?\s*(?:\(([^()=]*)\))?$/i;
const WIDEST_LUT = 20;

/** The least and most operands of a gate, and its value. */
type Gate = readonly [number, number, (netlist: Netlist, operands: number[]) => number];
const MANY = Number.POSITIVE_INFINITY;
const GATES = new Map<string, Gate>([
  ["AND", [1, MANY, (netlist, operands) => netlist.chain(Op.and, operands)]],
  ["NAND", [1, MANY, (netlist, operands) => netlist.chain(Op.and, operands) ^ 1]],
  ["OR", [1, MANY, addOr]],
  ["NOR", [1, MANY, (netlist, operands) => addOr(netlist, operands) ^ 1]],
  ["XOR", [1, MANY, (netlist, operands) => netlist.chain(Op.xor, operands)]],
  ["XNOR", [1, MANY, (netlist, operands) => netlist.chain(Op.xor, operands) ^ 1]],
  ["NOT", [1, 1, (_, [a]) => a ^ 1]],
  ["BUF", [1, 1, (_, [a]) => a]],
  ["MUX", [3, 3, (netlist, operands) => addCover(netlist, operands, ["11-", "0-1"])]],
  ["GND", [0, 0, () => 0]],
  ["VDD", [0, 0, () => 1]],
]);
const SYNONYMS = new Map([
  ["BUFF", "BUF"],
  ["INV", "NOT"],
  ["NXOR", "XNOR"],
]);

export function readBench(text: string, settings: Settings): Circuit {
  const { maxNodes, muxLowFirst } = settings;
  const lines = new Lines(text);
  const names: string[] = [];
  const nets = new Map<string, number>();
  const netlist = new Netlist(1, maxNodes, { nameOf: (net) => names[net], text: () => text });
  const net = (name: string): number => {
    const known = nets.get(name);
    if (known !== undefined) return known;
    const fresh = netlist.fresh();
    nets.set(name, fresh);
    names[fresh] = name;
    netlist.mention(fresh);
    return fresh;
  };

  const inputNames: string[] = [];
  const outputNames: string[] = [];
  const latches: (Latch & { name: string; next: number })[] = [];
  const multiplexers: string[] = [];
  for (let line = lines.next(); line !== null; line = lines.next()) {
    if (line === "") continue;
    netlist.line = lines.line;
    const [, side, port] = PORT.exec(line) ?? [];
    if (side?.toUpperCase() === "INPUT") {
      netlist.input(net(port));
      inputNames.push(port);
    } else if (side) {
      netlist.outputs.push(2 * net(port));
      outputNames.push(port);
    } else {
      const gate = parseGate(line, lines);
      const own = net(gate.name);
      if (gate.type === "MUX") multiplexers.push(gate.name);
      if (gate.type === "MUX" && muxLowFirst)
        gate.operands.push(...gate.operands.splice(1).reverse());
      if (isLatch(gate)) {
        netlist.drive(own, Op.input);
        latches.push({
          name: gate.name,
          reset: gate.type === "DFF1" ? 1 : 0,
          next: 2 * net(gate.operands[0]),
        });
      } else
        netlist.assign(
          own,
          addGate(
            netlist,
            gate,
            gate.operands.map((name) => 2 * net(name)),
            lines,
          ),
        );
    }
  }

  for (const [bit, name] of ["gnd", "vdd"].entries()) {
    if (nets.has(name) && netlist.op[net(name)] === Op.undriven) netlist.assign(net(name), bit);
  }
  for (const { name, next } of latches) {
    netlist.inputs.push(net(name));
    netlist.outputs.push(next);
  }
  const notes = tieUndriven(netlist, settings.tieUndriven);
  if (multiplexers.length > 0 && muxLowFirst === undefined) {
    notes.push(
      `MUX(s, a, b) is read as in ABC, a if s is 1, for ${someOf("gate", multiplexers)}. Logic-locking files mean a if s is 0, which the option muxLowFirst reads.`,
    );
  }
  return toCircuit({
    notes,
    diagram: toDiagram(netlist),
    inputNames,
    outputNames,
    latches: latches.map(({ name, reset }) => ({ name, reset })),
  });
}

interface GateLine {
  readonly name: string;
  /** As written, and in its one upper-case spelling. */
  readonly word: string;
  readonly type: string;
  readonly table: string | undefined;
  readonly operands: string[];
}

function parseGate(line: string, lines: Lines): GateLine {
  const [, name, word, table, list = ""] = GATE.exec(line) ?? [];
  const operands = list.trim() === "" ? [] : list.split(",").map((operand) => operand.trim());
  if (!name || operands.some((operand) => !/^\S+$/.test(operand))) {
    throw lines.error(
      "SYNTAX_ERROR",
      `Expected INPUT(x), OUTPUT(x) or x = GATE(a, b), but found ${quoted(line)}.`,
    );
  }
  return {
    name,
    word,
    type: SYNONYMS.get(word.toUpperCase()) ?? word.toUpperCase(),
    table,
    operands,
  };
}

/** ABC writes a plain latch as a DFFRSE whose four controls are grounded. */
function isLatch({ type, operands }: GateLine): boolean {
  if (type === "DFFRSE") return operands.slice(1).join() === "gnd,gnd,gnd,gnd";
  return /^DFF[01]?$/.test(type) && operands.length === 1;
}

function addGate(
  netlist: Netlist,
  { name, word, type, table }: GateLine,
  operands: number[],
  lines: Lines,
): number {
  const subject = `The gate ${quoted(word)}, which drives net ${quoted(name)},`;
  if (type === "LUT" && table !== undefined) {
    const bits = BigInt(`0x${table}`).toString(2);
    if (operands.length > WIDEST_LUT || bits.length > 2 ** operands.length) {
      throw lines.error(
        "OUT_OF_RANGE",
        `${subject} must have at most ${WIDEST_LUT} operands, and one bit for each row.`,
        word,
      );
    }
    // The first operand is the lowest bit of a row's number.
    const rows = [...bits].reverse().flatMap((bit, row) => (bit === "1" ? [row] : []));
    return addCover(
      netlist,
      operands,
      rows.map((row) => operands.map((_, i) => (row >> i) & 1).join("")),
    );
  }
  const gate = table === undefined ? GATES.get(type) : undefined;
  if (!gate)
    throw lines.error(
      "UNKNOWN_GATE",
      `${subject} is not known with ${operands.length} operands.`,
      word,
    );
  const [least, most, value] = gate;
  if (operands.length < least || operands.length > most) {
    throw lines.error("SYNTAX_ERROR", `${subject} cannot have ${operands.length} operands.`, word);
  }
  return value(netlist, operands);
}
