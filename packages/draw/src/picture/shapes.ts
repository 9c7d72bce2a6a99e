// The outline of each shape, as if the wires ran to the right. Here x is 0 at the middle of the shape's length.
import type { Vertex } from "../graph/graph.js";
import { CLEARANCE, type Room, radiusOf } from "../layout/room.js";
import { measure, type Text } from "../text/measure.js";
import { BUBBLE_RADIUS, type Point, type Stroke } from "./picture.js";

/** A vertex, with the heights that it has been given. */
export interface Placed {
  readonly vertex: Vertex;
  readonly room: Room;
  readonly centre: number;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly negatedInputs: readonly boolean[];
  readonly isSchematic: boolean;
}

export interface Outline {
  /** With its legs and bubbles. */
  readonly length: number;
  /** The body: its centre, and its extent along x and y. */
  readonly body: readonly [x: number, y: number, length: number, breadth: number];
  readonly outline: readonly Stroke[];
  readonly details: readonly Stroke[];
  readonly bubbles: readonly Point[];
  readonly texts: readonly (readonly [Text, Point])[];
  /** For each port, its wire from the body outwards: one point, a curve, or a corner of three points. It runs level from there. */
  readonly inputs: readonly Stroke[];
  readonly outputs: readonly Stroke[];
}

const at = (x: number, y: number): Point => ({ x, y });
const polygon = (...corners: Point[]): Stroke[] =>
  corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);

/** The distance of a control point that makes a cubic a quarter of an ellipse. */
const KAPPA = 0.5523;

/** A quarter of an ellipse, which leaves `from` across the flow and reaches `to` along it. */
function quarter(from: Point, to: Point): Stroke {
  return [
    from,
    at(from.x, from.y + KAPPA * (to.y - from.y)),
    at(to.x - KAPPA * (to.x - from.x), to.y),
    to,
  ];
}

const backwards = (stroke: Stroke): Stroke => stroke.toReversed();

