import { measure } from "@harpstring/circuits";
import { canonicalHash, depth, generatorCounts } from "@harpstring/har";
import { showType } from "@harpstring/har/internal";
import type { Command } from "commander";
import { type LoadOptions, loadAny } from "../load.js";
import { notesSoFar } from "../notes.js";
import { diagramCommand, withFuse, withJson } from "../options.js";
import { progress, report } from "../terminal.js";
import { MEASURES } from "./optimize.js";

export function addStats(program: Command): void {
  withJson(
    withFuse(
      diagramCommand(program, "stats <file>", "count a diagram's wires, generators and depth", [
        "stats adder.aig --json",
      ]),
    ),
  )
    .option("--hash", "also give the canonical hash")
    .action(async (file: string, options: LoadOptions & { json?: boolean; hash?: boolean }) => {
      const loaded = await loadAny(file, options);
      const show = (data: object, rows: readonly (string | number)[][]): void =>
        report(
          options.json,
          data,
          rows.map(([name, value]) => `${String(name).padEnd(12)} ${value}`),
        );
      if ("hypergraph" in loaded) {
        const { data, rows } = (await import("../hypergraphs.js")).statsOf(loaded, options.hash);
        return show(data, rows);
      }
      const { circuit, format } = loaded;
      const f = circuit.diagram;
      progress("Counting…");
      const counts = [...generatorCounts(f)].sort(([, a], [, b]) => b - a);
      const cuts = circuit.latches.filter(({ isCut }) => isCut).length;
      const measures = measure(f);
      const data = {
        format,
        arity: f.arity,
        coarity: f.coarity,
        latches: circuit.latches.length - cuts,
        ...(cuts > 0 && { cuts }),
        size: f.size,
        byteLength: f.byteLength,
        depth: depth(f),
        ...measures,
        ...(options.hash && { hash: canonicalHash(f) }),
        generatorCount: f.generatorCount,
        generators: Object.fromEntries(counts),
        notes: notesSoFar(),
      };
      const rows = [
        ["format", format],
        ["type", showType(f)],
        ["latches", data.latches],
        ...(cuts > 0 ? [["cuts", cuts]] : []),
        ["nodes", data.size],
        ["bytes", data.byteLength],
        ["depth", data.depth],
        ...(measures.gateDepth > 0 ? MEASURES.map(([key, name]) => [name, measures[key]]) : []),
        ...(data.hash ? [["hash", data.hash]] : []),
        ["generators", data.generatorCount],
        ...counts.map(([name, count]) => [`  ${name}`, count]),
      ];
      show(data, rows);
    });
}
