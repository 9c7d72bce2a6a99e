import type { Generator } from "@harpstring/har";
import { labelClash, sameGenerator } from "@harpstring/har/internal";
import { wrongArgument } from "@harpstring/sparse/internal";
import { gen } from "../constructors.js";
import type { Term } from "../term.js";
import { closeTerms } from "./infer.js";
import { Lexer } from "./lexer.js";
import { parseOpenTerm } from "./open-term.js";
import { suggestion } from "./suggest.js";

/** Reads a term in Chyp's notation, over these generators. O(length), or O(n log n) with sorts. */
export function parseTerm(text: string, generators: Iterable<Generator>): Term {
  if (typeof text !== "string") throw wrongArgument("the text of a term", text);
  if (typeof generators?.[Symbol.iterator] !== "function")
    throw wrongArgument("a list of generators after the text", generators);
  const known = new Map<string, { g: Generator; term: Term }>();
  for (const g of generators) {
    const term = gen(g);
    const other = known.get(g.name)?.g;
    if (other && !sameGenerator(g, other)) throw labelClash(other, g);
    known.set(g.name, { g, term });
  }

  const lexer = new Lexer(text);
  const open = parseOpenTerm(lexer, (name, offset) => {
    const found = known.get(name);
    if (found) return found.term;
    throw lexer.source.error(
      "UNKNOWN_NAME",
      `There is no generator ${JSON.stringify(name)}.${suggestion(name, [...known.keys(), "id", "sw"])}`,
      offset,
    );
  });
  if (lexer.kind !== "end") throw lexer.unexpected('";", "*" or the end of the term');
  return closeTerms([open])[0];
}
