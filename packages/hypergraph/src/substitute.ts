import {
  type FamilyMeanings,
  type Generator,
  generator,
  HarpstringError,
  type Ob,
  type Sort,
} from "@harpstring/har";
import {
  familyMeaningOf,
  sameType,
  showGenerator,
  showType,
  TypeMap,
} from "@harpstring/har/internal";
import { allocate, histogram } from "@harpstring/sparse/internal";
import { Assembler, type Part } from "./assembler.js";
import { singleton } from "./elementary.js";
import { type Hypergraph, type Layout, layoutOf, sortOf } from "./hypergraph.js";

/**
 * Applies a functor of hypergraph categories: each generator becomes a hypergraph, and each sort a list of
 * sorts. Whatever is given no image stays, with its type mapped. Nearly O(size + size of the result).
 */
export function substitute(
  h: Hypergraph,
  hypergraphs: FamilyMeanings<Hypergraph>,
  sorts: (sort: Sort) => Ob | undefined = () => undefined,
): Hypergraph {
  const layout = layoutOf(h);
  const onTypes = new TypeMap(sorts);
  const images = layout.generators.map((g) => imageOf(g, hypergraphs, onTypes));
  const uses = histogram(layout.boxes, images.length);
  const total = (name: "boxes" | "reads" | "writes"): number =>
    images.reduce((sum, image, label) => sum + uses[label] * image.layout[name].length, 0);
  const result = new Assembler({
    boxes: total("boxes"),
    reads: total("reads"),
    writes: total("writes"),
  });

  const bundled = addBundles(result, layout, onTypes);
  const parts = images.map((image) => result.prepare(image));
  const arities = Uint32Array.from(images, ({ arity }) => arity);
  embedAll(result, parts, arities, layout.boxes, bundled(layout.reads), bundled(layout.writes));
  return result.finish(bundled(layout.inputs), bundled(layout.outputs));
}

/** Each wire becomes a bundle of consecutive wires. Gives the function that replaces each wire of a list by its bundle. */
function addBundles(
  result: Assembler,
  layout: Layout,
  onTypes: TypeMap,
): (wires: Uint32Array) => Uint32Array {
  if (!layout.sorts && onTypes.sort(null) === 1) {
    result.addWires(layout.wireCount);
    return (wires) => wires;
  }
  const start = new Uint32Array(layout.wireCount + 1);
  for (let w = 0; w < layout.wireCount; w++)
    start[w] = result.addWires(onTypes.sort(sortOf(layout, w)));
  start[layout.wireCount] = result.wireCount;
  return (wires) => {
    const bundles = allocate(
      Uint32Array,
      wires.reduce((sum, w) => sum + start[w + 1] - start[w], 0),
    );
    for (let p = 0, at = 0; p < wires.length; p++)
      for (let w = start[wires[p]]; w < start[wires[p] + 1]; w++) bundles[at++] = w;
    return bundles;
  };
}

/** Glues in the part for each box, on the next wires of `reads` and of `writes`. */
function embedAll(
  result: Assembler,
  parts: readonly Part[],
  arities: Uint32Array,
  boxes: Layout["boxes"],
  reads: Uint32Array,
  writes: Uint32Array,
): void {
  const ports = new Uint32Array(
    parts.reduce((most, { boundary }) => Math.max(most, boundary.length), 0),
  );
  for (let b = 0, p = 0, q = 0; b < boxes.length; b++) {
    const part = parts[boxes[b]];
    const arity = arities[boxes[b]];
    for (let i = 0; i < arity; i++) ports[i] = reads[p++];
    for (let i = arity; i < part.boundary.length; i++) ports[i] = writes[q++];
    result.embed(part, ports);
  }
}

function imageOf(
  g: Generator,
  hypergraphs: FamilyMeanings<Hypergraph>,
  onTypes: TypeMap,
): Hypergraph {
  const type = { dom: onTypes.ob(g.dom), cod: onTypes.ob(g.cod) };
  const image =
    familyMeaningOf(hypergraphs, g) ?? singleton(generator(g.name, type.dom, type.cod, g.data));
  layoutOf(image);
  if (sameType(image, type)) return image;
  throw new HarpstringError(
    "TYPE_MISMATCH",
    `The image of ${showGenerator(g)} must have type ${showType(type)}, not ${showType(image)}.`,
  );
}
