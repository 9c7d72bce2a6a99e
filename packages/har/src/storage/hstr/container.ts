// What every version of .hstr shares: parts, each padded to four bytes, between a magic number and a checksum.
import { HarpstringError, type Naturals } from "@harpstring/sparse";
import { allocate, allocateNaturals, wrongArgument } from "@harpstring/sparse/internal";
import { crc32 } from "./crc32.js";

/** As in PNG, the odd bytes show up a transfer that treated the file as text. */
const MAGIC = [0x89, 0x48, 0x53, 0x54, 0x52, 0x0d, 0x0a, 0x1a];

/** How many entries a part has, and how many bytes each takes. */
export type Extent = readonly [length: number, width: number];

export const WIDTHS: readonly unknown[] = [1, 2, 4];

const padded = (bytes: number): number => 4 * Math.ceil(bytes / 4);

export const extentOf = (part: Naturals): Extent => [part.length, part.BYTES_PER_ELEMENT];

/** The length of a file with these parts. */
export function fileLength(parts: readonly Extent[]): number {
  return parts.reduce((sum, [length, width]) => sum + padded(length * width), MAGIC.length + 4);
}

function bytesOf(array: Naturals): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** Converts in place between this machine's byte order and little-endian. */
function matchByteOrder(bytes: Uint8Array, width: number): void {
  if (bytesOf(Uint16Array.of(1))[0] === 1) return;
  for (let i = 0; i < bytes.length; i += width) bytes.subarray(i, i + width).reverse();
}

export function writeFile(parts: readonly Naturals[]): Uint8Array {
  const bytes = allocate(Uint8Array, fileLength(parts.map(extentOf)));
  bytes.set(MAGIC);
  let at = MAGIC.length;
  for (const part of parts) {
    const end = at + part.byteLength;
    bytes.set(bytesOf(part), at);
    matchByteOrder(bytes.subarray(at, end), part.BYTES_PER_ELEMENT);
    at = padded(end);
    bytes.fill(0, end, at);
  }
  new DataView(bytes.buffer).setUint32(at, crc32(bytes.subarray(0, at)), true);
  return bytes;
}

export function damaged(problem: string): never {
  throw new HarpstringError("DAMAGED", `The .hstr file is damaged: ${problem}.`);
}

/** Reads the parts of a file in turn. */
export class FileReader {
  private at = MAGIC.length;

  constructor(private readonly bytes: Uint8Array) {
    if (bytes?.BYTES_PER_ELEMENT !== 1) throw wrongArgument("a Uint8Array", bytes);
    if (MAGIC.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
      throw new HarpstringError(
        "UNKNOWN_FORMAT",
        "This is not a .hstr file: it does not start with the magic number.",
      );
    }
  }

  /** A copy of the next part. */
  read([length, width]: Extent): Naturals {
    this.requireLength(this.at + length * width);
    const part = allocateNaturals(length, 256 ** width - 1);
    bytesOf(part).set(this.bytes.subarray(this.at, this.at + part.byteLength));
    matchByteOrder(bytesOf(part), width);
    this.at += padded(part.byteLength);
    return part;
  }

  /** Holds the whole file to the length that its header gives, and to its checksum. */
  verify(length: number): void {
    const { bytes } = this;
    this.requireLength(length);
    if (bytes.length > length)
      damaged(`it has ${bytes.length} bytes, but its header says ${length}`);
    const stated = new DataView(bytes.buffer, bytes.byteOffset).getUint32(length - 4, true);
    if (crc32(bytes.subarray(0, length - 4)) !== stated) damaged("its checksum does not match");
  }

  private requireLength(length: number): void {
    if (this.bytes.length >= length) return;
    throw new HarpstringError(
      "TRUNCATED",
      `The .hstr file is cut short: it has ${this.bytes.length} of ${length} bytes.`,
    );
  }
}
