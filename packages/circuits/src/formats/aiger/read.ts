// AIGER 1.9, ASCII ("aag") and binary ("aig"). Its variables and literals are our nets and literals.

import { HarpstringError } from "@harpstring/har";
import { requireWithinLimit } from "@harpstring/har/internal";
import { decodeText } from "@harpstring/syntax";
import {
  type Circuit,
  type Latch,
  PROPERTY_KINDS,
  type Property,
  requirePortCount,
  toCircuit,
  total,
  unnamed,
} from "../../circuit.js";
import { LONGEST_GATE } from "../../kernels/aiger.js";
import { Op } from "../../kernels/op.js";
import { Netlist } from "../../netlist/netlist.js";
import { toDiagram, workingBytes } from "../../netlist/to-diagram.js";
import { tieUndriven } from "../../netlist/undriven.js";
import { Workspace } from "../../workspace.js";
import type { Settings } from "../options.js";
import { Scanner } from "../scanner.js";

export function readAiger(bytes: Uint8Array, settings: Settings): Circuit {
  const { maxNodes } = settings;
  const scanner = new Scanner(bytes);
  const { binary, M, I, L, O, A, sections } = readHeader(scanner, maxNodes);
  const [B, C, J, F] = sections;
  // A binary file is decoded and laid out in one workspace, so that its gates are never copied.
  // The header does not count the literals of justice properties, but each takes two bytes.
  const mostOutputs = L + O + B + C + F + (J > 0 ? bytes.length / 2 : 0);
  const space = binary ? new Workspace(workingBytes(M + 1, mostOutputs) + bytes.length) : undefined;
  const origin = { nameOf: (net: number) => String(2 * net), text: () => decodeText(bytes) };
  const netlist = new Netlist(M + 1, maxNodes, origin, space);

  /** Reads `count` lines. Only a text file can have faults that need a net's line. */
  const lines = <T>(count: number, read: (i: number) => T): T[] =>
    Array.from({ length: count }, (_, i) => {
      scanner.findLine();
      netlist.line = binary ? 0 : scanner.line;
      const value = read(i);
      scanner.endLine();
      return value;
    });
  const literal = (): number => {
    const value = scanner.number("a literal");
    if (value > 2 * M + 1)
      throw scanner.error(
        "OUT_OF_RANGE",
        `The literal ${value} is out of range: the header allows up to ${2 * M + 1}.`,
      );
    netlist.mention(value >> 1);
    return value;
  };
  const variable = (): number => {
    const value = literal();
    if (value < 2 || value & 1)
      throw scanner.error(
        "OUT_OF_RANGE",
        `The literal ${value} cannot be defined: it must be even and at least 2.`,
      );
    return value >> 1;
  };

  if (binary) for (let net = 1; net <= I; net++) netlist.input(net);
  else lines(I, () => netlist.input(variable()));
  const states = lines(L, (i) => {
    const state = netlist.input(binary ? 1 + I + i : variable());
    return { next: literal(), reset: readReset(scanner, state) };
  });
  const outputs = lines(O, literal);
  const safety = lines(B + C, literal);
  const justiceSizes = lines(J, () => scanner.number("the size of a justice property"));
  const liveness = total(justiceSizes) + F;
  requireLines(scanner, liveness);
  netlist.outputs = outputs.concat(
    states.map(({ next }) => next),
    safety,
    lines(liveness, literal),
  );
  if (space) scanner.at = readBinaryGates(bytes, scanner.at, netlist, space, 1 + I + L);
  else lines(A, () => netlist.drive(variable(), Op.and, literal(), literal()));

  const names: Names = {
    i: unnamed(I),
    l: unnamed(L),
    o: unnamed(O),
    b: unnamed(B),
    c: unnamed(C),
    j: unnamed(J),
    f: unnamed(F),
  };
  const comment = readSymbols(scanner, names);
  const latches = states.map(({ reset }, i): Latch => ({ name: names.l[i], reset }));
  const properties = PROPERTY_KINDS.flatMap((kind) =>
    names[kind[0]].map(
      (name, i): Property => ({ kind, name, size: kind === "justice" ? justiceSizes[i] : 1 }),
    ),
  );
  const notes = binary ? [] : tieUndriven(netlist, settings.tieUndriven);
  const diagram = binary ? toDiagram(netlist, netlist.defined) : toDiagram(netlist);
  return toCircuit({
    diagram,
    inputNames: names.i,
    outputNames: names.o,
    latches,
    properties,
    comment,
    notes,
  });
}

interface Header {
  readonly binary: boolean;
  readonly M: number;
  readonly I: number;
  readonly L: number;
  readonly O: number;
  readonly A: number;
  /** B, C, J and F. */
  readonly sections: readonly number[];
}

