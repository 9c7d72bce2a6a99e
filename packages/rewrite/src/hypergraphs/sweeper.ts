import type { Budget } from "../budget.js";
import { NONE } from "../graph/labels.js";
import type { TermGraph } from "./term-graph.js";
import type { TermRewriter } from "./term-rewriter.js";

/** A box of a left side. */
interface Anchor {
  readonly rewriter: TermRewriter;
  readonly box: number;
}

/**
 * Applies rules to a term graph until none changes it. A sweep tries each box as the root of each rule, and a
 * box that a step has changed is tried at once as any box of any rule. It sweeps until a sweep changes nothing.
 */
export class Sweeper {
  private steps = 0;
  private isStopped = false;
  /** By name: the roots of the left sides, and all their boxes. */
  private readonly roots = new Map<string, Anchor[]>();
  private readonly anchors = new Map<string, Anchor[]>();

  constructor(
    private readonly graph: TermGraph,
    rewriters: readonly TermRewriter[],
    private readonly maxSteps: number,
  ) {
    for (const rewriter of rewriters) {
      const { lhs } = rewriter.maps;
      for (let box = 0; box < lhs.boxLimit; box++) {
        const { name } = lhs.generator(box);
        for (const index of box === rewriter.root ? [this.roots, this.anchors] : [this.anchors])
          if (!index.get(name)?.push({ rewriter, box })) index.set(name, [{ rewriter, box }]);
      }
    }
  }

  run(budget: Budget): { steps: number; done: boolean } {
    const { graph } = this;
    try {
      for (let before = -1; before < this.steps && !this.isStopped; ) {
        before = this.steps;
        for (let b = 0; b < graph.boxLimit && !this.isStopped; b++) {
          this.tryAt(b, this.roots);
          while (graph.changed.length > 0 && !this.isStopped)
            this.tryAt(graph.changed.pop() as number, this.anchors);
        }
      }
    } catch (error) {
      if (!budget.exhausted) throw error;
      this.isStopped = true;
    }
    return { steps: this.steps, done: !this.isStopped };
  }

  /** Makes the first step that has this box at one of the anchors. */
  private tryAt(b: number, index: ReadonlyMap<string, Anchor[]>): void {
    if (this.graph.label(b) === NONE) return;
    for (const { rewriter, box } of index.get(this.graph.generator(b).name) ?? []) {
      // A step that changes nothing leaves every list of readers as it was, so the search can go on.
      for (const _ of rewriter.maps.all(box, b)) {
        const replacement = rewriter.replacement();
        if (!replacement) continue;
        this.isStopped = this.steps + 1 > this.maxSteps;
        if (this.isStopped) return;
        if (!rewriter.step(replacement)) continue;
        this.steps++;
        return;
      }
    }
  }
}
