import type { Work } from "../control.js";
import { Gate, type Weights } from "../graph/xag.js";

/** A function of four variables is its truth table, of 16 bits. These are the variables. */
export const VARIABLES = [0xaaaa, 0xcccc, 0xf0f0, 0xff00];
export const ONE = 0xffff;

export const MOST_WAYS = 12;
export const UNKNOWN = 255;
/** The search stops before a cost that would take more pairs than this. What it has not reached is too dear to be of use. */
const MOST_PAIRS = 12e6;

/** A function and its negation cost the same, and share the entry of the one that is 0 where all variables are. */
export function entryOf(f: number): number {
  return (f & 1 ? f ^ ONE : f) >> 1;
}

/**
 * For the functions of four variables, the cheapest formulas. They are found in order of cost, as in Dijkstra's
 * algorithm: a formula of cost c is a gate on two whose costs add up to c less the gate's.
 */
export class Table {
  /** By entry. */
  readonly cost = new Uint8Array(2 ** 15).fill(UNKNOWN);
  readonly ways = new Uint8Array(2 ** 15);
  /** For way k of entry e, at e × MOST_WAYS + k: its last gate, and that gate's operands. The gate gives the function or its negation. */
  readonly gate = new Uint8Array(2 ** 15 * MOST_WAYS);
  readonly left = new Uint16Array(2 ** 15 * MOST_WAYS);
  readonly right = new Uint16Array(2 ** 15 * MOST_WAYS);

  *fill(weights: Weights): Work<this> {
    for (const f of [0, ...VARIABLES]) this.cost[entryOf(f)] = 0;
    const byCost: number[][] = [VARIABLES];
    for (let cost = 1, found = 1 + VARIABLES.length; found < this.cost.length; cost++) {
      const jobs = [Gate.and, Gate.xor].flatMap((gate) =>
        byCost.flatMap((lesser, c) =>
          2 * c <= cost - weights[gate]
            ? [{ gate, lesser, greater: byCost[cost - weights[gate] - c] }]
            : [],
        ),
      );
      if (
        jobs.reduce((sum, { lesser, greater }) => sum + lesser.length * greater.length, 0) >
        MOST_PAIRS
      )
        break;
      const fresh: number[] = [];
      for (const { gate, lesser, greater } of jobs) {
        for (const [i, f] of lesser.entries())
          this.combine(gate, f, greater, lesser === greater ? i : greater.length, cost, fresh);
        yield found / this.cost.length;
      }
      byCost.push(fresh);
      found += fresh.length;
    }
    return this;
  }

  private combine(
    gate: Gate,
    f: number,
    others: readonly number[],
    count: number,
    cost: number,
    fresh: number[],
  ): void {
    for (let i = 0; i < count; i++) {
      for (let negations = gate === Gate.xor ? 0 : 3; negations >= 0; negations--) {
        const a = negations & 1 ? f ^ ONE : f;
        const b = negations & 2 ? others[i] ^ ONE : others[i];
        const entry = entryOf(gate === Gate.xor ? a ^ b : a & b);
        if (this.cost[entry] < cost || this.ways[entry] === MOST_WAYS) continue;
        if (this.ways[entry] === 0) fresh.push(2 * entry);
        const way = entry * MOST_WAYS + this.ways[entry]++;
        this.cost[entry] = cost;
        this.gate[way] = gate;
        this.left[way] = a;
        this.right[way] = b;
      }
    }
  }
}
