import { type Generator, HarpstringError } from "@harpstring/har";
import { sameType, showType } from "@harpstring/har/internal";
import type { Hypergraph } from "@harpstring/hypergraph";
import { layoutOf } from "@harpstring/hypergraph/internal";
import { describe, wrongArgument } from "@harpstring/sparse/internal";

/** lhs → rhs, on hypergraphs of one type. */
export interface GraphRule {
  readonly name: string;
  readonly lhs: Hypergraph;
  /**
   * With a function the rule is computed: a box of `lhs` matches any box of its name and type. The function
   * gets the generators found, in the order of the boxes of `lhs`, and gives the right side, or null to decline.
   */
  readonly rhs: Hypergraph | ((generators: Generator[]) => Hypergraph | null);
}

/** An occurrence of the left side of a `GraphRule`. */
export interface GraphMatch {
  readonly rule: GraphRule;
  readonly host: Hypergraph;
  /** For each box of `rule.lhs`, its box in `host`. */
  readonly boxes: readonly number[];
  /** The same for each wire. Several may have one image. In a term graph, a wire that meets no box has none, and is −1. */
  readonly wires: readonly number[];
}

/** A rule for term graphs, or for rewriting modulo Frobenius. O(boundary). */
export function graphRule(name: string, lhs: Hypergraph, rhs: GraphRule["rhs"]): GraphRule {
  const made = Object.freeze({ name, lhs, rhs });
  requireGraphRule(made);
  return made;
}

export function requireGraphRule(given: GraphRule): void {
  if (typeof given?.name !== "string")
    throw wrongArgument("a rule", given, "make one with graphRule(name, lhs, rhs)");
  layoutOf(given.lhs);
  if (typeof given.rhs !== "function") checkedRhs(given, given.rhs);
}

/** The right side where these generators were found, or null if the rule declines. */
export function rhsOf(rule: GraphRule, found: () => Generator[]): Hypergraph | null {
  if (typeof rule.rhs !== "function") return rule.rhs;
  const rhs = rule.rhs(found());
  if (rhs === null || rhs?.kind === "hypergraph") return rhs && checkedRhs(rule, rhs);
  throw new HarpstringError(
    "INVALID_ARGUMENT",
    `The rule ${JSON.stringify(rule.name)} must give a hypergraph, or null to decline, but gave ${describe(rhs)}.`,
  );
}

function checkedRhs({ name, lhs }: GraphRule, rhs: Hypergraph): Hypergraph {
  layoutOf(rhs);
  if (sameType(lhs, rhs)) return rhs;
  throw new HarpstringError(
    "TYPE_MISMATCH",
    `The sides of the rule ${JSON.stringify(name)} have different types: ${showType(lhs)} and ${showType(rhs)}.`,
  );
}

export function notAMatch(match: GraphMatch): HarpstringError {
  return new HarpstringError(
    "INVALID_ARGUMENT",
    `These boxes and wires are not a match of the rule ${JSON.stringify(match.rule.name)}.`,
  );
}

export function requireMatchShape(match: GraphMatch): void {
  if (!Array.isArray(match?.boxes) || !Array.isArray(match.wires))
    throw wrongArgument("a match", match);
  requireGraphRule(match.rule);
}
