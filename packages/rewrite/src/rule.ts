import { type Har, HarpstringError } from "@harpstring/har";
import { requireHar, sameType, showType } from "@harpstring/har/internal";
import { wrongArgument } from "@harpstring/sparse/internal";

/** lhs → rhs: two diagrams of one type. */
export interface Rule {
  readonly name: string;
  readonly lhs: Har;
  readonly rhs: Har;
}

/** The rule that rewrites `lhs` to `rhs`. O(boundary). */
export function rule(name: string, lhs: Har, rhs: Har): Rule {
  if (typeof name !== "string") throw wrongArgument("a string for a rule's name", name);
  const made = Object.freeze({ name, lhs, rhs });
  requireRule(made);
  return made;
}

export function requireRule(given: Rule): void {
  if (typeof given?.name !== "string")
    throw wrongArgument("a rule", given, "make one with rule(name, lhs, rhs)");
  const { name, lhs, rhs } = given;
  requireHar(lhs);
  requireHar(rhs);
  if (sameType(lhs, rhs)) return;
  throw new HarpstringError(
    "TYPE_MISMATCH",
    `The sides of the rule ${JSON.stringify(name)} have different types: ${showType(lhs)} and ${showType(rhs)}.`,
  );
}
