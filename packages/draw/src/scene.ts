// A picture as plain shapes, which SVG and TikZ both print. Units are CSS pixels; y runs downwards.
import type { Har } from "@harpstring/har";
import { Wiring } from "@harpstring/har/internal";
import { layOut, PITCH, type Point, type Size } from "./layout.js";
import { type DrawOptions, type Look, lookOf, printable, requireDrawable } from "./options.js";
import { bendInGaps, type Curve, curvesThrough, meetDot, straightenBoundary } from "./smooth.js";
import { widthOfText } from "./text-width.js";

export const FONT_SIZE = 13;
export const SMALL_FONT_SIZE = 10;
export const DOT_RADIUS = 4.5;
const DOT_WIDTH = 12;
const MARGIN = 12;
const GAP = 6;

/** Centred on its point. */
export interface Shape extends Point, Size, Look {
  readonly highlighted: boolean;
}

/** A port's name or a wire's sort. Its point is halfway up the letters. */
interface Caption extends Point {
  readonly text: string;
  readonly anchor: "start" | "end";
  readonly small: boolean;
}

export interface Scene {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly wires: readonly {
    readonly start: Point;
    readonly curves: readonly Curve[];
    readonly highlighted: boolean;
  }[];
  readonly shapes: readonly Shape[];
  readonly captions: readonly Caption[];
}

export async function sceneOf(f: Har, options: DrawOptions): Promise<Scene> {
  requireDrawable(f, options);
  const graph = new Wiring(f);
  const highlighted = new Set(options.highlight);
  const boxes = new Map(Array.from(graph.schedule(), (v) => [v, measure(graph, v, options)]));
  const layout = await layOut(graph, boxes);

  const shapes = new Map<number, Shape>();
  const spans: number[][] = [];
  for (const [v, { look, body, width, height }] of boxes) {
    const { x, y } = layout.corners.get(v) as Point;
    shapes.set(v, {
      ...look,
      x: x + body / 2,
      y: y + height / 2,
      width: body,
      height,
      highlighted: highlighted.has(v),
    });
    spans.push([x, x + width]);
  }
  const routes = bendInGaps(layout, spans);
  if (boxes.size > 0) straightenBoundary(graph, routes, spans);

  // Each wire starts at its generator's body, before the room for its sort.
  const inputX = -roomForSorts(graph, graph.inputs);
  for (const [w, route] of routes) {
    const from = shapes.get(graph.producer(w));
    const x = from ? from.x + from.width / 2 : inputX;
    if (route[0].x > x + 0.01) route.unshift({ x, y: route[0].y });
  }
  const captions = captionsOf(graph, routes, options);
  const frame = frameOf([...routes.values()].flat(), [...shapes.values()], captions);

  joinDots(graph, routes, shapes);
  const isDot = (v: number): boolean => shapes.get(v)?.shape === "dot";
  const wires = Array.from(routes, ([w, points]) => ({
    start: points[0],
    curves: curvesThrough(points, isDot(graph.producer(w)), isDot(graph.consumer(w))),
    highlighted: highlighted.has(w),
  }));
  return { ...frame, wires, shapes: [...shapes.values()], captions };
}

type Routes = ReadonlyMap<number, Point[]>;

function captionsOf(graph: Wiring, routes: Routes, options: DrawOptions): Caption[] {
  const captions: Caption[] = [];
  const add = (text: string | null | undefined, place: Omit<Caption, "text">): void => {
    if (text) captions.push({ text: printable(text), ...place });
  };
  for (const [w, route] of routes) {
    const [first, last] = [route[0], route[route.length - 1]];
    add(graph.sort(w), { x: first.x + GAP / 2, y: first.y - 7, anchor: "start", small: true });
    add(options.inputNames?.[graph.inputs.indexOf(w)], {
      x: first.x - GAP,
      y: first.y,
      anchor: "end",
      small: false,
    });
    add(options.outputNames?.[graph.outputs.indexOf(w)], {
      x: last.x + GAP,
      y: last.y,
      anchor: "start",
      small: false,
    });
  }
  return captions;
}

function joinDots(graph: Wiring, routes: Routes, shapes: ReadonlyMap<number, Shape>): void {
  const obstacles = [...shapes.values()];
  const routesAt = (count: number, wire: (port: number) => number): Point[][] =>
    Array.from({ length: count }, (_, port) => routes.get(wire(port)) as Point[]);
  for (const [v, shape] of shapes) {
    if (shape.shape !== "dot") continue;
    const outgoing = routesAt(graph.coarity(v), (port) => graph.output(v, port));
    const incoming = routesAt(graph.arity(v), (port) => graph.input(v, port));
    for (const points of incoming) points.reverse();
    for (const side of [outgoing, incoming]) meetDot(side, shape, obstacles);
    for (const points of incoming) points.reverse();
  }
}

/** The rectangle around everything, with a margin. */
function frameOf(
  points: readonly Point[],
  shapes: readonly Shape[],
  captions: readonly Caption[],
): Pick<Scene, "left" | "top" | "width" | "height"> {
  const centred = [
    ...shapes,
    ...points.map((point) => ({ ...point, width: 0, height: 2 * GAP })),
    ...captions.map(({ text, x, y, anchor, small }) => {
      const width = widthOfText(text, small ? SMALL_FONT_SIZE : FONT_SIZE);
      return { x: x + (anchor === "start" ? width : -width) / 2, y, width, height: 0 };
    }),
  ];
  const span = (axis: "x" | "y", length: "width" | "height"): [number, number] => {
    const edges = centred
      .flatMap((item) => [item[axis] - item[length] / 2, item[axis] + item[length] / 2])
      .sort((a, b) => a - b);
    const [low = 0, high = 0] = [edges[0], edges.at(-1)];
    return [low - MARGIN, high - low + 2 * MARGIN];
  };
  const [[left, width], [top, height]] = [span("x", "width"), span("y", "height")];
  return { left, top, width, height };
}

/** A wire's sort is written where it starts, so a generator is wider than its `body` by the room for that. */
function measure(
  graph: Wiring,
  v: number,
  options: DrawOptions,
): Size & { look: Look; body: number } {
  const look = lookOf(graph.generator(v), options);
  const body =
    look.shape === "dot"
      ? DOT_WIDTH
      : Math.max(PITCH, widthOfText(look.label, FONT_SIZE) + 2 * GAP);
  const outputs = Array.from({ length: graph.coarity(v) }, (_, port) => graph.output(v, port));
  return {
    look,
    body,
    width: body + roomForSorts(graph, outputs),
    height: PITCH * Math.max(1, graph.arity(v), outputs.length),
  };
}

function roomForSorts(graph: Wiring, wires: Iterable<number>): number {
  return [...wires].reduce(
    (room, w) =>
      Math.max(room, graph.sort(w) ? widthOfText(graph.sort(w) ?? "", SMALL_FONT_SIZE) + GAP : 0),
    0,
  );
}

/** A coordinate as text, to a tenth of a pixel. */
export function rounded(value: number): string {
  return String(Math.round(10 * value) / 10);
}
