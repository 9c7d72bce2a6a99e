import { HarpstringError } from "@harpstring/har";
import type { Hypergraph } from "@harpstring/hypergraph";
import { layoutOf, portStarts, termGraphOrder } from "@harpstring/hypergraph/internal";
import { TupleTable } from "@harpstring/sparse/internal";
import type { Budget } from "../budget.js";
import { NONE } from "../graph/labels.js";
import { Homomorphisms } from "./homomorphisms.js";
import { type Net, Side } from "./net.js";
import { type GraphRule, requireGraphRule, rhsOf } from "./rule.js";
import type { TermGraph } from "./term-graph.js";

/** A right side, with its boxes in topological order. */
interface Replacement {
  readonly rhs: Hypergraph;
  readonly order: Uint32Array;
}

/**
 * One rule, set up for one term graph. A step builds the right side on the wires that the left side's inputs
 * matched, makes whatever read the left side's outputs read the right side's, and removes what is no longer read.
 */
export class TermRewriter {
  readonly maps: Homomorphisms;
  /** The last box of the left side, from which the others are mostly reached with no choice. NONE if it has no box. */
  readonly root: number;
  private readonly fixed: Replacement | null;
  /** For each output, the inputs that do not lead to it within the left side. A path from it to one of those would make a cycle. */
  private readonly unrelated: number[][];
  private readonly declined = new TupleTable();

  constructor(
    readonly rule: GraphRule,
    private readonly graph: TermGraph,
    private readonly budget: Budget,
  ) {
    requireGraphRule(rule);
    const { inputs, outputs } = layoutOf(rule.lhs);
    this.root = termGraphOrder(rule.lhs, this.sideName("left")).at(-1) ?? NONE;
    this.maps = new Homomorphisms(rule, graph, budget, (b) => !graph.isImpure(b));
    this.fixed = typeof rule.rhs === "function" ? null : this.checked(rule.rhs);
    this.unrelated = Array.from(outputs, (output) => {
      const below = wiresBelow(this.maps.lhs, [output]);
      return [...inputs].filter((input) => !below.has(input));
    });
  }

  /** What the current map is to be replaced by. Null if it is no match after all, or the rule declines it. */
  replacement(): Replacement | null {
    const { maps, declined } = this;
    if (!this.isConvex() || this.keepsAnEffect()) return null;
    if (this.fixed) return this.fixed;
    if (declined.find(maps.boxes, maps.boxes.length) >= 0) return null;
    const rhs = rhsOf(this.rule, () => maps.found());
    if (!rhs) declined.intern(maps.boxes, maps.boxes.length);
    return rhs && this.checked(rhs);
  }

  /** Rewrites at the current map. False if that leaves the graph as it was, as a + b → b + a does for x + x. */
  step(replacement: Replacement): boolean {
    const { graph, maps } = this;
    const [count, firstNew, changes] = [graph.generatorCount, graph.boxLimit, graph.changed.length];
    const { boxes, results } = this.instantiate(replacement);

    // The right side may have found its boxes in the graph, and those go on reading what they do.
    const moves = Array.from(layoutOf(this.rule.lhs).outputs, (output, i) =>
      maps.wires[output] === results[i]
        ? []
        : graph
            .endsOf(maps.wires[output], Side.reads)
            .filter((port) => !boxes.has(graph.boxAt(port))),
    );
    for (const [i, ports] of moves.entries())
      for (const port of ports) graph.redirect(port, results[i]);
    const moved = moves.flat();

    // A box of the right side stays if something reads it, or if it is there for its effect.
    const effects = new Set(
      [...boxes].filter((b) => graph.isImpure(b) || graph.generator(b).coarity === 0),
    );
    let hasRemoved = false;
    for (const b of [...boxes].reverse())
      if (b >= firstNew && !effects.has(b) && graph.isUnread(b)) graph.removeBox(b);
    for (let again = true; again; hasRemoved ||= again)
      again = maps.boxes.some((b) => !boxes.has(b) && graph.removeIfUnread(b, effects));
    graph.reshare(moved.map((port) => graph.boxAt(port)).filter((b) => b !== NONE));

    const hasChanged = moved.length > 0 || hasRemoved || graph.generatorCount !== count;
    if (!hasChanged) graph.changed.length = changes;
    return hasChanged;
  }

