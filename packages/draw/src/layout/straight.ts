import type { Vertex } from "../graph/graph.js";
import type { Layered } from "./layered.js";

/** Kinds of segment, from the one that most needs to be level. */
const [CHAIN, LONG, BEND, OTHER] = [0, 1, 2, 3];

/** A dummy has no vertex. */
function kindOf(a: Vertex | undefined, b: Vertex | undefined): number {
  if (!a && !b) return LONG;
  if (a?.coarity === 1 && b?.arity === 1 && a.shape !== "port" && b.shape !== "port") return CHAIN;
  return [a, b].some((vertex) => vertex?.shape === "bend" && !vertex.box) ? BEND : OTHER;
}

/** The segments between a layer and the next, by their left ends and then their right ends. `rank` orders the right ends. */
function segmentsAfter(
  { layers, left, right }: Layered,
  gap: number,
  position: Int32Array,
): { segments: number[]; rank: (s: number) => number } {
  const rank = (s: number): number => position[right.item[s]] + right.port[s] / (right.port[s] + 1);
  const segments: number[] = [];
  for (const item of layers[gap]) {
    const [from, to] = [left.starts[item], left.starts[item + 1]];
    if (to - from > 1)
      left.at.subarray(from, to).sort((a, b) => left.port[a] - left.port[b] || rank(a) - rank(b));
    for (let k = from; k < to; k++) segments.push(left.at[k]);
  }
  return { segments, rank };
}

/**
 * The segments of one gap that are to be level. No two of them cross, and none shares a pin with another, so all can be level
 * at once. Chains and long wires are chosen first. `pinsOf` gives a segment's two pins.
 */
export function levelSegments(
  layered: Layered,
  gap: number,
  position: Int32Array,
  pinsOf: readonly [(s: number) => number, (s: number) => number],
): number[] {
  const { graph, left, right } = layered;
  const { segments, rank } = segmentsAfter(layered, gap, position);
  const ranks = segments.map(rank);
  const priorities: number[][] = [[], [], [], [], []];
  const leastFrom = ranks.slice();
  for (let i = ranks.length - 2; i >= 0; i--)
    leastFrom[i] = Math.min(leastFrom[i], leastFrom[i + 1]);
  // A tangle is a run of segments that cross each other and no others.
  for (let start = 0, end = 0, most = -1; end < segments.length; ) {
    most = Math.max(most, ranks[end++]);
    if (end < segments.length && leastFrom[end] < most) continue;
    const size = end - start;
    const kinds = segments
      .slice(start, end)
      .map((s) => kindOf(graph.vertices[left.item[s]], graph.vertices[right.item[s]]));
    // In a string diagram, the two wires of a swap bend alike.
    const isSwap = size === 2 && kinds[0] === kinds[1];
    for (const [k, kind] of kinds.entries()) {
      const priority = kind === OTHER && size > 1 ? OTHER + 1 : kind;
      if (graph.isSchematic || (priority <= OTHER && !isSwap)) priorities[priority].push(start + k);
    }
    start = end;
  }

  // Those chosen so far are kept in order, so a new one need only be compared with its two neighbours.
  const chosen: number[] = [];
  const fits = (i: number | undefined, j: number | undefined): boolean =>
    i === undefined ||
    j === undefined ||
    (ranks[i] < ranks[j] && pinsOf.every((pin) => pin(segments[i]) !== pin(segments[j])));
  for (const i of priorities.flat()) {
    let [low, high] = [0, chosen.length];
    while (low < high)
      if (chosen[(low + high) >> 1] < i) low = ((low + high) >> 1) + 1;
      else high = (low + high) >> 1;
    if (fits(chosen[low - 1], i) && fits(i, chosen[low])) chosen.splice(low, 0, i);
  }
  return chosen.map((i) => segments[i]);
}