export function outlineOf(placed: Placed): Outline {
  const { vertex, room, centre, inputs, outputs } = placed;
  const ports = [inputs[0], inputs.at(-1), outputs[0], outputs.at(-1)].filter(
    (y) => y !== undefined,
  );
  const [first, last] =
    ports.length > 0 ? [Math.min(...ports), Math.max(...ports)] : [centre, centre];
  const [top, bottom, middle] = [first - room.overhang, last + room.overhang, (first + last) / 2];
  /** A body of this length, with its ports on its ends and its label in the middle. */
  const plain = (length: number, labelAt = 0): Outline => ({
    length,
    body: [0, middle, length, bottom - top],
    outline: polygon(
      at(-length / 2, top),
      at(length / 2, top),
      at(length / 2, bottom),
      at(-length / 2, bottom),
    ),
    details: [],
    bubbles: [],
    texts: vertex.label ? [[vertex.label, at(labelAt, middle)]] : [],
    inputs: inputs.map((y) => [at(-length / 2, y)]),
    outputs: outputs.map((y) => [at(length / 2, y)]),
  });
  /** For a state, its wires are at x > 0. */
  const facing = inputs.length === 0 ? 1 : -1;

  switch (vertex.shape) {
    case "port":
      return { ...plain(0), texts: [] };
    case "box":
      return plain(Math.max(24, room.along + 3 * CLEARANCE));
    case "triangle": {
      // The label lies against the base. If the point would be too long, the sides first run parallel.
      const reach = room.along + CLEARANCE;
      const pointed = Math.max(20, reach / (1 - (0.8 * room.across) / (bottom - top)));
      const [length, straight] = pointed <= 44 ? [pointed, 0] : [reach + 10, reach - 4];
      const [base, shoulder] = [length / 2, length / 2 - straight].map((x) => facing * x);
      const sides = (y: number): Point[] =>
        straight > 0 ? [at(base, y), at(shoulder, y)] : [at(base, y)];
      return {
        ...plain(length, base - (facing * (reach + 1)) / 2),
        outline: polygon(...sides(top), at(-base, middle), ...sides(bottom).reverse()),
      };
    }
    case "bend": {
      const length = placed.isSchematic ? 0 : clamp((last - first) / 2, 12, 36);
      const [turn, ends] = [
        at((-facing * length) / 2, middle),
        [first, last].map((y) => at((facing * length) / 2, y)),
      ];
      const details =
        length > 0 ? [backwards(quarter(turn, ends[0])), quarter(turn, ends[1])] : [ends];
      return { ...plain(length), outline: [], details };
    }
    case "dot":
    case "spider": {
      const radius = radiusOf(vertex);
      const [lone] = [inputs, outputs].find(({ length }) => length === 1) ?? [middle];
      const dot = at(0, lone);
      const reach = Math.max(radius + (last > first ? 8 : 0), Math.min((last - first) / 2, 36));
      const legs = (heights: readonly number[], side: number): Stroke[] =>
        heights.map((y) =>
          heights.length === 1 && y === lone ? [dot] : quarter(dot, at(side * reach, y)),
        );
      return {
        ...plain(2 * reach),
        body: [0, lone, 2 * radius, 2 * radius],
        outline: [],
        texts: vertex.label ? [[vertex.label, dot]] : [],
        inputs: legs(inputs, -1),
        outputs: legs(outputs, 1),
      };
    }
    case "flip-flop": {
      const body = plain(Math.max(30, room.along + 3 * CLEARANCE));
      const edge = -body.length / 2;
      const clock = [at(edge, bottom - 12), at(edge + 7, bottom - 8), at(edge, bottom - 4)];
      return withBubbles(placed, { ...body, details: [clock.slice(0, 2), clock.slice(1)] });
    }
    case "mux": {
      const digit = (i: number): [Text, Point] => [measure(`${i}`, 9) as Text, at(-3, inputs[i])];
      return withBubbles(placed, {
        ...plain(22),
        body: [0, centre, 22, 44],
        outline: polygon(
          at(-11, centre - 22),
          at(11, centre - 12),
          at(11, centre + 12),
          at(-11, centre + 22),
        ),
        texts: [digit(0), digit(1)],
        inputs: [
          [at(-11, inputs[0])],
          [at(-11, inputs[1])],
          [at(0, centre + 17), at(0, inputs[2]), at(-11, inputs[2])],
        ],
      });
    }
    case "not":
      return withBubbles(placed, {
        ...plain(15),
        outline: polygon(at(-7.5, top), at(7.5, middle), at(-7.5, bottom)),
      });
    case "and": {
      const [nose, upper, lower] = [at(16, middle), at(1, top), at(1, bottom)];
      const back = polygon(lower, at(-16, bottom), at(-16, top), upper).slice(0, 3);
      return withBubbles(placed, {
        ...plain(32),
        outline: [...back, backwards(quarter(nose, upper)), quarter(nose, lower)],
      });
    }
    default: {
      // The back is a parabola, 6 deep. XOR has a second one behind it.
      const third = (bottom - top) / 3;
      const back = (x: number): Stroke => [
        at(x, bottom),
        at(x + 8, bottom - third),
        at(x + 8, top + third),
        at(x, top),
      ];
      const side = (x: number, y: number): Stroke => [
        at(x, y),
        at(2, y),
        at(12, y + (middle - y) / 4),
        at(18, middle),
      ];
      const x = vertex.shape === "xor" ? -13 : -18;
      return withBubbles(placed, {
        ...plain(36),
        outline: [back(x), side(x, top), backwards(side(x, bottom))],
        details: vertex.shape === "xor" ? [back(-18)] : [],
        inputs: inputs.map((y) => [at(-12 - 6 * ((y - middle) / (top - middle)) ** 2, y)]),
      });
    }
  }
}

function withBubbles({ vertex, negatedInputs }: Placed, gate: Outline): Outline {
  const bubbles: Point[] = [];
  const negate = (leg: Stroke, side: number): Stroke => {
    bubbles.push(at(leg[0].x + side * BUBBLE_RADIUS, leg[0].y));
    return [at(leg[0].x + 2 * side * BUBBLE_RADIUS, leg[0].y)];
  };
  const inputs = gate.inputs.map((leg, port) => (negatedInputs[port] ? negate(leg, -1) : leg));
  const outputs = gate.outputs.map((leg) => (vertex.isNegated ? negate(leg, 1) : leg));
  return {
    ...gate,
    length: gate.length + (bubbles.length > 0 ? 4 * BUBBLE_RADIUS : 0),
    bubbles,
    inputs,
    outputs,
  };
}
