import { type Generator, type Har, HarpstringError } from "@harpstring/har";
import { requireHar, sameType, showType } from "@harpstring/har/internal";
import { describe, wrongArgument } from "@harpstring/sparse/internal";

/** lhs → rhs: two diagrams of one type. A box of `lhs` matches a box of the same generator, data included. */
export interface Rule {
  readonly name: string;
  readonly lhs: Har;
  readonly rhs: Har;
}

/** A rule whose right side depends on what was found. A box of `lhs` matches any box of its name and type. */
export interface ComputedRule {
  readonly name: string;
  readonly lhs: Har;
  /** Given the generators found, in the order of `boxesOf(lhs)`, it gives the right side, or null to decline. */
  readonly rhs: (generators: Generator[]) => Har | null;
}

/** Either kind of rule. */
export type AnyRule = Rule | ComputedRule;

/**
 * The rule that rewrites `lhs` to `rhs`. O(boundary).
 *
 * @example
 * import { compose, generator, identity, singleton } from "harpstring/har";
 * import { normalize, rule } from "harpstring/rewrite";
 * const not = singleton(generator("not", 1, 1));
 * const cancel = rule("cancel", compose(not, not), identity(1));
 * console.log(normalize(compose(not, not, not), [cancel]).diagram.generatorCount); // 1
 */
export function rule(name: string, lhs: Har, rhs: Har): Rule {
  if (typeof rhs === "function")
    throw wrongArgument("a diagram", rhs, "make a rule that computes with computedRule");
  return checked({ name, lhs, rhs });
}

/**
 * The rule that rewrites a match of `lhs` to what `rhs` makes of the generators found. That should
 * depend on nothing else, since `normalize` does not ask again about a match that was declined. O(1).
 *
 *     const negate = computedRule("negate", compose(singleton(constant(0)), singleton(neg)), ([c]) =>
 *       singleton(constant(-c.data)));
 *
 * @example
 * import { compose, generator, generatorsOf, singleton } from "harpstring/har";
 * import { computedRule, normalize } from "harpstring/rewrite";
 * const times = (factor = 1) => singleton(generator("times", 1, 1, factor));
 * const merge = computedRule("merge", compose(times(), times()), ([a, b]) =>
 *   times(Number(a?.data) * Number(b?.data)),
 * );
 * const { diagram } = normalize(compose(times(2), times(3), times(7)), [merge]);
 * console.log(generatorsOf(diagram).map(({ data }) => data)); // [ 42 ]
 */
export function computedRule(
  name: string,
  lhs: Har,
  rhs: (generators: Generator[]) => Har | null,
): ComputedRule {
  if (typeof rhs !== "function") throw wrongArgument("a function for the right side", rhs);
  return checked({ name, lhs, rhs });
}

function checked<R extends AnyRule>(made: R): R {
  if (typeof made.name !== "string") throw wrongArgument("a string for a rule's name", made.name);
  requireRule(made);
  return Object.freeze(made);
}

export function isComputed(given: AnyRule): given is ComputedRule {
  return typeof given.rhs === "function";
}

export function requireRule(given: AnyRule): void {
  if (typeof given?.name !== "string")
    throw wrongArgument("a rule", given, "make one with rule(name, lhs, rhs)");
  requireHar(given.lhs);
  if (isComputed(given)) return;
  requireHar(given.rhs);
  requireSameType(given, given.rhs);
}

/** Asks a rule for its right side, and checks the answer. Null if it declines. */
export function computeRhs(given: ComputedRule, generators: Generator[]): Har | null {
  const rhs = given.rhs(generators);
  if (rhs === null) return null;
  if (rhs?.kind !== "har") {
    const advice =
      (rhs as { kind?: unknown })?.kind === "generator" ? "; wrap it in singleton()" : "";
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `The rule ${JSON.stringify(given.name)} must give a diagram, or null to decline, but gave ${describe(rhs)}${advice}.`,
    );
  }
  requireSameType(given, rhs);
  return rhs;
}

function requireSameType({ name, lhs }: AnyRule, rhs: Har): void {
  if (sameType(lhs, rhs)) return;
  throw new HarpstringError(
    "TYPE_MISMATCH",
    `The sides of the rule ${JSON.stringify(name)} have different types: ${showType(lhs)} and ${showType(rhs)}.`,
  );
}
