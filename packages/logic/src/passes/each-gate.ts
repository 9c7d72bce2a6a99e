import type { Work } from "../control.js";
import type { Xag } from "../graph/xag.js";

/** Visits the living gates in topological order, each with its operands up to date. The graph is right wherever this stops. */
export function* eachGate(graph: Xag, visit: (gate: number) => void): Work {
  for (let gate = graph.inputCount + 1; gate < graph.sorted; gate++) {
    if (graph.refresh(gate)) visit(gate);
    if (gate % 128 === 0) yield gate / graph.sorted;
  }
}

/**
 * Takes away what only this gate needs, down to the leaves, while `weigh` looks for something cheaper to
 * put there. It is told what the gate and that part cost; they have no readers until it returns.
 */
export function withoutCone<T>(
  graph: Xag,
  gate: number,
  leaves: readonly number[],
  weigh: (saved: number) => T,
): T {
  const x = graph.left(gate) >> 1;
  const y = graph.right(gate) >> 1;
  for (let i = 0; i < leaves.length; i++) graph.readers[leaves[i]]++;
  const result = weigh(graph.weights[graph.kind[gate]] + graph.release(x) + graph.release(y));
  graph.acquire(x);
  graph.acquire(y);
  for (let i = 0; i < leaves.length; i++) graph.readers[leaves[i]]--;
  return result;
}
