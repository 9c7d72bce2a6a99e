// Cut rewriting, after Mishchenko, Chatterjee and Brayton, "DAG-aware AIG rewriting". For each small cut of a
// gate, the table's formulas for its function are weighed against the graph as it is: a gate that exists is free.
import type { Work } from "../control.js";
import { Window } from "../graph/window.js";
import { Gate, NONE, type Xag } from "../graph/xag.js";
import { cutsOf } from "./cuts.js";
import { eachGate, withoutCone } from "./each-gate.js";
import { entryOf, MOST_WAYS, ONE, type Table, UNKNOWN, VARIABLES } from "./table.js";

const NEVER = 2 ** 24;

/** With `evenTrades`, a cone is also replaced by another of the same cost, which may open the way for a later gain. */
export function rewrite(graph: Xag, table: Table, hasXors: boolean, evenTrades: boolean): Work {
  const window = new Window(graph);
  const planner = new Planner(graph, table, hasXors);
  const functionOf = (gate: number, leaves: readonly number[]): number => {
    window.open(leaves);
    const at = window.add(gate);
    return window.tables[at] & ONE;
  };
  const gainAt = (gate: number, leaves: readonly number[]): number => {
    const f = functionOf(gate, leaves);
    if (table.cost[entryOf(f)] === UNKNOWN) return -1;
    return withoutCone(graph, gate, leaves, (saved) => saved - planner.plan(gate, window, f));
  };

  return eachGate(graph, (gate) => {
    let best: readonly number[] | null = null;
    let most = evenTrades ? -1 : 0;
    for (const leaves of cutsOf(graph, gate)) {
      const gain = gainAt(gate, leaves);
      if (gain > most) [best, most] = [leaves, gain];
    }
    if (!best) return;
    const f = functionOf(gate, best);
    const literal = withoutCone(graph, gate, best, () => {
      planner.plan(gate, window, f);
      return planner.build(f);
    });
    if (literal !== NONE) graph.replace(gate, literal);
  });
}

/** Chooses, for a function of one cut and for each of its parts, the way that adds least to the graph. */
class Planner {
  /** By entry: the plan that it was last weighed for; what it would add; its way, or NONE; and its literal if it exists, or NONE. */
  private readonly weighedIn = new Int32Array(2 ** 15);
  private readonly added = new Int32Array(2 ** 15);
  private readonly way = new Int32Array(2 ** 15);
  private readonly literal = new Int32Array(2 ** 15);
  private plans = 0;
  private root = 0;

  constructor(
    private readonly graph: Xag,
    private readonly table: Table,
    private readonly hasXors: boolean,
  ) {}

  /** What it costs to compute `f`, the function of `root`, in some other way. The living nodes of the window are free. */
  plan(root: number, window: Window, f: number): number {
    this.plans++;
    this.root = root;
    // A variable that the cut lacks is one that f does not depend on, so any value will do.
    for (const g of [0, ...VARIABLES]) this.offer(g, 0);
    for (let slot = 0; slot < window.nodes.length; slot++) {
      const node = window.nodes[slot];
      if (node !== root && this.graph.readers[node] > 0)
        this.offer(window.tables[slot] & ONE, 2 * node);
    }
    return this.weigh(entryOf(f));
  }

  /** Makes the gates of the last plan for `f`, and gives its literal. NONE if they turn out to include the root. */
  build(f: number): number {
    const entry = entryOf(f);
    const way = this.way[entry];
    if (way === NONE) return this.literal[entry] ^ (f & 1);
    const { graph, table } = this;
    const x = this.build(table.left[way]);
    const y = x === NONE ? NONE : this.build(table.right[way]);
    if (y === NONE) return NONE;
    const kind = table.gate[way];
    const isSpelledOut = kind === Gate.xor && !this.hasXors;
    const form = isSpelledOut ? this.formOfXor(x, y) : 0;
    if (isSpelledOut && this.costOfForm(x, y ^ form) >= NEVER) return NONE;
    const made = isSpelledOut ? graph.makeXorOfAnds(x, y ^ form) ^ form : graph.make(kind, x, y);
    return made >> 1 === this.root ? NONE : made ^ this.negationOf(way) ^ (f & 1);
  }

  private offer(f: number, literal: number): void {
    const entry = entryOf(f);
    this.weighedIn[entry] = this.plans;
    this.added[entry] = 0;
    this.way[entry] = NONE;
    this.literal[entry] = literal ^ (f & 1);
  }

  /** A formula is a few gates deep, whatever the circuit. */
  private weigh(entry: number): number {
    const { table, added, literal } = this;
    if (this.weighedIn[entry] === this.plans) return added[entry];
    this.weighedIn[entry] = this.plans;
    added[entry] = NEVER;
    for (
      let way = entry * MOST_WAYS, end = way + table.ways[entry];
      way < end && added[entry] > 0;
      way++
    ) {
      const f = table.left[way];
      const g = table.right[way];
      let cost = this.weigh(entryOf(f));
      if (cost >= added[entry]) continue;
      cost += this.weigh(entryOf(g));
      if (cost >= added[entry]) continue;
      const x = literal[entryOf(f)];
      const y = literal[entryOf(g)];
      let found = NONE;
      if (x === NONE || y === NONE) cost += this.graph.weights[table.gate[way]];
      else if (table.gate[way] === Gate.xor && !this.hasXors)
        cost += this.costOfXor(x ^ (f & 1), y ^ (g & 1));
      else {
        found = this.graph.find(table.gate[way], x ^ (f & 1), y ^ (g & 1));
        cost += this.costOf(found, table.gate[way]);
      }
      if (cost >= added[entry]) continue;
      added[entry] = cost;
      this.way[entry] = way;
      literal[entry] = found === NONE ? NONE : found ^ this.negationOf(way);
    }
    return added[entry];
  }

  private costOf(found: number, kind: Gate): number {
    if (found >> 1 === this.root) return NEVER;
    return found !== NONE && (found < 2 || this.graph.readers[found >> 1] > 0)
      ? 0
      : this.graph.weights[kind];
  }

  /** In ANDs, an XOR has two forms: on x and y, or the negation of that on x and ¬y. */
  private costOfForm(x: number, y: number): number {
    const { graph } = this;
    const both = graph.find(Gate.and, x, y);
    const neither = graph.find(Gate.and, x ^ 1, y ^ 1);
    const top =
      both === NONE || neither === NONE ? NONE : graph.find(Gate.and, both ^ 1, neither ^ 1);
    return (
      this.costOf(both, Gate.and) + this.costOf(neither, Gate.and) + this.costOf(top, Gate.and)
    );
  }

  private costOfXor(x: number, y: number): number {
    return Math.min(this.costOfForm(x, y), this.costOfForm(x, y ^ 1));
  }

  private formOfXor(x: number, y: number): number {
    return this.costOfForm(x, y ^ 1) < this.costOfForm(x, y) ? 1 : 0;
  }

  /** 1 if a way's gate gives the negation of its entry's function. */
  private negationOf(way: number): number {
    const { gate, left, right } = this.table;
    return (gate[way] === Gate.xor ? left[way] ^ right[way] : left[way] & right[way]) & 1;
  }
}
