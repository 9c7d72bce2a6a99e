import { schematicGraph } from "../circuit/graph.js";
import { chainsOf, type Drawable, type Figure, figureOf } from "../figure.js";
import { graphOf } from "../graph/from-diagram.js";
import { arrange } from "../layout/arrange.js";
import { place } from "../layout/placement.js";
import { roomsOf } from "../layout/room.js";
import { colouring, type DrawOptions, requireOptions } from "../options.js";
import { placeTogether } from "./align.js";
import { isVertical, PanelDrawing } from "./panel.js";
import type { Picture } from "./picture.js";
import { setInRows } from "./rows.js";

/**
 * The picture that `toSvg` prints, as data: where each box, wire and label is. One diagram always gives one picture.
 * It takes time about linear in the nodes, plus the layers that wires run through.
 *
 * @example
 * import { layOut } from "harpstring/draw";
 * import { generator, singleton } from "harpstring/har";
 * const [box] = layOut(singleton(generator("f", 2, 1))).boxes;
 * console.log(box?.node, box?.inputs.length, box?.outputs[0]?.y === box?.y); // 2 2 true
 */
export function layOut(subject: Drawable | Figure, options: DrawOptions = {}): Picture {
  requireOptions(options);
  const figure = figureOf(subject);
  const { panels } = figure;
  const { direction = "right", width = 960 } = options;
  const colourOf = colouring(options);
  const highlight = [...(options.highlight ?? [])];
  const arranged = panels.map(({ diagram, ...own }) => {
    const given = { ...options, ...own, highlight: own.highlight ?? highlight };
    const graph =
      diagram.kind === "schematic"
        ? schematicGraph(diagram, given)
        : graphOf(diagram, given, colourOf);
    return { layered: arrange(graph, options), rooms: roomsOf(graph, isVertical(direction)) };
  });
  const chains = chainsOf(figure);
  const heights = chains.flatMap(({ places, isAligned }) => {
    const sides = places.map((i) => arranged[i]);
    return isAligned
      ? placeTogether(sides, isVertical(direction))
      : sides.map(({ layered, rooms }) => place(layered, rooms));
  });
  const drawings = arranged.map(
    ({ layered, rooms }, i) => new PanelDrawing(layered, rooms, heights[i], direction),
  );
  return setInRows(panels, drawings, {
    width,
    chains,
    isVertical: isVertical(direction),
    hasMath: options.math === true,
  });
}
