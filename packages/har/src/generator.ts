import { HarpstringError } from "@harpstring/sparse";
import { describe, wrongArgument } from "@harpstring/sparse/internal";
import { requireWithinLimit } from "./limit.js";
import { normalOb, type Ob, sameType, type Width, widthOf } from "./ob.js";

/**
 * An operation of the signature. Two generators with one name and one type are the same.
 *
 * The type arguments are its wire counts, where the compiler knows them, for `build` to use. No
 * field depends on them, so a variable that holds one generator can hold any other.
 */
export interface Generator<_Arity extends number = number, _Coarity extends number = number> {
  readonly kind: "generator";
  readonly name: string;
  readonly dom: Ob;
  readonly cod: Ob;
  readonly arity: number;
  readonly coarity: number;
}

/**
 * Under this key a checked generator points to itself, so neither a copy nor an object that inherits
 * from it passes for checked. The key is shared by every copy of this package.
 */
const CHECKED = Symbol.for("harpstring.generator");

/** Under this key a checked copy points to the object that the user made. */
const GIVEN = Symbol.for("harpstring.givenGenerator");

function markChecked<G extends Generator>(g: G): G {
  return Object.freeze(Object.defineProperty(g, CHECKED, { value: g }));
}

/** The generator `name : dom → cod`. O(1) for counts, else O(width). */
export function generator<const Dom extends Ob, const Cod extends Ob>(
  name: string,
  dom: Dom,
  cod: Cod,
): Generator<Width<Dom>, Width<Cod>> {
  if (typeof name !== "string") throw wrongArgument("a string for a generator's name", name);
  const type = { dom: normalOb(dom), cod: normalOb(cod) };
  const arity = widthOf(type.dom);
  const coarity = widthOf(type.cod);
  requireWithinLimit(arity + 1 + coarity);
  return markChecked({ kind: "generator", name, ...type, arity, coarity });
}

/** Whether `value` is a generator, from any copy of this package. O(1). */
export function isGenerator(value: unknown): value is Generator {
  return typeof value === "object" && value !== null && (value as Generator).kind === "generator";
}

/**
 * The generator in a form that a diagram can keep: consistent, and safe from later changes. That is
 * `g` itself if `generator` made it, in O(1). An object made by hand is checked and copied, in O(ports).
 */
export function checkedGenerator(g: Generator): Generator {
  if (!isGenerator(g))
    throw wrongArgument("a generator", g, "make one with generator(name, dom, cod)");
  if ((g as { [CHECKED]?: unknown })[CHECKED] === g) return g;

  const made = generator(g.name, g.dom, g.cod);
  for (const [count, side] of [
    ["arity", "dom"],
    ["coarity", "cod"],
  ] as const) {
    if (g[count] === made[count]) continue;
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `The generator ${JSON.stringify(made.name)} contradicts itself: its ${side} is ${describe(g[side])}, but its ${count} is ${describe(g[count])}. Make it with generator(name, dom, cod).`,
    );
  }
  return markChecked(Object.defineProperty({ ...g, ...made }, GIVEN, { value: g }));
}

/**
 * The generator to hand to a user's code: the very object that they made by hand, with its methods
 * and its identity, unless they have changed its name or type since. O(1) for counts, else O(width).
 */
export function asGiven(g: Generator): Generator {
  const given = (g as { [GIVEN]?: Generator })[GIVEN];
  if (given?.arity !== g.arity || given.coarity !== g.coarity) return g;
  return sameGenerator(given, g) ? given : g;
}

/** Refuses anything but a consistent generator. O(1) if `generator` made it, else O(ports). */
export function requireGenerator(value: Generator): void {
  checkedGenerator(value);
}

/** Whether the names and the types agree. O(1) for counts, else O(width). */
export function sameGenerator(g: Generator, h: Generator): boolean {
  return g === h || (g.name === h.name && sameType(g, h));
}
