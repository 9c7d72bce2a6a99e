// A canonical order of a graph's vertices, by individualisation and refinement (McKay and Piperno,
// "Practical graph isomorphism, II"), with the graph split into components wherever it falls apart.
//
// Each task takes a range of a refined partition, and puts the vertices of every cell there in their
// canonical order. A vertex that is alone in its cell can be set aside, since the colours of the others
// say how they are joined to it. Then:
//
// - if what is left has several components, each is ordered by itself, and they are sorted;
// - if not, each vertex of one cell is given its own colour in turn, and the least outcome is kept.
//
// Outcomes are compared by certificate. Two equal certificates show an automorphism, and a vertex that
// an automorphism takes to one that has been tried need not be tried itself.
import { HarpstringError } from "@harpstring/har";
import { UnionFind } from "@harpstring/sparse/internal";
import type { Incidence } from "./incidence.js";
import type { Partition, Saved } from "./partition.js";

/** A task yields the tasks that it waits for, so that the depth of the search is not that of the call stack. */
type Task = Generator<Task, void, void>;

/** An order of a range, with the numbers that describe the graph in that order. */
interface Outcome {
  readonly members: Uint32Array;
  readonly certificate: Int32Array;
}

/** A component, as a range of positions. */
interface Component {
  readonly from: number;
  readonly to: number;
}

export class Labelling {
  private spent = 0;
  /** How many searches are under way. */
  private depth = 0;
  /** While this is set, a search tries only its first vertex. */
  private isProbing = false;
  private guesses = 0;
  /** Pairs of vertices that an automorphism exchanges, for the searches under way. */
  private readonly alike: number[] = [];
  /** Working space for `components`, by vertex; −1 between calls. */
  private readonly componentOf: Int32Array;

  constructor(
    private readonly graph: Incidence,
    private readonly partition: Partition,
    private readonly maxSearch: number,
  ) {
    this.componentOf = new Int32Array(partition.members.length).fill(-1);
  }

  /** Leaves the partition's members in canonical order. */
  run(): void {
    const { partition } = this;
    const size = partition.members.length;
    partition.refine(0, size);
    const stack = partition.isDiscrete(0, size) ? [] : [this.order(0, size)];
    while (stack.length > 0) {
      const next = stack[stack.length - 1].next();
      if (next.done) stack.pop();
      else stack.push(next.value);
    }
  }

  /** The task for a range that is refined but not discrete. */
  private *order(from: number, to: number): Task {
    if (this.depth > 0) this.spend(to - from);
    const { partition } = this;
    const saved = partition.save(from, to);
    const { components, homes } = this.separate(saved);
    if (components.length === 1 && components[0].from === from) return yield* this.search(saved);

    for (const part of components)
      if (!partition.isDiscrete(part.from, part.to)) yield this.order(part.from, part.to);
    const sorted = components.length > 1 ? this.sorted(components, homes, from) : components;
    // Each vertex goes back to its cell, after those of earlier components.
    const members = partition.members.slice(from, to);
    const filled = new Uint32Array(to - from);
    for (const part of [{ from, to: components[0].from }, ...sorted]) {
      for (let i = part.from - from; i < part.to - from; i++) {
        const at = homes[i] + filled[homes[i] - from]++;
        partition.put(members[i], at, at);
      }
    }
  }

  /**
   * Lays a range out as its lone vertices, and then each component of the rest, whose cells keep their
   * order. `homes` has the former cell of the vertex at each position.
   */
  private separate({ from, members, cells }: Saved): {
    components: Component[];
    homes: Uint32Array;
  } {
    const { partition, componentOf } = this;
    const sizes = this.markComponents(from, members);
    const components: Component[] = [];
    /** For the lone vertices and then each component: its next position, its last cell, and the former cell of that. */
    const state = new Int32Array(3 * sizes.length).fill(-1);
    for (let c = 0, at = from; c < sizes.length; at += sizes[c++]) {
      state[3 * c] = at;
      if (c > 0) components.push({ from: at, to: at + sizes[c] });
    }
    const homes = new Uint32Array(members.length);
    for (let i = 0; i < members.length; i++) {
      const c = 3 * componentOf[members[i]];
      componentOf[members[i]] = -1;
      const at = state[c]++;
      if (state[c + 2] !== cells[i]) state[c + 1] = at;
      state[c + 2] = homes[at - from] = cells[i];
      partition.put(members[i], at, state[c + 1]);
    }
    return { components, homes };
  }

  /** Fills in `componentOf`, with 0 for the lone vertices, and gives the size of each. */
  private markComponents(from: number, members: Uint32Array): number[] {
    const { partition, componentOf } = this;
    const { offsets, neighbours } = this.graph;
    const sizes = [0];
    const pending: number[] = [];
    for (const start of members) {
      if (componentOf[start] >= 0) continue;
      const c = partition.isAlone(start) ? 0 : sizes.push(0) - 1;
      componentOf[start] = c;
      for (let v: number | undefined = start; v !== undefined; v = pending.pop()) {
        sizes[c]++;
        for (let e = offsets[v]; c > 0 && e < offsets[v + 1]; e++) {
          const u = neighbours[e];
          const i = partition.position[u] - from;
          if (i < 0 || i >= members.length || componentOf[u] >= 0 || partition.isAlone(u)) continue;
          componentOf[u] = c;
          pending.push(u);
        }
      }
    }
    return sizes;
  }

