// What a picture shows, worked out from its coordinates alone.
import type { Picture, Point } from "../src/index.js";

/** A stroke as a line through many points. */
function flattened(stroke): Point[] {
  if (stroke.length === 2) return stroke;
  return Array.from({ length: 17 }, (_, i) => {
    const t = i / 16;
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
    const [x, y] = ["x", "y"].map((axis) =>
      weights.reduce((sum, weight, k) => sum + weight * stroke[k][axis], 0),
    );
    return { x, y };
  });
}

/** Every straight piece of every wire and bend. */
function piecesOf({ wires, boxes }: Picture) {
  const curves = [
    ...wires,
    ...boxes.filter(({ shape }) => shape === "bend").map(({ details }) => ({ strokes: details })),
  ];
  return curves.flatMap((wire) =>
    wire.strokes.flatMap((stroke) =>
      flattened(stroke).flatMap((to, i, all) => (i > 0 ? { wire, from: all[i - 1], to } : [])),
    ),
  );
}

const overlap = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 - 0.05 &&
  Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 0.05;
const around = ({ from, to }) => ({
  x: (from.x + to.x) / 2,
  y: (from.y + to.y) / 2,
  width: Math.abs(to.x - from.x),
  height: Math.abs(to.y - from.y),
});
export const near = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y) < 0.05;

const touches = (stroke, point) =>
  near(stroke[0], point) ||
  near(stroke.at(-1), point) ||
  (stroke.length === 2 &&
    overlap({ ...point, width: 0.2, height: 0.2 }, around({ from: stroke[0], to: stroke[1] })));

export function crossingsIn(picture: Picture): number {
  const side = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const pieces = piecesOf(picture);
  const points = new Set();
  for (const [i, p] of pieces.entries()) {
    for (const q of pieces.slice(0, i)) {
      const [a, b, c, d] = [
        side(p.from, p.to, q.from),
        side(p.from, p.to, q.to),
        side(q.from, q.to, p.from),
        side(q.from, q.to, p.to),
      ];
      if (a * b > 1e-9 || c * d > 1e-9 || Math.abs(c - d) < 1e-3) continue;
      const at = {
        x: p.from.x + ((p.to.x - p.from.x) * c) / (c - d),
        y: p.from.y + ((p.to.y - p.from.y) * c) / (c - d),
      };
      const isJoint = [p, q].every(({ wire }) =>
        wire.strokes.some((stroke) => near(stroke[0], at) || near(stroke.at(-1), at)),
      );
      const isKink = p.wire === q.wire && (near(p.from, q.to) || near(p.to, q.from));
      if (!isJoint && !isKink) points.add(`${at.x.toFixed(1)} ${at.y.toFixed(1)}`);
    }
  }
  return points.size;
}

/** Overlaps, wires through boxes or labels, wires along each other, and whatever is outside the frame. */
export function faultsIn(picture: Picture): string[] {
  const { boxes, texts, width, height } = picture;
  const pieces = piecesOf(picture).map((piece) => ({ ...piece, ...around(piece) }));
  const solids = [...boxes.filter(({ shape }) => shape !== "bend"), ...texts];
  const nameOf = (solid) => solid.name ?? solid.text;
  const faults = [];
  for (const [i, solid] of solids.entries()) {
    for (const other of solids.slice(0, i))
      if (overlap(solid, other) && other.fontSize !== 18)
        faults.push(`${nameOf(solid)} overlaps ${nameOf(other)}`);
    // A wire runs into the dot or the curved gate that it ends at.
    const ports =
      solid.shape && solid.shape !== "box" && solid.shape !== "triangle"
        ? [...solid.inputs, ...solid.outputs]
        : [];
    const endsHere = ({ strokes }) =>
      strokes.some((stroke) => ports.some((port) => touches(stroke, port)));
    if (pieces.some((piece) => overlap(piece, solid) && !endsHere(piece.wire)))
      faults.push(`a wire touches ${nameOf(solid)}`);
    for (const text of solid.texts ?? [])
      if (
        Math.abs(text.x - solid.x) + text.width / 2 > solid.width / 2 + 0.05 ||
        Math.abs(text.y - solid.y) + text.height / 2 > solid.height / 2 + 0.05
      )
        faults.push(`${text.text} is outside its box`);
  }
  const straight = pieces.filter(
    (piece) =>
      Math.min(piece.width, piece.height) < 0.01 && Math.max(piece.width, piece.height) > 8,
  );
  const thick = (piece) => ({ ...piece, width: piece.width || 1, height: piece.height || 1 });
  for (const [i, p] of straight.entries())
    for (const q of straight.slice(0, i))
      if (p.wire !== q.wire && p.width > 1 === q.width > 1 && overlap(thick(p), thick(q)))
        faults.push(`wires ${p.wire.node} and ${q.wire.node} run together`);
  for (const part of [...solids, ...pieces])
    if (
      !(
        Math.abs(part.x - width / 2) + part.width / 2 < width / 2 &&
        Math.abs(part.y - height / 2) + part.height / 2 < height / 2
      )
    )
      faults.push("something is outside the frame");
  return faults;
}

/** The wire that has a stroke ending at this point. */
export function wireAt({ wires }: Picture, point: Point): number {
  return wires.findIndex(({ strokes }) =>
    strokes.some((stroke) => near(stroke[0], point) || near(stroke.at(-1), point)),
  );
}

/** Whether each wire is all of a piece. */
export function isConnected({ strokes }): boolean {
  const meet = (a, b) => touches(a, b[0]) || touches(a, b.at(-1));
  const reached = new Set([strokes[0]]);
  for (const a of reached) for (const b of strokes) if (meet(a, b) || meet(b, a)) reached.add(b);
  return reached.size === strokes.length;
}
