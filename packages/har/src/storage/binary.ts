// The .hstr format, version 1, which docs/formats.md specifies. Each part is padded to four bytes.
//
//   magic │ header words │ labels, as JSON │ offsets │ indices │ ports │ N │ inputs │ outputs │ CRC-32

import { HarpstringError, type Naturals } from "@harpstring/sparse";
import { wrongArgument } from "@harpstring/sparse/internal";
import { allocate, allocateNaturals } from "@harpstring/sparse/kernels";
import { isGenerator } from "../generator.js";
import { Diagram, type Har, requireHar } from "../har.js";
import { type Label, LabelTable } from "../label-table.js";
import { requireWithinLimit } from "../limit.js";
import { validate } from "../validate.js";
import { crc32 } from "./crc32.js";
import { generatorFromJson, generatorToJson, parseJson, requireVersion } from "./json-values.js";

/** As in PNG, the odd bytes show up a transfer that treated the file as text. */
const MAGIC = [0x89, 0x48, 0x53, 0x54, 0x52, 0x0d, 0x0a, 0x1a];
const VERSION = 1;
const FIELDS = [
  "version",
  "size",
  "edges",
  "arity",
  "coarity",
  "generatorCount",
  "storedInputs",
  "labelBytes",
  "portWidth",
  "labelWidth",
] as const;
const HEADER_BYTES = 48;

type Header = Record<(typeof FIELDS)[number], number>;

const padded = (bytes: number): number => 4 * Math.ceil(bytes / 4);

/** The length and entry width of each part after the header. */
function partsOf(header: Header): [length: number, width: number][] {
  const { labelBytes, size, edges, portWidth, labelWidth, storedInputs, coarity } = header;
  return [
    [labelBytes, 1],
    [size + 1, 4],
    [edges, 4],
    [edges, portWidth],
    [size, labelWidth],
    [storedInputs, 4],
    [coarity, 4],
  ];
}

function lengthOf(header: Header): number {
  return partsOf(header).reduce(
    (sum, [length, width]) => sum + padded(length * width),
    HEADER_BYTES + 4,
  );
}

function bytesOf(array: Naturals): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** Converts in place between this machine's byte order and little-endian. */
function matchByteOrder(bytes: Uint8Array, width: number): void {
  if (bytesOf(Uint16Array.of(1))[0] === 1) return;
  for (let i = 0; i < bytes.length; i += width) bytes.subarray(i, i + width).reverse();
}

/** The diagram as a `.hstr` file, with its node numbering. O(size). */
export function serialize(f: Har): Uint8Array {
  requireHar(f);
  const { offsets, indices, values } = f.M;
  const labels = new TextEncoder().encode(
    JSON.stringify(f.labels.map((label) => (isGenerator(label) ? generatorToJson(label) : label))),
  );
  const inputs = f.inputs ?? new Uint32Array(0);
  const header: Header = {
    version: VERSION,
    size: f.size,
    edges: indices.length,
    arity: f.arity,
    coarity: f.coarity,
    generatorCount: f.generatorCount,
    storedInputs: inputs.length,
    labelBytes: labels.length,
    portWidth: values.BYTES_PER_ELEMENT,
    labelWidth: f.labelOf.BYTES_PER_ELEMENT,
  };

  const bytes = allocate(Uint8Array, lengthOf(header));
  let at = 0;
  for (const part of [
    Uint8Array.from(MAGIC),
    Uint32Array.from(FIELDS, (field) => header[field]),
    labels,
    offsets,
    indices,
    values,
    f.labelOf,
    inputs,
    f.outputs,
  ]) {
    const end = at + part.byteLength;
    bytes.set(bytesOf(part), at);
    matchByteOrder(bytes.subarray(at, end), part.BYTES_PER_ELEMENT);
    at = padded(end);
    bytes.fill(0, end, at);
  }
  new DataView(bytes.buffer).setUint32(at, crc32(bytes.subarray(0, at)), true);
  return bytes;
}

/** The diagram in a `.hstr` file, checked and validated. It shares nothing with `bytes`. O(size). */
export function deserialize(bytes: Uint8Array): Har {
  const header = readHeader(bytes);
  let at = HEADER_BYTES;
  const [labels, offsets, indices, values, labelOf, inputs, outputs] = partsOf(header).map(
    ([length, width]) => {
      const part = allocateNaturals(length, 256 ** width - 1);
      bytesOf(part).set(bytes.subarray(at, at + part.byteLength));
      matchByteOrder(bytesOf(part), width);
      at += padded(part.byteLength);
      return part;
    },
  ) as [Uint8Array, Uint32Array, Uint32Array, Naturals, Naturals, Uint32Array, Uint32Array];

  const { size, arity, generatorCount } = header;
  const M = { rows: size, columns: size, offsets, indices, values };
  const f = new Diagram(
    M,
    labelOf,
    readLabels(labels),
    inputs.length > 0 ? inputs : arity,
    outputs,
    generatorCount,
  );
  validate(f);
  return f;
}

function damaged(problem: string): never {
  throw new HarpstringError("DAMAGED", `The .hstr file is damaged: ${problem}.`);
}

/** The header, once the whole file has been held against it and against its checksum. */
function readHeader(bytes: Uint8Array): Header {
  if (bytes?.BYTES_PER_ELEMENT !== 1) throw wrongArgument("a Uint8Array", bytes);
  if (MAGIC.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
    throw new HarpstringError(
      "UNKNOWN_FORMAT",
      "This is not a .hstr file: it does not start with the magic number.",
    );
  }
  const requireLength = (length: number): void => {
    if (bytes.length < length)
      throw new HarpstringError(
        "TRUNCATED",
        `The .hstr file is cut short: it has ${bytes.length} of ${length} bytes.`,
      );
  };
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  requireLength(MAGIC.length + 4);
  requireVersion(view.getUint32(MAGIC.length, true), VERSION);
  requireLength(HEADER_BYTES);
  const header = Object.fromEntries(
    FIELDS.map((field, i) => [field, view.getUint32(MAGIC.length + 4 * i, true)]),
  ) as Header;

  const { size, arity, storedInputs, portWidth, labelWidth } = header;
  if (
    ![portWidth, labelWidth].every((width) => [1, 2, 4].includes(width)) ||
    arity > size ||
    ![0, arity].includes(storedInputs)
  ) {
    damaged("its header contradicts itself");
  }
  requireWithinLimit(size);
  const length = lengthOf(header);
  requireLength(length);
  if (bytes.length > length) damaged(`it has ${bytes.length} bytes, but its header says ${length}`);
  if (crc32(bytes.subarray(0, length - 4)) !== view.getUint32(length - 4, true))
    damaged("its checksum does not match");
  return header;
}

function readLabels(bytes: Uint8Array): readonly Label[] {
  const entries = parseJson(new TextDecoder().decode(bytes));
  const table = new LabelTable();
  if (!Array.isArray(entries)) damaged("its label table is not a list");
  for (const [i, entry] of entries.entries()) {
    const label =
      entry === null || typeof entry === "string"
        ? entry
        : generatorFromJson(entry, `labels[${i}]`);
    if (table.intern(label) !== i)
      damaged("its labels must be distinct, with the plain wire first");
  }
  return table.labels;
}
