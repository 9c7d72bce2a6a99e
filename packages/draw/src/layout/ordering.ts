// The order within each layer, for few crossings: sweeps by barycentre, and exchanges of neighbours.
import type { Layered, Side } from "./layered.js";

/** The search goes over about this many segments. A small graph gets several fresh starts out of that. */
const EFFORT = 600_000;
const MOST_SWEEPS = 16;
const MOST_STARTS = 12;

/** Orders the inner layers, and then the ports of each symmetric vertex. Gives the number of crossings. */
export function reduceCrossings(layered: Layered): number {
  return new Ordering(layered).search();
}

class Ordering {
  private readonly position: Int32Array;
  /** By side and by segment: how far down its item it is attached, between 0 and 1. */
  private readonly fractions: Map<Side, Float64Array>;
  private readonly keys: Float64Array;
  /** By segment: which of its right item's inputs it enters, counting all those of a symmetric vertex as one. */
  private readonly slots: Int32Array;
  private seed = 1;

  constructor(private readonly layered: Layered) {
    const { graph, left, right, layerOf } = layered;
    this.position = new Int32Array(layerOf.length);
    this.keys = new Float64Array(layerOf.length);
    const fractionsOf = ({ item, port }: Side, count: "arity" | "coarity"): Float64Array =>
      Float64Array.from(item, (i, s) => {
        const vertex = graph.vertices[i];
        return !vertex || vertex.isSymmetric ? 0.5 : (port[s] + 1) / (vertex[count] + 1);
      });
    this.fractions = new Map([
      [left, fractionsOf(left, "coarity")],
      [right, fractionsOf(right, "arity")],
    ]);
    this.slots = right.port.slice();
    for (const [v, { isSymmetric }] of graph.vertices.entries())
      for (let k = right.starts[v]; isSymmetric && k < right.starts[v + 1]; k++)
        this.slots[right.at[k]] = 0;
  }

  search(): number {
    const { layered } = this;
    const affordable = Math.max(2, Math.floor(EFFORT / (layered.edgeOf.length + 200)));
    const copy = (): number[][] => layered.layers.map((layer) => layer.slice());
    layered.layers.forEach(this.number, this);
    let best = { crossings: this.crossings(), layers: copy() };
    for (
      let sweep = 0;
      sweep < Math.min(affordable, MOST_SWEEPS * MOST_STARTS) && best.crossings > 0;
      sweep++
    ) {
      const start = Math.floor(sweep / MOST_SWEEPS);
      if (start > 0 && sweep % MOST_SWEEPS === 0) this.shuffle();
      this.sweep((sweep + start) % 2 === 1);
      this.exchange(sweep % 4 >= 2);
      const crossings = this.crossings();
      if (crossings < best.crossings) best = { crossings, layers: copy() };
    }
    layered.layers = best.layers;
    layered.layers.forEach(this.number, this);
    layered.graph.inputs.sort((a, b) => this.position[a] - this.position[b]);
    this.orderPorts(layered.right, layered.left, "toPort");
    this.orderPorts(layered.left, layered.right, "fromPort");
    return best.crossings;
  }

  private movable(): number[][] {
    return this.layered.layers.slice(this.layered.graph.hasLooseInputs ? 0 : 1, -1);
  }

  private number(layer: readonly number[]): void {
    for (let i = 0; i < layer.length; i++) this.position[layer[i]] = i;
  }

  /** Gives where a segment is attached on this side, as a position in its layer. */
  private heights(side: Side): (s: number) => number {
    const [{ position }, { item }, fraction] = [
      this,
      side,
      this.fractions.get(side) as Float64Array,
    ];
    return (s) => position[item[s]] + fraction[s];
  }

  private shuffle(): void {
    for (const layer of this.movable()) {
      for (const item of layer) this.keys[item] = this.seed = (this.seed * 48271) % (2 ** 31 - 1);
      this.number(layer.sort((a, b) => this.keys[a] - this.keys[b]));
    }
  }

  /** Sorts each layer by where its segments lead in the one just sorted. An item with none stays where it is. */
  private sweep(isForwards: boolean): void {
    const { layered, keys } = this;
    const [near, far] = isForwards ? [layered.right, layered.left] : [layered.left, layered.right];
    const heightOf = this.heights(far);
    const inner = this.movable();
    const isTied = (item: number): boolean => near.starts[item + 1] > near.starts[item];
    for (const layer of isForwards ? inner : inner.reverse()) {
      const tied = layer.filter(isTied);
      for (const item of tied) {
        let sum = 0;
        for (let k = near.starts[item]; k < near.starts[item + 1]; k++) sum += heightOf(near.at[k]);
        keys[item] = sum / (near.starts[item + 1] - near.starts[item]);
      }
      tied.sort((a, b) => keys[a] - keys[b]);
      for (let i = 0, next = 0; i < layer.length; i++)
        if (isTied(layer[i])) layer[i] = tied[next++];
      this.number(layer);
    }
  }

