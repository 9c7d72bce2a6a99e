import { type Generator, type Har, HarpstringError, type View } from "@harpstring/har";
import {
  GeneratorMap,
  labelClash,
  layoutOf,
  sameGenerator,
  sameType,
} from "@harpstring/har/internal";
import { allocate, TupleTable, wrongArgument } from "@harpstring/sparse/internal";
import { maxSearchOf } from "../budget.js";
import { NONE } from "../graph/labels.js";
import { diagramOf } from "../graph/to-har.js";
import type { MatchOptions } from "../match.js";
import { Rewriter } from "../rewriter.js";
import { type AnyRule, requireRule } from "../rule.js";
import { Search } from "../search.js";
import { LiveView } from "./live-view.js";

/** An occurrence of a rule's left side in an `Editor`. It can be applied for as long as its boxes are there, joined as they are. */
export interface LiveMatch<R extends AnyRule = AnyRule> {
  readonly rule: R;
  /** For each node of `rule.lhs`, its node in the editor. */
  readonly nodes: readonly number[];
}

/** What one step did. The wires at the edge of the match are in neither list, unless the step joined or cut them. */
export interface Change {
  readonly removed: readonly number[];
  readonly added: readonly number[];
}

/**
 * A diagram that is rewritten in place, one chosen match at a time. The host's nodes keep their
 * numbers for as long as they last, and a new node gets a number that none has had.
 */
export interface Editor extends View {
  /** The number of boxes. O(1). */
  readonly generatorCount: number;
  /** Whether this node is still there. O(1). */
  has(node: number): boolean;
  /**
   * Every match, lazily, starting near the rule's last step. A whole listing is O(size). You may apply
   * matches as they come; those that a step makes may then be left for the next listing.
   */
  matches<R extends AnyRule>(rule: R): Iterable<LiveMatch<R>>;
  /** The matches that include this box or wire. O(rule²) if the left side is connected, whatever the size of the diagram. */
  matchesAt<R extends AnyRule>(rule: R, node: number): Iterable<LiveMatch<R>>;
  /** Makes one step, in about the size of the rule. If it throws, nothing has changed. */
  apply(match: LiveMatch): Change;
  /** The diagram as it is now, and for each of its nodes, the number that the editor has for it. O(size). */
  snapshot(): { readonly diagram: Har; readonly nodes: Int32Array };
}

/**
 * An editor that starts from `host`, which stays as it is. `maxSearch` bounds the search for each next match. O(host).
 *
 *     const editor = edit(host);
 *     for (const match of editor.matches(cancel)) editor.apply(match);
 *     const { diagram } = editor.snapshot();
 */
export function edit(host: Har, options?: MatchOptions | null): Editor {
  return new GraphEditor(host, new Search(host, maxSearchOf(options)));
}

/** What an editor keeps about one rule. */
interface Memory {
  readonly declined: TupleTable;
  /** The id at which its listings start. */
  start: number;
}

class GraphEditor extends LiveView implements Editor {
  private readonly memories = new WeakMap<AnyRule, Memory>();
  /** Set while a rule's function may be running, which must not start another search. */
  private isBusy = false;

  /** For each name and data, the last generator that came into the diagram with them. */
  private readonly seen = new GeneratorMap<Generator>();

  constructor(
    host: Har,
    private readonly search: Search,
  ) {
    super(search.graph);
    for (const g of layoutOf(host).generators) this.seen.set(g, g);
  }

  get generatorCount(): number {
    return this.graph.generatorCount;
  }

  matches<R extends AnyRule>(rule: R): Iterable<LiveMatch<R>> {
    const memory = this.memoryOf(rule);
    return { [Symbol.iterator]: () => this.sweep(rule, memory.start) };
  }

  matchesAt<R extends AnyRule>(rule: R, id: number): Iterable<LiveMatch<R>> {
    this.memoryOf(rule);
    this.labelOf(id);
    return { [Symbol.iterator]: () => this.around(rule, id) };
  }

  apply(match: LiveMatch): Change {
    if (!Array.isArray(match?.nodes)) throw wrongArgument("a match that this editor gave", match);
    const { graph } = this;
    const rewriter = this.rewriterOf(match.rule);
    const { matcher, pattern, rhs } = rewriter;
    const { image } = matcher.embedding;
    const { boxes } = pattern.lhs;
    // A step next to the match may have joined one of its wires to another, so only the boxes must be the same.
    const nodes = match.nodes.map((id) => this.nodeOf(id));
    if (!this.searching(() => matcher.adopt(nodes, boxes))) {
      matcher.embedding.undo(0);
      throw new HarpstringError(
        "INVALID_ARGUMENT",
        `These nodes are not, or are no longer, a match of the rule ${JSON.stringify(match.rule.name)}.`,
      );
    }

    this.searching(() => this.requireNoClash(rewriter));
    this.memoryOf(match.rule).start = graph.idOf[image[anchorOf(rewriter)]] ?? 0;
    const before = Array.from(image, (node) => graph.idOf[node]);
    const firstNew = graph.nextId;
    rewriter.step();
    const after = Array.from(rhs.image.subarray(0, rhs.size), (node) => this.register(node));
    return {
      removed: before.filter((id) => !this.has(id)),
      added: after.filter((id) => id >= firstNew),
    };
  }

