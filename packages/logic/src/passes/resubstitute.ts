// Resubstitution: a gate is computed anew from nodes that are there anyway, the divisors. Simulating a window
// on every value of its leaves both finds the way, and proves it.
import type { Work } from "../control.js";
import { Window } from "../graph/window.js";
import { NONE, type Xag } from "../graph/xag.js";
import { reconvergentCut } from "./cuts.js";
import { Decomposer, type Term } from "./decompose.js";
import { eachGate, withoutCone } from "./each-gate.js";

const MOST_DIVISORS = 120;
/** Only so many of a node's readers are looked at. */
const MOST_READERS = 60;

export function resubstitute(
  graph: Xag,
  mostLeaves: number,
  hasXors: boolean,
  evenTrades: boolean,
): Work {
  const window = new Window(graph);
  const decomposer = new Decomposer(window, graph.weights, hasXors);
  return eachGate(graph, (gate) => {
    const leaves = reconvergentCut(graph, gate, mostLeaves);
    window.open(leaves);
    window.add(gate);
    const term = withoutCone(graph, gate, leaves, (saved) =>
      decomposer.decompose(gate, divisorsOf(graph, window, gate), evenTrades ? saved : saved - 1),
    );
    const literal = term === null ? NONE : build(graph, term, gate);
    if (literal !== NONE) graph.replace(gate, literal);
  });
}

/** The living nodes of the window, and the gates that read only divisors. None depends on the root. */
function divisorsOf(graph: Xag, window: Window, root: number): number[] {
  const isDivisor = (node: number): boolean =>
    node !== root && graph.readers[node] > 0 && window.has(node);
  const divisors = window.nodes.filter(isDivisor);
  for (let i = 0; i < divisors.length; i++) {
    let link = graph.firstReader(divisors[i]);
    for (
      let seen = 0;
      link !== 0 && seen < MOST_READERS && divisors.length < MOST_DIVISORS;
      seen++, link = graph.nextLink(link)
    ) {
      const gate = graph.gateOfLink(link);
      if (
        graph.readers[gate] === 0 ||
        window.has(gate) ||
        !isDivisor(graph.left(gate) >> 1) ||
        !isDivisor(graph.right(gate) >> 1)
      )
        continue;
      window.add(gate);
      divisors.push(gate);
    }
  }
  return divisors;
}

/** The term's literal, or NONE if it has the root in it. A term is only a few gates deep. */
function build(graph: Xag, term: Term, root: number): number {
  if (typeof term === "number") return term;
  const x = build(graph, term.left, root);
  const y = x === NONE ? NONE : build(graph, term.right, root);
  const made = y === NONE ? NONE : graph.make(term.gate, x, y);
  return made === NONE || made >> 1 === root ? NONE : made ^ term.negation;
}
