import { allocate, fillCounting, grown } from "@harpstring/sparse/internal";
import type { Layout } from "../hypergraph.js";

/** The vertices that one step takes. Its loops are plain, so that the processor fetches many from memory at once. */
const BATCH = 512;

/** Wires and boxes in some order. Here the wires are vertices 0, 1, …, and the boxes come after them. */
interface Traversal {
  readonly vertices: Uint32Array;
  /**
   * Each vertex's label; the boundary's wires; and each vertex's neighbours: a box's wires, and a wire's sole writer, or
   * else the wire itself. All are given by their places in `vertices`. It is whole only if every vertex was listed.
   */
  readonly code: Uint32Array;
}

/**
 * Lists the boundary's wires, and then, breadth first, the neighbours of what is listed. Those vertices are anchored:
 * the boundary decides their order. In a term graph with no dead boxes, all are. With `order`, which has every vertex,
 * it lists them in that order instead. `labelOf` is by vertex. O(size).
 */
export function traverse(layout: Layout, labelOf: Uint32Array, order?: Uint32Array): Traversal {
  const { inputs, outputs } = layout;
  const size = labelOf.length;
  const { offsets, neighbours } = neighboursOf(layout);
  const vertices = order ?? allocate(Uint32Array, size);
  const placeOf = allocate(Int32Array, size).fill(-1);
  for (let i = 0; order && i < size; i++) placeOf[order[i]] = i;
  const code = allocate(Uint32Array, size + inputs.length + outputs.length + neighbours.length);
  code.set(inputs, size);
  code.set(outputs, size + inputs.length);

  // From `placed` to `length`, the code has vertices that are still to be replaced by their places.
  let listed = order ? size : 0;
  let length = size + inputs.length + outputs.length;
  let places = new Int32Array(0);
  const starts = new Uint32Array(Math.min(BATCH, size));
  for (let done = 0, placed = size; placed < length || done < listed; ) {
    places = grown(places, length - placed);
    for (let j = placed; j < length; j++) places[j - placed] = placeOf[code[j]];
    for (let j = placed; j < length; j++) {
      const v = code[j];
      if (places[j - placed] < 0 && placeOf[v] < 0) {
        placeOf[v] = listed;
        vertices[listed++] = v;
      }
      code[j] = placeOf[v];
    }
    placed = length;

    const count = Math.min(BATCH, listed - done);
    for (let k = 0; k < count; k++) starts[k] = offsets[vertices[done + k]];
    for (let k = 0; k < count; k++, done++)
      for (let e = starts[k], end = offsets[vertices[done] + 1]; e < end; e++) code[length++] = e;
    for (let j = placed; j < length; j++) code[j] = neighbours[code[j]];
  }
  for (let i = 0; i < listed; i++) code[i] = labelOf[vertices[i]];
  return { vertices: vertices.subarray(0, listed), code };
}

/** Vertex v has the neighbours offsets[v] … offsets[v + 1] − 1. */
function neighboursOf({ wireCount, generators, boxes, reads, writes }: Layout): {
  offsets: Uint32Array;
  neighbours: Uint32Array;
} {
  const offsets = allocate(Uint32Array, wireCount + boxes.length + 1);
  const neighbours = allocate(Uint32Array, wireCount + reads.length + writes.length);
  fillCounting(offsets, 0, wireCount + 1, 0);
  fillCounting(neighbours, 0, wireCount, 0);
  const isWritten = new Uint8Array(wireCount);
  for (let b = 0, e = wireCount, p = 0, q = 0; b < boxes.length; b++) {
    const { arity, coarity } = generators[boxes[b]];
    for (let port = 0; port < arity; port++) neighbours[e++] = reads[p++];
    for (let port = 0; port < coarity; port++) {
      const w = writes[q++];
      neighbours[e++] = w;
      neighbours[w] = isWritten[w] === 0 ? wireCount + b : w;
      isWritten[w] = 1;
    }
    offsets[wireCount + b + 1] = e;
  }
  return { offsets, neighbours };
}
