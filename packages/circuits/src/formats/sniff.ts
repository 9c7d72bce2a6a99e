// For programs that open any file: which of all our formats it has.
import { decodeText } from "@harpstring/syntax";
import { detectFormat, isYosysJson, type ReadableFormat } from "./format.js";

/** A circuit's format, or one of the three that hold any diagram; null if it is none. O(length) for JSON. */
export function sniffFormat(
  bytes: Uint8Array,
): ReadableFormat | "hstr" | "json" | "open-hypergraph" | null {
  const start = decodeText(bytes.subarray(0, 1024));
  if (start.startsWith("HSTR", 1)) return "hstr";
  if (isYosysJson(bytes)) return "yosys-json";
  if (!/^\s*\{\s*["}]/.test(start)) return detectFormat(bytes);
  // Inside a JSON string a quote is escaped, so this can only be a key.
  const text = decodeText(bytes);
  return /"hypergraph"\s*:/.test(text) && !/"format"\s*:\s*"harpstring"/.test(text)
    ? "open-hypergraph"
    : "json";
}

export function looksLikeVerilog(bytes: Uint8Array): boolean {
  return /^\s*module\s/m.test(decodeText(bytes.subarray(0, 2 ** 16)));
}

export const VERILOG_ADVICE =
  "which Yosys can make a netlist of: yosys -p 'synth -auto-top; write_json design.json' FILE";
