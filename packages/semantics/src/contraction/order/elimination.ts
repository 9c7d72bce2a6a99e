// Variable elimination: take the wires one by one, and multiply all the factors that have it.
import { identity } from "@harpstring/hypergraph";
import { layoutOf } from "@harpstring/hypergraph/internal";
import { Heap } from "@harpstring/sparse/internal";
import { Network } from "../network.js";
import { Pool } from "./pool.js";

/** A wire with more factors is a hub. To go through them each time that one changes would take quadratic time, so hubs come last. */
const MOST_HOLDERS = 32;
/** A set of neighbours is one word. A wire with more is a bad choice anyway. */
const MOST_NEIGHBOURS = 30;
/** A score is multiplied by this to put its wire after all ordinary ones. */
const LAST = 2 ** 20;

/**
 * Two wires are neighbours if a factor has both, so eliminating a wire makes its neighbours each other's.
 * By "weight", the next wire is the one that leaves the smallest tensor. By "fill", it is the one that makes the fewest new
 * neighbours, each pair counted by its dimensions. `noise` gives a factor near 1 for each score.
 */
export function eliminate(pool: Pool, by: "weight" | "fill", noise: () => number): void {
  new Elimination(pool, by, noise).run();
}

class Elimination {
  /** V8 discards the code that it has compiled for a class when the last instance is collected. This one stays, with its pool. */
  static readonly kept = /* @__PURE__ */ new Elimination(
    new Pool(new Network(layoutOf(identity(0)), 1), 0.5),
    "fill",
    () => 1,
  );

  /** The heap holds entries, each a wire with a score. Only a wire's latest entry counts. */
  private readonly scores: number[] = [];
  private readonly wireOf: number[] = [];
  private readonly heap = new Heap(this.scores);
  private readonly latest: Int32Array;
  private readonly bits: Float64Array;
  /** While a wire is scored: its neighbours, and for each wire its bit in a set of those, or 0. */
  private readonly neighbours: Int32Array;
  private readonly bitOf: Int32Array;

  constructor(
    private readonly pool: Pool,
    private readonly by: "weight" | "fill",
    private readonly noise: () => number,
  ) {
    this.bits = pool.network.dimensions.map(Math.log2);
    this.latest = new Int32Array(this.bits.length);
    this.neighbours = new Int32Array(this.bits.length);
    this.bitOf = new Int32Array(this.bits.length);
  }

  run(): void {
    const { pool, heap } = this;
    for (let w = 0; w < this.bits.length; w++) this.offer(w);
    while (heap.size > 0 && !pool.isHopeless) {
      const entry = heap.pop();
      const w = this.wireOf[entry];
      if (this.latest[w] !== entry || pool.degree(w) < 2) continue;
      for (const neighbour of pool.at(pool.multiplyAll(pool.holdersOf(w))).wires)
        this.offer(neighbour);
    }
  }

  private offer(w: number): void {
    const degree = this.pool.degree(w);
    if (this.pool.network.isOpen[w] || degree < 2) return;
    this.scores.push(
      this.noise() * (degree > MOST_HOLDERS ? LAST * LAST * degree : this.scoreOf(w)),
    );
    this.latest[w] = this.wireOf.push(w) - 1;
    this.heap.push(this.latest[w]);
  }

  private scoreOf(w: number): number {
    const { pool, neighbours, bitOf, bits } = this;
    let count = 0;
    let weight = 0;
    for (const i of pool.holdersOf(w)) {
      for (const v of pool.at(i).wires) {
        if (v === w || bitOf[v] !== 0) continue;
        bitOf[v] = 1 << (count % MOST_NEIGHBOURS);
        neighbours[count++] = v;
        weight += bits[v];
      }
    }
    let score = weight;
    if (this.by === "fill")
      score = count > MOST_NEIGHBOURS ? LAST * weight : this.fill(count) + weight / 2 ** 10;
    for (let k = 0; k < count; k++) bitOf[neighbours[k]] = 0;
    return score;
  }

  /** Each new pair counts from both its ends, unless that end is a hub. */
  private fill(count: number): number {
    const { pool, neighbours, bitOf, bits } = this;
    let fill = 0;
    for (let k = 0; k < count; k++) {
      const a = neighbours[k];
      if (pool.degree(a) > MOST_HOLDERS) continue;
      let missing = (1 << count) - 1;
      for (const i of pool.holdersOf(a)) for (const v of pool.at(i).wires) missing &= ~bitOf[v];
      for (; missing !== 0; missing &= missing - 1)
        fill += bits[a] * bits[neighbours[31 - Math.clz32(missing & -missing)]];
    }
    return fill;
  }
}
