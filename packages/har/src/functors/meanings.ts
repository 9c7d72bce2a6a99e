import { wrongArgument } from "@harpstring/sparse/internal";
import { asGiven, type Generator } from "../generator.js";

/** A meaning for each generator: a table by name, or a function that is asked once for each. */
export type Meanings<T> = Readonly<Record<string, T>> | ((generator: Generator) => T | undefined);

export function meaningOf<T>(meanings: Meanings<T>, g: Generator): T | undefined {
  if (typeof meanings === "function") return meanings(asGiven(g));
  if (typeof meanings !== "object" || meanings === null)
    throw wrongArgument("a table by generator name, or a function", meanings);
  return Object.hasOwn(meanings, g.name) ? meanings[g.name] : undefined;
}
