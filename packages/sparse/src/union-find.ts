import { identityPermutation } from "./permutation.js";

/** Disjoint sets of the numbers below `size`, each alone at first. Amortised O(log size) a call. */
export class UnionFind {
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

  /** Merges two sets under the lesser of their representatives. */
  join(x: number, y: number): void {
    const a = this.find(x);
    const b = this.find(y);
    if (a < b) this.parent[b] = a;
    else this.parent[a] = b;
  }

  /**
   * Numbers the sets in the order of their least members, and gives each member's number. Only `join`
   * may have merged them, so that a parent comes before its child. It uses the structure up. O(size).
   */
  numberSets(): { numberOf: Uint32Array; count: number } {
    const { parent } = this;
    let count = 0;
    for (let x = 0; x < parent.length; x++)
      parent[x] = parent[x] === x ? count++ : parent[parent[x]];
    return { numberOf: parent, count };
  }
}
