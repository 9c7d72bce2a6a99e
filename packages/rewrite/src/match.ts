import { type Har, HarpstringError } from "@harpstring/har";
import { requireHar } from "@harpstring/har/internal";
import { describe } from "@harpstring/sparse/internal";
import { maxSearchOf } from "./budget.js";
import { diagramOf, type Tracked, trackedDiagramOf } from "./graph/to-har.js";
import { Rewriter } from "./rewriter.js";
import { type AnyRule, type Rule, requireRule } from "./rule.js";
import { Search } from "./search.js";

/** An occurrence of a rule's left side. */
export interface Match<R extends AnyRule = Rule> {
  readonly rule: R;
  readonly host: Har;
  /** For each node of `rule.lhs`, its node in `host`. */
  readonly nodes: Uint32Array;
}

/** How far to search. */
export interface MatchOptions {
  /**
   * The most steps of search, each one node tried or walked through. Past it, the iteration throws
   * `TOO_LARGE`; the matches before that are right. Default: no bound.
   */
  readonly maxSearch?: number;
}

/**
 * Every injective, convex match, lazily and in a fixed order. O(host) to start; then O(rule) for
 * each place tried, plus a search around it unless each input of the rule reaches each output.
 * A left side of k components takes O(host^k) at worst. Those that a computed rule declines are left out.
 *
 * @example
 * import { compose, generator, identity, singleton } from "harpstring/har";
 * import { matches, rule } from "harpstring/rewrite";
 * const not = singleton(generator("not", 1, 1));
 * const cancel = rule("cancel", compose(not, not), identity(1));
 * console.log([...matches(cancel, compose(not, not, not))].length); // 2
 */
export function matches<R extends AnyRule>(
  rule: R,
  host: Har,
  options?: MatchOptions | null,
): Iterable<Match<R>>;
/** The same, for a plain rule. */
export function matches(rule: Rule, host: Har, options?: MatchOptions | null): Iterable<Match>;
export function matches(
  rule: AnyRule,
  host: Har,
  options?: MatchOptions | null,
): Iterable<Match<AnyRule>> {
  requireRule(rule);
  requireHar(host);
  const maxSearch = maxSearchOf(options);
  return {
    *[Symbol.iterator]() {
      const { matcher } = new Rewriter(rule, new Search(host, maxSearch));
      const { image } = matcher.embedding;
      for (const _ of matcher.all()) yield { rule, host, nodes: new Uint32Array(image) };
    },
  };
}

/** As `applyMatch(match)`, and also says where each node came from. */
export function applyMatch(match: Match<AnyRule>, options: { readonly track: true }): Tracked;
/**
 * The host, with the match replaced by the rule's right side. O(host + rule); for many steps, use `normalize` or `edit`.
 *
 * @example
 * import { compose, generator, identity, singleton } from "harpstring/har";
 * import { applyMatch, matches, rule } from "harpstring/rewrite";
 * const not = singleton(generator("not", 1, 1));
 * const [match] = matches(rule("cancel", compose(not, not), identity(1)), compose(not, not, not));
 * if (match) console.log(applyMatch(match)); // Har(1 → 1, 1 generator, 2 wires)
 */
export function applyMatch(match: Match<AnyRule>): Har;
export function applyMatch(
  match: Match<AnyRule>,
  options?: { readonly track: true },
): Har | Tracked {
  if (match?.host === undefined) {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `Expected one of the matches that \`matches\` gives, but got ${describe(match)}.`,
    );
  }
  const search = new Search(match.host);
  const rewriter = new Rewriter(match.rule, search);
  if (!rewriter.matcher.adopt(match.nodes ?? [])) {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `These nodes are not a match of the rule ${JSON.stringify(match.rule.name)}.`,
    );
  }
  rewriter.step();
  return options?.track ? trackedDiagramOf(search.graph, match.host) : diagramOf(search.graph);
}
