import { type Generator, type Har, HarpstringError, type Ob } from "@harpstring/har";
import {
  checkedGenerator,
  compositionError,
  normalOb,
  operandsOf,
  requireHar,
  Wiring,
  widthOf,
} from "@harpstring/har/internal";
import { invertPermutation } from "@harpstring/sparse";
import { sameRope } from "./rope.js";
import { requireTerm, type Term } from "./term.js";
import {
  codRope,
  domRope,
  identityLeaf,
  inParallel,
  inSeries,
  leaf,
  permutationLeaf,
  swapLeaf,
} from "./unchecked.js";

/** id : ob → ob. O(1) for a count, else O(width). */
export function id(ob: Ob): Term {
  return identityLeaf(normalOb(ob), false);
}

/** σ : a ⊗ b → b ⊗ a. O(1) for counts, else O(width). */
export function swap(a: Ob, b: Ob): Term {
  return swapLeaf(normalOb(a), normalOb(b), false);
}

/** The wiring whose output i carries input order[i]. The inputs are plain unless `dom` says otherwise. O(width). */
export function perm(order: ArrayLike<number>, dom?: Ob): Term {
  const type = normalOb(dom ?? order?.length ?? 0);
  invertPermutation(order, widthOf(type));
  return permutationLeaf(new Uint32Array(order), type, false);
}

/** The term of one generator. O(1) without sorts, else O(ports). */
export function gen(given: Generator): Term {
  const g = checkedGenerator(given);
  return leaf({ is: "generator", generator: g, dom: g.dom, cod: g.cod });
}

/** A built diagram as a term, which `toHar` copies in. O(labels + boundary). */
export function embed(f: Har): Term {
  requireHar(f);
  if (f.generatorCount > 0) return leaf({ is: "diagram", diagram: f, dom: f.dom, cod: f.cod });
  const { inputs, outputs } = new Wiring(f);
  const placeOf = invertPermutation(inputs);
  return permutationLeaf(
    outputs.map((w) => placeOf[w]),
    f.dom,
    false,
  );
}

/**
 * s ; t ; …: first s, then t, and so on. A mismatch of wires or sorts is an error at once. O(1) a
 * term without sorts; with sorts, at worst the width of each joint.
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { gen, printTerm, seq } from "harpstring/syntax";
 * const f = gen(generator("f", 1, 1));
 * console.log(printTerm(seq(f, f, f))); // f ; f ; f
 */
export function seq(...terms: readonly Term[]): Term;
/** s ; t, in the form that `reduce` takes. */
export function seq(s: Term, t: Term): Term;
export function seq(...given: readonly Term[]): Term {
  const terms = operandsOf(given);
  if (terms.length === 0) {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      "An empty composition has no type: start with an identity.",
    );
  }
  let result = terms[0];
  requireTerm(result);
  for (let i = 1; i < terms.length; i++) {
    const t = terms[i];
    requireTerm(t);
    if (!sameRope(codRope(result), domRope(t)))
      throw compositionError(terms[i - 1], t, terms.length > 2 ? ` (terms ${i - 1} and ${i})` : "");
    result = inSeries(result, t);
  }
  return result;
}

/**
 * s ⊗ t ⊗ …: s above t, and so on. O(1) a term.
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { gen, id, par, printTerm } from "harpstring/syntax";
 * console.log(printTerm(par(gen(generator("f", 1, 1)), id(1)))); // f * id
 */
export function par(...terms: readonly Term[]): Term;
/** s ⊗ t, in the form that `reduce` takes. */
export function par(s: Term, t: Term): Term;
export function par(...given: readonly Term[]): Term {
  const terms = operandsOf(given);
  for (const t of terms) requireTerm(t);
  return terms.length === 0 ? id(0) : terms.reduce(inParallel);
}
