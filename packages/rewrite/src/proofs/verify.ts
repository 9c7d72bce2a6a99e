import { equivalent, type Har } from "@harpstring/har";
import { applyMatch, matches } from "../match.js";
import type { Rule } from "../rule.js";
import type { Context, Fact } from "./context.js";
import { defaultMaxSearch, LARGEST_SHOWN } from "./limits.js";
import { innerNodes } from "./outline.js";
import { Simplifier } from "./simp.js";
import { affordableResults, findMatch } from "./step/find-match.js";
import type { Tactic } from "./tactic.js";

/** What a tactic makes of the goal lhs = rhs. */
export interface Outcome {
  readonly closed: boolean;
  /** What is left of the goal, or null if the tactic does not apply. */
  readonly goal: readonly [Har, Har | null] | null;
  /** What the tactic turns lhs into. */
  readonly results: readonly Har[];
  readonly facts: readonly Fact[];
  /** The nodes of lhs that a rule matched, to close the goal. */
  readonly match?: readonly number[];
  /** Whether a `simp` stopped at its bound. */
  readonly exhausted?: boolean;
  /** Why the goal is not closed. */
  readonly reason: string;
}

/** A failed step shows at most this many different results, from at most so many matches. */
export const MOST_RESULTS = 16;
const MOST_MATCHES_SHOWN = 1024;

/** Runs a tactic, with no law but those of string diagrams. With a hole for `rhs`, it only collects results. */
export function verifyPlainly(
  tactic: Tactic,
  lhs: Har,
  rhs: Har | null,
  context: Context,
): Outcome {
  const { facts, text } = tactic;
  if (tactic.is === "simp") {
    const simplifier = new Simplifier(tactic, rhs ? [lhs, rhs] : [lhs], context);
    const [left, right] = [simplifier.simplify(lhs), rhs && simplifier.simplify(rhs)];
    const reason = simplifier.exhausted
      ? `${text} stopped at its bound; its rules may never end`
      : `${text} leaves the two sides different`;
    return {
      closed: right !== null && equivalent(left, right),
      goal: [left, right],
      results: [left],
      facts: [...simplifier.used],
      exhausted: simplifier.exhausted,
      reason,
    };
  }
  if (tactic.is === "rule") {
    const maxSearch = context.maxSearch ?? defaultMaxSearch(lhs);
    return { ...rewriteOnce(facts[0].rule, lhs, rhs, maxSearch), facts };
  }
  const closed = rhs !== null && equivalent(lhs, rhs);
  return {
    closed,
    goal: closed ? [lhs, rhs] : null,
    results: [lhs],
    facts,
    reason: "the two sides are not the same diagram",
  };
}

/** If no match closes the goal, the first is the one that counts. */
function rewriteOnce(
  rule: Rule,
  lhs: Har,
  rhs: Har | null,
  maxSearch: number,
): Omit<Outcome, "facts"> {
  const verdict = rhs ? findMatch(rule, lhs, rhs, maxSearch) : "none";
  if (typeof verdict !== "string")
    return {
      closed: true,
      goal: [verdict.result, rhs],
      results: [],
      match: innerNodes(rule, verdict.nodes),
      reason: "",
    };

  const results = firstResults(rule, lhs, maxSearch);
  if (results.length > 0) {
    const reason =
      verdict === "none"
        ? `no match of ${rule.name} gives this term`
        : `none of the matches of ${rule.name} that were tried gives this term, and there are too many to try`;
    return { closed: false, goal: [results[0], rhs], results, reason };
  }
  const backwards = { name: rule.name, lhs: rule.rhs, rhs: rule.lhs };
  const hint =
    rule.rhs.generatorCount > 0 &&
    !matches(backwards, lhs, { maxSearch })[Symbol.iterator]().next().done
      ? ", though it does in the other direction"
      : "";
  const reason = `${rule.name} does not match the term before${hint}`;
  return { closed: false, goal: null, results, reason };
}

/** The different results of the first matches. It throws if the search passes its bound before it finds one. */
function firstResults(rule: Rule, host: Har, maxSearch: number): Har[] {
  const results: Har[] = [];
  let matchesLeft = Math.min(MOST_MATCHES_SHOWN, affordableResults(host, rule));
  try {
    for (const match of matches(rule, host, { maxSearch })) {
      const result = applyMatch(match);
      if (!results.some((other) => equivalent(other, result))) results.push(result);
      const isEnough = results.length === MOST_RESULTS || result.generatorCount > LARGEST_SHOWN;
      if (isEnough || --matchesLeft === 0) break;
    }
  } catch (error) {
    if (results.length === 0 || (error as { code?: string }).code !== "TOO_LARGE") throw error;
  }
  return results;
}
