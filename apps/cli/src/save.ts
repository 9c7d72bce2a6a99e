import { type Circuit, lossesOf, writeCircuit } from "@harpstring/circuits";
import { serialize, toJson, toOpenHypergraphJson } from "@harpstring/har";
import { STANDARD, writeBytes } from "./files.js";
import type { DiagramFormat } from "./formats.js";
import { progress, report, warn, writeError } from "./terminal.js";

export interface SaveOptions {
  readonly out: string;
  readonly to?: DiagramFormat;
  readonly hstrVersion?: "1" | "2";
  readonly json?: boolean;
}

function encode(
  circuit: Circuit,
  format: DiagramFormat,
  { hstrVersion }: SaveOptions,
): Uint8Array | string {
  if (format === "hstr")
    return serialize(circuit.diagram, { version: hstrVersion === "1" ? 1 : 2 });
  if (format === "json") return toJson(circuit.diagram);
  return format === "open-hypergraph"
    ? toOpenHypergraphJson(circuit.diagram)
    : writeCircuit(circuit, format);
}

/** Writes a circuit, and says what the format could not keep. A command may add `facts` and `lines` to the report. */
export async function save(
  circuit: Circuit,
  format: DiagramFormat,
  options: SaveOptions,
  facts: object = {},
  lines: readonly string[] = [],
): Promise<void> {
  const { out, json } = options;
  progress(`Writing ${out}…`);
  const isBare = format === "hstr" || format === "json" || format === "open-hypergraph";
  if (!isBare && format !== "aig" && format !== "aag" && circuit.properties.length > 0) {
    const [{ kind, name }] = circuit.properties;
    throw new Error(
      `${format} cannot express the ${kind} property ${name ?? 0}; --properties-as-outputs makes it an output.`,
    );
  }
  const data = encode(circuit, format, options);
  const losses = lossesOf(circuit, isBare ? undefined : format);
  await writeBytes(out, data);
  if (losses.length > 0 && !json) warn(`note: ${format} cannot keep ${losses.join("; ")}.`);
  const { arity, coarity, generatorCount } = circuit.diagram;
  report(
    json,
    { out, format, arity, coarity, generatorCount, losses, ...facts },
    lines,
    out === STANDARD ? writeError : undefined,
  );
}
