import assert from "node:assert/strict";
import { multiplier, NOT } from "@harpstring/circuits";
import { type Drawable, layOut, schematic } from "@harpstring/draw";
import { composeAll, identity, singleton, symmetry, tensorAll } from "@harpstring/har";
import { timing, type Workload, type Workloads } from "./serve.js";

function drawing(subject: Drawable): Workload {
  return timing(
    () => layOut(subject),
    ({ boxes, panels: [{ inputs, outputs }] }) => {
      assert(boxes.every(({ x, y }) => x > 0 && y > 0));
      return { generators: boxes.length, arity: inputs.length, coarity: outputs.length };
    },
  );
}

export const pictures: Workloads = {
  // The swap keeps it from being planar, which would be the easier case.
  "draw-wide": ({ size }) =>
    drawing(
      tensorAll([
        symmetry(1, 1),
        identity(2 * size - 2),
        composeAll(new Array(size).fill(singleton(NOT))),
      ]),
    ),
  "draw-multiplier": ({ size }) => drawing(schematic(multiplier(size))),
};
