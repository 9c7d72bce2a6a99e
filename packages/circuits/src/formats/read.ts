import { HarpstringError, MAX_NODES } from "@harpstring/har";
import { describe } from "@harpstring/sparse/internal";
import { decodeText } from "@harpstring/syntax";
import { utf16Order } from "@harpstring/syntax/internal";
import type { Circuit } from "../circuit.js";
import { readAiger } from "./aiger/read.js";
import { readBench } from "./bench/read.js";
import { readBlif } from "./blif/read.js";
import { readBristol } from "./bristol/read.js";
import { type CircuitFormat, detectFormat, requireBytes, requireFormat } from "./format.js";

/** How to read a circuit file. */
export interface ReadOptions {
  /** By default it is told from the content. Either AIGER name reads both. */
  readonly format?: CircuitFormat;
  /** A file that asks for more nodes than this is refused before they are allocated. Default 2²⁷. */
  readonly maxNodes?: number;
}

/** Reads AIGER, BLIF, bench or Bristol. No gate is merged or dropped. O(file + result). */
export function readCircuit(bytes: Uint8Array, options: ReadOptions = {}): Circuit {
  const { maxNodes = 2 ** 27 } = options;
  requireBytes(bytes);
  if (!(maxNodes >= 0))
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `maxNodes must be a number of nodes, not ${describe(maxNodes)}.`,
    );
  if (bytes.length === 0) throw new HarpstringError("TRUNCATED", "The file is empty.");
  const format = options.format ?? detectFormat(bytes);
  if (format === null) {
    const hint =
      bytes[0] === 0x1f && bytes[1] === 0x8b
        ? "is compressed with gzip; unpack it first"
        : "is not AIGER, BLIF, bench or Bristol";
    throw new HarpstringError("UNKNOWN_FORMAT", `The file ${hint}.`);
  }
  requireFormat(format);

  try {
    return readAs(format, bytes, Math.min(maxNodes, MAX_NODES - 1));
  } catch (error) {
    // The engine's way to say that an array, a map or a string cannot be that large.
    if (!(error instanceof RangeError)) throw error;
    throw new HarpstringError(
      "OUT_OF_MEMORY",
      `There is no room to read this file: ${error.message}.`,
    );
  }
}

function readAs(format: CircuitFormat, bytes: Uint8Array, limit: number): Circuit {
  if (format === "blif") return readBlif(decodeText(bytes), limit);
  if (format === "bench") return readBench(decodeText(bytes), limit);
  return (format === "bristol" ? readBristol : readAiger)(asAscii(bytes), limit);
}

/** The file in an encoding whose digits are single bytes, with no byte-order mark. */
function asAscii(bytes: Uint8Array): Uint8Array {
  if (utf16Order(bytes)) return new TextEncoder().encode(decodeText(bytes));
  const skip = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  return new Uint8Array(bytes.buffer, bytes.byteOffset + skip, bytes.length - skip);
}
