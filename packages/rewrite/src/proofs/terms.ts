import type { Term } from "@harpstring/syntax";
import { type OpenTerm, parseOpenTerm, requireExpandable } from "@harpstring/syntax/internal";
import { LARGEST_TERM } from "./limits.js";
import { lookUp } from "./names.js";
import type { Reader } from "./reader.js";

/** Reads a term over the names of the file, which `locals` hide. */
export function readTerm(reader: Reader, locals?: ReadonlyMap<string, Term>): OpenTerm {
  const { start, prefix } = reader;
  const { terms, errors } = reader.context;
  const open = parseOpenTerm(reader, (name, offset) => {
    if (errors.redeclared.has(prefix + name)) reader.statement.usesRedeclared = true;
    return locals?.get(name) ?? lookUp(reader, terms, "term", name, offset).open;
  });
  try {
    requireExpandable(open.body, LARGEST_TERM);
  } catch (error) {
    throw reader.source.error("TOO_LARGE", (error as Error).message, start);
  }
  return open;
}
