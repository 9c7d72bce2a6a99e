import { allocateNaturals, copy, gather } from "@harpstring/sparse/internal";
import type { Layout } from "./har.js";
import { Signature } from "./label-table.js";

/** The boxes of each diagram in turn, over the union of their generators. O(total boxes + generators). */
export function concatenateBoxes(
  fs: readonly { readonly layout: Pick<Layout, "generators" | "boxes"> }[],
  signature = new Signature(),
): Pick<Layout, "generators" | "boxes"> {
  let count = 0;
  const relabellings = fs.map((f) => {
    count += f.layout.boxes.length;
    return signature.merge(f.layout.generators);
  });

  const generators = signature.labels;
  const boxes = allocateNaturals(count, generators.length - 1);
  for (let i = 0, b = 0; i < fs.length; b += fs[i++].layout.boxes.length) {
    const own = fs[i].layout.boxes;
    const labels = relabellings[i];
    if (labels) gather(boxes, b, own, 0, own.length, labels);
    else copy(boxes, b, own, 0, own.length);
  }
  return { generators, boxes };
}
