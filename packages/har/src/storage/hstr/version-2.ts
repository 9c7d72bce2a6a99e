// Version 2 of .hstr holds a diagram's own arrays. docs/formats.md specifies it.
//
//   magic │ version │ file length │ description length │ description, as JSON │ arrays │ CRC-32
//
// The description names the kind of diagram and each array, so other kinds need no new framing.
import { HarpstringError, type Naturals } from "@harpstring/sparse";
import { describe } from "@harpstring/sparse/internal";
import type { Generator } from "../../generator.js";
import { Signature } from "../../label-table.js";
import { generatorFromJson, generatorToJson, listAt, objectAt, parseJson } from "../json-values.js";
import {
  damaged,
  type Extent,
  extentOf,
  type FileReader,
  fileLength,
  WIDTHS,
  writeFile,
} from "./container.js";

/** What a file holds: its kind, that kind's own fields of the description, its generators, and its arrays by name. */
export interface Contents {
  readonly kind: string;
  readonly fields: Readonly<Record<string, unknown>>;
  readonly generators: readonly Generator[];
  readonly arrays: Readonly<Record<string, Naturals | null>>;
}

/** The fields and arrays that each kind has. */
const KINDS = new Map<
  unknown,
  { readonly fields: readonly string[]; readonly arrays: readonly string[] }
>([
  ["har", { fields: ["dom", "cod"], arrays: ["boxes", "reads", "outputs", "numbering"] }],
  [
    "hypergraph",
    {
      fields: ["wires", "sorts"],
      arrays: ["boxes", "reads", "writes", "inputs", "outputs", "sortOf"],
    },
  ],
]);
const COMMON_FIELDS = ["kind", "generators", "arrays"];
const GENERATOR_FIELDS = ["name", "dom", "cod", "data"];
/** These hold labels, and may be narrower than 32 bits. */
const NARROW_ARRAYS = ["boxes", "sortOf"];
/** The version, and three words of lengths. */
const HEADER: Extent = [4, 4];

export function writeVersion2({ kind, fields, generators, arrays }: Contents): Uint8Array {
  const present = Object.entries(arrays).flatMap(([name, entries]) =>
    entries ? [{ name, entries }] : [],
  );
  const extents = present.map(({ name, entries }) => ({
    name,
    length: entries.length,
    width: entries.BYTES_PER_ELEMENT,
  }));
  const start = JSON.stringify({ kind, ...fields }).slice(0, -1);
  const description = new TextEncoder().encode(
    `${start},"generators":[${generators.map(generatorToJson)}],"arrays":${JSON.stringify(extents)}}`,
  );
  const parts = [description, ...present.map(({ entries }) => entries)];
  const length = fileLength([HEADER, ...parts.map(extentOf)]);
  return writeFile([
    Uint32Array.of(2, length % 2 ** 32, length / 2 ** 32, description.length),
    ...parts,
  ]);
}

/** Reads on from the version. What the arrays hold is left to check. */
export function readVersion2(file: FileReader): Contents {
  const [low, high, descriptionBytes] = file.read([3, 4]);
  const length = low + high * 2 ** 32;
  const start: Extent[] = [HEADER, [descriptionBytes, 1]];
  if (length < fileLength(start)) damaged("its header contradicts itself");
  file.verify(length);

  const text = new TextDecoder().decode(file.read([descriptionBytes, 1]));
  const fields = objectAt(parseJson(text), "the description");
  const known = KINDS.get(fields.kind) ?? unknown(`a diagram of kind ${describe(fields.kind)}`);
  const extra = Object.keys(fields).find(
    (key) => ![...COMMON_FIELDS, ...known.fields].includes(key),
  );
  if (extra !== undefined) unknown(`a diagram with ${describe(extra)}`);
  const extents = readExtents(fields.arrays, known.arrays);
  if (fileLength([...start, ...extents.values()]) !== length) damaged("its arrays do not fill it");
  const arrays = Object.fromEntries(
    Array.from(extents, ([name, extent]) => [name, file.read(extent)]),
  );
  return {
    kind: fields.kind as string,
    fields,
    generators: readGenerators(fields.generators),
    arrays,
  };
}

/** An array that the file must have. Those that do not hold labels are of 32 bits. */
export function arrayOf<T extends Naturals = Uint32Array>({ arrays }: Contents, name: string): T {
  return (arrays[name] as T | null) ?? damaged(`it has no ${name}`);
}

function unknown(what: string): never {
  throw new HarpstringError(
    "UNSUPPORTED",
    `The .hstr file holds ${what}, which needs a newer Harpstring.`,
  );
}

function readExtents(value: unknown, names: readonly string[]): Map<string, Extent> {
  const extents = new Map<string, Extent>();
  for (const [i, entry] of listAt(value, "arrays").entries()) {
    const { name, length, width } = objectAt(entry, `arrays[${i}]`);
    const known =
      names.find((array) => array === name) ?? unknown(`an array called ${describe(name)}`);
    const hasWidth = NARROW_ARRAYS.includes(known) ? WIDTHS.includes(width) : width === 4;
    if (extents.has(known) || !hasWidth || !Number.isSafeInteger(length) || (length as number) < 0)
      damaged(`its ${known} are described wrongly`);
    extents.set(known, [length, width] as Extent);
  }
  return extents;
}

function readGenerators(value: unknown): readonly Generator[] {
  const signature = new Signature();
  for (const [i, entry] of listAt(value, "generators").entries()) {
    const path = `generators[${i}]`;
    const g = generatorFromJson(entry, path, 2);
    // Passing over a field could make two generators one.
    const extra = Object.keys(objectAt(entry, path)).find((key) => !GENERATOR_FIELDS.includes(key));
    if (extra !== undefined) unknown(`a generator with ${describe(extra)}`);
    if (signature.intern(g) !== i) damaged("its generators must be distinct");
  }
  return signature.labels;
}
