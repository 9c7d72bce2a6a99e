import { generator } from "@harpstring/har";
import { gen, type Term } from "@harpstring/syntax";
import { type OpenTerm, parseTermWithData, requireExpandable } from "@harpstring/syntax/internal";
import { LARGEST_TERM } from "./limits.js";
import { lookUp } from "./names.js";
import type { Reader } from "./reader.js";

/** Reads a term over the names of the file, which `locals` hide. */
export function readTerm(reader: Reader, locals?: ReadonlyMap<string, Term>): OpenTerm {
  const { start, prefix } = reader;
  const { terms, errors } = reader.context;
  const open = parseTermWithData(
    reader,
    (name, offset) => {
      if (errors.redeclared.has(prefix + name)) reader.statement.usesRedeclared = true;
      return locals?.get(name) ?? lookUp(reader, terms, "term", name, offset).open;
    },
    (name, data, offset) => memberOf(reader, name, data, offset),
  );
  try {
    requireExpandable(open.body, LARGEST_TERM);
  } catch (error) {
    throw reader.source.error("TOO_LARGE", (error as Error).message, start);
  }
  return open;
}

/** A generator with data has the type that its own `gen` gave it, or else that of the generator with its name. */
function memberOf(reader: Reader, name: string, data: unknown, offset: number): Term {
  const { terms, generators, members } = reader.context;
  const identity = { name: reader.prefix + name, data };
  const known = members.get(identity);
  if (known) return known;
  const { dom, cod } = lookUp(reader, terms, "term", name, offset).closed;
  if (!generators.has(identity.name)) {
    const message = `${JSON.stringify(name)} is an abbreviation, and only a generator can have data.`;
    throw reader.source.error("SYNTAX_ERROR", message, offset);
  }
  const term = gen(generator(identity.name, dom, cod, data));
  members.set(identity, term);
  return term;
}
