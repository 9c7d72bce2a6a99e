// Reverse derivatives as lenses, after Wilson and Zanasi, "Data-Parallel Algorithms for String Diagrams".
import type { Har } from "@harpstring/har";
import { concatObs, widthOf } from "@harpstring/har/internal";
import { identityPermutation } from "@harpstring/sparse";
import type { DerivativeOptions, Lens, Lenses } from "./lens.js";
import { Passes } from "./passes.js";

/**
 * For f : A → B, the diagram A ⊗ B′ → B ⊗ A′ that gives f's value, and takes a change of its outputs back to a
 * change of its inputs. If B′ is one number, 1, that is the gradient. O(size + size of the result).
 *
 * @example
 * import { singleton } from "harpstring/har";
 * import { compileReal, real, realLenses, reverseDerivative } from "harpstring/semantics";
 * const d = reverseDerivative(singleton(real.mul), realLenses());
 * console.log(compileReal(d).run([3, 4, 1]).join(" ")); // 12 4 3
 */
export function reverseDerivative(f: Har, lenses: Lenses, options?: DerivativeOptions): Har {
  const passes = new Passes(f, lenses, "backward", options);
  const writer = passes.writer(concatObs(f.dom, passes.changeOut), "both");
  const { outputs, residuals } = passes.forward(writer);
  const changes = passes.backward(writer, residuals, f.arity);
  return writer.finish(concatObs(f.cod, passes.changeIn), outputs, changes);
}

/** The halves of the reverse derivative apart: the lens of a whole diagram. Its residual is that of each box in turn, and it has no `tangent`. O(size + size of the result). */
export function lensOf(f: Har, lenses: Lenses, options?: DerivativeOptions): Lens {
  const passes = new Passes(f, lenses, "backward", options);
  const residual = passes.residual();
  const there = passes.writer(f.dom, "forward");
  const { outputs, residuals } = passes.forward(there);
  const back = passes.writer(concatObs(residual, passes.changeOut), "other");
  const changes = passes.backward(back, identityPermutation(widthOf(residual)), widthOf(residual));
  return {
    forward: there.finish(concatObs(f.cod, residual), outputs, residuals),
    backward: back.finish(passes.changeIn, changes),
  };
}
