// Heights that keep their distances, and are otherwise as a set of springs would have them: least squares under constraints.
import { topologicalOrder } from "@harpstring/sparse/internal";

/** The height of a variable, plus an offset. */
export type Pin = readonly [variable: number, offset: number];

/** Its energy is weight × (constant + Σ coefficient × variable)². */
interface Spring {
  readonly weight: number;
  readonly isFirm: boolean;
  /** That sum, kept up to date. */
  value: number;
  /** While a move is tried: how fast the sum changes with it. */
  rate: number;
}

/** A variable must be at least `gap` away from this other one. */
interface Bound {
  readonly other: number;
  gap: number;
}

/** Relaxation looks at about this many springs and bounds, in each of its two stages. */
const EFFORT = 4_000_000;
/** A variable that moves pushes those that it touches, up to this many. */
const MOST_PUSHED = 48;
const TOLERANCE = 0.002;

export class Springs {
  private readonly heights: Float64Array;
  /** By variable: the bounds from below, and those from above. */
  private readonly bounds: readonly [Bound[][], Bound[][]];
  private readonly attached: { spring: Spring; coefficient: number }[][];
  private readonly known = new Map<number, readonly Bound[]>();
  private readonly groupOf: Int32Array;
  private groups = 0;
  private spent = 0;
  /** What the springs that are not firm are weakened by. */
  private slackening = 1;

  constructor(count: number) {
    const lists = <T>(): T[][] => Array.from({ length: count }, () => []);
    this.heights = new Float64Array(count);
    this.groupOf = new Int32Array(count);
    this.bounds = [lists(), lists()];
    this.attached = lists();
  }

  /** Keeps `lower` at least `gap` below `upper`, and gives whether the two had no bound yet. These must form no cycle. */
  separate([upper, from]: Pin, [lower, to]: Pin, distance: number): boolean {
    const gap = distance + from - to;
    const key = upper * this.heights.length + lower;
    const known = this.known.get(key);
    for (const bound of known ?? []) bound.gap = Math.max(bound.gap, gap);
    if (known) return false;
    const pair = [
      { other: lower, gap },
      { other: upper, gap },
    ];
    this.known.set(key, pair);
    this.bounds[0][upper].push(pair[0]);
    this.bounds[1][lower].push(pair[1]);
    return true;
  }

  /** Draws Σ coefficient × pin towards `target`. A firm spring all but gets its way, if the bounds let it. */
  pull(
    terms: readonly (readonly [coefficient: number, Pin])[],
    target: number,
    weight: number,
    isFirm = false,
  ): void {
    const spring = { weight, isFirm, value: -target, rate: 0 };
    for (const [coefficient, [variable, offset]] of terms) {
      spring.value += coefficient * offset;
      this.attached[variable].push({ spring, coefficient });
    }
  }

  solve(): Float64Array {
    // Halfway between all pushed up and all pushed down, every bound holds.
    const above = this.bounds[1];
    const offsets = new Uint32Array(above.length + 1);
    for (const [v, { length }] of above.entries()) offsets[v + 1] = offsets[v] + length;
    const indices = Uint32Array.from(above.flat(), ({ other }) => other);
    const { order } = topologicalOrder({ offsets, indices }) as { order: Uint32Array };
    const [up, down] = [order, order.toReversed()].map((variables, side) => {
      const depth = new Float64Array(above.length);
      for (const v of variables)
        for (const { other, gap } of this.bounds[side][v])
          depth[other] = Math.max(depth[other], depth[v] + gap);
      return depth;
    });
    for (const v of order) this.shift(v, (up[v] - down[v]) / 2);

    for (const slackening of [1, 0.002]) {
      this.slackening = slackening;
      this.spent = 0;
      for (
        let round = 0, moved = 1;
        moved > TOLERANCE && this.spent < EFFORT && round < (slackening < 1 ? 300 : 1000);
        round++
      ) {
        moved = 0;
        for (const v of order.reverse())
          moved = Math.max(moved, this.move(v, 0) || this.move(v, 1));
      }
    }
    return this.heights;
  }

  /** Moves a variable down (side 0) or up, with all that it pushes, as far as that lowers the energy. Gives the distance. */
  private move(start: number, side: number): number {
    const { heights, groupOf, attached } = this;
    const sign = side === 0 ? 1 : -1;
    const id = ++this.groups;
    const group = [start];
    groupOf[start] = id;
    let room = Number.POSITIVE_INFINITY;
    for (const v of group) {
      this.spent += 1 + this.bounds[side][v].length + attached[v].length;
      for (const { other, gap } of this.bounds[side][v]) {
        if (groupOf[other] === id || sign * (heights[other] - heights[v]) - gap > 1e-6) continue;
        groupOf[other] = id;
        if (group.push(other) > MOST_PUSHED) return 0;
      }
    }
    for (const v of group) {
      for (const { other, gap } of this.bounds[side][v])
        if (groupOf[other] !== id)
          room = Math.min(room, sign * (heights[other] - heights[v]) - gap);
      for (const { spring, coefficient } of attached[v]) spring.rate += sign * coefficient;
    }
    let slope = 0;
    let curvature = 0;
    for (const v of group) {
      for (const { spring } of attached[v]) {
        const weighted = spring.weight * spring.rate * (spring.isFirm ? 1 : this.slackening);
        slope += weighted * spring.value;
        curvature += weighted * spring.rate;
        spring.rate = 0;
      }
    }
    const distance = curvature > 1e-12 ? Math.min(room, -slope / curvature) : 0;
    if (distance < 1e-9) return 0;
    for (const v of group) this.shift(v, sign * distance);
    return distance;
  }

  private shift(v: number, by: number): void {
    this.heights[v] += by;
    for (const { spring, coefficient } of this.attached[v]) spring.value += coefficient * by;
  }
}
