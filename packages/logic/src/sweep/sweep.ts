// SAT sweeping: simulation proposes pairs of equal nodes, and each pair is proved and merged, from the inputs up, so
// that every proof can lean on those before it. A counterexample is simulated too, and rules out other pairs.
import type { Work } from "../control.js";
import { Window } from "../graph/window.js";
import { NONE, type Xag } from "../graph/xag.js";
import type { Oracle } from "../sat/oracle.js";
import { Candidates } from "./candidates.js";
import { isLocallyEqual } from "./local.js";
import { Patterns } from "./patterns.js";

const RANDOM_WORDS = 256;

export interface SweepLimits {
  /** For one pair. */
  readonly conflicts: number;
  /** Past this much `Oracle.effort`, only truth tables are used. */
  readonly effort: number;
}

/** Merges the nodes of a compact graph that are proved equal. After each simulation `watch` may end the sweep, with a result. */
export function* sweep<Result>(
  graph: Xag,
  oracle: Oracle,
  limits: SweepLimits,
  watch?: (patterns: Patterns) => Result | null,
): Work<Result | null> {
  const patterns = new Patterns(graph);
  patterns.runRandom(0);
  const candidates = new Candidates(patterns.values);
  for (let round = 1; round <= Math.min(RANDOM_WORDS, 2 ** graph.inputCount); round++) {
    const seen = watch?.(patterns);
    if (seen) return seen;
    candidates.observe(patterns.values);
    patterns.runRandom(round);
    yield 0;
  }
  candidates.group((node) => !graph.isGate(node) || graph.readers[node] > 0);

  const window = new Window(graph);
  for (let gate = graph.inputCount + 1; gate < graph.sorted; gate++) {
    if (!graph.refresh(gate)) continue;
    for (
      let partner = candidates.partnerOf(gate);
      partner !== NONE;
      partner = candidates.partnerOf(gate)
    ) {
      const other = graph.current(partner);
      const fraction = gate / graph.sorted;
      yield fraction;
      const isLocal = isLocallyEqual(graph, window, 2 * gate, other);
      if (!isLocal && oracle.effort > limits.effort) break;
      const answer = isLocal
        ? "equal"
        : yield* oracle.compare(2 * gate, other, limits.conflicts, fraction);
      if (answer === "equal") graph.replace(gate, other);
      if (typeof answer === "string") break;
      patterns.runAround(answer);
      const seen = watch?.(patterns);
      if (seen) return seen;
      candidates.refine(patterns.values, gate);
    }
  }
  return null;
}
