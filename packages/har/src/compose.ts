import { allocate, copy, copyRenumbered } from "@harpstring/sparse/internal";
import { operandsOf, requireComposable } from "./arguments.js";
import { concatenateBoxes } from "./concatenate.js";
import { Diagram, type Har } from "./har.js";
import { requireWithinLimit } from "./limit.js";
import { joinNumberings } from "./numbering.js";

/**
 * f ; g ; …: first f, then g, and so on. O(total size).
 *
 * @example
 * import { compose, generator, singleton } from "harpstring/har";
 * const copy = singleton(generator("copy", 1, 2));
 * const add = singleton(generator("add", 2, 1));
 * console.log(compose(copy, add)); // Har(1 → 1, 2 generators, 4 wires)
 */
export function compose(...fs: readonly Har[]): Har;
/** f ; g, in the form that `reduce` takes. For a long list, `composeAll` is linear where `reduce` is quadratic. */
export function compose(f: Har, g: Har): Har;
export function compose(...fs: readonly Har[]): Har {
  return composeAll(operandsOf(fs));
}

/**
 * f₁ ; … ; fₙ, for n ≥ 1: the boxes of each in turn, with each one's inputs glued to the outputs of
 * the one before. O(total size).
 */
export function composeAll(fs: readonly Har[]): Har {
  requireComposable(fs);
  const first = fs[0];
  const last = fs[fs.length - 1];
  const size = fs.reduce((sum, f) => sum + f.size - f.arity, first.arity);
  requireWithinLimit(size);

  const { generators, boxes } = concatenateBoxes(fs);
  const reads = allocate(Uint32Array, size - boxes.length - last.coarity);
  copy(reads, 0, first.layout.reads, 0, first.layout.reads.length);
  let { outputs } = first.layout;
  for (let i = 1, p = first.layout.reads.length, end = first.size; i < fs.length; i++) {
    // Input w of g is glued to boundary[w]. Its other nodes move up, to follow those before it.
    const g = fs[i];
    const boundary = outputs;
    const shift = end - g.arity;
    outputs = allocate(Uint32Array, g.coarity);
    copyRenumbered(reads, p, g.layout.reads, boundary, shift);
    copyRenumbered(outputs, 0, g.layout.outputs, boundary, shift);
    p += g.layout.reads.length;
    end = shift + g.size;
  }
  const numbering = joinNumberings(first.arity, fs, size);
  return new Diagram({
    dom: first.dom,
    cod: last.cod,
    generators,
    boxes,
    reads,
    outputs,
    numbering,
  });
}
