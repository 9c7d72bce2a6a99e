import { type Command, InvalidArgumentError, Option } from "commander";
import { DIAGRAM_FORMATS } from "./formats.js";

export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number.");
}

const INPUTS = `
A diagram comes from a circuit file (AIGER, BLIF, bench, Bristol), .hstr or JSON,
told apart by content; from a term of a .chyp file, as FILE.chyp:NAME; or from
standard input, as -.`;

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
    .addOption(
      new Option("--from <format>", "the input's format").choices([
        ...Object.keys(DIAGRAM_FORMATS),
        "chyp",
      ]),
    )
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
    .addHelpText("after", `${INPUTS}\n${exampleText(examples)}`);
}

export function exampleText(examples: readonly string[]): string {
  return `\nExample:\n${examples.map((example) => `  harpstring ${example}`).join("\n")}`;
}

/** A command that writes a diagram. */
export function withDiagramOutput(command: Command): Command {
  return withOutput(command, DIAGRAM_FORMATS).addOption(
    new Option("--hstr-version <n>", "the version of a .hstr output (default: 2)").choices([
      "1",
      "2",
    ]),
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

export function withJson(command: Command): Command {
  return command.option("--json", "report as JSON");
}
