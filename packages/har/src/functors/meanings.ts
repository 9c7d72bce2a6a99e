import { wrongArgument } from "@harpstring/sparse/internal";
import { asGiven, type Generator } from "../generator.js";

/** A meaning for each generator: a table by name, whose entries each serve a whole family, or a function that is asked once for each. */
export type Meanings<T> = Readonly<Record<string, T>> | ((generator: Generator) => T | undefined);

export function meaningOf<T>(meanings: Meanings<T>, g: Generator): T | undefined {
  if (typeof meanings === "function") return meanings(asGiven(g));
  if (typeof meanings !== "object" || meanings === null)
    throw wrongArgument("a table by generator name, or a function", meanings);
  return Object.hasOwn(meanings, g.name) ? meanings[g.name] : undefined;
}

/** Meanings that are not functions themselves. So an entry of the table can be one, which is asked about each generator of its family. */
export type FamilyMeanings<T extends object> = Meanings<
  T | ((generator: Generator) => T | undefined)
>;

export function familyMeaningOf<T extends object>(
  meanings: FamilyMeanings<T>,
  g: Generator,
): T | undefined {
  const meaning = meaningOf(meanings, g);
  return typeof meaning === "function" ? meaning(asGiven(g)) : meaning;
}
