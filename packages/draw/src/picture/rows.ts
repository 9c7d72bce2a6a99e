// Sets the diagrams of a figure in rows, with their signs and captions.
import type { Chain, Panel } from "../figure.js";
import { FONT_SIZE, measure, SMALL_FONT_SIZE, type Text } from "../text/measure.js";
import type { PanelDrawing } from "./panel.js";
import type { Picture, PlacedText, Point, Rectangle } from "./picture.js";

interface Setting {
  readonly width: number;
  readonly chains: readonly Chain[];
  readonly isVertical: boolean;
  readonly hasMath: boolean;
}

type Drawn = ReturnType<PanelDrawing["draw"]>;

const MARGIN = 12;
const SPACE = 14;
const EQUATION_SPACE = 44;
const ROW_SPACE = 26;
const SIGN_SIZE = 18;
const EMPTY_SIZE = 28;

export function setInRows(
  panels: readonly Panel[],
  drawings: readonly PanelDrawing[],
  setting: Setting,
): Picture {
  const { chains, isVertical, hasMath } = setting;
  const chainOf = chains.flatMap((chain) => chain.places.map(() => chain));
  const apart = chains.length < panels.length ? EQUATION_SPACE : SPACE;
  const cells = panels.map((panel, i) => {
    const drawn = drawings[i].draw(i, drawings[i].length);
    const [sign, by, caption] = [
      measure(panel.sign, SIGN_SIZE, hasMath),
      measure(panel.by, SMALL_FONT_SIZE, hasMath),
      measure(panel.caption, FONT_SIZE, hasMath),
    ];
    const signWidth = Math.max(sign?.width ?? 0, by?.width ?? 0);
    const lead = signWidth > 0 ? signWidth + SPACE : i > 0 ? apart : 0;
    return {
      i,
      isAligned: chainOf[i].isAligned,
      drawn,
      sign,
      by,
      caption,
      signWidth,
      lead,
      width: Math.max(boundsOf(drawn).width, caption?.width ?? 0),
    };
  });
  const rows: (typeof cells)[] = [];
  let used = 0;
  const room = setting.width - 2 * MARGIN;
  for (const { places } of chains) {
    // An equation that would not fit in the rest of the row starts a new one.
    const needed = places.reduce((sum, i) => sum + SPACE + cells[i].lead + cells[i].width, 0);
    if (used + needed > room) used = Number.POSITIVE_INFINITY;
    for (const cell of places.map((i) => cells[i])) {
      used += SPACE + cell.lead + cell.width;
      if (rows.length > 0 && used <= room) rows[rows.length - 1].push(cell);
      else {
        rows.push([cell]);
        used = (cell.signWidth > 0 ? cell.lead : 0) + cell.width;
      }
    }
  }

  const size = { width: 2 * MARGIN, height: 2 * MARGIN };
  const parts: Omit<Picture, "width" | "height">[] = [];
  let top = MARGIN;
  for (const row of rows) {
    // Where wires run up or down, the sides of a row are equally long, so that their boundaries lie on two lines.
    const length = row.reduce(
      (most, { i, isAligned }) => Math.max(most, isAligned ? drawings[i].length : 0),
      0,
    );
    const placed = row.map((cell) => {
      const { isAligned } = cell;
      const drawn = isAligned && isVertical ? drawings[cell.i].draw(cell.i, length) : cell.drawn;
      const bounds = boundsOf(drawn);
      const ends = [drawn.inputs, drawn.outputs];
      const isTied = isAligned && ends.some((side) => side.length > 0);
      const axis = !isTied ? bounds.y : isVertical ? Math.sign(bounds.y) * (length / 2) : 0;
      return { ...cell, drawn, bounds, axis };
    });
    const reach = (side: number): number =>
      placed.reduce(
        (most, { bounds, axis, by, sign }) =>
          Math.max(
            most,
            side * (bounds.y - axis) + bounds.height / 2,
            (sign ? 9 : 0) + (side < 0 ? (by?.height ?? 0) : 0),
          ),
        0,
      );
    const y = top + reach(-1);
    const bottom = y + reach(1);
    let x = MARGIN;
    for (const [
      k,
      { drawn, bounds, axis, sign, by, caption, signWidth, lead, width },
    ] of placed.entries()) {
      const text = (given: Text | null, at: number, middle: number): PlacedText[] =>
        given ? [{ ...given, x: at, y: middle, anchor: "middle" }] : [];
      const signs = [
        ...text(sign, x + signWidth / 2, y),
        ...text(
          by,
          x + signWidth / 2,
          y - (sign ? sign.height / 2 + (by?.height ?? 0) / 2 - 4 : 0),
        ),
      ];
      x += k > 0 || signWidth > 0 ? lead : 0;
      const part = shifted(drawn, bounds, { x: x + width / 2 - bounds.x, y: y - axis });
      parts.push({
        ...part,
        texts: [
          ...part.texts,
          ...signs,
          ...text(caption, x + width / 2, bottom + 8 + (caption?.height ?? 0) / 2),
        ],
      });
      x += width + SPACE;
    }
    top =
      bottom +
      placed.reduce((most, { caption }) => Math.max(most, caption ? caption.height + 8 : 0), 0) +
      ROW_SPACE;
    size.width = Math.max(size.width, x - SPACE + MARGIN);
    size.height = top - ROW_SPACE + MARGIN;
  }
  return {
    ...size,
    panels: parts.flatMap((part) => part.panels),
    boxes: parts.flatMap((part) => part.boxes),
    wires: parts.flatMap((part) => part.wires),
    texts: parts.flatMap((part) => part.texts),
  };
}

function boundsOf({ boxes, wires, texts, inputs, outputs }: Drawn): Rectangle {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  const cover = ({ x, y, width = 0, height = 0 }: Point & Partial<Rectangle>): void => {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  };
  for (const list of [boxes, texts, inputs, outputs]) list.forEach(cover);
  for (const { strokes, dots } of wires) {
    for (const stroke of strokes) stroke.forEach(cover);
    for (const dot of dots) cover({ ...dot, width: 2 * dot.radius, height: 2 * dot.radius });
  }
  if (left > right) return { x: 0, y: 0, width: EMPTY_SIZE, height: EMPTY_SIZE };
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}

function shifted(
  { boxes, wires, texts, inputs, outputs }: Drawn,
  bounds: Rectangle,
  by: Point,
): Omit<Picture, "width" | "height"> {
  const move = <T extends Point>(item: T): T => ({ ...item, x: item.x + by.x, y: item.y + by.y });
  const all = <T extends Point>(items: readonly T[]): T[] => items.map(move);
  return {
    panels: [
      {
        ...move(bounds),
        inputs: all(inputs),
        outputs: all(outputs),
        isEmpty: boxes.length + wires.length + texts.length === 0,
      },
    ],
    boxes: boxes.map((box) => ({
      ...move(box),
      outline: box.outline.map(all),
      details: box.details.map(all),
      bubbles: all(box.bubbles),
      texts: all(box.texts),
      inputs: all(box.inputs),
      outputs: all(box.outputs),
    })),
    wires: wires.map((wire) => ({ ...wire, strokes: wire.strokes.map(all), dots: all(wire.dots) })),
    texts: all(texts),
  };
}
