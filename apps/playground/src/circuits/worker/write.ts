import { groupByBuses, lossesOf, type WritableFormat, writeCircuit } from "@harpstring/circuits";
import * as har from "@harpstring/har";
import * as hyper from "@harpstring/hypergraph";
import type { Tell } from "../../work/protocol.js";
import type { Design } from "../design.js";
import { circuitOf, read } from "./read.js";

/** The formats that hold any diagram or hypergraph, and nothing beside it. */
const BARE = {
  hstr: { diagram: har.serialize, hypergraph: hyper.serialize },
  json: { diagram: har.toJson, hypergraph: hyper.toJson },
  "open-hypergraph": { diagram: har.toOpenHypergraphJson, hypergraph: hyper.toOpenHypergraphJson },
};

export type OutputFormat = WritableFormat | keyof typeof BARE | "bristol-by-bus";

export async function writeDesign(
  { design, format }: { design: Design; format: OutputFormat },
  tell: Tell,
): Promise<{ file: Blob; losses: readonly string[] }> {
  const content = await read(design, tell);
  const written = (data: Uint8Array | string, losses: readonly string[]) => ({
    file: new Blob([data as BlobPart]),
    losses,
  });
  if (format === "hstr" || format === "json" || format === "open-hypergraph") {
    return "hypergraph" in content
      ? written(BARE[format].hypergraph(content.hypergraph), [])
      : written(BARE[format].diagram(content.circuit.diagram), lossesOf(content.circuit));
  }
  const isGrouped = format === "bristol-by-bus";
  const circuit = isGrouped ? groupByBuses(circuitOf(content)) : circuitOf(content);
  const target = isGrouped ? "bristol" : format;
  return written(writeCircuit(circuit, target), lossesOf(circuit, target));
}
