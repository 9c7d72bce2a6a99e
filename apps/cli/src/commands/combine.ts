import { composeCircuits, tensorCircuits } from "@harpstring/circuits";
import type { Command } from "commander";
import { DIAGRAM_FORMATS, formatFor } from "../formats.js";
import { circuitsOf, type LoadOptions, loadAll } from "../load.js";
import { diagramCommand, withDiagramOutput, withFuse, withJson } from "../options.js";
import { type SaveOptions, save } from "../save.js";

export function addCombine(program: Command): void {
  const commands = [
    [
      "compose",
      "feed each diagram's outputs to the next",
      "compose square.aig sqrt.aig -o same.aig",
      composeCircuits,
    ],
    ["tensor", "put diagrams side by side", "tensor a.blif b.bench -o both.hstr", tensorCircuits],
  ] as const;
  for (const [name, description, example, combine] of commands) {
    withJson(
      withDiagramOutput(
        withFuse(diagramCommand(program, `${name} <first> <others...>`, description, [example])),
      ),
    ).action(async (first: string, others: string[], options: LoadOptions & SaveOptions) => {
      const format = formatFor(DIAGRAM_FORMATS, options);
      const all = await loadAll([first, ...others], options);
      const circuits = circuitsOf(all);
      if (circuits) return save(combine(circuits), format, options);
      const { combined, saveHypergraph } = await import("../hypergraphs.js");
      return saveHypergraph(combined(name, all), format, options);
    });
  }
}
