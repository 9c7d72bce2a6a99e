import type { Network } from "../network.js";
import { type Schedule, scheduleOf } from "../schedule.js";
import { eliminate } from "./elimination.js";
import { followFlow } from "./flow.js";
import { multiplyPairs } from "./pairs.js";
import { Pool } from "./pool.js";
import { rotate } from "./rotations.js";

type Heuristic = (pool: Pool, noise: () => number) => void;

const HEURISTICS: readonly (readonly [name: string, Heuristic])[] = [
  ["least weight", (pool, noise) => eliminate(pool, "weight", noise)],
  ["least fill", (pool, noise) => eliminate(pool, "fill", noise)],
  [
    "greatest saving",
    (pool, noise) => {
      multiplyPairs(
        pool,
        ({ entries, left, right }) => noise() * entries - left.entries - right.entries,
      );
      if (!pool.isHopeless) eliminate(pool, "weight", noise);
    },
  ],
  ["left to right", (pool) => followFlow(pool, true)],
  ["right to left", (pool) => followFlow(pool, false)],
];

/** The first so many take noise. */
const NOISY = 3;
/** Trying one heuristic takes about as long as this many multiplications, for each port of the network. */
const TRIAL_COST = 4000;
const MOST_TRIALS = 64;
/** If no heuristic's order comes within this factor of the limit on memory, noise will not help. */
const MOST_EXCESS = 2 ** 6;

export interface Order extends Schedule {
  readonly heuristic: string;
}

/**
 * The cheapest order found that fits, or else the one that needs the least memory; null if all are hopeless. `excessOf` gives
 * an order's memory over the limit. It tries each heuristic, and then again with noise in their scores, until planning would
 * take longer than it could save. The noise is seeded, so a network always gets the same order.
 */
export function bestOrder(network: Network, excessOf: (order: Order) => number): Order | null {
  const { boxes, reads, writes } = network.layout;
  const trialCost = TRIAL_COST * (1 + boxes.length + reads.length + writes.length);
  let seed = 1;
  const noise = (): number => {
    seed = (seed * 48271) % (2 ** 31 - 1);
    return 0.8 + (0.4 * seed) / 2 ** 31;
  };
  const found: { best?: Order; smallest?: Order } = {};
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const { best, smallest } = found;
    const isNoisy = trial >= HEURISTICS.length;
    if (best && best.cost < trial * trialCost * (isNoisy ? 4 : 1)) break;
    if (isNoisy && !(smallest && excessOf(smallest) < MOST_EXCESS)) break;
    const [heuristic, apply] = HEURISTICS[isNoisy ? trial % NOISY : trial];
    // Rotations may yet win back a few times the cost.
    const pool = new Pool(network, best ? 4 * best.cost : Number.POSITIVE_INFINITY);
    apply(pool, isNoisy ? noise : () => 1);
    const root = pool.finish();
    if (!root) continue;

    const consider = (): void => {
      const order = { heuristic, ...scheduleOf(network, root) };
      if (excessOf(order) <= 1 && !(found.best && found.best.cost <= order.cost))
        found.best = order;
      if (!found.smallest || order.stackEntries < found.smallest.stackEntries)
        found.smallest = order;
    };
    consider();
    if (pool.cost <= trialCost) continue;
    rotate(network, root);
    consider();
  }
  return found.best ?? found.smallest ?? null;
}
