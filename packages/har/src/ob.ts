import { HarpstringError } from "@harpstring/sparse";
import { wrongArgument } from "@harpstring/sparse/internal";
import { requireWithinLimit } from "./limit.js";

/** What a wire carries: a name, or null for the plain wire of a one-sort PROP. */
export type Sort = string | null;

/** An object of the category: a count of plain wires, or each wire's sort. */
export type Ob = number | readonly Sort[];

/** The number of wires in an object, as a literal type where the compiler knows it. */
export type Width<O extends Ob> = O extends readonly Sort[] ? O["length"] : O;

/** Anything with a type: a generator, a diagram, a term. */
export interface Typed {
  readonly dom: Ob;
  readonly cod: Ob;
}

/** Checks `ob`, and gives its normal form: a count if all wires are plain, else a frozen copy. O(length). */
export function normalOb(ob: Ob): Ob {
  if (typeof ob === "number" && Number.isInteger(ob) && ob >= 0) {
    requireWithinLimit(ob);
    return ob;
  }
  const sorts: unknown[] | null = Array.isArray(ob) ? [...ob] : null;
  if (!sorts?.every((sort) => sort === null || typeof sort === "string")) {
    throw wrongArgument("a type, which is a count of wires or an array of sort names", ob);
  }
  return sorts.every((sort) => sort === null) ? sorts.length : Object.freeze(sorts);
}

/** How many wires `ob` has. O(1). */
export function widthOf(ob: Ob): number {
  return typeof ob === "number" ? ob : ob.length;
}

/** The sort of wire `i`. O(1). */
export function sortAt(ob: Ob, i: number): Sort {
  return typeof ob === "number" ? null : ob[i];
}

/** A list of sorts is an ordinary array, and a longer one could exhaust the heap. */
const WIDEST_SORTED = 2 ** 24;

/** Each wire's sort. Refuses a count past 2²⁴. O(width). */
export function sortsOf(ob: Ob): readonly Sort[] {
  if (typeof ob !== "number") return ob;
  if (ob <= WIDEST_SORTED) return new Array<Sort>(ob).fill(null);
  throw new HarpstringError("TOO_LARGE", `A type with sorts has up to 2^24 wires, not ${ob}.`);
}

/** a ⊗ b. O(1) for counts, else O(width). */
export function concatObs(a: Ob, b: Ob): Ob {
  return typeof a === "number" && typeof b === "number" ? a + b : sortsOf(a).concat(sortsOf(b));
}

/** a₁ ⊗ … ⊗ aₙ, of objects in normal form, in normal form. O(n) for counts, else O(width). */
export function tensorObs(obs: readonly Ob[]): Ob {
  let width = 0;
  let sorted: Ob | undefined;
  for (const ob of obs) {
    width += widthOf(ob);
    if (typeof ob !== "number") sorted = ob;
  }
  if (sorted === undefined) return width;
  if (widthOf(sorted) === width) return sorted;
  const sorts: Sort[] = [];
  for (const ob of obs) {
    const part = sortsOf(ob);
    for (let i = 0; i < part.length; i++) sorts.push(part[i]);
  }
  return Object.freeze(sorts);
}

/** The first wire at which two objects differ, or −1. O(1) for counts, else O(width). */
export function firstDifference(a: Ob, b: Ob): number {
  if (a === b) return -1;
  const shared = Math.min(widthOf(a), widthOf(b));
  if (typeof a !== "number" || typeof b !== "number") {
    for (let i = 0; i < shared; i++) if (sortAt(a, i) !== sortAt(b, i)) return i;
  }
  return widthOf(a) === widthOf(b) ? -1 : shared;
}

/** Whether the inputs agree, and the outputs. O(1) for counts, else O(width). */
export function sameType(f: Typed, g: Typed): boolean {
  return firstDifference(f.dom, g.dom) < 0 && firstDifference(f.cod, g.cod) < 0;
}