  /** Exchanges neighbours where that removes crossings; or, with `onTies`, only moves them, which may lead on to fewer. */
  private exchange(onTies: boolean): void {
    const { left, right } = this.layered;
    const [leftFraction, rightFraction] = [left, right].map(
      (side) => this.fractions.get(side) as Float64Array,
    );
    for (let pass = 0, hasGained = true; hasGained && pass < 4; pass++) {
      hasGained = false;
      for (const layer of this.movable()) {
        for (let i = 0; i + 1 < layer.length; i++) {
          const a = layer[i];
          const b = layer[i + 1];
          const before = this.gain(right, left, leftFraction, a, b);
          const total = before + this.gain(left, right, rightFraction, a, b);
          if (total < 0 || (total === 0 && !(onTies && pass === 0 && before !== 0))) continue;
          hasGained = true;
          layer[i] = b;
          layer[i + 1] = a;
          this.position[b] = i;
          this.position[a] = i + 1;
        }
      }
    }
  }

  /** How many fewer crossings there are on one side if item a, which is just above b, goes below it. */
  private gain(
    { starts, at }: Side,
    { item }: Side,
    fraction: Float64Array,
    a: number,
    b: number,
  ): number {
    const { position } = this;
    let sum = 0;
    for (let i = starts[a]; i < starts[a + 1]; i++) {
      const height = position[item[at[i]]] + fraction[at[i]];
      for (let j = starts[b]; j < starts[b + 1]; j++) {
        const other = position[item[at[j]]] + fraction[at[j]];
        sum += height > other ? 1 : height < other ? -1 : 0;
      }
    }
    return sum;
  }

  /** Takes each gap's segments by their left ends, and counts the earlier ones whose right ends are lower, in a Fenwick tree. */
  private crossings(): number {
    const { layers, left, right } = this.layered;
    const fraction = this.fractions.get(left) as Float64Array;
    const firstSlot = this.keys;
    const slotOf = (s: number): number => firstSlot[right.item[s]] + this.slots[s];
    let crossings = 0;
    for (let gap = 0; gap + 1 < layers.length; gap++) {
      let slots = 1;
      for (const item of layers[gap + 1]) {
        firstSlot[item] = slots;
        slots += right.starts[item + 1] - right.starts[item];
      }
      const tree = new Int32Array(slots + 1);
      let seen = 0;
      for (const item of layers[gap]) {
        // Segments from one point do not cross, so they are all counted before any is entered.
        for (let k = left.starts[item], entered = k, end = left.starts[item + 1]; k < end; k++) {
          crossings += seen;
          for (let i = slotOf(left.at[k]); i > 0; i &= i - 1) crossings -= tree[i];
          if (k + 1 < end && fraction[left.at[k + 1]] === fraction[left.at[k]]) continue;
          for (; entered <= k; entered++, seen++)
            for (let i = slotOf(left.at[entered]); i <= slots; i += i & -i) tree[i]++;
        }
      }
    }
    return crossings;
  }

  /** Renumbers the ports of symmetric vertices by where they lead, in the segments and in the graph. */
  private orderPorts(near: Side, far: Side, field: "fromPort" | "toPort"): void {
    const { vertices, edges } = this.layered.graph;
    const heightOf = this.heights(far);
    const renumbered = vertices.map(({ isSymmetric }, v) => {
      const segments = near.at.subarray(near.starts[v], near.starts[v + 1]);
      if (!isSymmetric) return null;
      // Between two symmetric vertices, the ports that have been ordered already break the tie.
      segments.sort((a, b) => heightOf(a) - heightOf(b) || far.port[a] - far.port[b]);
      const ports = new Map(
        [...new Set(Array.from(segments, (s) => near.port[s]))].map((port, i) => [port, i]),
      );
      for (const s of segments) near.port[s] = ports.get(near.port[s]) as number;
      return ports;
    });
    for (const edge of edges)
      edge[field] =
        renumbered[field === "toPort" ? edge.to : edge.from]?.get(edge[field]) ?? edge[field];
  }
}
