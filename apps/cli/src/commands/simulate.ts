import { busesOf, type Circuit, compileMachine } from "@harpstring/circuits";
import { type Command, Option } from "commander";
import { about } from "../failure.js";
import { readBytes, STANDARD, writePieces } from "../files.js";
import { type LoadOptions, load } from "../load.js";
import { diagramCommand, wholeNumber, withJson } from "../options.js";
import { streamOutput } from "../output.js";
import { cyclesOf, type Numbers } from "../simulation/cycles.js";
import { asJson, asTable, asText } from "../simulation/listings.js";
import type { Row } from "../simulation/stimulus.js";
import { parseValues } from "../simulation/values.js";
import { asVcd } from "../simulation/vcd.js";
import { progress } from "../terminal.js";

interface Options extends LoadOptions {
  readonly cycles?: number;
  readonly state?: string;
  readonly stimulus?: string;
  readonly table?: boolean;
  readonly vcd?: string;
  readonly json?: boolean;
}

const VALUES = `
A value is NAME=NUMBER, in decimal, 0x hex or 0b binary. The ports a[0], a[1], …
form the number a. Bristol's groups are in0, in1, …; other unnamed inputs are in.
A clock needs no value.`;

export function addSimulate(program: Command): void {
  const examples = [
    "simulate adder.aig a=5 b=0xff",
    "simulate counter.aag enable=1 --cycles 8 --table",
    "simulate design.json --stimulus inputs.csv --vcd waves.vcd",
  ];
  withJson(
    diagramCommand(program, "simulate <file> [values...]", "run a circuit on numbers", examples),
  )
    .option(
      "--cycles <n>",
      "clock cycles to run, with the last inputs held (default: 1, or one for each row)",
      wholeNumber,
    )
    .option("--state <bits>", "the latches' first bits, in order (default: their resets)")
    .option("--stimulus <file>", "a CSV file with a column for each input and a row for each cycle")
    .addOption(new Option("--table", "print a row for each cycle").conflicts("json"))
    .option("--vcd <file>", "also write the waveforms; with -, write only those")
    .addHelpText("after", VALUES)
    .action(simulate);
}

async function simulate(file: string, assignments: string[], options: Options): Promise<void> {
  const { stimulus, state, vcd } = options;
  if (options.cycles === 0) throw new Error("--cycles is 1 or more.");
  if (!/^[01]*$/.test(state ?? "")) throw new Error("--state is a string of 0s and 1s.");
  const constants = parseValues(assignments);
  const { circuit } = await load(file, options);
  const rows = stimulus === undefined ? [] : await loadStimulus(stimulus, circuit, constants);
  progress("Compiling…");
  const machine = compileMachine(circuit);
  const count = options.cycles ?? Math.max(rows.length, 1);
  const run = {
    count,
    constants,
    rows,
    stimulus,
    start: state === undefined ? undefined : Array.from(state, Number),
  };

  if (vcd !== undefined) await writePieces(vcd, asVcd(cyclesOf(machine, run), circuit));
  if (vcd === STANDARD) return;
  const cycles = cyclesOf(machine, run);
  if (options.json) await streamOutput(asJson(cycles, machine));
  else if (options.table) await streamOutput(asTable(cycles, busesOf(circuit), count));
  else await streamOutput(asText(cycles, machine, count > 1));
}

async function loadStimulus(path: string, circuit: Circuit, constants: Numbers): Promise<Row[]> {
  const bytes = await readBytes(path);
  const { readStimulus } = await import("../simulation/stimulus.js");
  const rows = await about(path, () => readStimulus(bytes, busesOf(circuit)));
  const twice = Object.keys(constants).find((name) => Object.hasOwn(rows[0].values, name));
  if (twice !== undefined)
    throw new Error(`"${twice}" is given twice: as an argument, and in ${path}.`);
  return rows;
}
