import { identityPermutation } from "@harpstring/sparse";
import { degreeOf, neighbour, type Traversal } from "./traversal.js";

/**
 * Sorts the nodes of a closed component, traversed from `start` on, into classes that no walk along
 * ports can tell apart, and gives the smallest class. Every choice depends on class positions and
 * sizes, never on node numbers, so an isomorphism maps this class to its counterpart.
 *
 * This is Hopcroft's refinement: a class that splits queues all its parts but the largest, so a
 * node is a splitter O(log n) times. O(n log² n), with the sorting.
 */
export function smallestClass(
  traversal: Traversal,
  start: number,
  rankOf: Uint32Array,
): Uint32Array {
  const { graph, order, place } = traversal;
  const size = traversal.length - start;
  const partition = new Partition(size);
  for (let x = 0; x < size; x++) partition.touch(x, rankOf[graph.labelOf[order[start + x]]] + 1);
  partition.split();

  for (let splitter = partition.next(); splitter; splitter = partition.next()) {
    for (const x of splitter) {
      const node = order[start + x];
      const isWire = graph.isWire(node);
      for (let k = 0, degree = degreeOf(graph, node); k < degree; k++) {
        // The weight says which port the edge has. Should two sums collide, classes only stay coarser.
        const port = isWire
          ? 2 * (k === 0 ? graph.producerPort(node) : graph.consumerPort(node)) + k
          : k;
        partition.touch(place[neighbour(graph, node, k)] - start, scramble(port));
      }
    }
    partition.split();
  }
  return partition.smallest().map((x) => order[start + x]);
}

function scramble(port: number): number {
  const x = Math.imul(port + 1, 0x9e3779b1);
  return (Math.imul(x ^ (x >>> 15), 0x85ebca6b) >>> 12) + 1;
}

/** An ordered partition of 0 … size − 1. A class is a run of `members`, named by where it starts. */
class Partition {
  private readonly members: Uint32Array;
  private readonly position: Uint32Array;
  private readonly classOf: Uint32Array;
  private readonly endOf: Uint32Array;
  /** How many members of a class are touched; they are gathered at its end. */
  private readonly touchedIn: Uint32Array;
  private readonly weight: Float64Array;
  private readonly queued: Uint8Array;
  private readonly queue = [0];
  private touchedClasses: number[] = [];

  constructor(size: number) {
    this.members = identityPermutation(size);
    this.position = this.members.slice();
    this.classOf = new Uint32Array(size);
    this.endOf = new Uint32Array(size).fill(size, 0, 1);
    this.touchedIn = new Uint32Array(size);
    this.weight = new Float64Array(size);
    this.queued = new Uint8Array(size).fill(1, 0, 1);
  }

  /** The members of the next class in the queue. */
  next(): number[] | null {
    const c = this.queue.pop();
    if (c === undefined) return null;
    this.queued[c] = 0;
    return this.run(c, this.endOf[c]);
  }

  touch(x: number, weight: number): void {
    const c = this.classOf[x];
    if (this.endOf[c] === c + 1) return;
    if (this.weight[x] === 0) {
      if (this.touchedIn[c]++ === 0) this.touchedClasses.push(c);
      const to = this.endOf[c] - this.touchedIn[c];
      this.put(this.members[to], this.position[x]);
      this.put(x, to);
    }
    this.weight[x] += weight;
  }

  /** Splits each touched class by weight. */
  split(): void {
    for (const c of this.touchedClasses.sort((a, b) => a - b)) this.splitClass(c);
    this.touchedClasses = [];
  }

  smallest(): Uint32Array {
    let best = 0;
    for (let c = 0; c < this.members.length; c = this.endOf[c]) {
      if (this.endOf[c] - c < this.endOf[best] - best) best = c;
    }
    return this.members.slice(best, this.endOf[best]);
  }

  private splitClass(c: number): void {
    const { weight, endOf } = this;
    const end = endOf[c];
    const firstTouched = end - this.touchedIn[c];
    const touched = this.run(firstTouched, end).sort((x, y) => weight[x] - weight[y]);
    const parts = [c];
    for (const [i, x] of touched.entries()) {
      const at = firstTouched + i;
      if (at > c && (i === 0 || weight[x] !== weight[touched[i - 1]])) parts.push(at);
      this.put(x, at);
      this.classOf[x] = parts[parts.length - 1];
    }
    for (const x of touched) weight[x] = 0;
    this.touchedIn[c] = 0;

    for (const [i, part] of parts.entries()) endOf[part] = parts[i + 1] ?? end;
    const largest = parts.reduce((a, b) => (endOf[b] - b > endOf[a] - a ? b : a));
    const spared = this.queued[c] ? c : largest;
    for (const part of parts) {
      if (part === spared) continue;
      this.queued[part] = 1;
      this.queue.push(part);
    }
  }

  private run(from: number, to: number): number[] {
    const members: number[] = [];
    for (let at = from; at < to; at++) members.push(this.members[at]);
    return members;
  }

  private put(x: number, at: number): void {
    this.members[at] = x;
    this.position[x] = at;
  }
}
