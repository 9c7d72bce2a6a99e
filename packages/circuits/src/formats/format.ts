import { HarpstringError } from "@harpstring/har";
import { describe, wrongArgument } from "@harpstring/sparse/internal";
import { decodeText } from "@harpstring/syntax";
import { Lines } from "./lines.js";

const FORMATS = ["aig", "aag", "blif", "bench", "bristol"] as const;

/** Binary AIGER, ASCII AIGER, BLIF, ISCAS bench, or Bristol. */
export type CircuitFormat = (typeof FORMATS)[number];

/** Those, or the JSON of Yosys's `write_json`. */
export type ReadableFormat = CircuitFormat | "yosys-json";

/** Those, or structural Verilog. */
export type WritableFormat = CircuitFormat | "verilog";

/** Refuses any format but the five, and `other`. */
export function requireFormat(format: string, other: "yosys-json" | "verilog"): void {
  const known: string[] = [...FORMATS, other];
  if (known.includes(format)) return;
  throw new HarpstringError(
    "UNKNOWN_FORMAT",
    `The format ${describe(format)} is not one of ${known.join(", ")}.`,
  );
}

/** Whether the file is a JSON object with the key "modules" near its start, where Yosys puts it. O(1). */
export function isYosysJson(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 2048);
  // Decoding a binary file is slow, so look at the first visible character before that.
  if (String.fromCharCode(start.find((byte) => byte > 32 && byte < 127) ?? 0) !== "{") return false;
  // Inside a JSON string a quote is escaped, so this can only be a key.
  return /^\s*\{[^[]*?"modules"\s*:/.test(decodeText(start));
}

export function requireBytes(bytes: Uint8Array): void {
  if (bytes?.BYTES_PER_ELEMENT === 1) return;
  throw wrongArgument(
    "a Uint8Array",
    bytes,
    typeof bytes === "string" ? "use new TextEncoder().encode(text)" : "",
  );
}

/** How the first line that is neither blank nor a comment begins. */
const OPENINGS: readonly (readonly [CircuitFormat, RegExp])[] = [
  ["bench", /^((INPUT|OUTPUT)\s*\(|[^\s(),=]+\s*=\s*\w)/i],
  ["aig", /^aig2?(\s|$)/i],
  ["aag", /^aag(\s|$)/i],
  ["blif", /^\.[a-z]/i],
  ["bristol", /^\d+\s+\d+$/],
];

/** The format of a circuit file, told from its first lines; null if it is none of the five. `readCircuit` knows Yosys's JSON too. O(opening comments). */
export function detectFormat(bytes: Uint8Array): CircuitFormat | null {
  requireBytes(bytes);
  for (let length = 256; ; length *= 4) {
    const lines = new Lines(decodeText(bytes.subarray(0, length)));
    let line = lines.next();
    while (line === "") line = lines.next();
    if (lines.next() === null && length < bytes.length) continue;
    // A bench file with no ports and no gates has only its customary heading.
    if (line === null) return /^#\s*0 inputs/.test(lines.text) ? "bench" : null;
    return OPENINGS.find(([, opening]) => opening.test(line))?.[0] ?? null;
  }
}
