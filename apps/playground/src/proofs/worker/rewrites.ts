// The rewrites that could fill a hole, or mend a step that fails.
import { boxesOf, canonicalHash, equivalent, type Har, isHarpstringError } from "@harpstring/har";
import {
  applyMatch,
  matches,
  type OutlineEntry,
  type ProofMove,
  type Rule,
} from "@harpstring/rewrite";
import type { Checked } from "./checked.js";
import { ruleNameOf, written } from "./report.js";

export interface Rewrite {
  readonly tactic: string;
  readonly result: Har;
  /** The nodes of the term before that it replaces, if they are known. */
  readonly match: readonly number[];
  readonly reachesGoal: boolean;
  /** Whether it is the term that the step has already. */
  readonly isAsWritten?: boolean;
}

/** These keep a search through every rule quick. Naming a rule at the hole gives more of its results. */
const MOST_MATCHES = 24;
const MOST_SEARCH = 2 ** 16;
const MOST_OF_A_RULE = 6;

/**
 * With `isOpen`, the step names no tactic, and every rule before it is tried both ways. Otherwise these are what its own
 * tactic gives, after any other rule that gives the term as it is written. What reaches the goal comes first, and then the smallest.
 */
export function rewritesFor(
  checked: Checked,
  entry: OutlineEntry,
  move: ProofMove,
  isOpen: boolean,
): Rewrite[] {
  const { before, after, candidates, tactic } = move;
  if (!before) return [];
  const goal = goalOf(entry, move);
  const reaches = (result: Har): boolean => goal !== undefined && equivalent(result, goal);
  const bestFirst = (a: Rewrite, b: Rewrite): number =>
    Number(b.reachesGoal) - Number(a.reachesGoal) ||
    a.result.generatorCount - b.result.generatorCount;
  const byRule = rulesBefore(checked, entry).map((rule) =>
    resultsOf(rule, before).map((found) => ({ ...found, reachesGoal: reaches(found.result) })),
  );
  const all = byRule.flat();
  const isAsWritten = ({ result }: Rewrite): boolean => after !== null && equivalent(result, after);
  const mending = all.filter(isAsWritten).map((found) => ({ ...found, isAsWritten: true }));
  if (isOpen) {
    const few = byRule.flatMap((some) => some.sort(bestFirst).slice(0, MOST_OF_A_RULE));
    // A rule such as commutativity gives the same terms in both directions.
    const hashes = new Set<string>();
    const isNew = ({ result }: Rewrite): boolean =>
      hashes.size < hashes.add(canonicalHash(result)).size;
    return [...mending, ...few.sort(bestFirst)].filter(isNew);
  }
  const own = candidates.map((result) => ({
    tactic,
    result,
    match:
      all.find((other) => other.tactic === tactic && equivalent(other.result, result))?.match ?? [],
    reachesGoal: reaches(result),
  }));
  return [...mending, ...own.sort(bestFirst)];
}

/** The other side of a theorem's equation, as far as its proof has brought that. A `rewrite` has no goal. */
export function goalOf(entry: OutlineEntry, move: ProofMove): Har | undefined {
  if (entry.keyword === "rewrite") return undefined;
  const other = entry.moves.findLast(({ side, start }) => side !== move.side && start < move.start);
  return other
    ? (other.after ?? undefined)
    : entry.sides().at(move.side === "LHS" ? -1 : 0)?.diagram;
}

/** The axioms, definitions and proved lemmas before a statement, each also backwards. Their names are tactics. */
export function rulesBefore({ outline, theory }: Checked, entry: OutlineEntry): Rule[] {
  const names = new Set(outline.slice(0, outline.indexOf(entry)).map(ruleNameOf));
  return [...theory.rules.values()]
    .filter(({ name }) => names.has(name))
    .flatMap(({ name, lhs, rhs }) => [
      { name: written(name), lhs, rhs },
      { name: `-${written(name)}`, lhs: rhs, rhs: lhs },
    ]);
}

/** The different results of a rule's first matches. */
function resultsOf(rule: Rule, host: Har): Omit<Rewrite, "reachesGoal">[] {
  const found: Omit<Rewrite, "reachesGoal">[] = [];
  const boxes = Array.from(boxesOf(rule.lhs), ({ node }) => node);
  let left = MOST_MATCHES;
  try {
    for (const match of matches(rule, host, { maxSearch: MOST_SEARCH })) {
      const result = applyMatch(match);
      const nodes = boxes.length > 0 ? boxes.map((node) => match.nodes[node]) : [...match.nodes];
      if (![host, ...found.map((other) => other.result)].some((other) => equivalent(other, result)))
        found.push({ tactic: rule.name, result, match: nodes });
      if (--left === 0) break;
    }
  } catch (error) {
    if (!isHarpstringError(error) || error.code !== "TOO_LARGE") throw error;
  }
  return found;
}
