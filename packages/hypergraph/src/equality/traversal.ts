import { allocate } from "@harpstring/sparse/internal";
import type { Layout } from "../hypergraph.js";

const NO_WRITER = -1;
const SEVERAL = -2;

/** Wires and boxes in some order. Here the wires are vertices 0, 1, …, and the boxes come after them. */
interface Traversal {
  readonly vertices: Uint32Array;
  /** The boundary's wires; and then for each vertex its label, and for a box its wires too. Each wire is given by its place in `vertices`. */
  readonly code: Uint32Array;
}

/**
 * Lists the boundary's wires, then the box that writes a listed wire if only one does, then that box's wires, and so on.
 * Those are anchored: the boundary decides their order. In a term graph with no dead boxes, all are. With `order`, which
 * has every vertex, it lists them in that order instead. `labelOf` is by vertex. O(size).
 */
export function traverse(layout: Layout, labelOf: Uint32Array, order?: Uint32Array): Traversal {
  const { wireCount, reads, writes, inputs, outputs } = layout;
  const records = recordsOf(layout, labelOf);
  const vertices = allocate(Uint32Array, labelOf.length);
  const code = allocate(
    Uint32Array,
    inputs.length + outputs.length + labelOf.length + reads.length + writes.length,
  );
  let listed = 0;
  let length = 0;
  const placeOf = (v: number): number => {
    if (records[4 * v] < 0) {
      records[4 * v] = listed;
      vertices[listed++] = v;
    }
    return records[4 * v];
  };

  order?.forEach(placeOf);
  for (const side of [inputs, outputs]) for (const w of side) code[length++] = placeOf(w);
  for (let i = 0; i < listed; i++) {
    const at = 4 * vertices[i];
    code[length++] = records[at + 1];
    if (at >= 4 * wireCount) {
      for (let p = records[at + 2]; p < records[at + 6]; p++) code[length++] = placeOf(reads[p]);
      for (let q = records[at + 3]; q < records[at + 7]; q++) code[length++] = placeOf(writes[q]);
    } else if (records[at + 2] >= 0) placeOf(records[at + 2]);
  }
  return { vertices: vertices.subarray(0, listed), code: code.subarray(0, length) };
}

/**
 * Four cells a vertex, side by side since a traversal jumps about: its place, or −1; its label; and then a wire's
 * writer, or where a box starts in `reads` and in `writes`. One more record says where the last box ends.
 */
function recordsOf(
  { wireCount, generators, boxes, writes }: Layout,
  labelOf: Uint32Array,
): Int32Array {
  const records = allocate(Int32Array, 4 * labelOf.length + 4).fill(NO_WRITER);
  for (let v = 0; v < labelOf.length; v++) records[4 * v + 1] = labelOf[v];
  for (let b = 0, v = wireCount, p = 0, q = 0; ; b++, v++) {
    records[4 * v + 2] = p;
    records[4 * v + 3] = q;
    if (b === boxes.length) return records;
    p += generators[boxes[b]].arity;
    for (const end = q + generators[boxes[b]].coarity; q < end; q++)
      records[4 * writes[q] + 2] = records[4 * writes[q] + 2] === NO_WRITER ? v : SEVERAL;
  }
}
