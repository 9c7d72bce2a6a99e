import { type Generator, generator } from "@harpstring/har";
import {
  checkedGenerator,
  GeneratorMap,
  representative,
  sameData,
  showGenerator,
} from "@harpstring/har/internal";
import { wrongArgument } from "@harpstring/sparse/internal";
import { gen } from "../constructors.js";
import type { Term } from "../term.js";
import type { MemberResolver, Resolver } from "./atoms.js";
import { closeTerms } from "./infer.js";
import { Lexer } from "./lexer.js";
import { parseTermWithData } from "./open-term.js";
import { suggestion } from "./suggest.js";

/** By name, a function from data to the generator that has it. It gets whatever JSON the text holds, and may give undefined. */
export type Families = Readonly<Record<string, (data: never) => Generator | undefined>>;

/**
 * Reads a term in Chyp's notation, over these generators. O(length), or O(n log n) with sorts.
 *
 * `const(3)` is the listed generator with that name and data; or else what `families.const(3)`
 * gives; or else it has the type of a listed `const` with no data.
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { parseTerm } from "harpstring/syntax";
 * const term = parseTerm("m * id ; m", [generator("m", 2, 1)]);
 * console.log(term.arity, term.coarity, term.generatorCount); // 3 1 2
 */
export function parseTerm(
  text: string,
  generators: Iterable<Generator>,
  families?: Families,
): Term {
  if (typeof text !== "string") throw wrongArgument("the text of a term", text);
  if (typeof generators?.[Symbol.iterator] !== "function")
    throw wrongArgument("a list of generators after the text", generators);
  const known = new GeneratorMap<{ g: Generator; term: Term }>();
  const names = new Set<string>();
  const add = (given: Generator): Term => {
    const checked = checkedGenerator(given);
    const other = known.get(checked)?.g;
    const g = other ? representative(checked, other) : checked;
    const term = gen(g);
    known.set(g, { g, term });
    return term;
  };
  for (const g of generators) {
    add(g);
    names.add(g.name);
  }

  const lexer = new Lexer(text);
  const familyOf = (name: string): Families[string] | undefined =>
    families && Object.hasOwn(families, name) ? families[name] : undefined;
  const unknown = (name: string, data: unknown, offset: number): never => {
    const hint =
      !names.has(name) && !familyOf(name)
        ? suggestion(name, [...names, ...Object.keys(families ?? {}), "id", "sw"])
        : data === undefined
          ? " It needs its data, in brackets."
          : "";
    const message = `There is no generator ${showGenerator({ name, data })}.${hint}`;
    throw lexer.source.error("UNKNOWN_NAME", message, offset);
  };
  const resolve: Resolver = (name, offset) =>
    known.get({ name })?.term ?? unknown(name, undefined, offset);
  const resolveMember: MemberResolver = (name, data, offset) => {
    const found = known.get({ name, data });
    if (found) return found.term;
    const family = familyOf(name);
    const model = known.get({ name })?.g;
    const given = family
      ? family(data as never)
      : model && generator(name, model.dom, model.cod, data);
    const g = checkedGenerator(given ?? unknown(name, data, offset));
    // A family may put its data in a normal form, or stand for another generator altogether.
    return g.name === name && sameData(g.data, data) ? add(g) : gen(g);
  };
  const open = parseTermWithData(lexer, resolve, resolveMember);
  if (lexer.kind !== "end") throw lexer.unexpected('";", "*" or the end of the term');
  return closeTerms([open])[0];
}
