// A picture as data. Lengths are in CSS pixels, from the top left corner, and y runs downwards.
import type { Sort } from "@harpstring/har";
import type { Shape } from "../graph/graph.js";
import type { Text } from "../text/measure.js";

/** A place in a picture. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A straight line, by its two ends; or a cubic Bézier curve, by its start, two control points and end. */
export type Stroke = readonly Point[];

/** A rectangle, by its centre. */
export interface Rectangle extends Point {
  readonly width: number;
  readonly height: number;
}

/** A text within its rectangle, whose width is an upper bound. */
export interface PlacedText extends Text, Point {
  /** The side that it keeps to. */
  readonly anchor: "start" | "middle" | "end";
  readonly colour?: string;
}

/** A box of the diagram, within its rectangle. A dot or a spider is the circle in that. */
export interface PlacedBox extends Rectangle {
  /** Which diagram of a figure it is in, and its node there. */
  readonly panel: number;
  readonly node: number;
  /** Its label, shown or not; or the kind of gate. */
  readonly name: string;
  readonly shape: Shape;
  readonly isHighlighted: boolean;
  readonly fill?: string;
  /** Its closed outline, and further strokes that are not filled. */
  readonly outline: readonly Stroke[];
  readonly details: readonly Stroke[];
  /** The centres of the circles that mean negation. */
  readonly bubbles: readonly Point[];
  readonly texts: readonly PlacedText[];
  /** Where its wires end, port by port. A spider or a symmetric gate has them from the top down. */
  readonly inputs: readonly Point[];
  readonly outputs: readonly Point[];
}

/** A wire, with all its branches. */
export interface PlacedWire {
  readonly panel: number;
  readonly node: number;
  readonly sort: Sort;
  readonly isHighlighted: boolean;
  /** In a schematic: whether it carries the negation of its node's value. */
  readonly isNegated?: boolean;
  readonly colour?: string;
  readonly strokes: readonly Stroke[];
  /** Where it branches or ends in a dot. */
  readonly dots: readonly (Point & { readonly radius: number })[];
}

/** One diagram of a figure, within its rectangle. */
export interface PlacedPanel extends Rectangle {
  /** The ends of its boundary, in order. */
  readonly inputs: readonly Point[];
  readonly outputs: readonly Point[];
  /** The empty diagram is shown as its rectangle, dashed. */
  readonly isEmpty: boolean;
}

/** All that SVG and TikZ print. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly panels: readonly PlacedPanel[];
  readonly boxes: readonly PlacedBox[];
  readonly wires: readonly PlacedWire[];
  /** Names, sorts, signs and captions. A box has its own texts. */
  readonly texts: readonly PlacedText[];
}

export const BUBBLE_RADIUS = 3.5;

/** A coordinate as text, to a hundredth. */
export function rounded(value: number): string {
  return String(Math.round(100 * value) / 100 + 0);
}

/** Strokes as one path. `move` starts a piece, wherever a stroke does not go on from the last; `draw` is given a stroke's further points. */
export function pathOf(
  strokes: readonly Stroke[],
  move: (to: Point) => string,
  draw: (points: Stroke) => string,
): string {
  return strokes
    .map(([start, ...rest], i) => {
      const last = strokes[i - 1]?.at(-1);
      return (
        (last && Math.abs(last.x - start.x) + Math.abs(last.y - start.y) < 0.01
          ? ""
          : move(start)) + draw(rest)
      );
    })
    .join("");
}
