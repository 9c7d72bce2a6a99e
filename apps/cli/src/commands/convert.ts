import type { Command } from "commander";
import { DIAGRAM_FORMATS, formatFor } from "../formats.js";
import { type LoadOptions, load } from "../load.js";
import { diagramCommand, withDiagramOutput, withJson } from "../options.js";
import { type SaveOptions, save } from "../save.js";

export function addConvert(program: Command): void {
  const examples = ["convert c17.bench -o c17.aig", "convert hopf.chyp:m2 -o - --to json"];
  withJson(
    withDiagramOutput(
      diagramCommand(program, "convert <file>", "write a diagram in another format", examples),
    ),
  ).action(async (file: string, options: LoadOptions & SaveOptions) => {
    const format = formatFor(DIAGRAM_FORMATS, options);
    await save((await load(file, options)).circuit, format, options);
  });
}
