import type { MakeGate } from "../graph/compact.js";
import { Gate } from "../graph/xag.js";

/** ¬(a ∧ b) ∧ ¬(¬a ∧ ¬b) is made as a ⊕ b. The two inner gates die, unless something else reads them. */
export const recoveringXors: MakeGate = (graph, kind, x, y) => {
  const p = x >> 1;
  const q = y >> 1;
  const isXor =
    kind === Gate.and &&
    (x & y & 1) === 1 &&
    graph.isGate(p) &&
    graph.isGate(q) &&
    graph.kind[p] === Gate.and &&
    graph.kind[q] === Gate.and &&
    graph.left(p) === (graph.left(q) ^ 1) &&
    graph.right(p) === (graph.right(q) ^ 1);
  return isXor ? graph.make(Gate.xor, graph.left(p), graph.right(p)) : graph.make(kind, x, y);
};

export const spellingOutXors: MakeGate = (graph, kind, x, y) =>
  kind === Gate.xor ? graph.makeXorOfAnds(x, y) : graph.make(kind, x, y);
