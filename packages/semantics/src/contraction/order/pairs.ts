import { Heap } from "@harpstring/sparse/internal";
import type { Factor, Product } from "../tree.js";
import type { Pool } from "./pool.js";

/** A wire with more factors has too many pairs to try. It is left for later. */
const MOST_HOLDERS = 8;

/**
 * Multiplies pairs of factors that share a wire, the least score first, for as long as a score is finite.
 * `onProduct` is told the numbers of each product and its operands.
 */
export function multiplyPairs(
  pool: Pool,
  scoreOf: (product: Product) => number,
  onProduct?: (product: number, left: number, right: number) => void,
): void {
  const [scores, lefts, rights]: number[][] = [[], [], []];
  const heap = new Heap(scores);
  /** Offers each pair of this factor and an earlier one. */
  const offer = (i: number, { wires }: Factor): void => {
    const others = wires.flatMap((w) => (pool.degree(w) > MOST_HOLDERS ? [] : pool.holdersOf(w)));
    for (const j of new Set(others)) {
      const score = j < i ? scoreOf(pool.preview(j, i)) : Number.POSITIVE_INFINITY;
      if (score === Number.POSITIVE_INFINITY) continue;
      lefts.push(j);
      rights.push(i);
      heap.push(scores.push(score) - 1);
    }
  };
  for (const i of pool.live()) offer(i, pool.at(i));
  while (heap.size > 0 && !pool.isHopeless) {
    const pair = heap.pop();
    if (!pool.factors[lefts[pair]] || !pool.factors[rights[pair]]) continue;
    const product = pool.multiply(lefts[pair], rights[pair]);
    onProduct?.(product, lefts[pair], rights[pair]);
    offer(product, pool.at(product));
  }
}
