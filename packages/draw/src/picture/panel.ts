// One diagram's boxes and wires, from its layers and heights.
import type { Wire } from "../graph/graph.js";
import type { Layered, Side } from "../layout/layered.js";
import type { Heights } from "../layout/placement.js";
import { CLEARANCE, extentOf, type Room } from "../layout/room.js";
import type { Direction } from "../options.js";
import type { Text } from "../text/measure.js";
import { type Gap, gapAfter } from "./gaps.js";
import type { Picture, PlacedBox, PlacedText, PlacedWire, Point, Stroke } from "./picture.js";
import { type Outline, outlineOf } from "./shapes.js";

export type Contents = Pick<Picture, "boxes" | "wires" | "texts">;

/** A wire so far. */
interface Parts {
  readonly strokes: Stroke[];
  readonly dots: PlacedWire["dots"][number][];
}

const JUNCTION_RADIUS = 2.8;
/** So that a bare wire, or one on the boundary, has some length. */
const LEAST_LENGTH = 48;
const LEAST_END = 18;

export const isVertical = (direction: Direction): boolean =>
  direction === "down" || direction === "up";

/** It works as if the wires ran to the right, from x = 0, and turns each point as it is drawn. */
export class PanelDrawing {
  /** From the inputs to the outputs. */
  readonly length: number;
  private readonly outlines: Outline[];
  /** By layer: the length of its shapes, and of the strip after them in which wires have their labels. */
  private readonly columns: { shapes: number; labels: number }[];
  private readonly gaps: Gap[];

  constructor(
    private readonly layered: Layered,
    rooms: readonly Room[],
    private readonly heights: Heights,
    private readonly direction: Direction,
  ) {
    const { graph, layers, layerOf, left, right, edgeOf } = layered;
    const byPort = <T>({ starts, at, port }: Side, v: number, value: (s: number) => T): T[] => {
      const values: T[] = [];
      for (const s of at.subarray(starts[v], starts[v + 1])) values[port[s]] = value(s);
      return values;
    };
    this.outlines = graph.vertices.map((vertex, v) => {
      const [room, centre] = [rooms[v], heights.centres[v]];
      const known = byPort(left, v, (s) => heights.left[s]);
      return outlineOf({
        vertex,
        room,
        centre,
        inputs: byPort(right, v, (s) => heights.right[s]),
        // In a circuit, an output may have no wire.
        outputs: room.outputs.map((offset, port) => known[port] ?? centre + offset),
        negatedInputs: byPort(right, v, (s) => graph.edges[edgeOf[s]].isNegated === true),
        isSchematic: graph.isSchematic,
      });
    });
    this.columns = layers.map(() => ({ shapes: 0, labels: 0 }));
    for (const [v, { length }] of this.outlines.entries())
      this.columns[layerOf[v]].shapes = Math.max(this.columns[layerOf[v]].shapes, length);
    for (const { from, label } of graph.edges) {
      const column = this.columns[layerOf[from]];
      if (label)
        column.labels = Math.max(
          column.labels,
          extentOf(label, isVertical(direction)).along + CLEARANCE,
        );
    }
    this.gaps = layers.slice(1).map((_, i) => {
      const gap = gapAfter(layered, i, heights);
      const isEnd = i === 0 || i === layers.length - 2;
      if (isEnd && layers[i].length * layers[i + 1].length === 0 && layers.length > 2)
        return { ...gap, length: 0 };
      return {
        ...gap,
        length: Math.max(gap.length, layers.length === 2 ? LEAST_LENGTH : isEnd ? LEAST_END : 0),
      };
    });
    this.length = [
      ...this.gaps.map(({ length }) => length),
      ...this.columns.map(({ shapes, labels }) => shapes + labels),
    ].reduce((a, b) => a + b);
  }

  private turn({ x, y }: Point): Point {
    const along = this.direction === "left" || this.direction === "up" ? -x : x;
    return isVertical(this.direction) ? { x: y, y: along } : { x: along, y };
  }

