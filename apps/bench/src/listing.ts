import { type Har, toJson } from "@harpstring/har";
import type { Listing } from "./protocol.js";

/** The boxes come in topological order. */
export function listingOf(f: Har): Listing {
  const file: Omit<Listing, "boxes"> & {
    boxes: ({ generator: string } & Omit<Listing, "boxes">)[];
  } = JSON.parse(toJson(f));
  const boxes = file.boxes.map((box) => [box.generator, box.inputs, box.outputs] as const);
  return { inputs: file.inputs, outputs: file.outputs, boxes };
}
