import { HarpstringError } from "@harpstring/sparse";
import { allocate, copy } from "@harpstring/sparse/kernels";
import { Assembler } from "../assembler.js";
import { singleton } from "../elementary.js";
import { type Generator, generator, isGenerator } from "../generator.js";
import { type Har, requireHar } from "../har.js";
import { showType } from "../messages.js";
import { normalOb, type Ob, type Sort, sameType, sortsOf, widthOf } from "../ob.js";
import { leftBoundaryOrder } from "../renumber.js";
import { Wiring } from "../wiring/wiring.js";
import { type Meanings, meaningOf } from "./meanings.js";

/**
 * Applies a symmetric monoidal functor: each generator becomes a diagram, and each sort a list of
 * sorts. Whatever is given no image stays, with its type mapped. O(size + size of the result).
 */
export function substitute(
  f: Har,
  diagrams: Meanings<Har>,
  sorts: (sort: Sort) => Ob | undefined = () => undefined,
): Har {
  const graph = new Wiring(f);
  const { labels, labelOf } = f;
  const sortImages = new Map<Sort, Ob>();
  const imageOfSort = (sort: Sort): Ob => {
    if (!sortImages.has(sort)) sortImages.set(sort, normalOb(sorts(sort) ?? [sort]));
    return sortImages.get(sort) as Ob;
  };
  const imageOfOb = (ob: Ob): Ob => {
    // Plain wires that stay plain are only counted, so there may be any number of them.
    const plain = imageOfSort(null);
    if (typeof ob === "number" && typeof plain === "number") return normalOb(ob * plain);
    return normalOb(sortsOf(ob).flatMap((sort) => sortsOf(imageOfSort(sort))));
  };
  const images = labels.map((label) =>
    isGenerator(label) ? imageOf(label, diagrams, imageOfOb) : null,
  );
  const widths = labels.map((label) => (isGenerator(label) ? 0 : widthOf(imageOfSort(label))));

  // Wire w becomes a bundle: the result's wires bundles[start[w] … start[w + 1]).
  const start = allocate(Uint32Array, f.size + 1);
  const dom = imageOfOb(f.dom);
  const total = { size: widthOf(dom), arity: widthOf(dom), coarity: 0, generatorCount: 0 };
  start[0] = 0;
  for (let v = 0; v < f.size; v++) {
    const diagram = images[labelOf[v]]?.diagram;
    start[v + 1] = start[v] + widths[labelOf[v]];
    total.size += diagram ? diagram.size - diagram.arity : 0;
    total.generatorCount += diagram ? diagram.generatorCount : 0;
  }
  for (const w of f.outputs) total.coarity += widths[labelOf[w]];
  const result = new Assembler(total);
  const bundles = allocate(Uint32Array, start[f.size]);
  const read = (w: number, wires: Uint32Array, at: number): number => {
    copy(wires, at, bundles, start[w], start[w + 1]);
    return at + widths[labelOf[w]];
  };

  let input = result.addInputs(dom);
  for (const w of graph.inputs) for (let p = start[w]; p < start[w + 1]; p++) bundles[p] = input++;
  for (const v of graph.schedule()) {
    const { diagram, inputs, outputs } = images[labelOf[v]] as Image;
    for (let port = 0, at = 0; port < graph.arity(v); port++)
      at = read(graph.input(v, port), inputs, at);
    result.embed(diagram, inputs, outputs);
    for (let port = 0, at = 0; port < graph.coarity(v); port++) {
      const w = graph.output(v, port);
      for (let p = start[w]; p < start[w + 1]; p++) bundles[p] = outputs[at++];
    }
  }
  const outputs = allocate(Uint32Array, total.coarity);
  f.outputs.reduce((at, w) => read(w, outputs, at), 0);
  return result.finish(outputs);
}

/** A generator's replacement, with room for the wires of one use. */
interface Image {
  readonly diagram: Har;
  readonly inputs: Uint32Array;
  readonly outputs: Uint32Array;
}

function imageOf(g: Generator, diagrams: Meanings<Har>, imageOfOb: (ob: Ob) => Ob): Image {
  const type = { dom: imageOfOb(g.dom), cod: imageOfOb(g.cod) };
  const diagram = meaningOf(diagrams, g) ?? singleton(generator(g.name, type.dom, type.cod));
  requireHar(diagram);
  if (!sameType(diagram, type)) {
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `The image of ${JSON.stringify(g.name)} must have type ${showType(type)}, not ${showType(diagram)}.`,
    );
  }
  return {
    diagram: leftBoundaryOrder(diagram),
    inputs: new Uint32Array(diagram.arity),
    outputs: new Uint32Array(diagram.coarity),
  };
}
