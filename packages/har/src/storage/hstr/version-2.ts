// Version 2 of .hstr holds a diagram's own arrays. docs/formats.md specifies it.
//
//   magic │ version │ file length │ description length │ description, as JSON │ arrays │ CRC-32
//
// The description names the kind of diagram and each array, so other kinds need no new framing.
import { HarpstringError, type Naturals } from "@harpstring/sparse";
import { describe } from "@harpstring/sparse/internal";
import type { Generator } from "../../generator.js";
import { Diagram, type Har } from "../../har.js";
import { Signature } from "../../label-table.js";
import { requireWithinLimit } from "../../limit.js";
import { unlessIdentity } from "../../numbering.js";
import { normalOb } from "../../ob.js";
import { validate } from "../../validate.js";
import {
  generatorFromJson,
  generatorToJson,
  listAt,
  obAt,
  objectAt,
  parseJson,
} from "../json-values.js";
import {
  damaged,
  type Extent,
  extentOf,
  type FileReader,
  fileLength,
  WIDTHS,
  writeFile,
} from "./container.js";

const KIND = "har";
const FIELDS = ["kind", "dom", "cod", "generators", "arrays"];
const GENERATOR_FIELDS = ["name", "dom", "cod", "data"];
const ARRAYS = ["boxes", "reads", "outputs", "numbering"] as const;
/** The version, and three words of lengths. */
const HEADER: Extent = [4, 4];

export function writeVersion2({ layout }: Har): Uint8Array {
  const arrays = ARRAYS.flatMap((name) => (layout[name] ? [{ name, entries: layout[name] }] : []));
  const extents = arrays.map(({ name, entries }) => ({
    name,
    length: entries.length,
    width: entries.BYTES_PER_ELEMENT,
  }));
  const description = new TextEncoder().encode(
    `{"kind":"${KIND}","dom":${JSON.stringify(layout.dom)},"cod":${JSON.stringify(layout.cod)},"generators":[${layout.generators.map(generatorToJson)}],"arrays":${JSON.stringify(extents)}}`,
  );
  const parts = [description, ...arrays.map(({ entries }) => entries)];
  const length = fileLength([HEADER, ...parts.map(extentOf)]);
  return writeFile([
    Uint32Array.of(2, length % 2 ** 32, length / 2 ** 32, description.length),
    ...parts,
  ]);
}

/** Reads on from the version. */
export function readVersion2(file: FileReader): Har {
  const [low, high, descriptionBytes] = file.read([3, 4]);
  const length = low + high * 2 ** 32;
  const start: Extent[] = [HEADER, [descriptionBytes, 1]];
  if (length < fileLength(start)) damaged("its header contradicts itself");
  file.verify(length);

  const text = new TextDecoder().decode(file.read([descriptionBytes, 1]));
  const description = objectAt(parseJson(text), "the description");
  if (description.kind !== KIND) unknown(`a diagram of kind ${describe(description.kind)}`);
  const extra = Object.keys(description).find((key) => !FIELDS.includes(key));
  if (extra !== undefined) unknown(`a diagram with ${describe(extra)}`);
  const extents = readExtents(description.arrays);
  if (fileLength([...start, ...extents.values()]) !== length) damaged("its arrays do not fill it");
  const arrays = new Map(Array.from(extents, ([name, extent]) => [name, file.read(extent)]));
  const array = (name: string): Naturals => arrays.get(name) ?? damaged(`it has no ${name}`);

  const f = new Diagram({
    dom: normalOb(obAt(description.dom, "dom")),
    cod: normalOb(obAt(description.cod, "cod")),
    generators: readGenerators(description.generators),
    boxes: array("boxes"),
    reads: array("reads") as Uint32Array,
    outputs: array("outputs") as Uint32Array,
    numbering: arrays.has("numbering") ? unlessIdentity(array("numbering") as Uint32Array) : null,
  });
  requireWithinLimit(f.size);
  validate(f);
  return f;
}

function unknown(what: string): never {
  throw new HarpstringError(
    "UNSUPPORTED",
    `The .hstr file holds ${what}, which needs a newer Harpstring.`,
  );
}

function readExtents(value: unknown): Map<string, Extent> {
  const extents = new Map<string, Extent>();
  for (const [i, entry] of listAt(value, "arrays").entries()) {
    const { name, length, width } = objectAt(entry, `arrays[${i}]`);
    const known =
      ARRAYS.find((array) => array === name) ?? unknown(`an array called ${describe(name)}`);
    const hasWidth = known === "boxes" ? WIDTHS.includes(width) : width === 4;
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
