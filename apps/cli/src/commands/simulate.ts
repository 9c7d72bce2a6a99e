import { compileMachine, type Machine, type Values } from "@harpstring/circuits";
import type { Command } from "commander";
import { type LoadOptions, load } from "../load.js";
import { diagramCommand, wholeNumber, withJson } from "../options.js";
import { streamOutput } from "../output.js";
import { harmless, inHex, progress } from "../terminal.js";

interface Options extends LoadOptions {
  readonly cycles: number;
  readonly state?: string;
  readonly json?: boolean;
}

const VALUES = `
A value is NAME=NUMBER, in decimal, 0x hex or 0b binary. The ports a[0], a[1], …
form the number a. Bristol's groups are in0, in1, …; other unnamed inputs are in.`;

export function addSimulate(program: Command): void {
  const examples = ["simulate adder.aig a=5 b=0xff", "simulate counter.aag enable=1 --cycles 8"];
  withJson(
    diagramCommand(program, "simulate <file> [values...]", "run a circuit on numbers", examples),
  )
    .option("--cycles <n>", "clock cycles to run, with the inputs held", wholeNumber, 1)
    .option("--state <bits>", "the latches' first bits, in order (default: their resets)")
    .addHelpText("after", VALUES)
    .action(async (file: string, assignments: string[], options: Options) => {
      if (options.cycles < 1) throw new Error("--cycles is 1 or more.");
      if (!/^[01]*$/.test(options.state ?? ""))
        throw new Error("--state is a string of 0s and 1s.");
      const values = parseValues(assignments);
      const { circuit } = await load(file, options);
      progress("Compiling…");
      const machine = compileMachine(circuit);
      if (options.state !== undefined) machine.reset(Array.from(options.state, Number));
      const cycles = run(machine, values, options.cycles);
      await streamOutput(
        options.json ? asJson(cycles, machine) : asText(cycles, machine, options.cycles > 1),
      );
    });
}

type Outputs = Record<string, bigint>;

function* run(machine: Machine, values: Values, count: number): Iterable<Outputs> {
  progress("");
  for (let cycle = 0; cycle < count; cycle++) {
    // On a terminal the cycles themselves are the progress.
    if (cycle % 256 === 0 && !process.stdout.isTTY) progress(`Cycle ${cycle} of ${count}…`);
    yield machine.step(values);
  }
  progress("");
}

function* asText(cycles: Iterable<Outputs>, machine: Machine, numbered: boolean): Iterable<string> {
  let names: string[] | undefined;
  let cycle = 0;
  for (const outputs of cycles) {
    names ??= Object.keys(outputs).map(harmless);
    const start = numbered ? `cycle ${cycle++}: ` : "";
    for (const [i, value] of Object.values(outputs).entries())
      yield `${start}${names[i]} = ${value}${value > 9n ? ` (0x${value.toString(16)})` : ""}\n`;
  }
  if (machine.state.length > 0) yield `next state: ${machine.state.join("")}\n`;
}

/** `cycles` comes first, since the other fields are known only after it. */
function* asJson(cycles: Iterable<Outputs>, machine: Machine): Iterable<string> {
  let outputs: Record<string, string> | undefined;
  for (const cycle of cycles) {
    const start = outputs ? "," : '{\n  "cycles": [';
    outputs = inHex(cycle);
    yield `${start}\n    ${JSON.stringify(outputs)}`;
  }
  const rest = JSON.stringify({ outputs, state: machine.state.join("") }, null, 2);
  yield `\n  ],${rest.slice(1)}\n`;
}

function parseValues(assignments: readonly string[]): Record<string, bigint> {
  const values = new Map<string, bigint>();
  for (const assignment of assignments) {
    const [, name, number] = /^(.+)=(\d+|0x[\da-f]+|0b[01]+)$/is.exec(assignment) ?? [];
    if (!name)
      throw new Error(`expected NAME=NUMBER, such as a=5 or key=0xff, but got "${assignment}".`);
    if (values.has(name)) throw new Error(`"${name}" is given twice.`);
    values.set(name, BigInt(number));
  }
  return Object.fromEntries(values);
}
