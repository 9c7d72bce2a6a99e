import { Embedding, Mark } from "./embedding.js";
import { NONE } from "./graph/labels.js";
import { Independence } from "./independence.js";
import { Occurrences, rarestRoot } from "./occurrences.js";
import type { Pattern } from "./pattern.js";
import type { Search } from "./search.js";

/** For a left side with more nodes than this, counting labels is cheaper than a try that fails late. */
const WORTH_COUNTING = 16;

/**
 * Finds injective, convex matches of one pattern. The only choice is where each component starts.
 * A match that has been found stays in `embedding` until that is undone.
 */
export class Matcher {
  readonly embedding: Embedding;
  /** One for each component of a disconnected left side; none for a connected one. */
  readonly occurrences: readonly Occurrences[] = [];

  /** `accepts` has the last word on each match, which is then in `embedding`. */
  constructor(
    private readonly pattern: Pattern,
    private readonly search: Search,
    private readonly accepts: () => boolean,
  ) {
    const { lhs, components } = pattern;
    this.embedding = new Embedding(lhs, search, Mark.match);
    if (components.length === 1) return;
    const trial = new Embedding(lhs, search, Mark.trial);
    this.occurrences = components.map((part) => new Occurrences(part, lhs, search, trial));
  }

  /** Stops at each match in turn. */
  all(): Generator<void> {
    return this.pattern.components.length === 1 ? this.scan() : this.backtrack();
  }

  /** Looks for a match that takes `node` of the left side to `target`. */
  findAt(node: number, target: number): boolean {
    const isConnected = this.pattern.components.length === 1;
    if (this.start(node, target) && (isConnected ? this.accepts() : !this.backtrack().next().done))
      return true;
    this.embedding.undo(0);
    return false;
  }

  /** Stops at each match that takes `node` of the left side to `target`. */
  *allAt(node: number, target: number): Generator<void> {
    if (this.start(node, target)) yield* this.backtrack();
    this.embedding.undo(0);
  }

  /** Takes on a match that was found elsewhere, if it is one. With `only`, just those nodes of the left side must be as given. */
  adopt(nodes: ArrayLike<number>, only?: Uint32Array): boolean {
    const { embedding } = this;
    const { components, lhs } = this.pattern;
    const isEmbedding =
      components.every(({ roots: [root] }) => embedding.place(root, nodes[root])) &&
      nodes.length === embedding.image.length &&
      (only
        ? only.every((i) => embedding.image[i] === nodes[i])
        : embedding.image.every((node, i) => node === nodes[i]));
    if (!isEmbedding) return false;
    if (components.length === 1) return embedding.isConvex(components[0]) && this.accepts();
    const [outputs, inputs] = [lhs.outputs, lhs.inputs].map((wires) => embedding.imagesOf(wires));
    return !this.search.reachability.hasPath(outputs, inputs, Mark.match) && this.accepts();
  }

  /** Places the component of `node`, if it has a convex match there by itself. On failure the caller must undo. */
  private start(node: number, target: number): boolean {
    const { embedding } = this;
    const { components, componentOf } = this.pattern;
    if (embedding.image.length > WORTH_COUNTING && !this.hasEnough()) return false;
    return embedding.place(node, target) && embedding.isConvex(components[componentOf[node]]);
  }

  /** The matches of a connected left side. */
  private *scan(): Generator<void> {
    if (!this.hasEnough()) return;
    const { embedding } = this;
    const { graph, budget, below } = this.search;
    const { lhs, components } = this.pattern;
    const root = rarestRoot(components[0], lhs, graph);
    const label = lhs.graphLabel[root];
    let target = graph.following(label, NONE, budget);
    for (; target !== NONE && target < below; target = graph.following(label, target, budget)) {
      if (embedding.place(root, target) && embedding.isConvex(components[0]) && this.accepts())
        yield;
      embedding.undo(0);
    }
  }

  /** Each way to place the components that are not yet placed, in order. */
  private *backtrack(): Generator<void> {
    const { embedding, pattern, search } = this;
    if (!this.hasEnough()) return;
    const levels = this.occurrences.filter(
      ({ component }) => embedding.image[component.roots[0]] === NONE,
    );
    if (levels.length === 0) {
      if (this.accepts()) yield;
      return;
    }
    // If one component occurs nowhere, it is no use to try the ways to place those before it.
    for (const occurrences of levels.slice(1)) {
      occurrences.begin();
      if (occurrences.next() === NONE) return;
    }

    levels[0].begin();
    const stack = [new Independence(pattern.lhs, embedding, search)];
    while (stack.length > 0) {
      const independence = stack[stack.length - 1];
      const occurrences = levels[stack.length - 1];
      embedding.undo(independence.placed);
      const target = occurrences.next();
      if (target === NONE) stack.pop();
      else if (independence.place(occurrences.component, occurrences.root, target)) {
        if (stack.length < levels.length) {
          levels[stack.length].begin();
          stack.push(new Independence(pattern.lhs, embedding, search));
        } else if (this.accepts()) yield;
      }
    }
  }

  private hasEnough(): boolean {
    for (const [label, count] of this.pattern.needs)
      if (this.search.graph.count(label) < count) return false;
    return true;
  }
}