  /** Builds the right side. Gives its boxes, in topological order, and its outputs. */
  private instantiate({ rhs, order }: Replacement): { boxes: Set<number>; results: number[] } {
    const { graph, maps } = this;
    const layout = layoutOf(rhs);
    const { reads, writes } = layout;
    const starts = portStarts(layout);
    const image = new Array<number>(rhs.wireCount);
    for (const [i, w] of layoutOf(this.rule.lhs).inputs.entries())
      image[layout.inputs[i]] = maps.wires[w];
    const boxes = new Set<number>();
    for (const b of order) {
      const g = layout.generators[layout.boxes[b]];
      const made = graph.make(
        g,
        Array.from({ length: g.arity }, (_, port) => image[reads[starts.reads[b] + port]]),
      );
      for (let port = 0; port < g.coarity; port++)
        image[writes[starts.writes[b] + port]] = graph.wire(made, g.arity + port);
      boxes.add(made);
    }
    return { boxes, results: Array.from(layout.outputs, (w) => image[w]) };
  }

  /**
   * Whether an impure box of the match would stay, because others read what it leads to. The step would then repeat
   * its effect: a coin that was tossed once would be tossed twice.
   */
  private keepsAnEffect(): boolean {
    const { graph } = this;
    const { lhs, boxes, wires } = this.maps;
    if (!boxes.some((b) => graph.isImpure(b))) return false;
    const { inputs, outputs } = layoutOf(this.rule.lhs);
    const affected = new Set([...boxes.keys()].filter((box) => graph.isImpure(boxes[box])));
    for (const box of affected) {
      const { arity, coarity } = lhs.generator(box);
      for (let i = arity; i < arity + coarity; i++) {
        const w = lhs.wire(box, i);
        if (inputs.some((input) => wires[input] === wires[w])) return true;
        // All that read an output are moved to the right side.
        if (outputs.includes(w)) continue;
        if (graph.endsOf(wires[w], Side.reads).some((port) => !boxes.includes(graph.boxAt(port))))
          return true;
        for (const port of lhs.endsOf(w, Side.reads)) affected.add(lhs.boxAt(port));
      }
    }
    return false;
  }

  private isConvex(): boolean {
    const { wires } = this.maps;
    return layoutOf(this.rule.lhs).outputs.every((output, i) => {
      const inputs = this.unrelated[i].map((input) => wires[input]).filter((w) => w !== NONE);
      if (inputs.length === 0 || wires[output] === NONE) return true;
      const below = wiresBelow(this.graph, inputs);
      this.budget.spend(below.size);
      return !below.has(wires[output]);
    });
  }

  /** An input that no box of the left side reads could be any wire. So the right side may only pass it on as the left does. */
  private checked(rhs: Hypergraph): Replacement {
    const order = termGraphOrder(rhs, this.sideName("right"));
    const [left, right] = [layoutOf(this.rule.lhs), layoutOf(rhs)];
    for (const [i, w] of left.inputs.entries()) {
      if (left.reads.includes(w)) continue;
      const isPassedOn = left.outputs.every(
        (output, k) => (output === w) === (right.outputs[k] === right.inputs[i]),
      );
      if (isPassedOn && !right.reads.includes(right.inputs[i])) continue;
      throw new HarpstringError(
        "INVALID_ARGUMENT",
        `The rule ${JSON.stringify(this.rule.name)} uses its input ${i}, which no box on its left reads, and which could therefore be any wire.`,
      );
    }
    return { rhs, order };
  }

  private sideName(side: string): string {
    return `The ${side} side of the rule ${JSON.stringify(this.rule.name)}`;
  }
}

/** These wires of a term graph, and all that they depend on. */
function wiresBelow(net: Net, wires: readonly number[]): Set<number> {
  const below = new Set(wires);
  // A set also yields what is added while it is walked.
  for (const w of below) {
    const b = net.boxAt(net.firstEnd(w, Side.writes));
    for (let port = 0; b !== NONE && port < net.generator(b).arity; port++)
      below.add(net.wire(b, port));
  }
  return below;
}
