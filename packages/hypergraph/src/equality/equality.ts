import { rankLabels, Sha256 } from "@harpstring/har/internal";
import { wrongArgument } from "@harpstring/sparse/internal";
import { type Hypergraph, type Layout, layoutOf } from "../hypergraph.js";
import { incidenceOf, renumberedByLocality } from "./incidence.js";
import { Labelling } from "./labelling.js";
import { equalInLockstep } from "./lockstep.js";
import { Partition } from "./partition.js";
import { traverse } from "./traversal.js";

/** How far to search for a canonical form. */
export interface EqualityOptions {
  /** The most steps, each a wire, box or port that the search goes over. Past it, `TOO_LARGE`. Default 2²⁶, plus 256 for each of those. */
  readonly maxSearch?: number;
}

/**
 * Whether f and g are the same up to the numbering of wires and boxes. Exact.
 *
 * This is graph isomorphism. It takes O(n) for term graphs without dead boxes; O(n log² n) for rings, grids, trees and
 * equal components; O(n²) for a component that looks the same from everywhere but has no symmetry; and
 * exponential time at worst, which `maxSearch` bounds.
 *
 * @example
 * import { cap, compose, cup, equivalent, identity, tensor } from "harpstring/hypergraph";
 * const snake = compose(tensor(cup(1), identity(1)), tensor(identity(1), cap(1)));
 * console.log(equivalent(snake, identity(1))); // true
 */
export function equivalent(f: Hypergraph, g: Hypergraph, options?: EqualityOptions): boolean {
  const [a, b] = [f, g].map((h) => `${countsOf(layoutOf(h))}`);
  const maxSearch = searchBound(f.layout, options);
  if (a !== b) return false;
  const verdict = equalInLockstep(f.layout, g.layout);
  if (verdict !== undefined) return verdict;
  const [x, y] = [f, g].map((h) => canonicalCode(h.layout, maxSearch));
  return (
    x.keys.length === y.keys.length &&
    x.keys.every((key, i) => key === y.keys[i]) &&
    sameWords(x.code, y.code)
  );
}

/**
 * 64 hex digits that equivalent hypergraphs share: the SHA-256 of the canonical form. It is stable across
 * releases, and is not the hash of any `Har`. Costs what `equivalent` does.
 *
 * @example
 * import { canonicalHash, compose, identity, spider } from "harpstring/hypergraph";
 * const splitAndMerge = compose(spider(1, 2), spider(2, 1));
 * console.log(canonicalHash(splitAndMerge) === canonicalHash(identity(1))); // true
 */
export function canonicalHash(h: Hypergraph, options?: EqualityOptions): string {
  const layout = layoutOf(h);
  const { keys, code } = canonicalCode(layout, searchBound(layout, options));
  const hash = new Sha256();
  // A diagram's hash starts with its size, which is never this large.
  for (const word of [2 ** 32 - 1, ...countsOf(layout), keys.length]) hash.add(word);
  for (const key of keys) hash.addText(key);
  for (let i = 0; i < code.length; i++) hash.add(code[i]);
  return hash.hex();
}

function sameWords(a: Uint32Array, b: Uint32Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function countsOf({ wireCount, boxes, reads, writes, inputs, outputs }: Layout): number[] {
  return [wireCount, ...[boxes, reads, writes, inputs, outputs].map(({ length }) => length)];
}

function searchBound(
  { wireCount, boxes, reads, writes }: Layout,
  options?: EqualityOptions,
): number {
  const size = wireCount + boxes.length + reads.length + writes.length;
  const maxSearch = options?.maxSearch ?? 2 ** 26 + 256 * size;
  if (typeof maxSearch === "number" && maxSearch >= 0) return maxSearch;
  throw wrongArgument("maxSearch to be a number, 0 or more", maxSearch);
}

/** The whole hypergraph in canonical order: a text for each label; then the boundary, and each wire's and box's label, with a box's wires. */
function canonicalCode(
  layout: Layout,
  maxSearch: number,
): { keys: readonly string[]; code: Uint32Array } {
  const { wireCount, sorts, generators, boxes } = layout;
  const size = wireCount + boxes.length;
  const sortLabels = sorts?.labels ?? [null];
  const labelOf = new Uint32Array(size);
  if (sorts) labelOf.set(sorts.labelOf);
  for (let b = 0; b < boxes.length; b++) labelOf[wireCount + b] = sortLabels.length + boxes[b];
  const { keys, rankOf } = rankLabels({ labels: [...sortLabels, ...generators], labelOf });

  for (let v = 0; v < size; v++) labelOf[v] = rankOf[labelOf[v]];
  const { vertices: anchored, code } = traverse(layout, labelOf);
  if (anchored.length === size) return { keys, code };

  // A vertex's first colour is its label, except that each anchored vertex has a colour of its own.
  const colourOf = labelOf.slice();
  for (const [i, v] of anchored.entries()) colourOf[v] = keys.length + i;
  const { graph, original } = renumberedByLocality(incidenceOf(layout));
  const partition = new Partition(
    graph,
    original.map((v) => colourOf[v]),
    keys.length + anchored.length,
  );
  new Labelling(graph, partition, maxSearch).run();
  return {
    keys,
    code: traverse(
      layout,
      labelOf,
      partition.members.map((v) => original[v]),
    ).code,
  };
}
