import { topologicalOrder } from "@harpstring/sparse/internal";
import { type Layout, portStarts } from "./hypergraph.js";

/** The boxes in order; or else a cycle of them, in which each writes a wire that the next reads, and one of those wires. */
type Sorted =
  | { readonly order: Uint32Array; readonly cycle?: undefined }
  | { readonly cycle: number[]; readonly wire: number };

/** The boxes, each after all that write what it reads. With `counts`, only those wires count. Boxes that are in order stay so. O(size). */
export function sortBoxes(layout: Layout, counts?: (w: number) => boolean): Sorted {
  const { wireCount, boxes, reads, writes } = layout;
  const starts = portStarts(layout);
  // The vertices are the boxes and then the wires. A box depends on the wires that it reads, and a wire on its writers.
  const first = boxes.length;
  const offsets = new Uint32Array(first + wireCount + 2);
  offsets.set(starts.reads);
  offsets[first + 1] = reads.length;
  for (const w of writes) if (!counts || counts(w)) offsets[first + w + 2]++;
  for (let v = first + 2; v < offsets.length; v++) offsets[v] += offsets[v - 1];
  const indices = new Uint32Array(reads.length + writes.length);
  for (let p = 0; p < reads.length; p++) indices[p] = first + reads[p];
  for (let b = 0, q = 0; b < boxes.length; b++)
    for (; q < starts.writes[b + 1]; q++)
      if (!counts || counts(writes[q])) indices[offsets[first + writes[q] + 1]++] = b;

  const sorted = topologicalOrder({ offsets: offsets.subarray(0, -1), indices });
  if (!sorted.cycle) return { order: sorted.order.filter((v) => v < first) };
  const wire = (sorted.cycle.find((v) => v >= first) as number) - first;
  return { cycle: sorted.cycle.filter((v) => v < first).reverse(), wire };
}
