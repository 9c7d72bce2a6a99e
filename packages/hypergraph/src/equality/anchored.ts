import type { Layout } from "../hypergraph.js";
import type { Incidence } from "./incidence.js";

const NO_WRITER = 0;
const SEVERAL = 2 ** 32 - 1;

/**
 * The vertices whose order the boundary decides, in that order: the boundary's wires, the box that writes such a
 * wire if only one does, that box's wires, and so on. In a term graph with no dead boxes, this is all of them. O(size).
 */
export function anchoredVertices(layout: Layout, { offsets, neighbours }: Incidence): Uint32Array {
  const { wireCount, generators, boxes, writes, inputs, outputs } = layout;
  /** By wire. No box is vertex 0, since the wires come first. */
  const writerOf = new Uint32Array(wireCount);
  for (let b = 0, q = 0; b < boxes.length; b++)
    for (const end = q + generators[boxes[b]].coarity; q < end; q++)
      writerOf[writes[q]] = writerOf[writes[q]] === NO_WRITER ? wireCount + b : SEVERAL;

  const order = new Uint32Array(wireCount + boxes.length);
  const isListed = new Uint8Array(order.length);
  let length = 0;
  const list = (v: number): void => {
    if (isListed[v]) return;
    isListed[v] = 1;
    order[length++] = v;
  };
  for (const side of [inputs, outputs]) side.forEach(list);
  for (let i = 0; i < length; i++) {
    const v = order[i];
    if (v >= wireCount) for (let e = offsets[v]; e < offsets[v + 1]; e++) list(neighbours[e]);
    else if (writerOf[v] !== NO_WRITER && writerOf[v] !== SEVERAL) list(writerOf[v]);
  }
  return order.subarray(0, length);
}
