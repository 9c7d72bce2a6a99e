import { equivalent, type Har, permuteNodes } from "@harpstring/har";
import { applyMatch } from "../../match.js";
import { Rewriter } from "../../rewriter.js";
import type { Rule } from "../../rule.js";
import { Search } from "../../search.js";
import { nearestToDifferences } from "./differences.js";
import { fingerprintFilter } from "./fingerprint.js";

/** Making a result and comparing it costs the size of the term. This is the most of that work in one pass. */
const MOST_WORK = 2 ** 23;
/** However large the term, a pass may compare this many results. */
const FEWEST_COMPARISONS = 8;

/** How many results of rewriting `host` it is affordable to make. */
export function affordableResults(host: Har, rule: Rule): number {
  return Math.ceil(MOST_WORK / (host.size - rule.lhs.size + rule.rhs.size + 1000)) + 1;
}

/** The match whose result is `target`; or "none" if no match gives it; or "unknown" if a bound came first. */
type Verdict = { readonly result: Har; readonly nodes: Uint32Array } | "none" | "unknown";

/** One pass over the matches. */
interface Pass {
  /** The host's nodes in the order to try them, if that is not by number. */
  readonly order?: Uint32Array;
  /** How many of those nodes to try, if not all. */
  readonly below?: number;
  readonly mostMatches: number;
  readonly mostComparisons: number;
}

/**
 * Looks for a match of `rule` that turns `host` into `target`.
 *
 * Only `equivalent` ever accepts a match. Two things keep us from asking it about each one in turn:
 * a fingerprint rules out nearly all the wrong matches at O(rule) each, and the matches near where
 * the two diagrams differ are tried first.
 */
export function findMatch(rule: Rule, host: Har, target: Har, maxSearch: number): Verdict {
  if (host.size - rule.lhs.size + rule.rhs.size !== target.size) return "none";
  const mayGiveTarget = fingerprintFilter(rule, host, target);

  const run = ({ order, below, mostMatches, mostComparisons }: Pass): Verdict => {
    const search = new Search(order ? permuteNodes(host, order) : host, maxSearch, below);
    const { matcher } = new Rewriter(rule, search);
    const { image } = matcher.embedding;
    const nodes = new Uint32Array(image.length);
    let [count, comparisons] = [0, 0];
    try {
      for (const _ of matcher.all()) {
        if (++count > mostMatches) return "unknown";
        for (let i = 0; i < nodes.length; i++) nodes[i] = order ? order[image[i]] : image[i];
        if (!mayGiveTarget(nodes)) continue;
        if (++comparisons > mostComparisons) return "unknown";
        const result = applyMatch({ rule, host, nodes });
        if (equivalent(result, target)) return { result, nodes };
      }
    } catch (error) {
      if (search.budget.exhausted) return "unknown";
      throw error;
    }
    return below === undefined ? "none" : "unknown";
  };

  const affordable = affordableResults(host, rule);
  const mostComparisons = Math.max(affordable, FEWEST_COMPARISONS);
  const mostMatches = 2 ** 18 + 4 * host.size;
  const nearby = 32 + 8 * rule.lhs.size;
  if (host.size <= nearby) return run({ mostMatches, mostComparisons });

  const order = nearestToDifferences(host, target);
  const passes: Pass[] = [
    { order, below: nearby, mostMatches, mostComparisons: FEWEST_COMPARISONS },
    // The guess can mislead, so the first matches in the usual order are always tried.
    { mostMatches: affordable, mostComparisons },
    { order, mostMatches, mostComparisons },
  ];
  for (const pass of passes) {
    const verdict = run(pass);
    if (verdict !== "unknown") return verdict;
  }
  return "unknown";
}
