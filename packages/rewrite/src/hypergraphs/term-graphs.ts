import { type Choice, type Hypergraph, share, type WithOrigin } from "@harpstring/hypergraph";
import { chooser, termGraphOrder } from "@harpstring/hypergraph/internal";
import { wrongArgument } from "@harpstring/sparse/internal";
import { Budget, maxSearchOf } from "../budget.js";
import { NONE } from "../graph/labels.js";
import type { MatchOptions } from "../match.js";
import {
  type GraphMatch,
  type GraphRule,
  notAMatch,
  requireGraphRule,
  requireMatchShape,
} from "./rule.js";
import { Sweeper } from "./sweeper.js";
import { TermGraph } from "./term-graph.js";
import { TermRewriter } from "./term-rewriter.js";

/** How to rewrite a term graph. */
export interface TermGraphOptions extends MatchOptions {
  /** Generators whose boxes have an effect. They are never merged, and are removed only by a rule that matches them. */
  readonly impure?: Choice;
}

/** Where the rewriting of a term graph ended. */
export interface NormalizedTermGraph extends WithOrigin {
  readonly steps: number;
  /** True if no rule changes `hypergraph`; false if `maxSteps` or `maxSearch` stopped it with a match still to try. */
  readonly done: boolean;
}

function budgetOf(options?: MatchOptions): Budget {
  return new Budget(maxSearchOf(options) ?? Number.POSITIVE_INFINITY);
}

/**
 * Every match in a term graph, lazily. A match sees through fan-out: others may read the wires inside it, and two
 * inputs, or two pure boxes, may have one image. O(host) to start, then O(rule) at each box if the left side has one root.
 */
export function termGraphMatches(
  rule: GraphRule,
  host: Hypergraph,
  options?: TermGraphOptions,
): Iterable<GraphMatch> {
  requireGraphRule(rule);
  termGraphOrder(host);
  const isImpure = chooser(options?.impure);
  return {
    *[Symbol.iterator]() {
      const rewriter = new TermRewriter(rule, new TermGraph(host, isImpure), budgetOf(options));
      const { maps, root } = rewriter;
      for (const _ of root === NONE ? [] : maps.all(root))
        if (rewriter.replacement())
          yield { rule, host, boxes: [...maps.boxes], wires: [...maps.wires] };
    },
  };
}

/** The host after one step. A matched box that others still read stays. O(host + rule). */
export function applyTermGraphMatch(match: GraphMatch, options?: TermGraphOptions): Hypergraph {
  requireMatchShape(match);
  termGraphOrder(match.host);
  const graph = new TermGraph(match.host, chooser(options?.impure));
  const rewriter = new TermRewriter(match.rule, graph, budgetOf(options));
  const replacement = rewriter.maps.adopt(match.boxes) && rewriter.replacement();
  if (!replacement) throw notAMatch(match);
  rewriter.step(replacement);
  return graph.toTermGraph().hypergraph;
}

/**
 * Shares a term graph, and rewrites it until no rule changes it, keeping it shared. At each box the rules
 * are tried in order. O(host), plus about its rule and the readers of its outputs a step. `maxSteps` is by default 2²⁰, plus 16 a box.
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { compose, identity, singleton } from "harpstring/hypergraph";
 * import { graphRule, normalizeTermGraph } from "harpstring/rewrite";
 * const neg = singleton(generator("neg", 1, 1));
 * const cancel = graphRule("cancel", compose(neg, neg), identity(1));
 * const { hypergraph } = normalizeTermGraph(compose(neg, neg, neg), [cancel]);
 * console.log(hypergraph.generatorCount); // 1
 */
export function normalizeTermGraph(
  host: Hypergraph,
  rules: Iterable<GraphRule>,
  options?: TermGraphOptions & { readonly maxSteps?: number },
): NormalizedTermGraph {
  const isImpure = chooser(options?.impure);
  const shared = share(host, { impure: isImpure, track: true });
  const { maxSteps = 2 ** 20 + 16 * host.generatorCount } = options ?? {};
  if (typeof rules?.[Symbol.iterator] !== "function") throw wrongArgument("a list of rules", rules);
  if (!(maxSteps >= 0)) throw wrongArgument("maxSteps to be a number, 0 or more", maxSteps);
  const graph = new TermGraph(shared.hypergraph, isImpure);
  const budget = budgetOf(options);
  const rewriters = Array.from(rules, (rule) => new TermRewriter(rule, graph, budget));

  const { steps, done } = new Sweeper(graph, rewriters, maxSteps).run(budget);
  const { hypergraph, origin } = graph.toTermGraph();
  const back = (part: "boxes" | "wires"): Int32Array =>
    origin[part].map((old) => shared.origin[part][old] ?? NONE);
  return { hypergraph, origin: { boxes: back("boxes"), wires: back("wires") }, steps, done };
}
