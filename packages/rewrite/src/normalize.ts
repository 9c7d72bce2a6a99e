import { type Har, HarpstringError } from "@harpstring/har";
import { identityPermutation } from "@harpstring/sparse";
import { describe } from "@harpstring/sparse/internal";
import { maxSearchOf } from "./budget.js";
import { diagramOf, type Tracked, trackedDiagramOf } from "./graph/to-har.js";
import type { Rewriter } from "./rewriter.js";
import type { AnyRule, Rule } from "./rule.js";
import { Search } from "./search.js";
import { Worklist } from "./worklist.js";

/** How far to rewrite, and what to report. */
export interface NormalizeOptions {
  /** Default 2²⁰, plus 16 for each generator of the host. */
  readonly maxSteps?: number;
  /**
   * The most steps of search in all, each one node tried or walked through. The first try of the
   * rules at each box is free. Past it, the result has `searchExhausted`. Default: no bound.
   */
  readonly maxSearch?: number;
  /** Whether the result lists its steps. */
  readonly trace?: boolean;
  /** Whether the result has `origin`. */
  readonly track?: boolean;
  /** Called after every 2¹⁴ steps. */
  readonly onProgress?: (progress: {
    readonly steps: number;
    readonly generatorCount: number;
  }) => void;
}

/** Where rewriting ended. */
export interface Normalized<R extends AnyRule = Rule> {
  readonly diagram: Har;
  readonly steps: number;
  /** True if no rule matches `diagram`; false if `maxSteps` or `maxSearch` came first. */
  readonly done: boolean;
  /** Present if it was `maxSearch` that came first. The steps made until then stand. */
  readonly searchExhausted?: true;
  /** If asked for: each step's rule, and the number of generators after it. */
  readonly trace?: readonly { readonly rule: R; readonly generatorCount: number }[];
  /** If asked for: for each node of `diagram`, its node in the host, or −1. See `Tracked`. */
  readonly origin?: Int32Array;
}

const PROGRESS_EVERY = 2 ** 14;

/**
 * Rewrites until no rule matches. At each box the rules are tried in order. O(host), plus about the
 * size of its rule a step. Where one component of a disconnected left side fits, but the others
 * cannot join it, finding that out costs a try of each place where they fit.
 *
 * @example
 * import { compose, generator, identity, singleton } from "harpstring/har";
 * import { normalize, rule } from "harpstring/rewrite";
 * const not = singleton(generator("not", 1, 1));
 * const cancel = rule("cancel", compose(not, not), identity(1));
 * const { steps, origin } = normalize(compose(not, not, not), [cancel], { track: true });
 * console.log(steps, origin.join()); // 1 0,5,6
 */
export function normalize<R extends AnyRule>(
  host: Har,
  rules: Iterable<R>,
  options: NormalizeOptions & { readonly track: true },
): Normalized<R | Rule> & Tracked;
/** The same, without `track`. */
export function normalize<R extends AnyRule>(
  host: Har,
  rules: Iterable<R>,
  options?: NormalizeOptions | null,
): Normalized<R | Rule>;
/** The same, for plain rules. */
export function normalize(
  host: Har,
  rules: Iterable<Rule>,
  options?: NormalizeOptions | null,
): Normalized;
export function normalize(
  host: Har,
  rules: Iterable<AnyRule>,
  options?: NormalizeOptions | null,
): Normalized<AnyRule> {
  const search = new Search(host, maxSearchOf(options));
  const { graph, budget } = search;
  const { maxSteps = 2 ** 20 + 16 * host.generatorCount, onProgress, trace, track } = options ?? {};
  if (typeof rules?.[Symbol.iterator] !== "function") throw invalid("a list of rules", rules);
  if (!(maxSteps >= 0)) throw invalid("maxSteps to be a number, 0 or more", maxSteps);

  const worklist = new Worklist(search, rules);
  let searchExhausted = false;
  const find = (): Rewriter | null => {
    try {
      return worklist.find();
    } catch (error) {
      if (!budget.exhausted) throw error;
      searchExhausted = true;
      return null;
    }
  };
  const traced: { rule: AnyRule; generatorCount: number }[] = [];
  let steps = 0;
  let found = find();
  for (; found && steps + 1 <= maxSteps; found = find()) {
    found.step();
    worklist.revisit(found);
    steps++;
    if (trace) traced.push({ rule: found.pattern.rule, generatorCount: graph.generatorCount });
    if (steps % PROGRESS_EVERY === 0) onProgress?.({ steps, generatorCount: graph.generatorCount });
  }
  const unchanged = (): Tracked => ({
    diagram: host,
    origin: new Int32Array(identityPermutation(host.size)),
  });
  return {
    ...(track
      ? steps > 0
        ? trackedDiagramOf(graph, host)
        : unchanged()
      : { diagram: steps > 0 ? diagramOf(graph) : host }),
    steps,
    done: !found && !searchExhausted,
    ...(searchExhausted ? { searchExhausted: true } : {}),
    ...(trace && { trace: traced }),
  };
}

function invalid(wanted: string, given: unknown): HarpstringError {
  return new HarpstringError("INVALID_ARGUMENT", `Expected ${wanted}, but got ${describe(given)}.`);
}
