import type { Window } from "../graph/window.js";
import type { Xag } from "../graph/xag.js";

const MOST_LEAVES = 10;
const MOST_GATES = 120;
/** Past this many leaves, the two cones are not likely to join up again. */
const WIDEST = 24;

/**
 * Whether truth tables show two literals equal. Both cones are unfolded together, the latest gate first, which
 * leads down to the nodes that they share; the deepest cut of few enough leaves is simulated in full.
 */
export function isLocallyEqual(graph: Xag, window: Window, x: number, y: number): boolean {
  const frontier = [x >> 1, y >> 1].filter((node) => node > 0).sort((a, b) => a - b);
  let leaves = [...frontier];
  for (
    let gates = 0;
    gates < MOST_GATES && frontier.length <= WIDEST && graph.isGate(frontier.at(-1) ?? 0);
    gates++
  ) {
    const gate = frontier.pop() as number;
    for (const node of [graph.left(gate) >> 1, graph.right(gate) >> 1]) {
      if (node === 0 || frontier.includes(node)) continue;
      let at = frontier.length;
      for (; at > 0 && frontier[at - 1] > node; at--) frontier[at] = frontier[at - 1];
      frontier[at] = node;
    }
    if (frontier.length <= MOST_LEAVES) leaves = frontier.slice();
  }
  window.open(leaves);
  const [a, b] = [window.add(x >> 1), window.add(y >> 1)];
  const flip = -((x ^ y) & 1);
  for (let k = 0; k < window.words; k++)
    if ((window.tables[a + k] ^ flip) !== window.tables[b + k]) return false;
  return true;
}
