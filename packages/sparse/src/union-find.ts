import { identityPermutation } from "./permutation.js";

/** Disjoint sets of the numbers below `size`, each alone at first. Amortised O(log size) a call. */
export class UnionFind {
  /** @internal V8 discards the code that it has compiled for a kind of object when the last one is collected. This one stays. */
  static readonly kept = /* @__PURE__ */ new UnionFind(0);

  private readonly parent: Uint32Array;

  constructor(size: number) {
    this.parent = identityPermutation(size);
  }

  /** The member that stands for the set of `member`. */
  find(member: number): number {
    const { parent } = this;
    let x = member;
    // Path halving: each member on the way is pointed at its grandparent.
    for (; parent[x] !== x; x = parent[x]) parent[x] = parent[parent[x]];
    return x;
  }

  /** Merges the set of `other` into that of `kept`, whose representative stays. */
  unite(kept: number, other: number): void {
    this.parent[this.find(other)] = this.find(kept);
  }

  /**
   * Merges two sets under the lesser of their representatives, by Rem's algorithm: the two paths are
   * climbed together, and each member passed is hung under the lesser parent. Not for use with `unite`.
   */
  join(first: number, second: number): void {
    const { parent } = this;
    let x = first;
    let y = second;
    let a = parent[x] | 0;
    let b = parent[y] | 0;
    while (a !== b) {
      if (a > b) {
        parent[x] = b;
        if (a === x) return;
        x = a;
        a = parent[x] | 0;
      } else {
        parent[y] = a;
        if (b === y) return;
        y = b;
        b = parent[y] | 0;
      }
    }
  }

  /**
   * Numbers the sets in the order of their least members, and gives each member's number. Only `join`
   * may have merged them, so that a parent comes before its child. It uses the structure up. O(size).
   */
  numberSets(): { numberOf: Uint32Array; count: number } {
    const { parent } = this;
    // Up to the first member that has a parent, each is its own number.
    let x = 0;
    while (x < parent.length && parent[x] === x) x++;
    let count = x;
    for (; x < parent.length; x++) {
      const above = parent[x] | 0;
      parent[x] = above === x ? count++ : parent[above];
    }
    return { numberOf: parent, count };
  }
}
