import { HarpstringError } from "@harpstring/sparse";
import { describe } from "@harpstring/sparse/internal";
import type { Generator } from "../generator.js";
import { fromListing } from "../graph/from-listing.js";
import { type Listing, toListing } from "../graph/listing.js";
import { type Har, layoutOf } from "../har.js";
import { Signature } from "../label-table.js";
import { normalOb, widthOf } from "../ob.js";
import {
  expected,
  generatorFromJson,
  generatorToJson,
  indicesAt,
  listAt,
  obAt,
  objectAt,
  otherReader,
  parseJson,
  requireFitsJson,
  requireVersion,
} from "./json-values.js";

const FORMAT = "harpstring";
/** Version 2 adds data, and so a box gives its generator by number. */
const NEWEST = 2;

/** The diagram as readable, versioned JSON: a line for each box. At most 2²³ nodes. O(size). */
export function toJson(f: Har): string {
  const { generators } = layoutOf(f);
  requireFitsJson(f.size);
  return listingToJson(toListing(f), generators);
}

/** The diagram that `toJson` wrote, up to the numbering of nodes. Boxes may come in any order. O(size). */
export function fromJson(text: string): Har {
  return fromListing(listingFromJson(text), { advice: otherReader("fromJson") }).diagram;
}

/** `generators` are the very objects that the boxes have. The version is the oldest that can hold them. */
export function listingToJson(
  { wires, boxes, inputs, outputs }: Listing,
  generators: readonly Generator[],
): string {
  const version = generators.some(({ data }) => data !== undefined) ? 2 : 1;
  const references = new Map(generators.map((g, number) => [g, version === 1 ? g.name : number]));
  const lines = (items: readonly string[]): string =>
    `[${items.map((item) => `\n    ${item}`).join(",")}\n  ]`;
  const fields = [
    `"format": "${FORMAT}"`,
    `"version": ${version}`,
    `"generators": ${lines(generators.map(generatorToJson))}`,
    `"wires": ${JSON.stringify(wires)}`,
    `"inputs": ${JSON.stringify(inputs)}`,
    `"outputs": ${JSON.stringify(outputs)}`,
    `"boxes": ${lines(boxes.map((box) => JSON.stringify({ ...box, generator: references.get(box.generator) })))}`,
  ];
  return `{\n  ${fields.join(",\n  ")}\n}\n`;
}

/** Its wires are in range, but nothing else about them is checked. */
export function listingFromJson(text: string): Listing {
  const file = objectAt(parseJson(text), "the top");
  if (file.format !== FORMAT)
    throw new HarpstringError(
      "UNKNOWN_FORMAT",
      `This JSON is not a diagram: it lacks "format": "${FORMAT}".`,
    );
  requireVersion(file.version, NEWEST);
  const version = file.version as number;

  const signature = new Signature();
  const generators = new Map<unknown, Generator>();
  for (const [i, entry] of listAt(file.generators, "generators").entries()) {
    const label = signature.intern(generatorFromJson(entry, `generators[${i}]`, version));
    const g = signature.labels[label];
    generators.set(version === 1 ? g.name : i, g);
  }
  const wires = normalOb(obAt(file.wires, "wires"));
  const sides = (
    { inputs, outputs }: Record<string, unknown>,
    path: string,
  ): { inputs: number[]; outputs: number[] } => ({
    inputs: indicesAt(inputs, widthOf(wires), `${path}inputs`),
    outputs: indicesAt(outputs, widthOf(wires), `${path}outputs`),
  });
  const boxes = listAt(file.boxes, "boxes").map((entry, b) => {
    const box = objectAt(entry, `boxes[${b}]`);
    const generator =
      generators.get(box.generator) ??
      expected(
        `the ${version === 1 ? "name" : "number"} of a generator, not ${describe(box.generator)},`,
        `boxes[${b}].generator`,
      );
    return { generator, ...sides(box, `boxes[${b}].`) };
  });
  return { wires, boxes, ...sides(file, "") };
}