function readHeader(scanner: Scanner, maxNodes: number): Header {
  scanner.findLine();
  const magic = scanner.word().toLowerCase();
  if (magic === "aig2")
    throw scanner.error("UNSUPPORTED", "This is ABC's compact AIGER; write it without -c.");
  if (magic !== "aag" && magic !== "aig")
    throw scanner.error("SYNTAX_ERROR", 'An AIGER file starts with "aag" or "aig".');
  const binary = magic === "aig";
  const [M, I, L, O, A] = Array.from("MILOA", (field) => scanner.number(`the header's ${field}`));
  const sections = Array.from("BCJF", (field) =>
    scanner.atLineEnd() ? 0 : scanner.number(`the header's ${field}`),
  );

  const listed = L + O + total(sections);
  const unread = Math.max(0, I + L - 2 * A - listed - (sections[2] > 0 ? scanner.remaining : 0));
  requireWithinLimit(Math.max(M, listed, I + L + 2 * A + unread), maxNodes);
  requirePortCount(Math.max(I + L, listed));
  if (binary ? M !== I + L + A : M < I + L + A)
    throw scanner.error("OUT_OF_RANGE", `The header's M is ${M}, but I + L + A = ${I + L + A}.`);
  if (binary && A > 0 && scanner.peek() === 13) {
    throw scanner.error(
      "DAMAGED",
      "This binary file has had its line ends converted, which alters its gates. Copy it again as binary.",
    );
  }
  requireLines(scanner, listed + A + (binary ? 0 : I));
  scanner.endLine();
  return { binary, M, I, L, O, A, sections };
}

/** Each entry takes two bytes or more, so a false count is caught before any array is made for it. */
function requireLines(scanner: Scanner, count: number): void {
  if (2 * count - 1 <= scanner.remaining) return;
  throw scanner.error(
    "TRUNCATED",
    `The file is cut short: ${count} more entries cannot fit in ${scanner.remaining} bytes.`,
  );
}

function readReset(scanner: Scanner, state: number): Latch["reset"] {
  const value = scanner.atLineEnd() ? 0 : scanner.number("a reset value");
  if (value === 0 || value === 1) return value;
  if (value === state) return "unknown";
  throw scanner.error(
    "OUT_OF_RANGE",
    `The latch ${state} must reset to 0, 1 or ${state}, not ${value}.`,
  );
}

/** Drives the nets from `first` on, and gives the offset after their gates. */
function readBinaryGates(
  bytes: Uint8Array,
  start: number,
  netlist: Netlist,
  space: Workspace,
  first: number,
): number {
  const { nets, left, right } = netlist;
  const encoded = bytes.subarray(start, start + LONGEST_GATE * (nets - first));
  const padded = space.array(Uint8Array, encoded.length + LONGEST_GATE).fill(0, encoded.length);
  padded.set(encoded);
  const at = space.zeros(1);
  const net = space.kernels.decodeGates(left, right, first, nets, padded, encoded.length, at);
  if (net < nets) {
    const place = `the gate with literal ${2 * net}, at byte ${Math.min(start + at[0], bytes.length)}`;
    throw at[0] > encoded.length
      ? new HarpstringError("TRUNCATED", `The file is cut short in ${place}.`)
      : new HarpstringError("OUT_OF_RANGE", `An operand is out of range in ${place}.`);
  }
  netlist.driveRest(first, Op.and);
  return start + at[0];
}

/** By the letter of their section. */
type Names = Record<string, (string | null)[]>;

/** Fills in the names, and gives the comment. */
function readSymbols(scanner: Scanner, names: Names): string | null {
  while (scanner.findLine()) {
    const letter = String.fromCharCode(scanner.bytes[scanner.at]);
    if (!Object.hasOwn(names, letter))
      throw scanner.unexpected('a symbol or "c" after the last gate');
    const next = scanner.bytes[++scanner.at];
    if (letter === "c" && !(next >= 48 && next <= 57)) {
      // ABC puts binary data of its own straight after the "c".
      if (next > 32) return null;
      if (scanner.atLineEnd()) scanner.endLine();
      return decodeText(scanner.bytes.subarray(scanner.at))
        .replace(/\r\n?/g, "\n")
        .replace(/\n$/, "");
    }
    const position = scanner.number("a symbol's position");
    if (position >= names[letter].length) {
      throw scanner.error(
        "OUT_OF_RANGE",
        `The symbol ${letter}${position} is out of range: its section has ${names[letter].length} entries.`,
      );
    }
    names[letter][position] = scanner.rest() || null;
  }
  return null;
}
