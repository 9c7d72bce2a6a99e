// Bristol Fashion, and the old Bristol format. Wire w is net w + 1. The inputs are the first
// wires and the outputs the last.

import { requireWithinLimit } from "@harpstring/har/internal";
import { decodeText } from "@harpstring/syntax";
import { type Circuit, requirePortCount, toCircuit, total } from "../../circuit.js";
import { Op } from "../../kernels/op.js";
import { Netlist } from "../../netlist/netlist.js";
import { toDiagram } from "../../netlist/to-diagram.js";
import { tieUndriven } from "../../netlist/undriven.js";
import type { Settings } from "../options.js";
import { Scanner } from "../scanner.js";

export function readBristol(bytes: Uint8Array, settings: Settings): Circuit {
  const { maxNodes } = settings;
  const scanner = new Scanner(bytes, true);
  scanner.findLine();
  const gates = scanner.number("the number of gates");
  const wires = scanner.number("the number of wires");
  scanner.endLine();
  const [inputGroups, outputGroups] = readGroups(scanner);
  const [inputs, outputs] = [total(inputGroups), total(outputGroups)];
  const unread = Math.max(0, inputs - outputs - scanner.remaining);
  requireWithinLimit(Math.max(gates, wires, inputs + unread), maxNodes);
  requirePortCount(Math.max(inputs, outputs));
  if (Math.max(inputs, outputs) > wires) {
    throw scanner.error(
      "OUT_OF_RANGE",
      `The header has ${inputs} inputs and ${outputs} outputs, but only ${wires} wires.`,
    );
  }

  const netlist = new Netlist(wires + 1, maxNodes, {
    nameOf: (net) => String(net - 1),
    text: () => decodeText(bytes),
  });
  netlist.line = 2;
  for (let net = 1; net <= inputs; net++) netlist.input(net);
  let lines = 0;
  for (; scanner.findLine(); lines++) readGate(scanner, netlist);
  // Writers differ on whether a MAND counts once.
  if (gates !== lines && gates !== netlist.gates) {
    const cut = lines < gates;
    throw scanner.error(
      cut ? "TRUNCATED" : "SYNTAX_ERROR",
      `${cut ? "The file is cut short. " : ""}The header says ${gates} gates, but there are ${lines}.`,
    );
  }
  netlist.line = 1;
  for (let net = wires - outputs + 1; net <= wires; net++) {
    netlist.mention(net);
    netlist.outputs.push(2 * net);
  }
  const notes = tieUndriven(netlist, settings.tieUndriven);
  return toCircuit({ diagram: toDiagram(netlist), inputGroups, outputGroups, notes });
}

function readNumbers(scanner: Scanner): number[] {
  const numbers: number[] = [];
  while (scanner.atDigit()) numbers.push(scanner.number("a number"));
  return numbers;
}

/** Fashion has two lines, each a count and then widths. The old format has one, of three widths. */
function readGroups(scanner: Scanner): [number[], number[]] {
  const readLine = (): number[] => {
    if (!scanner.findLine() || !scanner.atDigit())
      throw scanner.unexpected("the widths of the values");
    const numbers = readNumbers(scanner);
    if (!scanner.atLineEnd()) throw scanner.unexpected("the end of the line");
    return numbers;
  };
  const widths = ([count, ...rest]: number[]): number[] => {
    if (count === rest.length) return rest;
    throw scanner.error(
      "SYNTAX_ERROR",
      `The line announces ${count} values, but gives ${rest.length} widths.`,
    );
  };

  const first = readLine();
  // Blank lines prove nothing, but a gate's line ends in a word.
  const ahead = new Scanner(scanner.bytes.subarray(scanner.at), true);
  const isFashion = ahead.findLine() && readNumbers(ahead).length > 0 && ahead.atLineEnd();
  if (!isFashion && first.length === 3) return [first.slice(0, 2).filter(Boolean), [first[2]]];
  return [widths(first), widths(readLine())];
}

const OPS = new Map<string, readonly [op: number, operands: number]>([
  ["XOR", [Op.xor, 2]],
  ["AND", [Op.and, 2]],
  ["MAND", [Op.and, 2]],
  ["INV", [Op.not, 1]],
  ["NOT", [Op.not, 1]],
  ["EQW", [Op.alias, 1]],
  ["EQ", [Op.zero, 1]],
]);

/** ins outs in₁ … out₁ … NAME. A MAND lists all its left operands, then all its right ones. */
function readGate(scanner: Scanner, netlist: Netlist): void {
  netlist.line = scanner.line;
  const ins = scanner.number("a gate's number of inputs");
  const outs = scanner.number("a gate's number of outputs");
  const wires = readNumbers(scanner);
  if (scanner.atLineEnd()) throw scanner.unexpected("a gate's name");
  const word = scanner.word();
  const name = word.toUpperCase();
  const known = OPS.get(name);
  if (!known && wires.length < ins + outs)
    throw scanner.error("SYNTAX_ERROR", `${JSON.stringify(word)} is not a wire number.`);
  if (!known)
    throw scanner.error(
      "UNKNOWN_GATE",
      `The gate ${JSON.stringify(name)}, which drives net ${wires.at(-1)}, is not known.`,
    );
  const [op, operands] = known;
  if (wires.length !== ins + outs || ins !== operands * outs || (outs !== 1 && name !== "MAND")) {
    throw scanner.error(
      "SYNTAX_ERROR",
      `${name} cannot have ${ins} inputs, ${outs} outputs and ${wires.length} wires.`,
    );
  }

  const net = (i: number): number => {
    if (wires[i] + 1 >= netlist.nets)
      throw scanner.error(
        "OUT_OF_RANGE",
        `The net ${wires[i]} is out of range: the header says ${netlist.nets - 1} wires.`,
      );
    netlist.mention(wires[i] + 1);
    return wires[i] + 1;
  };
  if (name === "EQ") {
    if (wires[0] > 1)
      throw scanner.error(
        "OUT_OF_RANGE",
        `EQ must set net ${wires[1]} to 0 or 1, not ${wires[0]}.`,
      );
    netlist.assign(net(1), wires[0]);
  } else {
    for (let i = 0; i < outs; i++)
      netlist.drive(net(ins + i), op, 2 * net(i), operands === 2 ? 2 * net(outs + i) : 0);
  }
  scanner.endLine();
}