  /** Components that are each in canonical order, by their former cells and their certificates. */
  private sorted(components: readonly Component[], homes: Uint32Array, start: number): Component[] {
    const { members } = this.partition;
    const compare = (a: Component, b: Component): number => {
      let difference = a.to - a.from - (b.to - b.from);
      for (let i = 0; difference === 0 && i < a.to - a.from; i++)
        difference =
          homes[a.from - start + i] - homes[b.from - start + i] || this.compareBoxes(a, b, i);
      return difference;
    };
    const sorted = components.toSorted(compare);
    for (let k = 1; this.depth > 0 && k < sorted.length; k++) {
      const [a, b] = [sorted[k - 1], sorted[k]];
      if (compare(a, b) !== 0) continue;
      for (let i = 0; i < a.to - a.from; i++)
        this.alike.push(members[a.from + i], members[b.from + i]);
    }
    return sorted;
  }

  /** Compares the wires of the i-th vertices of two components, which have one colour. */
  private compareBoxes(a: Component, b: Component, i: number): number {
    const { wireCount, offsets, neighbours } = this.graph;
    const [u, v] = [this.partition.members[a.from + i], this.partition.members[b.from + i]];
    for (let port = 0; u >= wireCount && port < offsets[u + 1] - offsets[u]; port++) {
      const difference =
        this.placeIn(a, neighbours[offsets[u] + port]) -
        this.placeIn(b, neighbours[offsets[v] + port]);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  /** A vertex's place in a range, or −1 if it is outside. */
  private placeIn({ from, to }: Component, v: number): number {
    const at = this.partition.position[v];
    return at >= from && at < to ? at - from : -1;
  }

  /** The task for one component with no lone vertex. It tries the vertices of the first smallest cell. */
  private *search(saved: Saved): Task {
    const { partition, alike } = this;
    const { from, members } = saved;
    const range = { from, to: from + members.length };
    const { endOf, position } = partition;
    let cell = from;
    for (let c = from; c < range.to; c = endOf[c]) if (endOf[c] - c < endOf[cell] - cell) cell = c;
    const candidates = members.subarray(cell - from, endOf[cell] - from);
    if (this.isProbing) {
      this.guesses++;
      return yield* this.descend(range, candidates[0]);
    }

    this.depth++;
    const orbits = new UnionFind(members.length);
    let best: Outcome | null = null;
    for (let k = 0, known = alike.length; k < candidates.length; k++) {
      // The least of an orbit stands for it, and has been tried by now.
      if (orbits.find(cell - from + k) !== cell - from + k) continue;
      // One quick descent often shows that this vertex is like the best, which spares a whole search.
      const guesses = this.guesses;
      this.isProbing = best !== null;
      yield* this.descend(range, candidates[k]);
      this.isProbing = false;
      let outcome = this.outcome(range);
      if (best && this.guesses > guesses && compareCertificates(outcome, best) !== 0) {
        partition.restore(saved);
        yield* this.descend(range, candidates[k]);
        outcome = this.outcome(range);
      }

      const difference: number = best ? compareCertificates(outcome, best) : -1;
      for (let i = 0; best && difference === 0 && i < members.length; i++)
        if (best.members[i] !== outcome.members[i]) alike.push(best.members[i], outcome.members[i]);
      if (difference < 0) best = outcome;
      partition.restore(saved);
      known = this.learn(orbits, known, (v) => position[v] - from);
    }
    for (const [i, v] of (best as Outcome).members.entries()) partition.put(v, from + i, from + i);
    if (--this.depth === 0) alike.length = 0;
  }

  /** Joins the orbits of the pairs in `alike` from `first` on, and keeps only the pairs that told something new. Gives their end. */
  private learn(orbits: UnionFind, first: number, indexOf: (v: number) => number): number {
    const { alike } = this;
    let end = first;
    for (let i = first; i < alike.length; i += 2) {
      const [u, v] = [alike[i], alike[i + 1]];
      if (orbits.find(indexOf(u)) === orbits.find(indexOf(v))) continue;
      orbits.join(indexOf(u), indexOf(v));
      alike[end++] = u;
      alike[end++] = v;
    }
    alike.length = end;
    return end;
  }

  /** Gives `v` a colour of its own, and orders the range from there. */
  private *descend({ from, to }: Component, v: number): Task {
    const { partition } = this;
    this.spend(to - from);
    partition.individualise(v);
    partition.refine(from, to);
    if (!partition.isDiscrete(from, to)) yield this.order(from, to);
  }

  /** The certificate lists each box's wires by their places. The colour at each place is the same in every outcome. */
  private outcome(range: Component): Outcome {
    const { wireCount, offsets, neighbours } = this.graph;
    const members = this.partition.members.slice(range.from, range.to);
    const certificate = new Int32Array(
      members.reduce((sum, v) => (v < wireCount ? sum : sum + offsets[v + 1] - offsets[v]), 0),
    );
    this.spend(certificate.length);
    let length = 0;
    for (const v of members)
      for (let e = offsets[v]; v >= wireCount && e < offsets[v + 1]; e++)
        certificate[length++] = this.placeIn(range, neighbours[e]);
    return { members, certificate };
  }

  private spend(steps: number): void {
    this.spent += steps;
    if (this.spent <= this.maxSearch) return;
    throw new HarpstringError(
      "TOO_LARGE",
      `The hypergraph has too many parts that look alike but are not: the search for its canonical form passed its bound of ${this.maxSearch} steps. Raise maxSearch to go on.`,
    );
  }
}

function compareCertificates({ certificate: a }: Outcome, { certificate: b }: Outcome): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}
