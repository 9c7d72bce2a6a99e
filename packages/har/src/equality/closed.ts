// A closed component touches no boundary, so nothing says where its traversal should start. We take the
// root whose traversal has the least code, and then sort the components by code.
//
// A code lists, for each node in traversal order, its label's rank and its neighbours' places. It
// determines the component.
import { allocate, UnionFind } from "@harpstring/sparse/internal";
import { smallestClass } from "./refine.js";
import { degreeOf, neighbour, type Traversal } from "./traversal.js";

/** With more candidate roots than this, refinement repays its cost. */
const WORTH_REFINING = 8;

/** Completes a traversal that has covered all that touches the boundary. */
export function visitClosedComponents(traversal: Traversal, rankOf: Uint32Array): void {
  const { size, generatorCount } = traversal.graph.diagram;
  const first = traversal.length;
  if (first === size) return;

  const search = new RootSearch(traversal, rankOf, size + 4 * (size - generatorCount));
  const roots: number[] = [];
  const codeStarts = [0];
  for (let node = 0; node < size; node++) {
    if (traversal.has(node)) continue;
    roots.push(search.bestRoot(node));
    codeStarts.push(search.codeEnd);
  }

  // No code is a proper prefix of another, so the first difference decides.
  const { codes } = search;
  const byCode = (a: number, b: number): number => {
    for (let p = codeStarts[a], q = codeStarts[b]; p < codeStarts[a + 1]; p++, q++) {
      if (codes[p] !== codes[q]) return codes[p] - codes[q];
    }
    return 0;
  };
  traversal.rewind(first);
  for (const component of roots.map((_, i) => i).sort(byCode))
    traversal.explore(traversal.visit(roots[component]));
}

class RootSearch {
  /** The least code of each component so far, end to end. */
  readonly codes: Uint32Array;
  codeEnd = 0;
  private readonly traversal: Traversal;
  private readonly rankOf: Uint32Array;
  /** The traversal from the best root. */
  private readonly bestOrder: Uint32Array;
  /** The sets of nodes that known symmetries exchange, and which of them have been tried. */
  private readonly orbits: UnionFind;
  private readonly tried: Uint8Array;

  constructor(traversal: Traversal, rankOf: Uint32Array, codeLength: number) {
    const size = traversal.order.length;
    this.traversal = traversal;
    this.rankOf = rankOf;
    this.codes = allocate(Uint32Array, codeLength);
    this.bestOrder = allocate(Uint32Array, size);
    this.orbits = new UnionFind(size);
    this.tried = new Uint8Array(size);
  }

  /** Finds the best root of the component of `node`, appends its code, and leaves it traversed. */
  bestRoot(node: number): number {
    const { traversal, bestOrder } = this;
    const start = traversal.visit(node);
    traversal.explore(start);
    const end = traversal.length;
    const codeStart = this.codeEnd;

    for (const root of this.candidates(start)) {
      const orbit = this.orbits.find(root);
      if (this.tried[orbit]) continue;
      this.tried[orbit] = 1;
      traversal.rewind(start);
      const comparison = this.tryRoot(root, codeStart);
      // An equal code is a symmetry. Each one at least doubles the known group, so a ring of n
      // takes O(log n) full traversals, not n.
      if (comparison === 0)
        for (let i = start; i < end; i++) this.unite(bestOrder[i], traversal.order[i]);
      if (comparison < 0) for (let i = start; i < end; i++) bestOrder[i] = traversal.order[i];
    }
    traversal.explore(start);
    return bestOrder[start];
  }

  /** The nodes with the highest label, or if those are many, the smallest class of a refinement. */
  private candidates(start: number): Iterable<number> {
    const { graph, order, length } = this.traversal;
    let nodes: number[] = [];
    let highest = 0;
    for (let i = start; i < length; i++) {
      const rank = this.rankOf[graph.labelOf[order[i]]];
      if (rank > highest) nodes = [];
      highest = Math.max(highest, rank);
      if (rank === highest) nodes.push(order[i]);
    }
    return nodes.length > WORTH_REFINING
      ? smallestClass(this.traversal, start, this.rankOf)
      : nodes;
  }

  /** Compares the code from `root` with the best: gives up once it is greater, replaces the best if less. */
  private tryRoot(root: number, codeStart: number): number {
    const { traversal, codes } = this;
    const { graph } = traversal;
    const start = traversal.visit(root);
    let comparison = codeStart === this.codeEnd ? -1 : 0;
    let p = codeStart;
    for (let i = start; i < traversal.length; i++) {
      const node = traversal.order[i];
      for (let k = -1, degree = degreeOf(graph, node); k < degree; k++, p++) {
        const word =
          k < 0
            ? this.rankOf[graph.labelOf[node]]
            : traversal.visit(neighbour(graph, node, k)) - start;
        if (comparison === 0) comparison = word - codes[p];
        if (comparison > 0) return comparison;
        codes[p] = word;
      }
    }
    this.codeEnd = p;
    return comparison;
  }

  private unite(a: number, b: number): void {
    this.tried[this.orbits.find(a)] |= this.tried[this.orbits.find(b)];
    this.orbits.unite(a, b);
  }
}
