import { busesOf, type Circuit, groupByBuses, lossesOf, writeCircuit } from "@harpstring/circuits";
import { serialize, toJson, toOpenHypergraphJson } from "@harpstring/har";
import { STANDARD, writeBytes } from "./files.js";
import { type DiagramFormat, isBare } from "./formats.js";
import { notesSoFar } from "./notes.js";
import { progress, report, warn, writeError } from "./terminal.js";

export interface SaveOptions {
  readonly out: string;
  readonly to?: DiagramFormat;
  readonly hstrVersion?: "1" | "2";
  readonly groupsFromNames?: boolean;
  readonly json?: boolean;
}

const MOST_LISTED = 16;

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

/** Bristol numbers its values, so the note on lost names says which is which, or how to get them. */
function aboutGroups(circuit: Circuit, { groupsFromNames }: SaveOptions): string {
  if ([...circuit.inputNames, ...circuit.outputNames].every((name) => name === null)) return "";
  if (!groupsFromNames) return " With --groups-from-names, each bus becomes a value of its own.";
  const { inputs, outputs } = busesOf(circuit);
  const listed = (buses: typeof inputs, stem: string): string[] => [
    ...buses.slice(0, MOST_LISTED).map(({ name }, i) => `${stem}${i} = ${name}`),
    ...(buses.length > MOST_LISTED ? ["…"] : []),
  ];
  return ` Its values are ${[...listed(inputs, "in"), ...listed(outputs, "out")].join(", ")}.`;
}

/** Writes a circuit, and says what the format could not keep. A command may add `facts` and `lines` to the report. */
export async function save(
  given: Circuit,
  format: DiagramFormat,
  options: SaveOptions,
  facts: object = {},
  lines: readonly string[] = [],
): Promise<void> {
  const { out, json, groupsFromNames } = options;
  if (groupsFromNames && format !== "bristol")
    throw new Error("--groups-from-names is for a Bristol output.");
  const circuit = groupsFromNames ? groupByBuses(given) : given;
  progress(`Writing ${out}…`);
  if (!isBare(format) && format !== "aig" && format !== "aag" && circuit.properties.length > 0) {
    const [{ kind, name }] = circuit.properties;
    throw new Error(
      `${format} cannot express the ${kind} property ${name ?? 0}; --properties-as-outputs makes it an output.`,
    );
  }
  const data = encode(circuit, format, options);
  const losses = lossesOf(circuit, isBare(format) ? undefined : format);
  await writeBytes(out, data);
  if (losses.length > 0 && !json)
    warn(
      `note: ${format} cannot keep ${losses.join("; ")}.${format === "bristol" ? aboutGroups(circuit, options) : ""}`,
    );
  const { arity, coarity, generatorCount } = circuit.diagram;
  report(
    json,
    { out, format, arity, coarity, generatorCount, losses, notes: notesSoFar(), ...facts },
    lines,
    out === STANDARD ? writeError : undefined,
  );
}
