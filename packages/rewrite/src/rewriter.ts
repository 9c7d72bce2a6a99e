import { BOUNDARY } from "@harpstring/har/internal";
import { End } from "./graph/graph.js";
import { Matcher } from "./matcher.js";
import { Pattern } from "./pattern.js";
import type { Rule } from "./rule.js";
import type { Search } from "./search.js";

/** One rule, set up to find and replace its left side in one graph. */
export class Rewriter {
  readonly pattern: Pattern;
  readonly matcher: Matcher;
  /** For each node of the right side, its node in the graph after the last step. */
  readonly image: Int32Array;
  /** Where the match meets its context: the box and port beyond each input, then beyond each output. */
  private readonly boundary: Int32Array;
  /** The inputs and then the outputs of each side. */
  private readonly lhsWires: Uint32Array;
  private readonly rhsWires: Uint32Array;
  private readonly arity: number;

  constructor(
    rule: Rule,
    private readonly search: Search,
  ) {
    this.pattern = new Pattern(rule, search.graph);
    const { lhs, rhs } = this.pattern;
    this.matcher = new Matcher(this.pattern, search);
    this.image = new Int32Array(rule.rhs.size);
    this.lhsWires = Uint32Array.from([...lhs.inputs, ...lhs.outputs]);
    this.rhsWires = Uint32Array.from([...rhs.inputs, ...rhs.outputs]);
    this.boundary = new Int32Array(2 * this.lhsWires.length);
    this.arity = rule.lhs.arity;
  }

  /** The double pushout at the match that the matcher holds. O(size of the rule). */
  step(): void {
    this.cutOut();
    this.glueIn();
    this.search.graph.version++;
    this.search.reachability.update(this.pattern.rhs, this.image);
  }

  /** The pushout complement. The match's boundary wires are removed too, so a bare wire is no special case. */
  private cutOut(): void {
    const { boundary, lhsWires, arity } = this;
    const { graph } = this.search;
    const { embedding } = this.matcher;
    const { image } = embedding;
    for (let i = 0; i < lhsWires.length; i++) {
      const end = i < arity ? End.from : End.to;
      boundary[2 * i] = graph.boxAt(image[lhsWires[i]], end);
      boundary[2 * i + 1] = graph.portAt(image[lhsWires[i]], end);
    }
    for (let node = 0; node < image.length; node++) graph.remove(image[node]);
    embedding.undo(0);
  }

  /** The pushout: a copy of the right side, attached to the context. */
  private glueIn(): void {
    const { boundary, image, rhsWires, arity } = this;
    const { graph } = this.search;
    const { rhs } = this.pattern;
    const { graphLabel } = rhs;
    for (let node = 0; node < image.length; node++) image[node] = graph.add(graphLabel[node]);
    for (let w = 0; w < image.length; w++) {
      if (!rhs.isWire(w)) continue;
      if (rhs.producer(w) !== BOUNDARY)
        graph.attach(image[w], End.from, image[rhs.producer(w)], rhs.producerPort(w));
      if (rhs.consumer(w) !== BOUNDARY)
        graph.attach(image[w], End.to, image[rhs.consumer(w)], rhs.consumerPort(w));
    }
    for (let i = 0; i < rhsWires.length; i++) {
      const end = i < arity ? End.from : End.to;
      graph.attach(image[rhsWires[i]], end, boundary[2 * i], boundary[2 * i + 1]);
    }
  }
}
