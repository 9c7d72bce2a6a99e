import { suggestion } from "@harpstring/syntax/internal";
import { KEYWORDS } from "./keywords.js";
import type { Reader } from "./reader.js";
import { secondaryIf } from "./recovery.js";

/** Past this many errors, one cause is likely, and finding the nearest name for each would be slow. */
const MOST_SUGGESTIONS = 20;

/** What a name, written at `offset`, stands for in the reader's namespace. */
export function lookUp<T>(
  reader: Reader,
  table: ReadonlyMap<string, T | null>,
  what: "term" | "rule",
  name: string,
  offset: number,
): T {
  const { prefix, source } = reader;
  const { errors } = reader.context;
  const found = table.get(prefix + name);
  if (found) return found;
  if (found === null) {
    const message = `The ${what} ${JSON.stringify(name)} cannot be used: its own statement is incomplete or wrong.`;
    throw secondaryIf(true, source.error("UNKNOWN_NAME", message, offset));
  }
  if (KEYWORDS.includes(name) || name === "by") {
    reader.seek(offset);
    throw reader.unexpected(`a ${what}`);
  }
  const visible = [...(errors.entries.length < MOST_SUGGESTIONS ? table.keys() : [])]
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length));
  const message = `There is no ${what} ${JSON.stringify(name)} at this point.${suggestion(name, visible)}`;
  const isExcused = errors.noteUnknown(prefix + name);
  throw secondaryIf(isExcused, source.error("UNKNOWN_NAME", message, offset));
}

/** Throws if the table has this full name. */
export function requireNew(
  reader: Reader,
  table: ReadonlyMap<string, unknown>,
  what: "term" | "generator" | "rule",
  name: string,
  offset: number,
): void {
  if (table.has(name))
    throw reader.source.error(
      "DUPLICATE_NAME",
      `The ${what} ${JSON.stringify(name)} is already defined.`,
      offset,
    );
}
