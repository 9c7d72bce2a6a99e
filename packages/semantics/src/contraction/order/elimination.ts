// Variable elimination: take the wires one by one, and multiply all the factors that have it.
import { Heap } from "@harpstring/sparse/internal";
import type { Pool } from "./pool.js";

/** To count the fill of a wire with more neighbours would be slow, and it is a bad choice anyway. */
const MOST_NEIGHBOURS = 64;

/**
 * Two wires are neighbours if a factor has both, so eliminating a wire makes its neighbours each other's.
 * By "weight", the next wire is the one that leaves the smallest tensor. By "fill", it is the one that makes the fewest new
 * neighbours, each pair counted by its dimensions. `noise` gives a factor near 1 for each score.
 */
export function eliminate(pool: Pool, by: "weight" | "fill", noise: () => number): void {
  const { dimensions, isOpen } = pool.network;
  const bits = dimensions.map(Math.log2);
  const neighbours = Array.from(dimensions, () => new Set<number>());
  /** The bits of a wire's neighbours, in all. */
  const weight = new Float64Array(dimensions.length);
  const link = (v: number, w: number): void => {
    if (v === w || neighbours[v].has(w)) return;
    neighbours[v].add(w);
    weight[v] += bits[w];
  };
  const fillOf = (v: number): number => {
    if (neighbours[v].size > MOST_NEIGHBOURS) return 2 ** 20 * weight[v];
    let fill = 0;
    for (const a of neighbours[v])
      for (const b of neighbours[v]) if (a < b && !neighbours[a].has(b)) fill += bits[a] * bits[b];
    return fill + weight[v] / 2 ** 10;
  };

  // The heap holds entries, each a wire with a score. Only a wire's latest entry counts.
  const [scores, wireOf]: number[][] = [[], []];
  const latest = new Int32Array(dimensions.length).fill(-1);
  const heap = new Heap(scores);
  const score = (w: number): void => {
    if (isOpen[w]) return;
    scores.push(noise() * (by === "fill" ? fillOf(w) : weight[w]));
    latest[w] = wireOf.push(w) - 1;
    heap.push(latest[w]);
  };
  for (const factor of pool.factors)
    for (const v of factor?.wires ?? []) for (const w of factor?.wires ?? []) link(v, w);
  for (let w = 0; w < dimensions.length; w++) if (pool.degree(w) > 1) score(w);

  while (heap.size > 0 && !pool.isHopeless) {
    const entry = heap.pop();
    const w = wireOf[entry];
    if (latest[w] !== entry) continue;
    if (pool.degree(w) > 1) pool.multiplyAll(pool.holdersOf(w));
    if (pool.isHopeless) return;
    for (const a of neighbours[w]) {
      neighbours[a].delete(w);
      weight[a] -= bits[w];
      for (const b of neighbours[w]) link(a, b);
    }
    for (const a of neighbours[w]) score(a);
    neighbours[w].clear();
  }
}
