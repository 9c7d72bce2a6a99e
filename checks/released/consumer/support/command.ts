// Runs the command in a folder of example files.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { detectFormat, readCircuit, truthTable } from "@harpstring/circuits";
import { canonicalHash, deserialize, fromJson, fromOpenHypergraphJson } from "@harpstring/har";
import { type Cases, mentions } from "./cases.js";
import { TEXTS } from "./examples.js";

const PACKAGE = resolve("node_modules/@harpstring/cli");
const MAIN = join(
  PACKAGE,
  JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")).bin.harpstring,
);

const cwd = mkdtempSync(resolve("command-"));
cpSync("files", cwd, { recursive: true });
for (const [name, text] of Object.entries(TEXTS)) writeFileSync(join(cwd, name), text);
writeFileSync(join(cwd, "half.bench.gz"), gzipSync(TEXTS["half.bench"]));

/** Runs a line of arguments, which may end in `< FILE`. */
export function harpstring(line: string) {
  const [words, file] = line.split(" < ");
  const input = file ? readFileSync(join(cwd, file)) : "";
  return spawnSync(process.execPath, [MAIN, ...words.split(" ")], { cwd, input });
}

/** Names and colours from the example files, to look for in a picture. */
const LABELS = ["neg", "add", "XOR", "AND", "NOT", "mul", "stuck", "ffdddd"];

/** What a written file means. The text of a picture or of a circuit file may change. */
function meaningOf(bytes: Buffer): object {
  const text = bytes.toString();
  const [picture] = mentions(text, "<svg", "tikzpicture", "digraph");
  if (picture) return { picture, labels: mentions(text, ...LABELS) };
  if (text.startsWith("HSTR", 1)) return { format: "hstr", diagram: deserialize(bytes) };
  if (text.includes('"hypergraph"'))
    return { format: "open-hypergraph", hash: canonicalHash(fromOpenHypergraphJson(text)) };
  if (text.startsWith("{")) return { format: "json", hash: canonicalHash(fromJson(text)) };
  const { diagram, latches, properties } = readCircuit(bytes);
  return {
    format: detectFormat(bytes),
    table: truthTable(diagram),
    resets: latches.map(({ reset }) => reset),
    properties: properties.map(({ kind }) => kind),
  };
}

/** The exit status, the JSON report and the meaning of the file written, where there is each. */
function outcomeOf(line: string): object {
  const { status, stdout, stderr } = harpstring(line);
  const out = / (?:-o|--out) (\S+)/.exec(line)?.[1];
  if (status === 2) {
    const wrote = out !== undefined && existsSync(join(cwd, out));
    return { status, explains: stderr.length > 0, printed: stdout.length > 0, wrote };
  }
  return {
    status,
    json: line.includes("--json") ? JSON.parse(String(out === "-" ? stderr : stdout)) : undefined,
    written: out && meaningOf(out === "-" ? stdout : readFileSync(join(cwd, out))),
  };
}

/** A case for each line of arguments. */
export function commands(...lines: string[]): Cases {
  return Object.fromEntries(lines.map((line) => [line, () => outcomeOf(line)]));
}
