import { type Circuit, detectFormat, readCircuit, toCircuit } from "@harpstring/circuits";
import { deserialize, fromJson, fromOpenHypergraphJson } from "@harpstring/har";
import type { Colours } from "@harpstring/rewrite";
import { decodeText, toHar } from "@harpstring/syntax";
import { suggestion } from "@harpstring/syntax/internal";
import { about } from "./failure.js";
import { readBytes, STANDARD } from "./files.js";
import type { DiagramFormat } from "./formats.js";
import { propertiesAsOutputs } from "./properties.js";
import { soundTheoryOf } from "./theory.js";

export interface LoadOptions {
  readonly from?: DiagramFormat | "chyp";
  readonly term?: string;
  readonly maxNodes?: number;
  readonly propertiesAsOutputs?: boolean;
}

/** Any diagram, as a circuit that may have nothing but its diagram. */
export interface Loaded {
  readonly circuit: Circuit;
  readonly format: DiagramFormat | "chyp";
  readonly colours?: ReadonlyMap<string, Colours>;
}

export async function load(argument: string, options: LoadOptions): Promise<Loaded> {
  const [, path = argument, term = options.term] = /^(.*\.chyp):(.+)$/i.exec(argument) ?? [];
  const bytes = await readBytes(path);
  const format =
    options.from ??
    (/\.chyp$/i.test(path) ? "chyp" : (sniff(bytes) ?? (term === undefined ? null : "chyp")));
  if (format === "chyp") return loadTerm(path, bytes, term);

  return about(path === STANDARD ? "standard input" : path, () => {
    if (format === null)
      throw new Error(
        bytes.length === 0
          ? "the file is empty."
          : "this is not AIGER, BLIF, bench, Bristol, .hstr or JSON; if it is, name its format with --from.",
      );
    if (format === "hstr") return { format, circuit: toCircuit(deserialize(bytes)) };
    if (format === "json") return { format, circuit: toCircuit(fromJson(decodeText(bytes))) };
    if (format === "open-hypergraph")
      return { format, circuit: toCircuit(fromOpenHypergraphJson(decodeText(bytes))) };
    const circuit = readCircuit(bytes, { format, maxNodes: options.maxNodes });
    return {
      format,
      circuit: options.propertiesAsOutputs ? propertiesAsOutputs(circuit) : circuit,
    };
  });
}

/** One after another, so that errors come in the order of the arguments. */
export async function loadAll(paths: readonly string[], options: LoadOptions): Promise<Circuit[]> {
  const circuits: Circuit[] = [];
  for (const path of paths) circuits.push((await load(path, options)).circuit);
  return circuits;
}

function sniff(bytes: Uint8Array): DiagramFormat | null {
  const start = decodeText(bytes.subarray(0, 1024));
  if (start.startsWith("HSTR", 1)) return "hstr";
  if (!/^\s*\{\s*["}]/.test(start)) return detectFormat(bytes);
  // Inside a JSON string a quote is escaped, so this can only be a key.
  const text = decodeText(bytes);
  return /"hypergraph"\s*:/.test(text) && !/"format"\s*:\s*"harpstring"/.test(text)
    ? "open-hypergraph"
    : "json";
}

async function loadTerm(
  path: string,
  bytes: Uint8Array,
  name: string | undefined,
): Promise<Loaded> {
  const { terms, colours } = await soundTheoryOf(path, bytes);
  const term = name === undefined ? undefined : terms.get(name);
  if (term) return { format: "chyp", circuit: toCircuit(toHar(term)), colours };
  const problem =
    name === undefined
      ? `name a term, as in ${path}:NAME.`
      : `there is no term "${name}".${suggestion(name, terms.keys())}`;
  throw new Error(
    `${path}: ${problem} It has ${[...terms.keys()].slice(0, 20).join(", ") || "none"}${terms.size > 20 ? ", …" : "."}`,
  );
}
