import type { Control, Work } from "./control.js";
import { compact } from "./graph/compact.js";
import type { Xag } from "./graph/xag.js";
import { Oracle } from "./sat/oracle.js";
import { loadSolver } from "./sat/solver.js";
import type { Patterns } from "./sweep/patterns.js";
import { sweep } from "./sweep/sweep.js";

/**
 * The outputs of `start` come in pairs. Gives "equal" if the two of each pair always are; inputs on which some pair
 * differs; or null if it was stopped. It sweeps, then asks about the pairs that are left, and then tries harder at both.
 */
export async function decide(start: Xag, control: Control): Promise<"equal" | Uint8Array | null> {
  let graph = withoutEqualPairs(start);
  if (graph.outputs.length === 0) return "equal";
  const newSolver = await loadSolver(() => control.isOver());
  const ask = async <T>(
    stage: string,
    manyCalls: boolean,
    work: (oracle: Oracle) => Work<T>,
  ): Promise<T | undefined> => {
    const oracle = new Oracle(graph, newSolver, manyCalls);
    try {
      return await control.run(stage, work(oracle));
    } finally {
      oracle.dispose();
    }
  };

  for (let conflicts = 500; !control.stopped; conflicts *= 8) {
    const limits = { conflicts, effort: Number.POSITIVE_INFINITY };
    const seen = await ask("sweeping", true, (oracle) =>
      sweep(graph, oracle, limits, (patterns) => differenceIn(graph, patterns)),
    );
    if (seen) return seen;
    graph = withoutEqualPairs(graph);
    if (graph.outputs.length === 0) return "equal";
    const answer = await ask("comparing outputs", false, (oracle) =>
      comparePairs(graph, oracle, 20 * conflicts),
    );
    if (answer) return answer;
  }
  return null;
}

function withoutEqualPairs(graph: Xag): Xag {
  const outputs = graph.outputs.map((literal) => graph.current(literal));
  graph.outputs = outputs.filter((literal, i) => literal !== outputs[i ^ 1]);
  return compact(graph);
}

function differenceIn({ outputs }: Xag, patterns: Patterns): Uint8Array | null {
  for (let i = 0; i < outputs.length; i += 2) {
    const mask = patterns.wordOf(outputs[i]) ^ patterns.wordOf(outputs[i + 1]);
    if (mask !== 0) return patterns.inputsAt(mask);
  }
  return null;
}

/** Null if some pair is too hard. After one such, the others get only a short try. */
function* comparePairs(
  graph: Xag,
  oracle: Oracle,
  conflicts: number,
): Work<"equal" | Uint8Array | null> {
  const { outputs } = graph;
  let isOpen = false;
  for (let i = 0; i < outputs.length; i += 2) {
    const limit: number = isOpen ? Math.ceil((2 * conflicts) / outputs.length) : conflicts;
    const answer = yield* oracle.compare(outputs[i], outputs[i + 1], limit, i / outputs.length);
    if (typeof answer !== "string") return Uint8Array.from(answer, (value) => Math.max(value, 0));
    isOpen ||= answer === "unknown";
    yield i / outputs.length;
  }
  return isOpen ? null : "equal";
}
