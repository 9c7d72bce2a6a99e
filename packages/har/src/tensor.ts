import { allocate, copyShiftedParts } from "@harpstring/sparse/internal";
import { operandsOf, requireHars } from "./arguments.js";
import { concatenateBoxes } from "./concatenate.js";
import { Diagram, type Har } from "./har.js";
import { Signature } from "./label-table.js";
import { requireWithinLimit } from "./limit.js";
import { hasInputsFirst, joinNumberings } from "./numbering.js";
import { tensorObs, widthOf } from "./ob.js";

/**
 * f ⊗ g ⊗ …: f above g, and so on. O(total size).
 *
 * @example
 * import { generator, identity, singleton, tensor } from "harpstring/har";
 * const add = singleton(generator("add", 2, 1));
 * console.log(tensor(add, identity(1))); // Har(3 → 2, 1 generator, 4 wires)
 */
export function tensor(...fs: readonly Har[]): Har;
/** f ⊗ g, in the form that `reduce` takes. For a long list, `tensorAll` is linear where `reduce` is quadratic. */
export function tensor(f: Har, g: Har): Har;
export function tensor(...fs: readonly Har[]): Har {
  return tensorAll(operandsOf(fs));
}

/** f₁ ⊗ … ⊗ fₙ: the disjoint union, laid out as all the inputs and then the boxes of each in turn. O(total size). */
export function tensorAll(fs: readonly Har[]): Har {
  requireHars(fs);
  const size = fs.reduce((sum, f) => sum + f.size, 0);
  requireWithinLimit(size);
  const dom = tensorObs(fs.map((f) => f.dom));
  const cod = tensorObs(fs.map((f) => f.cod));

  const { generators, boxes } = concatenateBoxes(fs, signatureOf(fs));
  const reads = allocate(Uint32Array, size - boxes.length - widthOf(cod));
  const outputs = allocate(Uint32Array, widthOf(cod));
  for (let i = 0, input = 0, output = 0, p = 0, end = widthOf(dom); i < fs.length; i++) {
    // The inputs of f follow the inputs before them, and its other nodes follow all that is placed.
    const f = fs[i];
    const shift = end - f.arity;
    copyShiftedParts(reads, p, f.layout.reads, f.arity, input, shift);
    copyShiftedParts(outputs, output, f.layout.outputs, f.arity, input, shift);
    input += f.arity;
    output += f.coarity;
    p += f.layout.reads.length;
    end = shift + f.size;
  }
  const numbering = joinNumberings(widthOf(dom), fs, size);
  return new Diagram({ dom, cod, generators, boxes, reads, outputs, numbering });
}

/** The order of generators is released: those of operands whose inputs are numbered first come first. */
function signatureOf(fs: readonly Har[]): Signature {
  const signature = new Signature();
  if (!fs.every(hasInputsFirst))
    for (const f of fs.filter(hasInputsFirst)) signature.merge(f.layout.generators);
  return signature;
}
