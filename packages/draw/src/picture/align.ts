// Gives the sides of an equation the same boundary.
import type { Layered } from "../layout/layered.js";
import { type Heights, place } from "../layout/placement.js";
import type { Room } from "../layout/room.js";

interface Arranged {
  readonly layered: Layered;
  readonly rooms: readonly Room[];
}

const SIDES = ["inputs", "outputs"] as const;
const mean = (numbers: readonly number[]): number =>
  numbers.reduce((a, b) => a + b, 0) / Math.max(numbers.length, 1);

const middleOf = (ys: readonly number[]): number => (ys[0] + ys[ys.length - 1]) / 2;

/**
 * The heights of each side. All must have as many inputs, and as many outputs, which get the same spacing. Whichever boundary has
 * more wires also gets the same heights. To force that on both would put a kink in wires that can be straight.
 */
export function placeTogether(panels: readonly Arranged[], isVertical: boolean): Heights[] {
  let all = panels.map(({ layered, rooms }) => place(layered, rooms));
  const ends = (p: number, side: (typeof SIDES)[number]): number[] =>
    panels[p].layered.graph[side].map((v) => all[p].centres[v]);

  // Each gap between two ends becomes the widest that any side needs. That may widen others, so it is done twice.
  for (let round = 0; round < 2; round++) {
    const widest = SIDES.map((side) =>
      panels
        .map((_, p) => ends(p, side).map((y, i, ys) => (ys[i + 1] ?? y) - y))
        .reduce((a, b) => a.map((gap, i) => Math.max(gap, b[i]))),
    );
    all = panels.map(({ layered, rooms }) =>
      place(
        layered,
        rooms,
        new Map(
          SIDES.flatMap((side, k) => layered.graph[side].map((v, i) => [v, widest[k][i]] as const)),
        ),
      ),
    );
  }

  const counts = SIDES.map((side) => panels[0].layered.graph[side].length);
  const widest = SIDES.filter(
    (_, k) => counts[k] > 0 && (isVertical || counts[k] >= counts[1 - k]),
  );
  for (const [p, heights] of all.entries()) {
    const middles = widest.map((side) => middleOf(ends(p, side)));
    const middle = mean(middles.length > 0 ? middles : [...heights.centres]);
    for (const array of [heights.left, heights.right, heights.centres])
      for (let i = 0; i < array.length; i++) array[i] -= middle;
  }

  if (isVertical) return all;

  // Across the page the ends face each other. What difference in spacing is left, the first and last stretch of each wire take up. Bare wires stay straight.
  const bare = panels.findIndex(({ layered }) => layered.layers.length === 2);
  for (const side of SIDES) {
    const found = panels.map((_, p) => ends(p, side));
    const spread = found.map((ys) => ys.map((y) => y - middleOf(ys)));
    const common = spread[bare] ?? spread[0].map((_, i) => mean(spread.map((ys) => ys[i])));
    for (const [p, { layered }] of panels.entries()) {
      const end = side === "inputs" ? "left" : "right";
      for (const [i, v] of layered.graph[side].entries())
        all[p].centres[v] = all[p][end][layered[end].at[layered[end].starts[v]]] =
          middleOf(found[p]) + common[i];
    }
  }
  return all;
}
