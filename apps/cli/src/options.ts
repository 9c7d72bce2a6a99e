import { type Command, InvalidArgumentError, Option } from "commander";
import { DIAGRAM_FORMATS, INPUT_FORMATS } from "./formats.js";

export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number.");
}

const INPUTS = `
A diagram comes from a circuit file (AIGER, BLIF, bench, Bristol, Yosys JSON),
.hstr or JSON, told apart by content; from a term of a .chyp file, as
FILE.chyp:NAME; or from standard input, as -.`;

/** A command that reads diagrams. */
export function diagramCommand(
  program: Command,
  usage: string,
  description: string,
  examples: readonly string[],
): Command {
  return program
    .command(usage)
    .description(description)
    .addOption(new Option("--from <format>", "the input's format").choices(INPUT_FORMATS))
    .option("--term <name>", "the term to take from a .chyp input")
    .option(
      "--properties-as-outputs",
      "read AIGER's bad, constraint, justice and fairness literals as outputs",
    )
    .option(
      "--max-nodes <n>",
      "refuse a circuit file that needs more nodes (default: 2^27)",
      wholeNumber,
    )
    .option(
      "--models <file>",
      "take missing models from this BLIF or Yosys JSON file; may be repeated",
      (file, files: string[] = []) => [...files, file],
    )
    .option("--top <name>", "the model or module to read")
    .option("--tie-undriven", "tie every net that has no driver to 0")
    .option(
      "--mux-low-first",
      "read bench's MUX(s, a, b) as a if s is 0, as logic-locking files mean it",
    )
    .option(
      "--transparent-latches",
      "let a level-sensitive latch follow its input only while it is open",
    )
    .option(
      "--sample-clocks",
      "make clocks ordinary inputs, and change a flip-flop only at its own clock's edge",
    )
    .addOption(
      new Option(
        "--bus-order <order>",
        "which bit a port a[i] is: i, i less the lowest index, or the next as listed",
      ).choices(["index", "lowest", "listed"]),
    )
    .addHelpText("after", `${INPUTS}\n${exampleText(examples)}`);
}

export function exampleText(examples: readonly string[]): string {
  return `\nExample:\n${examples.map((example) => `  harpstring ${example}`).join("\n")}`;
}

/** A command that writes a diagram. */
export function withDiagramOutput(command: Command): Command {
  return withOutput(command, DIAGRAM_FORMATS)
    .addOption(
      new Option("--hstr-version <n>", "the version of a .hstr output (default: 2)").choices([
        "1",
        "2",
      ]),
    )
    .option(
      "--groups-from-names",
      "give a Bristol output a value for each bus, the lowest bit first",
    );
}

export function withOutput(command: Command, formats: object): Command {
  return command
    .requiredOption("-o, --out <file>", "the file to write, or - for standard output")
    .addOption(
      new Option("--to <format>", "the output's format (default: by its ending)").choices(
        Object.keys(formats),
      ),
    );
}

/** A command that also takes hypergraphs. */
export function withFuse(command: Command): Command {
  return command.option(
    "--fuse <names>",
    "read these generators as spiders, such as COPY,DISCARD, which gives a hypergraph",
  );
}

export function withJson(command: Command): Command {
  return command.option("--json", "report as JSON");
}
