// The formulas on diagrams: each converts its operands to tuples, and its result back.
import { operandsOf, requireComposable, requireHars } from "../arguments.js";
import type { Generator } from "../generator.js";
import type { Har } from "../har.js";
import { requireWithinLimit } from "../limit.js";
import type { Ob } from "../ob.js";
import { formulas } from "./formulas.js";
import { fromTrustedTuple, toTuple } from "./tuple.js";

/** f permuted by its L. O(size). */
export function leftBoundaryOrder(f: Har): Har {
  return fromTrustedTuple(formulas.leftBoundaryOrder(toTuple(f)));
}

/** f permuted by its R. O(size). */
export function rightBoundaryOrder(f: Har): Har {
  return fromTrustedTuple(formulas.rightBoundaryOrder(toTuple(f)));
}

/** id : ob → ob. O(width). */
export function identity(ob: Ob): Har {
  return fromTrustedTuple(formulas.identity(ob));
}

/** σ : a ⊗ b → b ⊗ a. O(width). */
export function symmetry(a: Ob, b: Ob): Har {
  return fromTrustedTuple(formulas.symmetry(a, b));
}

/** The diagram of one box. O(ports). */
export function singleton(g: Generator): Har {
  return fromTrustedTuple(formulas.singleton(g));
}

/** f ⊗ g ⊗ …. O(size) for each operand. */
export function tensor(...fs: readonly Har[]): Har;
/** f ⊗ g, in the form that `reduce` takes. */
export function tensor(first: Har, second: Har): Har;
export function tensor(...given: readonly Har[]): Har {
  const fs = operandsOf(given);
  requireHars(fs);
  requireWithinLimit(fs.reduce((sum, f) => sum + f.size, 0));
  if (fs.length === 0) return identity(0);
  return fs.reduce((f, g) => fromTrustedTuple(formulas.tensor(toTuple(f), toTuple(g))));
}

/** f ; g ; …. O(size) for each operand. */
export function compose(...fs: readonly Har[]): Har;
/** f ; g, in the form that `reduce` takes. */
export function compose(first: Har, second: Har): Har;
export function compose(...given: readonly Har[]): Har {
  const fs = operandsOf(given);
  requireComposable(fs);
  requireWithinLimit(fs.reduce((sum, f) => sum + f.size - f.arity, fs[0].arity));
  return fs.reduce((f, g) => fromTrustedTuple(formulas.compose(toTuple(f), toTuple(g))));
}
