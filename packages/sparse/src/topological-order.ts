import type { Csr } from "./csr.js";
import { allocate } from "./kernels/allocate.js";

/** A directed graph, as the pattern of a square matrix: row v lists the vertices that must come before v. */
export type Dependencies = Pick<Csr, "offsets" | "indices">;

interface Sorted {
  readonly order: Uint32Array;
  readonly cycle?: undefined;
}

const ON_PATH = 1;
const SORTED = 2;

/**
 * The roots and all that they depend on, each vertex after its dependencies; or else a cycle, in
 * which each vertex depends on the next. By default every vertex is a root. O(vertices + edges).
 *
 * The search is depth first, taking roots and rows in order. So vertices that are sorted already
 * keep their order. With `throughCycles`, an edge that would close a cycle is passed over.
 */
export function topologicalOrder(
  graph: Dependencies,
  roots?: ArrayLike<number>,
): Sorted | { cycle: number[] };
export function topologicalOrder(
  graph: Dependencies,
  roots: ArrayLike<number> | undefined,
  throughCycles: true,
): Sorted;
export function topologicalOrder(
  { offsets, indices }: Dependencies,
  roots?: ArrayLike<number>,
  throughCycles = false,
): Sorted | { cycle: number[] } {
  const size = offsets.length - 1;
  const order = allocate(Uint32Array, size);
  const state = new Uint8Array(size);
  /** The vertices that wait for the current one, each with its place in `indices`. */
  const path: number[] = [];
  let sorted = 0;
  for (let i = 0, count = roots ? roots.length : size; i < count; i++) {
    let v = roots ? roots[i] : i;
    for (let p = offsets[v]; state[v] !== SORTED; ) {
      if (p === offsets[v + 1]) {
        state[v] = SORTED;
        order[sorted++] = v;
        if (path.length === 0) break;
        p = path.pop() as number;
        v = path.pop() as number;
        continue;
      }
      const u = indices[p++];
      if (state[u] === SORTED) continue;
      state[v] = ON_PATH;
      if (throughCycles && state[u] === ON_PATH) continue;
      path.push(v, p);
      if (state[u] === ON_PATH) {
        const vertices = path.filter((_, at) => at % 2 === 0);
        return { cycle: vertices.slice(vertices.indexOf(u)) };
      }
      v = u;
      p = offsets[u];
    }
  }
  return { order: sorted === size ? order : order.subarray(0, sorted) };
}
