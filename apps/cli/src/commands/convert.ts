import type { Command } from "commander";
import { DIAGRAM_FORMATS, formatFor } from "../formats.js";
import { type LoadOptions, loadAny } from "../load.js";
import { diagramCommand, withDiagramOutput, withFuse, withJson } from "../options.js";
import { type SaveOptions, save } from "../save.js";

export function addConvert(program: Command): void {
  const examples = ["convert c17.bench -o c17.aig", "convert hopf.chyp:m2 -o - --to json"];
  withJson(
    withDiagramOutput(
      withFuse(
        diagramCommand(program, "convert <file>", "write a diagram in another format", examples),
      ),
    ),
  ).action(async (file: string, options: LoadOptions & SaveOptions) => {
    const format = formatFor(DIAGRAM_FORMATS, options);
    const loaded = await loadAny(file, options);
    if ("circuit" in loaded) await save(loaded.circuit, format, options);
    else
      await (await import("../hypergraphs.js")).saveHypergraph(loaded.hypergraph, format, options);
  });
}
