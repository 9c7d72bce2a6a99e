// The wires between one layer and the next.
import type { Layered } from "../layout/layered.js";
import type { Heights } from "../layout/placement.js";
import { routeChannel } from "./channel.js";
import type { Point, Stroke } from "./picture.js";

/** Takes the strokes and junctions of the wire of segment s. */
interface Pen {
  stroke(s: number, stroke: Stroke): void;
  junction(s: number, point: Point): void;
}

export interface Gap {
  readonly length: number;
  /** Draws it from x to `end`, which may be further than its length needs. */
  draw(pen: Pen, x: number, end: number): void;
}

const TRACK_PITCH = 8;

export function gapAfter({ graph, layers, left }: Layered, layer: number, heights: Heights): Gap {
  const segments: number[] = [];
  for (const item of layers[layer])
    for (let k = left.starts[item]; k < left.starts[item + 1]; k++) segments.push(left.at[k]);
  if (!graph.isSchematic) return curves(segments, heights);
  const nets = new Map<string, number[]>();
  for (const s of segments) {
    const port = `${left.item[s]} ${left.port[s]}`;
    if (!nets.get(port)?.push(s)) nets.set(port, [s]);
  }
  return rightAngles([...nets.values()], heights);
}

/** All bend between the same two places in the same way, so two cross only if their order changes. */
function curves(segments: readonly number[], { left, right }: Heights): Gap {
  const drop = segments.reduce((most, s) => Math.max(most, Math.abs(right[s] - left[s])), 0);
  return {
    length: drop < 0.5 ? 14 : Math.min(20 + 2 * drop, 32 + 0.5 * drop, 64 + 0.1 * drop, 180),
    draw(pen, x, end) {
      const middle = (x + end) / 2;
      for (const s of segments) {
        const [from, to] = [
          { x, y: left[s] },
          { x: end, y: right[s] },
        ];
        pen.stroke(
          s,
          Math.abs(to.y - from.y) < 0.01
            ? [from, to]
            : [from, { x: middle, y: from.y }, { x: middle, y: to.y }, to],
        );
      }
    },
  };
}

function rightAngles(nets: readonly number[][], { left, right }: Heights): Gap {
  const { trunks, tracks } = routeChannel(
    nets.map((net) => ({ from: left[net[0]], to: net.map((s) => right[s]) })),
  );
  return {
    length: 16 + TRACK_PITCH * tracks,
    draw(pen, start, end) {
      for (const [n, [s]] of nets.entries()) {
        const line = (x: number, y: number, toX: number, toY: number): void =>
          pen.stroke(s, [
            { x, y },
            { x: toX, y: toY },
          ]);
        let [x, onwards] = [start, [left[s]] as readonly number[]];
        for (const { from, to, track } of trunks[n]) {
          const next = (start + end) / 2 + TRACK_PITCH * (track - (tracks - 1) / 2);
          const sorted = [from, ...to].sort((a, b) => a - b);
          const [low, high] = [sorted[0], sorted[to.length]];
          line(x, from, next, from);
          if (from === high) line(next, high, next, low);
          else line(next, low, next, high);
          // Three wires meet at every height but the two ends, and at an end that a wire runs straight through.
          for (const y of new Set(sorted.slice(1, -1))) pen.junction(s, { x: next, y });
          [x, onwards] = [next, to];
        }
        for (const y of onwards) line(x, y, end, y);
      }
    },
  };
}
