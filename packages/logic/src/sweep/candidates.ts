import { TupleTable } from "@harpstring/sparse/internal";
import { NONE } from "../graph/xag.js";

/** Classes of nodes that have been equal, or opposite, in every pattern so far. The earliest node leads each. */
export class Candidates {
  /** For each node, its class's leader, or NONE if that is itself. */
  private readonly leader: Int32Array;
  /** The nodes that have a leader, in order. */
  private followers: Int32Array;
  /** For each node, all ones if it was 1 in the very first pattern. Values are compared after flipping by this. */
  private readonly flip: Int32Array;
  /** Until `group`, two hashes of each node's values. */
  private readonly hashes: Int32Array;

  constructor(first: Int32Array) {
    this.leader = new Int32Array(first.length).fill(NONE);
    this.followers = new Int32Array(0);
    this.flip = first.map((word) => -(word & 1));
    this.hashes = new Int32Array(2 * first.length);
  }

  /** Takes in one word of patterns, before `group`. */
  observe(values: Int32Array): void {
    const { hashes, flip } = this;
    for (let node = 0; node < values.length; node++) {
      const word = values[node] ^ flip[node];
      const mixed = Math.imul(hashes[2 * node] ^ word, 0x9e3779b1);
      hashes[2 * node] = mixed ^ (mixed >>> 15);
      hashes[2 * node + 1] = (Math.imul(hashes[2 * node + 1], 0x85ebca6b) + word) | 0;
    }
  }

  /** Forms the classes. Should hashes collide, the solver only has one more pair to tell apart. */
  group(isUsed: (node: number) => boolean): void {
    const { leader, hashes } = this;
    const table = new TupleTable(leader.length);
    const firstWith: number[] = [];
    this.followers = leader
      .map((_, node) => node)
      .filter((node) => {
        if (!isUsed(node)) return false;
        const number = table.intern(hashes.subarray(2 * node, 2 * node + 2), 2);
        if (number < firstWith.length) leader[node] = firstWith[number];
        else firstWith.push(node);
        return leader[node] !== NONE;
      });
  }

  /** The literal that a node may be equal to, or NONE. */
  partnerOf(node: number): number {
    const other = this.leader[node];
    return other === NONE ? NONE : 2 * other + ((this.flip[node] ^ this.flip[other]) & 1);
  }

  /** Splits the classes by further patterns. The nodes before `from` have been dealt with. */
  refine(values: Int32Array, from: number): void {
    const { leader, flip, followers } = this;
    const newLeaders = new Map<string, number>();
    let kept = 0;
    for (let i = 0; i < followers.length; i++) {
      const node = followers[i];
      if (node < from) continue;
      const word = values[node] ^ flip[node];
      if (word !== (values[leader[node]] ^ flip[leader[node]])) {
        const key = `${leader[node]} ${word}`;
        leader[node] = newLeaders.get(key) ?? NONE;
        if (leader[node] === NONE) newLeaders.set(key, node);
      }
      if (leader[node] !== NONE) followers[kept++] = node;
    }
    this.followers = followers.subarray(0, kept);
  }
}
