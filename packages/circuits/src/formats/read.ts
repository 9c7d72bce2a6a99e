import { HarpstringError, MAX_NODES } from "@harpstring/har";
import { describe, wrongArgument } from "@harpstring/sparse/internal";
import { decodeText } from "@harpstring/syntax";
import { utf16Order } from "@harpstring/syntax/internal";
import { type Circuit, type NotedCircuit, toCircuit } from "../circuit.js";
import { busNotes } from "../simulation/buses.js";
import { readAiger } from "./aiger/read.js";
import { readBench } from "./bench/read.js";
import { readBristol } from "./bristol/read.js";
import {
  detectFormat,
  isYosysJson,
  type ReadableFormat,
  requireBytes,
  requireFormat,
} from "./format.js";
import { readHierarchy } from "./hierarchy/read.js";
import type { ReadOptions, Settings } from "./options.js";

/**
 * Reads AIGER, BLIF, bench, Bristol or Yosys's JSON. No gate is merged or dropped. O(file + result).
 *
 * @example
 * import { readCircuit, simulate } from "harpstring/circuits";
 * const { diagram } = readCircuit(new TextEncoder().encode("aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n"));
 * console.log(simulate(diagram, [1, 1]).join("")); // 1
 */
export function readCircuit(bytes: Uint8Array, options: ReadOptions = {}): NotedCircuit {
  const { maxNodes = 2 ** 27, format: given, models = [] } = options ?? {};
  requireBytes(bytes);
  if (!(maxNodes >= 0))
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `maxNodes must be a number of nodes, not ${describe(maxNodes)}.`,
    );
  if (!Array.isArray(models)) throw wrongArgument("an array of files for models", models);
  if (bytes.length === 0) throw new HarpstringError("TRUNCATED", "The file is empty.");
  const format = given ?? (isYosysJson(bytes) ? "yosys-json" : detectFormat(bytes));
  if (format === null) {
    const hint =
      bytes[0] === 0x1f && bytes[1] === 0x8b
        ? "is compressed with gzip; unpack it first"
        : "is not AIGER, BLIF, bench, Bristol or Yosys JSON";
    throw new HarpstringError("UNKNOWN_FORMAT", `The file ${hint}.`);
  }
  requireFormat(format, "yosys-json");

  try {
    const read = readAs(format, bytes, { ...options, maxNodes: Math.min(maxNodes, MAX_NODES - 1) });
    const circuit = toCircuit({
      ...read,
      busOrder: options?.busOrder ?? (format === "yosys-json" ? "listed" : undefined),
    });
    return { ...circuit, notes: [...circuit.notes, ...busNotes(circuit)] };
  } catch (error) {
    // The engine's way to say that an array, a map or a string cannot be that large.
    if (!(error instanceof RangeError)) throw error;
    throw new HarpstringError(
      "OUT_OF_MEMORY",
      `There is no room to read this file: ${error.message}.`,
    );
  }
}

function readAs(format: ReadableFormat, bytes: Uint8Array, settings: Settings): Circuit {
  if (format === "blif" || format === "yosys-json") return readHierarchy(bytes, format, settings);
  if (format === "bench") return readBench(decodeText(bytes), settings);
  return (format === "bristol" ? readBristol : readAiger)(asAscii(bytes), settings);
}

/** The file in an encoding whose digits are single bytes, with no byte-order mark. */
function asAscii(bytes: Uint8Array): Uint8Array {
  if (utf16Order(bytes)) return new TextEncoder().encode(decodeText(bytes));
  const skip = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  return new Uint8Array(bytes.buffer, bytes.byteOffset + skip, bytes.length - skip);
}
