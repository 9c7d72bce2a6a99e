import { HarpstringError } from "@harpstring/sparse";
import { allocate, copy, fillCounting, histogram } from "@harpstring/sparse/internal";
import { requireHar } from "../arguments.js";
import { Assembler } from "../assembler.js";
import { singleton } from "../elementary.js";
import { type Generator, generator } from "../generator.js";
import { type Har, layoutOf } from "../har.js";
import { showGenerator, showType } from "../messages.js";
import { type Ob, type Sort, sameType, sortAt, widthOf } from "../ob.js";
import { type FamilyMeanings, familyMeaningOf } from "./meanings.js";
import { TypeMap } from "./type-map.js";

/**
 * Applies a symmetric monoidal functor: each generator becomes a diagram, and each sort a list of
 * sorts. Whatever is given no image stays, with its type mapped. O(size + size of the result).
 *
 * @example
 * import { compose, generator, generatorCounts, singleton, substitute } from "harpstring/har";
 * const step = singleton(generator("step", 1, 1));
 * const f = substitute(singleton(generator("twice", 1, 1)), { twice: compose(step, step) });
 * console.log(generatorCounts(f)); // Map(1) { 'step' => 2 }
 */
export function substitute(
  f: Har,
  diagrams: FamilyMeanings<Har>,
  sorts: (sort: Sort) => Ob | undefined = () => undefined,
): Har {
  const { generators, boxes, reads, outputs } = layoutOf(f);
  const onTypes = new TypeMap(sorts);
  const images = generators.map((g) => imageOf(g, diagrams, onTypes));
  const [dom, cod] = [onTypes.ob(f.dom), onTypes.ob(f.cod)];

  const total = {
    size: widthOf(dom),
    arity: widthOf(dom),
    coarity: widthOf(cod),
    generatorCount: 0,
  };
  let bundled = total.arity;
  for (const [label, count] of histogram(boxes, generators.length).entries()) {
    const { diagram } = images[label];
    total.size += count * (diagram.size - diagram.arity);
    total.generatorCount += count * diagram.generatorCount;
    bundled += count * diagram.coarity;
  }
  const result = new Assembler(total);

  // Wire w becomes a bundle: the result's wires bundles[start[w] … start[w + 1]). A box has none.
  const bundles = allocate(Uint32Array, bundled);
  const start = allocate(Uint32Array, f.size + 1);
  const unbundle = (
    wires: Uint32Array,
    from: number,
    to: number,
    target: Uint32Array,
  ): Uint32Array => {
    for (let p = from, at = 0; p < to; p++) {
      copy(target, at, bundles, start[wires[p]], start[wires[p] + 1]);
      at += start[wires[p] + 1] - start[wires[p]];
    }
    return target;
  };

  fillCounting(bundles, 0, total.arity, result.addInputs(dom));
  start[0] = 0;
  for (let w = 0; w < f.arity; w++)
    start[w + 1] = start[w] + widthOf(onTypes.sort(sortAt(f.dom, w)));
  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const { diagram, inputs, widths } = images[boxes[b]];
    const { arity } = generators[boxes[b]];
    result.embed(diagram, unbundle(reads, p, p + arity, inputs), bundles, start[v]);
    p += arity;
    start[v + 1] = start[v++];
    for (let port = 0; port < widths.length; port++, v++) start[v + 1] = start[v] + widths[port];
  }
  return result.finish(unbundle(outputs, 0, outputs.length, allocate(Uint32Array, total.coarity)));
}

/** A generator's replacement. */
interface Image {
  readonly diagram: Har;
  /** Room for the wires that one use of it reads. */
  readonly inputs: Uint32Array;
  /** How many wires each output of the generator becomes. */
  readonly widths: Uint32Array;
}

function imageOf(g: Generator, diagrams: FamilyMeanings<Har>, onTypes: TypeMap): Image {
  const type = { dom: onTypes.ob(g.dom), cod: onTypes.ob(g.cod) };
  const diagram =
    familyMeaningOf(diagrams, g) ?? singleton(generator(g.name, type.dom, type.cod, g.data));
  requireHar(diagram);
  if (!sameType(diagram, type)) {
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `The image of ${showGenerator(g)} must have type ${showType(type)}, not ${showType(diagram)}.`,
    );
  }
  const widths = new Uint32Array(g.coarity).map((_, port) =>
    widthOf(onTypes.sort(sortAt(g.cod, port))),
  );
  return { diagram, inputs: new Uint32Array(diagram.arity), widths };
}
