import type { Har } from "@harpstring/har";
import { fromHar, printTerm } from "@harpstring/syntax";
import { LARGEST_SHOWN } from "./limits.js";

/** The text of those diagrams that are small enough to read. */
export function showTerms(diagrams: readonly Har[]): string[] {
  return diagrams
    .filter((f) => f.generatorCount <= LARGEST_SHOWN)
    .map((f) => printTerm(fromHar(f)));
}

/** The text of an equation. A side that is too large to read is given by its size. */
export function showGoal(lhs: Har, rhs: Har): string {
  return [lhs, rhs]
    .map((f) => showTerms([f])[0] ?? `(a term of ${f.generatorCount} generators)`)
    .join(" = ");
}
