// Irregular diagrams are made by the harness and handed to every adapter in a file, so that all
// work on the same ones. Each diagram is five lines of numbers:
//
//   the number of wires │ inputs │ outputs │ each box's gate │ each box's input wires, then its outputs
import { readFileSync, writeFileSync } from "node:fs";
import { GATES } from "@harpstring/circuits";
import { Assembler, type Generator, type Har } from "@harpstring/har";
import { listingOf } from "./listing.js";
import { MIX } from "./mesh.js";
import type { Box, CountedListing } from "./protocol.js";

/** A gate is its place in this list, which every adapter repeats. */
export const NUMBERED_GATES: readonly Generator[] = [...GATES, MIX];

export function writeListings(file: string, listings: readonly CountedListing[]): void {
  const lines = listings.flatMap(({ wires, inputs, outputs, boxes }) => {
    const gates = boxes.map(([gate]) => NUMBERED_GATES.findIndex(({ name }) => name === gate));
    const ports = boxes.flatMap(([, ins, outs]) => [...ins, ...outs]);
    return [[wires], inputs, outputs, gates, ports];
  });
  writeFileSync(file, lines.map((numbers) => `${numbers.join(" ")}\n`).join(""));
}

export function writeOperands(file: string, operands: readonly Har[]): void {
  writeListings(
    file,
    operands.map((f) => ({ ...listingOf(f), wires: f.size - f.generatorCount })),
  );
}

/** The five lines of each diagram in the file. */
function readDiagrams(file: string): Uint32Array[][] {
  const lines = readFileSync(file, "utf8")
    .split("\n")
    .map((line) => Uint32Array.from(line.match(/\d+/g) ?? []));
  return Array.from({ length: Math.floor(lines.length / 5) }, (_, i) =>
    lines.slice(5 * i, 5 * i + 5),
  );
}

export function readListings(file: string): CountedListing[] {
  return readDiagrams(file).map(([[wires], inputs, outputs, gates, ports]) => {
    let p = 0;
    const take = (count: number): number[] => Array.from({ length: count }, () => ports[p++]);
    const boxes = Array.from(gates, (gate): Box => {
      const { name, arity, coarity } = NUMBERED_GATES[gate];
      return [name, take(arity), take(coarity)];
    });
    return { wires, inputs: Array.from(inputs), outputs: Array.from(outputs), boxes };
  });
}

export function readOperands(file: string): Har[] {
  return readDiagrams(file).map(([[wireCount], inputs, outputs, gates, ports]) => {
    const result = new Assembler();
    const wireOf = new Uint32Array(wireCount);
    result.addInputs(inputs.length);
    for (const [i, w] of inputs.entries()) wireOf[w] = i;
    let p = 0;
    for (const gate of gates) {
      const g = result.prepare(NUMBERED_GATES[gate]);
      const made = result.add(
        g,
        ports.slice(p, p + g.arity).map((w) => wireOf[w]),
      );
      p += g.arity;
      for (let port = 0; port < g.coarity; port++) wireOf[ports[p++]] = made + port;
    }
    return result.finish(outputs.map((w) => wireOf[w]));
  });
}
