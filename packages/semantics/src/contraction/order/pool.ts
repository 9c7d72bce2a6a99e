import type { Network } from "../network.js";
import { costOf, type Factor, leaf, type Product, productOf } from "../tree.js";

/** An order that makes a tensor larger than this is given up, since planning it could itself take quadratic time. */
const MOST_ENTRIES = 2 ** 64;

/** The factors that are left to multiply, while a heuristic picks an order. They have numbers, and box b is factor b. */
export class Pool {
  /** Null once it has been used. */
  readonly factors: (Factor | null)[] = [];
  /** The estimated time of the products so far. The ½ makes V8 store it as a float from the start, and not recompile later. */
  cost = 0.5;
  /** Set once the cost passes its bound, or a tensor MOST_ENTRIES. The heuristic should then stop. */
  isHopeless = false;
  /** By wire: the factors that have it, among some that have been used. */
  private readonly holders: number[][];
  /** By wire: how many factors have it, plus one if it is open. */
  private readonly ends: Uint32Array;

  constructor(
    readonly network: Network,
    private readonly mostCost: number,
  ) {
    const { dimensions, isOpen, layout } = network;
    this.holders = Array.from(dimensions, () => []);
    this.ends = new Uint32Array(isOpen);
    for (let b = 0; b < layout.boxes.length; b++) {
      const axes = network.axesOf(b).sort((v, w) => v - w);
      this.add(
        leaf(
          network,
          axes.filter((w, i) => dimensions[w] > 1 && (i === 0 || w !== axes[i - 1])),
          b,
        ),
      );
    }
    // A closed loop is the sum of a vector of ones.
    for (let w = 0; w < dimensions.length; w++)
      if (this.ends[w] === 0 && dimensions[w] > 1) this.add(leaf(network, [w]));
    // A wire that only one factor has is summed at once, by a product with the number 1.
    for (const [i, factor] of this.factors.entries())
      if (factor?.wires.some((w) => this.ends[w] === 1)) {
        this.factors[i] = productOf(network, factor, leaf(network, []), (w) => this.ends[w] > 1);
        this.cost += factor.entries;
      }
  }

  at(i: number): Factor {
    return this.factors[i] as Factor;
  }

  /** How many factors have this wire. O(1). */
  degree(w: number): number {
    return this.ends[w] - this.network.isOpen[w];
  }

  holdersOf(w: number): readonly number[] {
    if (this.holders[w].length > this.degree(w))
      this.holders[w] = this.holders[w].filter((i) => this.factors[i]);
    return this.holders[w];
  }

  /** What multiplying two factors would give. */
  preview(i: number, j: number): Product {
    return productOf(
      this.network,
      this.at(i),
      this.at(j),
      (w, isShared) => this.ends[w] > (isShared ? 2 : 1),
    );
  }

  /** Replaces two factors by their product, and gives its number. */
  multiply(i: number, j: number): number {
    const product = this.preview(i, j);
    for (const used of [i, j]) {
      for (const w of this.at(used).wires) this.ends[w]--;
      this.factors[used] = null;
    }
    this.cost += costOf(this.network, product);
    this.isHopeless ||= this.cost > this.mostCost || product.entries > MOST_ENTRIES;
    return this.add(product);
  }

  /** Multiplies these factors, the smallest first, and gives the number of the result. */
  multiplyAll(numbers: readonly number[]): number {
    const sorted = numbers.toSorted((i, j) => this.at(i).entries - this.at(j).entries || i - j);
    return sorted.reduce((i, j) => (this.isHopeless ? i : this.multiply(i, j)));
  }

  live(): number[] {
    return [...this.factors.keys()].filter((i) => this.factors[i]);
  }

  /** The tree of all that is left. Null if the order is hopeless. */
  finish(): Factor | null {
    const live = this.live();
    const root = live.length > 0 ? this.at(this.multiplyAll(live)) : leaf(this.network, []);
    return this.isHopeless ? null : root;
  }

  private add(factor: Factor): number {
    const number = this.factors.push(factor) - 1;
    for (const w of factor.wires) {
      this.ends[w]++;
      this.holders[w].push(number);
    }
    return number;
  }
}