  /** `length` may be more than it needs. The first and the last gap then grow. */
  draw(panel: number, length: number): Contents & { inputs: Point[]; outputs: Point[] } {
    const { layered, heights, outlines, columns, gaps, direction } = this;
    const { graph, layerOf, layers, left, right, edgeOf } = layered;
    const spare = (length - this.length) / Math.min(2, gaps.length);
    const starts = [0];
    const endOf = (layer: number): number =>
      starts[layer] + columns[layer].shapes + columns[layer].labels;
    for (const [i, gap] of gaps.entries())
      starts.push(endOf(i) + gap.length + (i === 0 || i === gaps.length - 1 ? spare : 0));
    const middleOf = (v: number): number => starts[layerOf[v]] + columns[layerOf[v]].shapes / 2;
    const moved = (v: number, points: Stroke): Point[] =>
      points.map(({ x, y }) => ({ x: x + middleOf(v), y }));

    const wires = new Map(
      graph.edges.map(({ wire }): [Wire, Parts] => [wire, { strokes: [], dots: [] }]),
    );
    const partsOf = (wire: Wire): Parts => wires.get(wire) as Parts;
    const pen = {
      stroke: (s: number, stroke: Stroke): void =>
        extend(partsOf(graph.edges[edgeOf[s]].wire).strokes, stroke),
      junction: (s: number, point: Point): void => {
        partsOf(graph.edges[edgeOf[s]].wire).dots.push({
          ...this.turn(point),
          radius: JUNCTION_RADIUS,
        });
      },
    };
    /** A leg as strokes, with the level run from its end to x. */
    const runOut = (leg: Stroke, x: number): Stroke[] => {
      const end = leg[leg.length - 1];
      return [
        ...(leg.length === 3 ? [leg.slice(0, 2), leg.slice(1)] : leg.length > 1 ? [leg] : []),
        [end, { x, y: end.y }],
      ];
    };
    const texts: PlacedText[] = [];
    for (const [i, layer] of layers.entries()) {
      for (const item of layer) {
        const entering = right.at.subarray(right.starts[item], right.starts[item + 1]);
        if (item >= outlines.length) {
          const y = heights.right[entering[0]];
          pen.stroke(entering[0], [
            { x: starts[i], y },
            { x: endOf(i), y },
          ]);
          continue;
        }
        for (const s of entering)
          for (const stroke of runOut(
            moved(item, outlines[item].inputs[right.port[s]]),
            starts[i],
          ).reverse())
            pen.stroke(s, stroke.toReversed());
        const leaving = new Map(
          Array.from(left.at.subarray(left.starts[item], left.starts[item + 1]), (s) => [
            left.port[s],
            s,
          ]),
        );
        for (const [port, s] of leaving) {
          for (const stroke of runOut(moved(item, outlines[item].outputs[port]), endOf(i)))
            pen.stroke(s, stroke);
          const { label, wire } = graph.edges[edgeOf[s]];
          if (!label) continue;
          const { along, across } = extentOf(label, isVertical(direction));
          const point = {
            x: endOf(i) - columns[i].labels + CLEARANCE + along / 2,
            y: heights.left[s] - across / 2 - (isVertical(direction) ? CLEARANCE : 2),
          };
          texts.push({
            ...this.text(label, point, isVertical(direction) ? "end" : "middle"),
            colour: wire.colour,
          });
        }
      }
      gaps[i]?.draw(pen, endOf(i), starts[i + 1]);
    }

    const boxes: PlacedBox[] = [];
    for (const [v, vertex] of graph.vertices.entries()) {
      const shape = outlines[v];
      const placed = (points: Stroke): Point[] => moved(v, points).map(this.turn, this);
      const [x, y, along, across] = shape.body;
      const [centre] = placed([{ x, y }]);
      if (vertex.shape === "port") {
        if (vertex.label)
          texts.push({
            ...this.portName(vertex.label, middleOf(v), y, vertex.arity === 0),
            colour: vertex.wire?.colour,
          });
      } else if (vertex.box) {
        const { text: colour, ...box } = vertex.box;
        const [inputs, outputs] = [shape.inputs, shape.outputs].map((legs) =>
          placed(legs.map(([point]) => point)),
        );
        boxes.push({
          ...box,
          ...centre,
          ...(isVertical(direction)
            ? { width: across, height: along }
            : { width: along, height: across }),
          panel,
          shape: vertex.shape,
          outline: shape.outline.map(placed),
          details: shape.details.map(placed),
          bubbles: placed(shape.bubbles),
          texts: shape.texts.map(([text, point]) => ({
            ...this.text(text, moved(v, [point])[0], "middle"),
            colour,
          })),
          inputs,
          outputs,
        });
      } else if (vertex.shape === "bend")
        partsOf(vertex.wire as Wire).strokes.push(
          ...shape.details.map((stroke) => moved(v, stroke)),
        );
      else partsOf(vertex.wire as Wire).dots.push({ ...centre, radius: along / 2 });
    }
    const end = (v: number): Point => this.turn({ x: middleOf(v), y: outlines[v].body[1] });
    return {
      boxes,
      wires: Array.from(wires, ([wire, { strokes, dots }]) => ({
        ...wire,
        panel,
        dots,
        strokes: strokes.map((stroke) => stroke.map(this.turn, this)),
      })),
      texts,
      inputs: graph.inputs.map(end),
      outputs: graph.outputs.map(end),
    };
  }

  private text(text: Text, centre: Point, anchor: PlacedText["anchor"]): PlacedText {
    return { ...text, ...this.turn(centre), anchor };
  }

  /** Just beyond the end of its wire. */
  private portName(label: Text, x: number, y: number, isInput: boolean): PlacedText {
    const { direction } = this;
    const beyond =
      extentOf(label, isVertical(direction)).along / 2 + (isVertical(direction) ? 2 : 6);
    const anchor = isVertical(direction)
      ? "middle"
      : isInput === (direction === "right")
        ? "end"
        : "start";
    return this.text(label, { x: x + (isInput ? -beyond : beyond), y }, anchor);
  }
}

/** Adds a stroke. A level one that goes on from another only lengthens that. */
function extend(strokes: Stroke[], stroke: Stroke): void {
  const [from, to] = stroke;
  const isLevel = (line: Stroke): boolean =>
    line.length === 2 && Math.abs(line[0].y - line[1].y) < 0.01;
  if (isLevel(stroke) && Math.abs(to.x - from.x) < 0.01) return;
  const last = strokes[strokes.length - 1];
  if (
    last &&
    isLevel(last) &&
    isLevel(stroke) &&
    Math.abs(last[1].x - from.x) + Math.abs(last[1].y - from.y) < 0.01
  )
    strokes[strokes.length - 1] = [last[0], to];
  else strokes.push(stroke);
}