  snapshot(): { diagram: Har; nodes: Int32Array } {
    const nodes = allocate(Int32Array, this.graph.size);
    return { diagram: diagramOf(this.graph, nodes), nodes };
  }

  /** Tries the rule at each node in turn, once round from the id `start`. */
  private *sweep<R extends AnyRule>(rule: R, start: number): IterableIterator<LiveMatch<R>> {
    const { labels, nextId } = this.graph;
    const rewriter = this.rewriterOf(rule);
    if (rule.lhs.size === 0) {
      if (this.searching(() => rewriter.matcher.adopt([]))) yield { rule, nodes: [] };
      return;
    }
    const anchor = anchorOf(rewriter);
    const label = rewriter.pattern.lhs.graphLabel[anchor];
    for (let i = 0; i < nextId && labels.entries[label].count > 0; i++) {
      const id = (start + i) % nextId;
      if (this.graph.labelOf[this.nodeOf(id)] === label)
        yield* this.lend(rule, rewriter, anchor, id);
    }
  }

  private *around<R extends AnyRule>(rule: R, id: number): IterableIterator<LiveMatch<R>> {
    const rewriter = this.rewriterOf(rule);
    for (let node = 0; node < rule.lhs.size; node++) yield* this.lend(rule, rewriter, node, id);
  }

  /**
   * Hands out the matches that take `node` of the left side to `id`, leaving the graph free for other
   * work in between. After a step the search starts again, and passes over what it has handed out.
   */
  private *lend<R extends AnyRule>(
    rule: R,
    { matcher }: Rewriter,
    node: number,
    id: number,
  ): IterableIterator<LiveMatch<R>> {
    const { graph } = this;
    const { embedding } = matcher;
    const { nextId } = graph;
    const given = new Set<string>();
    for (let version = -1; version !== graph.version && this.has(id); ) {
      version = graph.version;
      const found = matcher.allAt(node, this.nodeOf(id));
      while (version === graph.version && !this.searching(() => found.next().done)) {
        const nodes = Array.from(embedding.image, (there) => graph.idOf[there]);
        if (given.has(`${nodes}`) || nodes.some((other) => other >= nextId)) continue;
        given.add(`${nodes}`);
        embedding.unmark();
        yield { rule, nodes };
        embedding.markAgain();
      }
      embedding.undo(0);
      // A step may move a wire to another node of the graph, where an index of bare wires would not look.
      for (const known of version === graph.version ? [] : matcher.occurrences)
        if (known.component.nodes.length === 1) known.reset();
    }
  }

  /** Refuses a right side that would give one name and data two types, since no diagram could hold that. */
  private requireNoClash({ pattern, rhs, matcher }: Rewriter): void {
    const { graph, seen } = this;
    for (const g of layoutOf(rhs.diagram).generators) {
      const other = seen.get(g) ?? g;
      const staysAt = (v: number): boolean =>
        graph.isBox(v) &&
        sameGenerator(graph.generator(v), other) &&
        !matcher.embedding.image.includes(v);
      for (let v = sameType(other, g) ? graph.limit : 0; v < graph.limit; v++) {
        if (!staysAt(v)) continue;
        const { code, message } = labelClash(other, g);
        throw new HarpstringError(
          code,
          `The rule ${JSON.stringify(pattern.rule.name)} cannot be applied. ${message}`,
        );
      }
    }
    for (const g of layoutOf(rhs.diagram).generators) seen.set(g, g);
  }

  /** Runs a search, which may throw, and may call the user's code. */
  private searching<T>(run: () => T): T {
    if (this.isBusy)
      throw new HarpstringError(
        "INVALID_ARGUMENT",
        "A rule's function may read its editor, but not search or change it.",
      );
    this.isBusy = true;
    this.search.budget.spent = 0;
    try {
      return run();
    } catch (error) {
      this.graph.taken.fill(0);
      throw error;
    } finally {
      this.isBusy = false;
    }
  }

  private rewriterOf(rule: AnyRule): Rewriter {
    return new Rewriter(rule, this.search, this.memoryOf(rule).declined);
  }

  private memoryOf(rule: AnyRule): Memory {
    requireRule(rule);
    const memory = this.memories.get(rule) ?? { declined: new TupleTable(), start: 0 };
    this.memories.set(rule, memory);
    return memory;
  }
}

/** The node of the left side from which a listing looks for each match. */
function anchorOf({ pattern }: Rewriter): number {
  return pattern.components[0]?.roots[0] ?? NONE;
}
