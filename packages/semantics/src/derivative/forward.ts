import type { Har } from "@harpstring/har";
import { concatObs } from "@harpstring/har/internal";
import type { DerivativeOptions, Lenses } from "./lens.js";
import { Passes } from "./passes.js";

/**
 * For f : A → B, the diagram A ⊗ A′ → B ⊗ B′ that gives f's value, and the change of its outputs for a change of
 * its inputs. Each lens needs a `tangent`. O(size + size of the result).
 *
 * @example
 * import { singleton } from "harpstring/har";
 * import { compileReal, forwardDerivative, real, realLenses } from "harpstring/semantics";
 * // 3 × 4, and how fast it changes with the first factor.
 * const derivative = forwardDerivative(singleton(real.mul), realLenses());
 * console.log(compileReal(derivative).run([3, 4, 1, 0]).join(" ")); // 12 4
 */
export function forwardDerivative(f: Har, lenses: Lenses, options?: DerivativeOptions): Har {
  const passes = new Passes(f, lenses, "tangent", options);
  const writer = passes.writer(concatObs(f.dom, passes.changeIn), "both");
  const { outputs, residuals } = passes.forward(writer);
  const changes = passes.tangent(writer, residuals, f.arity);
  return writer.finish(concatObs(f.cod, passes.changeOut), outputs, changes);
}
