import { type Generator, HarpstringError, type Listing, type PlainBox } from "@harpstring/har";
import {
  asGiven,
  checkedGenerator,
  countsByName,
  normalOb,
  requireWellTyped,
  widthOf,
} from "@harpstring/har/internal";
import { identityPermutation } from "@harpstring/sparse";
import { describe, wrongArgument } from "@harpstring/sparse/internal";
import { Assembler } from "./assembler.js";
import { type Hypergraph, type Layout, layoutOf, sortsAt } from "./hypergraph.js";

/**
 * The hypergraph with these wires and boxes, which keep their numbers. Each box must fit its generator's type. O(size).
 *
 *     const loop = hypergraph({ wires: 1, boxes: [{ generator: NOT, inputs: [0], outputs: [0] }], inputs: [], outputs: [0] });
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { hypergraph } from "harpstring/hypergraph";
 * const mul = generator("mul", 2, 1);
 * const boxes = [{ generator: mul, inputs: [0, 0], outputs: [1] }];
 * const square = hypergraph({ wires: 2, boxes, inputs: [0], outputs: [1] });
 * console.log(square.arity, square.wireCount, square.generatorCount); // 1 2 1
 */
export function hypergraph(listing: Listing): Hypergraph {
  if (typeof listing?.boxes?.[Symbol.iterator] !== "function")
    throw wrongArgument("{ wires, boxes, inputs, outputs }", listing);
  const wires = normalOb(listing.wires);
  const checked = (side: readonly number[], name: string, b?: number): readonly number[] => {
    const list = ArrayBuffer.isView(side) ? Array.from(side) : side;
    const owner = (): string => `the ${name}${b === undefined ? "" : ` of box ${b}`}`;
    if (!Array.isArray(list)) throw wrongArgument(`an array of wires for ${owner()}`, side);
    for (const w of list) {
      if (Number.isInteger(w) && w >= 0 && w < widthOf(wires)) continue;
      throw new HarpstringError(
        "OUT_OF_RANGE",
        `There is no wire ${describe(w)}, among ${owner()}: the hypergraph has ${widthOf(wires)}, numbered from 0.`,
      );
    }
    return list;
  };
  const boxes = Array.from(listing.boxes, (box, b) => ({
    generator: checkedGenerator(box?.generator),
    inputs: checked(box.inputs, "inputs", b),
    outputs: checked(box.outputs, "outputs", b),
  }));
  const [inputs, outputs] = [
    checked(listing.inputs, "inputs"),
    checked(listing.outputs, "outputs"),
  ];
  requireWellTyped({ wires, boxes, inputs, outputs });

  const result = new Assembler();
  result.addWires(wires);
  for (const box of boxes) result.addBox(box.generator, box.inputs, 0, box.outputs, 0);
  return result.finish(Uint32Array.from(inputs), Uint32Array.from(outputs));
}

/** The way back from `hypergraph`: its wires and boxes as plain lists. O(size). */
export function listingOf(h: Hypergraph): Listing {
  return listingWith(layoutOf(h), generatorsOf(h));
}

/** The listing in which label i is `generators[i]`. */
export function listingWith(layout: Layout, generators: readonly Generator[]): Listing {
  const { wireCount, sorts, reads, writes, inputs, outputs } = layout;
  let [p, q] = [0, 0];
  const boxes = Array.from(layout.boxes, (label): PlainBox => {
    const box = { generator: generators[label], inputs: [] as number[], outputs: [] as number[] };
    for (let port = 0; port < box.generator.arity; port++) box.inputs.push(reads[p++]);
    for (let port = 0; port < box.generator.coarity; port++) box.outputs.push(writes[q++]);
    return box;
  });
  const wires = sorts ? sortsAt(layout, identityPermutation(wireCount)) : wireCount;
  return { wires, boxes, inputs: Array.from(inputs), outputs: Array.from(outputs) };
}

/** The distinct generators of a hypergraph. O(generators). */
export function generatorsOf(h: Hypergraph): Generator[] {
  return layoutOf(h).generators.map(asGiven);
}

/** How many boxes have each name. A family counts as one. O(boxes). */
export function generatorCounts(h: Hypergraph): Map<string, number> {
  const { generators, boxes } = layoutOf(h);
  return countsByName(generators, boxes);
}
