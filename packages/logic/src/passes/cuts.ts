import type { Xag } from "../graph/xag.js";

/** A cut may pass through more leaves than it ends with, since paths join up again. */
const WIDEST = 5;
const MOST_TRIED = 28;

/**
 * Sets of up to four nodes that every path from an input to this gate goes through. Each comes from
 * an earlier one, by putting a gate's operands in its place.
 */
export function cutsOf(graph: Xag, gate: number): number[][] {
  const cuts = [[gate]];
  /** A hash of each cut, which does not depend on the order of its leaves. Should two collide, a cut is only missed. */
  const hashes = [scrambled(gate)];
  for (let c = 0; c < cuts.length; c++) {
    const cut = cuts[c];
    for (let i = 0; i < cut.length && cuts.length < MOST_TRIED; i++) {
      if (!graph.isGate(cut[i])) continue;
      const x = graph.left(cut[i]) >> 1;
      const y = graph.right(cut[i]) >> 1;
      const addsX = x > 0 && !cut.includes(x);
      const addsY = y > 0 && y !== x && !cut.includes(y);
      if (cut.length - 1 + Number(addsX) + Number(addsY) > WIDEST) continue;
      const hash =
        hashes[c] ^ scrambled(cut[i]) ^ (addsX ? scrambled(x) : 0) ^ (addsY ? scrambled(y) : 0);
      if (hashes.includes(hash)) continue;
      const next: number[] = [];
      for (let k = 0; k < cut.length; k++) if (k !== i) next.push(cut[k]);
      if (addsX) next.push(x);
      if (addsY) next.push(y);
      cuts.push(next);
      hashes.push(hash);
    }
  }
  // The first two are the gate itself and its own operands.
  return cuts.filter((cut, c) => c > 1 && cut.length <= 4);
}

function scrambled(node: number): number {
  const x = Math.imul(node, 0x9e3779b1);
  return Math.imul(x ^ (x >>> 15), 0x85ebca6b) >> 2;
}

/** The most gates inside one window. */
const LARGEST_CONE = 96;

/** One cut of up to `most` leaves, grown so as to take in paths that join up again: the leaf that adds the fewest goes first. */
export function reconvergentCut(graph: Xag, gate: number, most: number): number[] {
  const leaves = [gate];
  const seen = new Set([0, gate]);
  while (seen.size < LARGEST_CONE) {
    let best = -1;
    let fewest = most - leaves.length + 2;
    for (let i = 0; i < leaves.length && fewest > 0; i++) {
      if (!graph.isGate(leaves[i])) continue;
      const added =
        Number(!seen.has(graph.left(leaves[i]) >> 1)) +
        Number(!seen.has(graph.right(leaves[i]) >> 1));
      if (added < fewest || (added === fewest && best >= 0 && leaves[i] > leaves[best]))
        [best, fewest] = [i, added];
    }
    if (best < 0) break;
    const [leaf] = leaves.splice(best, 1);
    for (const node of [graph.left(leaf) >> 1, graph.right(leaf) >> 1]) {
      if (!seen.has(node)) leaves.push(node);
      seen.add(node);
    }
  }
  return leaves;
}
