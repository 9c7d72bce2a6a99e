import { HarpstringError } from "@harpstring/sparse";
import { describe, wrongArgument } from "@harpstring/sparse/internal";
import { dataText, frozenData, sameData } from "./data.js";
import { requireWithinLimit } from "./limit.js";
import { normalOb, type Ob, sameType, type Width, widthOf } from "./ob.js";

/**
 * An operation of the signature. Two generators with one name, one type and equal data are the same.
 * Those that share a name are a family, whose members may differ in type if they differ in data.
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
  /** A frozen JSON value, if it was made with one. */
  readonly data?: unknown;
}

/** A generator whose data has a known type. */
export interface GeneratorWith<Data, Arity extends number = number, Coarity extends number = number>
  extends Generator<Arity, Coarity> {
  readonly data: Readonly<Data>;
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

/**
 * A generator with data. Programs make these by the million, and a private field marks one as checked
 * in a fifth of the time that the key takes. Another copy of this package checks it again.
 */
class Member implements Generator {
  /** Data that is no number, from the start. Otherwise V8 lays out every member anew when the first fraction turns up. */
  static readonly first = /* @__PURE__ */ new Member("", 0, 0, 0, 0, null);

  readonly kind = "generator";
  readonly #isChecked = true;

  constructor(
    readonly name: string,
    readonly dom: Ob,
    readonly cod: Ob,
    readonly arity: number,
    readonly coarity: number,
    readonly data: unknown,
  ) {
    Object.freeze(this);
  }

  static is(g: Generator): boolean {
    // A clone or a proxy has the class but not the field. To read it is far quicker than to test for it.
    try {
      return g instanceof Member && g.#isChecked;
    } catch {
      return false;
    }
  }
}

/**
 * The generator `name(data) : dom → cod`. The data is any JSON value, and is copied and frozen; the
 * order of its keys does not count. O(width + data).
 *
 *     const constant = (value: number) => generator("const", 0, 1, value);
 *     const copy = (sort: string) => generator("copy", [sort], [sort, sort], sort);
 *
 * @example
 * import { generator } from "harpstring/har";
 * const three = generator("const", 0, 1, 3);
 * console.log(three.name, three.data); // const 3
 */
export function generator<const Dom extends Ob, const Cod extends Ob, Data>(
  name: string,
  dom: Dom,
  cod: Cod,
  data: Data,
): GeneratorWith<Data, Width<Dom>, Width<Cod>>;
/**
 * The generator `name : dom → cod`. O(1) for counts, else O(width).
 *
 * @example
 * import { generator } from "harpstring/har";
 * console.log(generator("add", 2, 1).arity); // 2
 * console.log(generator("brew", ["Water", "Leaves"], ["Tea"]).cod); // [ 'Tea' ]
 */
export function generator<const Dom extends Ob, const Cod extends Ob>(
  name: string,
  dom: Dom,
  cod: Cod,
): Generator<Width<Dom>, Width<Cod>>;
export function generator(name: string, givenDom: Ob, givenCod: Ob, data?: unknown): Generator {
  if (typeof name !== "string") throw wrongArgument("a string for a generator's name", name);
  const dom = normalOb(givenDom);
  const cod = normalOb(givenCod);
  const arity = widthOf(dom);
  const coarity = widthOf(cod);
  requireWithinLimit(arity + 1 + coarity);
  if (data !== undefined) return new Member(name, dom, cod, arity, coarity, frozenData(data));
  return markChecked({ kind: "generator", name, dom, cod, arity, coarity });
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
  if (isChecked(g)) return g;

  const made = generator(g.name, g.dom, g.cod, dataOf(g));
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
  const { data: _, ...fields } = g;
  return markChecked(Object.defineProperty({ ...fields, ...made }, GIVEN, { value: g }));
}

function isChecked(g: Generator): boolean {
  return Member.is(g) || (g as { [CHECKED]?: unknown })[CHECKED] === g;
}

/** On an object made by hand, a `data` that is not JSON is only one more field of the user's own. */
function dataOf(g: Generator): unknown {
  if (g.data === undefined || isChecked(g)) return g.data;
  try {
    return frozenData(g.data);
  } catch {
    return undefined;
  }
}

/** The object from which a checked generator was copied, if it was made by hand. O(1). */
export function handMadeOf(g: Generator): Generator | undefined {
  return g instanceof Member ? undefined : (g as { [GIVEN]?: Generator })[GIVEN];
}

/**
 * The generator to hand to a user's code: the very object that they made by hand, with its methods
 * and its identity, unless they have changed its name, type or data since. O(1) for counts, else O(width).
 */
export function asGiven(g: Generator): Generator {
  const given = handMadeOf(g);
  if (given?.arity !== g.arity || given.coarity !== g.coarity) return g;
  return sameGenerator(given, g) ? given : g;
}

/** Refuses anything but a consistent generator. O(1) if `generator` made it, else O(ports). */
export function requireGenerator(value: Generator): void {
  checkedGenerator(value);
}

/** Whether the names, the types and the data agree. O(1) for counts, else O(width). */
export function sameGenerator(g: Generator, h: Generator): boolean {
  return g === h || (g.name === h.name && sameType(g, h) && sameData(dataOf(g), dataOf(h)));
}

/** A text that checked generators share just if they have one name and equal data. O(its length). */
export function generatorKey({ name, data }: Generator): string {
  return JSON.stringify(name) + (data === undefined ? "" : dataText(data));
}
