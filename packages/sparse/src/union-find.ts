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
}
