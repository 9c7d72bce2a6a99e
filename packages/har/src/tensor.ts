import { allocate } from "@harpstring/sparse/kernels";
import { Assembler } from "./assembler.js";
import { type Har, requireHars } from "./har.js";
import { operandsOf } from "./operands.js";

/** f ⊗ g ⊗ …: f above g, and so on. O(total size). */
export function tensor(...fs: readonly Har[]): Har;
/** f ⊗ g, in the form that `reduce` takes. For a long list, `tensorAll` is linear where `reduce` is quadratic. */
export function tensor(f: Har, g: Har): Har;
export function tensor(...fs: readonly Har[]): Har {
  return tensorAll(operandsOf(fs));
}

/** f₁ ⊗ … ⊗ fₙ: all the inputs, then the rest of each diagram. O(total size). */
export function tensorAll(fs: readonly Har[]): Har {
  requireHars(fs);
  const total = { size: 0, arity: 0, coarity: 0, generatorCount: 0 };
  for (const f of fs) {
    total.size += f.size;
    total.arity += f.arity;
    total.coarity += f.coarity;
    total.generatorCount += f.generatorCount;
  }

  const result = new Assembler(total);
  const outputs = allocate(Uint32Array, total.coarity);
  for (const f of fs) result.addInputsOf(f);
  let input = 0;
  let output = 0;
  for (const f of fs) {
    result.embed(f, input, outputs, output);
    input += f.arity;
    output += f.coarity;
  }
  return result.finish(outputs);
}
