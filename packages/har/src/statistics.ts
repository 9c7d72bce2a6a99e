import type { Naturals } from "@harpstring/sparse";
import { histogram } from "@harpstring/sparse/internal";
import { asGiven, type Generator } from "./generator.js";
import { type Har, layoutOf } from "./har.js";

/** For each box's node, the boxes on the longest path that ends with it; 0 for wires. */
function levelsOf(f: Har): Uint32Array {
  const { generators, boxes, reads, numbering } = layoutOf(f);
  const levels = new Uint32Array(f.size);
  /** By position: the level of each wire's producer. */
  const madeAt = new Uint32Array(f.size);
  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const { arity, coarity } = generators[boxes[b]];
    let level = 1;
    for (const end = p + arity; p < end; p++) level = Math.max(level, madeAt[reads[p]] + 1);
    levels[numbering ? numbering[v] : v] = level;
    for (const end = ++v + coarity; v < end; v++) madeAt[v] = level;
  }
  return levels;
}

/** The number of boxes on the longest path. O(size). */
export function depth(f: Har): number {
  return levelsOf(f).reduce((a, b) => Math.max(a, b), 0);
}

/** The boxes' nodes by topological layer, each in the earliest layer that it can be. O(size). */
export function layers(f: Har): number[][] {
  const levels = levelsOf(f);
  const count = levels.reduce((a, b) => Math.max(a, b), 0);
  const result = Array.from({ length: count }, (): number[] => []);
  for (let v = 0; v < f.size; v++) if (levels[v] > 0) result[levels[v] - 1].push(v);
  return result;
}

/** The distinct generators of a diagram. O(generators). */
export function generatorsOf(f: Har): Generator[] {
  return layoutOf(f).generators.map(asGiven);
}

/** How many boxes have each name. A family counts as one. O(boxes). */
export function generatorCounts(f: Har): Map<string, number> {
  const { generators, boxes } = layoutOf(f);
  return countsByName(generators, boxes);
}

/** The same, for a list of labels. */
export function countsByName(
  generators: readonly Generator[],
  boxes: Naturals,
): Map<string, number> {
  const byLabel = histogram(boxes, generators.length);
  const counts = new Map<string, number>();
  for (const [label, { name }] of generators.entries())
    counts.set(name, (counts.get(name) ?? 0) + byLabel[label]);
  return counts;
}
