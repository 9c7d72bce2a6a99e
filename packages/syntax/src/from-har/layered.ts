import { BOUNDARY, type Wiring } from "@harpstring/har/internal";
import type { LayerMaker } from "./layer.js";
import type { Plan } from "./plan.js";
import { type Entry, Sweep } from "./sweep.js";

/** How much sweeping may go into placing the boxes that have no inputs. */
const SEARCH_BUDGET = 100_000;

/** The best sweep that was found, or null if the diagram is too deep and wide to sweep in linear time. */
export function layered(graph: Wiring, maker: LayerMaker, plan: Plan): Sweep | null {
  const { size } = graph.diagram;
  const budget = 4 * size + 16_384;
  if (areaOf(graph, plan) > budget) return null;
  const sources = Array.from(plan.order.filter((v) => graph.arity(v) === 0));
  const heightOf = sources.length > 0 ? heightsOf(graph, plan) : new Uint32Array(0);
  const entriesOf = (delay: number): Entry[] =>
    sources
      .map((node) => ({ node, time: 2 * plan.stageOf[node] + delay, place: null }))
      .sort((a, b) => a.time - b.time || heightOf[a.node] - heightOf[b.node]);

  let entries = entriesOf(0);
  let best = new Sweep(graph, maker, plan, heightOf, entries);
  if (!best.run(budget)) return null;
  const tryOut = (moved: Entry[]): void => {
    const sweep = new Sweep(graph, maker, plan, heightOf, moved);
    if (!sweep.run(budget)) return;
    if ((sweep.displacement - best.displacement || sweep.layers - best.layers) >= 0) return;
    best = sweep;
    entries = moved;
  };
  if (sources.length > 0 && best.displacement > 0) tryOut(entriesOf(1));

  // No wire says where a source belongs. So try each source in each place, keeping what
  // crosses less, for as long as that helps.
  let left = SEARCH_BUDGET;
  for (let before: Sweep | null = null; before !== best && best.displacement > 0; ) {
    before = best;
    for (const node of sources) {
      for (const moved of placements(entries, node, plan.stageOf[node], best.widest)) {
        left -= best.work + size;
        if (left < 0) return best;
        tryOut(moved);
      }
    }
  }
  return best;
}

/** About the least that a sweep costs: the total width of the topological layers, leaving out the wires of boxes that can wait. */
function areaOf(graph: Wiring, plan: Plan): number {
  const levels = new Uint32Array(graph.diagram.size);
  const canWait = (w: number): boolean =>
    graph.producer(w) !== BOUNDARY && plan.stageOf[graph.producer(w)] > 0;
  let area = 0;
  let depth = 0;
  for (const v of plan.order) {
    let level = Math.max(plan.stageOf[v], 1);
    for (let port = 0; port < graph.arity(v); port++)
      level = Math.max(level, levels[graph.input(v, port)] + 1);
    for (let port = 0; port < graph.arity(v); port++) {
      const w = graph.input(v, port);
      area += canWait(w) ? 1 : level - levels[w];
    }
    for (let port = 0; port < graph.coarity(v); port++) levels[graph.output(v, port)] = level;
    depth = Math.max(depth, level);
  }
  return graph.outputs.reduce((sum, w) => sum + (canWait(w) ? 1 : depth - levels[w]), area);
}

function* placements(
  entries: readonly Entry[],
  node: number,
  stage: number,
  widest: number,
): Iterable<Entry[]> {
  const others = entries.filter((entry) => entry.node !== node);
  for (const time of [2 * stage, 2 * stage + 1]) {
    for (let i = 0; i <= others.length; i++) {
      if (others[i - 1]?.time > time || others[i]?.time < time) continue;
      for (let place = 0; place <= widest; place++)
        yield others.toSpliced(i, 0, { node, time, place });
    }
  }
}

/**
 * Numbers the nodes as a walk back from the outputs meets them, the upper port first. Where no
 * wires cross, that orders the wires of any row from top to bottom.
 */
function heightsOf(graph: Wiring, plan: Plan): Uint32Array {
  const heightOf = new Uint32Array(graph.diagram.size);
  const pending = [...plan.order, ...graph.outputs.toReversed()];
  let height = 0;
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === BOUNDARY || heightOf[node] > 0) continue;
    heightOf[node] = ++height;
    if (graph.isWire(node)) pending.push(graph.producer(node));
    else
      for (let port = graph.arity(node) - 1; port >= 0; port--)
        pending.push(graph.input(node, port));
  }
  return heightOf;
}
