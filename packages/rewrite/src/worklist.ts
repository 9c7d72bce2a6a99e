import { BOUNDARY } from "@harpstring/har/internal";
import { End } from "./graph/graph.js";
import type { Occurrences } from "./occurrences.js";
import { Rewriter } from "./rewriter.js";
import type { AnyRule } from "./rule.js";
import { RuleIndex } from "./rule-index.js";
import type { Search } from "./search.js";

/** The boxes at which a match may still lie: those near the last steps, and then the rest of a sweep through the graph. */
export class Worklist {
  /** Each box of each left side. */
  private readonly index = new RuleIndex<{ rewriter: Rewriter; box: number }>();
  /** The rules with no box on the left. */
  private readonly boxless: Rewriter[] = [];
  /** The components of every disconnected left side. */
  private readonly occurrences: Occurrences[] = [];
  /**
   * Whether a step can make a match far from itself, by cutting a path that kept it from being
   * convex or by making a bare wire that it lacked. If so, we sweep until a sweep changes nothing.
   */
  private readonly sweepsAgain: boolean = false;
  private readonly pending: number[] = [];
  private swept = 0;
  private changed = false;

  constructor(
    private readonly search: Search,
    rules: Iterable<AnyRule>,
  ) {
    for (const rule of rules) {
      const rewriter = new Rewriter(rule, search);
      const { lhs, components } = rewriter.pattern;
      for (const box of lhs.boxes)
        this.index.add(lhs.graphLabel[box], lhs.isExact ? lhs.generator(box) : null, {
          rewriter,
          box,
        });
      if (lhs.boxes.length === 0) this.boxless.push(rewriter);
      for (const occurrences of rewriter.matcher.occurrences) this.occurrences.push(occurrences);
      this.sweepsAgain ||= components.length > 1 || components[0]?.exits.length > 0;
    }
  }

  /** A rewriter that holds a match, or null if there is none anywhere. */
  find(): Rewriter | null {
    const { pending } = this;
    const { graph, budget } = this.search;
    // The last step may have used up the budget in mending the ranks.
    budget.spend(0);
    for (;;) {
      if (pending.length === 0 && this.swept === graph.limit) {
        const rewriter = this.boxless.find(({ matcher }) => !matcher.all().next().done);
        if (rewriter || !this.changed || !this.sweepsAgain) return rewriter ?? null;
        budget.spend(graph.limit);
        for (const occurrences of this.occurrences) occurrences.reset();
        this.changed = false;
        this.swept = 0;
        continue;
      }
      const node = pending.pop() ?? this.swept++;
      const rules = graph.isBox(node)
        ? this.index.at(graph.labelOf[node], graph.generator(node))
        : undefined;
      if (rules)
        for (const { rewriter, box } of rules)
          if (rewriter.matcher.findAt(box, node)) return rewriter;
    }
  }

  /** Queues the boxes near a step. A new match there holds a new box, or both ends of a new bare wire. */
  revisit({ rhs: { image, size, isBare } }: Rewriter): void {
    const { pending, occurrences } = this;
    const { graph } = this.search;
    this.changed = true;
    for (let node = 0; node < size; node++) {
      for (let i = 0; i < occurrences.length; i++) occurrences[i].notice(image[node]);
      if (graph.isBox(image[node])) pending.push(image[node]);
      else if (isBare[node]) {
        const v = graph.boxAt(image[node], End.to);
        if (v !== BOUNDARY) pending.push(v);
      }
    }
  }
}
