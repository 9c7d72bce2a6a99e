import type { Wiring } from "@harpstring/har/internal";
import { type Layout, PITCH, type Point, type Size } from "./layout.js";

/** A cubic's two control points and its end. It starts where the last one ended. */
export type Curve = readonly [Point, Point, Point];

/** Wires on the boundary stay this far apart, so that their names fit. */
const CLEARANCE = 18;

/**
 * Each wire as level runs inside the columns of generators, and one bend across each gap between
 * columns in which it changes height. `spans` are the stretches of x that generators take up.
 */
export function bendInGaps(
  { routes, width }: Layout,
  spans: readonly (readonly number[])[],
): Map<number, Point[]> {
  const gaps: number[][] = [];
  let reached = 0;
  for (const [start, end] of [...spans.toSorted(([a], [b]) => a - b), [width, width]]) {
    if (start > reached) gaps.push([reached, start]);
    reached = Math.max(reached, end);
  }
  const gapUnder = (from: number, to: number): number[] => {
    const overlap = ([left, right]: number[]): number => Math.min(right, to) - Math.max(left, from);
    return gaps.reduce((best, gap) => (overlap(gap) > overlap(best) ? gap : best));
  };
  return new Map(
    Array.from(routes, ([w, route]) => {
      const points = [route[0]];
      for (let i = 1; i < route.length; i++) {
        if (Math.abs(route[i].y - route[i - 1].y) < 0.01) continue;
        const [left, right] = gapUnder(route[i - 1].x, route[i].x);
        if (points[points.length - 1].x === right) points.pop();
        else if (left > points[points.length - 1].x) points.push({ x: left, y: route[i - 1].y });
        points.push({ x: right, y: route[i].y });
      }
      const last = route[route.length - 1];
      if (last.x > points[points.length - 1].x) points.push(last);
      return [w, points];
    }),
  );
}

/**
 * The heights nearest to `wanted` that keep their order and their clearance, by pooling neighbours
 * that would not.
 */
function spreadInOrder(wanted: readonly number[]): number[] {
  const pools: { mean: number; count: number }[] = [];
  for (const [i, y] of wanted.entries()) {
    let pool = { mean: y - i * CLEARANCE, count: 1 };
    for (let last = pools.at(-1); last && last.mean > pool.mean; last = pools.at(-1)) {
      const count = last.count + pool.count;
      pool = { mean: (last.mean * last.count + pool.mean * pool.count) / count, count };
      pools.pop();
    }
    pools.push(pool);
  }
  return pools
    .flatMap(({ mean, count }) => new Array<number>(count).fill(mean))
    .map((y, i) => y + i * CLEARANCE);
}

/** Moves each end on the boundary level with the rest of its wire, as far as their order allows. */
export function straightenBoundary(
  graph: Wiring,
  routes: Map<number, Point[]>,
  spans: readonly number[][],
): void {
  const firstColumn = Math.min(...spans.map(([start]) => start));
  const lastColumn = Math.max(...spans.map(([, end]) => end));
  for (const [wires, x, inwards] of [
    [graph.inputs, firstColumn, 1],
    [graph.outputs, lastColumn, -1],
  ] as const) {
    // Each route is taken from this side inwards, and given a point where it meets the first column.
    const side = Array.from(wires, (w) => routes.get(w) as Point[]);
    for (const route of side) {
      if (inwards < 0) route.reverse();
      if (Math.abs(route[1].x - x) > 0.01) route.splice(1, 0, { x, y: route[0].y });
    }
    const heights = spreadInOrder(side.map((route) => route[1].y));
    for (const [i, route] of side.entries()) {
      route[0] = { x: route[0].x, y: heights[i] };
      if (inwards < 0) route.reverse();
    }
  }
}

/** Makes the wires on one side of a dot, each given from the dot outwards, start at its centre. They cut the corner unless one of `shapes` is in the way. */
export function meetDot(
  lines: readonly Point[][],
  dot: Point,
  shapes: readonly (Point & Size)[],
): void {
  const isClear = (to: Point): boolean =>
    !shapes.some(
      (s) =>
        s !== dot && overlaps(s.x, s.width, dot.x, to.x) && overlaps(s.y, s.height, dot.y, to.y),
    );
  const direct = lines.map(([port, next, ...rest]) => {
    if (Math.abs(next.y - port.y) > 0.01) return [next, ...rest];
    const run = next.x - port.x;
    if (Math.abs(run) > 2 * PITCH)
      return [{ x: port.x + Math.sign(run) * PITCH, y: port.y }, next, ...rest];
    return rest.length > 0 && isClear(rest[0]) ? rest : [next, ...rest];
  });
  // Wires that cross beside the dot keep their ports, or the picture would lose the crossing.
  const inOrder = direct.every(([first], i) => i === 0 || first.y > direct[i - 1][0].y);
  for (const [i, points] of lines.entries())
    points.splice(0, inOrder ? points.length : 0, dot, ...(inOrder ? direct[i] : []));
}

/** Whether a stretch of `length` around `middle` reaches between a and b. */
function overlaps(middle: number, length: number, a: number, b: number): boolean {
  return middle + length / 2 > Math.min(a, b) + 0.01 && middle - length / 2 < Math.max(a, b) - 0.01;
}

/** A smooth line that is level at each point, except that it meets a dot at an angle. */
export function curvesThrough(points: readonly Point[], fromDot: boolean, toDot: boolean): Curve[] {
  return points.slice(1).map((to, i) => {
    const from = points[i];
    const control = (at: Point, other: Point, isDot: boolean): Point =>
      isDot
        ? { x: mix(at.x, other.x, 0.12), y: mix(at.y, other.y, 0.55) }
        : { x: mix(at.x, other.x, 0.5), y: at.y };
    const leaves = fromDot && i === 0;
    const arrives = toDot && i === points.length - 2;
    // Between two dots, a straight line is the cleanest.
    return leaves && arrives
      ? [from, to, to]
      : [control(from, to, leaves), control(to, from, arrives), to];
  });
}

function mix(from: number, to: number, share: number): number {
  return from + share * (to - from);
}
