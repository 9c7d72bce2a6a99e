import type { Generator } from "@harpstring/har";
import {
  asGiven,
  checkedGenerator,
  GeneratorMap,
  labelClash,
  sameType,
} from "@harpstring/har/internal";
import { wrongArgument } from "@harpstring/sparse/internal";

/** Some generators: a list of them, or a test. */
export type Choice = Iterable<Generator> | ((generator: Generator) => boolean);

/** The test of whether a checked generator is among those chosen. */
export function chooser(choice: Choice = []): (g: Generator) => boolean {
  if (typeof choice === "function") return (g) => Boolean(choice(asGiven(g)));
  const chosen = new GeneratorMap<Generator>();
  for (const g of checkedGenerators(choice)) chosen.set(g, g);
  return (g) => {
    const found = chosen.get(g);
    if (found && !sameType(found, g)) throw labelClash(g, found);
    return found !== undefined;
  };
}

export function checkedGenerators(list: Iterable<Generator>): Generator[] {
  if (typeof list?.[Symbol.iterator] !== "function")
    throw wrongArgument("a list of generators", list);
  return Array.from(list, (g) => checkedGenerator(g));
}
