import { readFileSync, writeFileSync } from "node:fs";
import { readCircuit, writeCircuit } from "@harpstring/circuits";
import { tensorAll } from "@harpstring/har";
import type { Request } from "../protocol.js";

/** So many copies of the circuit, side by side, as binary AIGER. */
export function circuitBytes({ file = "", size }: Pick<Request, "file" | "size">): Uint8Array {
  const bytes = readFileSync(file);
  if (size === 1 && bytes.toString("latin1", 0, 4) === "aig ") return bytes;
  return writeCircuit(tensorAll(new Array(size).fill(readCircuit(bytes).diagram)), "aig");
}

/** Saves the circuit as ABC would write it in BLIF, a `.names` for each AND with its negations, and gives the path. */
export function writeBlif({ file = "" }: Request, who: string): string {
  const [header, ...lines] = new TextDecoder()
    .decode(writeCircuit(readCircuit(readFileSync(file)).diagram, "aag"))
    .trim()
    .split("\n");
  const [, , inputs, , outputs] = header.split(" ").map(Number);
  const name = (literal: number): string => `new_n${literal >> 1}_`;
  const names = (own: string, literals: number[]): string =>
    `.names ${literals.map(name).join(" ")} ${own}\n${literals.map((literal) => 1 - (literal & 1)).join("")} 1`;
  const numbers = lines.map((line) => line.split(" ").map(Number));
  const results = numbers.slice(inputs, inputs + outputs);
  const text = [
    `.model circuit\n.inputs ${numbers.slice(0, inputs).flat().map(name).join(" ")}`,
    `.outputs ${results.map((_, i) => `po${i}`).join(" ")}\n.names ${name(0)}`,
    ...numbers.slice(inputs + outputs).map(([own, ...operands]) => names(name(own), operands)),
    ...results.map((literal, i) => names(`po${i}`, literal)),
    ".end\n",
  ];
  writeFileSync(`${file}.${who}.blif`, text.join("\n"));
  return `${file}.${who}.blif`;
}
