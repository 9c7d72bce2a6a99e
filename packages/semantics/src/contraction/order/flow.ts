import type { Product } from "../tree.js";
import { multiplyPairs } from "./pairs.js";
import type { Pool } from "./pool.js";
import { sweepOrder } from "./sweep.js";

/**
 * Follows the diagram from one end to the other, as a simulator applies gates to a state. First, each factor is absorbed by a
 * neighbour wherever that makes the neighbour no larger.
 */
export function followFlow(pool: Pool, isForwards: boolean): void {
  const time = Array.from(pool.factors.keys());
  for (const [i, b] of sweepOrder(pool.network, isForwards).entries()) time[b] = i;
  multiplyPairs(
    pool,
    ({ entries, left, right }) =>
      entries <= Math.max(left.entries, right.entries)
        ? Math.min(left.entries, right.entries)
        : Number.POSITIVE_INFINITY,
    (product, left, right) => {
      const operands = pool.at(product) as Product;
      time[product] = time[operands.left.entries >= operands.right.entries ? left : right];
    },
  );
  const [first, ...rest] = pool.live().sort((i, j) => time[i] - time[j]);
  rest.reduce((state, i) => (pool.isHopeless ? state : pool.multiply(state, i)), first);
}
