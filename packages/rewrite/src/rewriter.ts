import type { Generator } from "@harpstring/har";
import { asGiven, BOUNDARY } from "@harpstring/har/internal";
import { TupleTable } from "@harpstring/sparse/internal";
import { End, NO_ID } from "./graph/graph.js";
import { Matcher } from "./matcher.js";
import { Pattern } from "./pattern.js";
import { RightSide } from "./right-side.js";
import { type AnyRule, type ComputedRule, computeRhs, isComputed } from "./rule.js";
import type { Search } from "./search.js";

/** One rule, set up to find and replace its left side in one graph. */
export class Rewriter {
  readonly pattern: Pattern;
  readonly matcher: Matcher;
  /** For a computed rule, that of the match which the matcher holds. */
  readonly rhs: RightSide;
  /** Where the match meets its context: the box and port beyond each input, then beyond each output. */
  private readonly context: Int32Array;
  /** The inputs and then the outputs of the left side, and the id that each hands on to the right side. */
  private readonly lhsWires: Uint32Array;
  private readonly inherited: Int32Array;
  /** Working space for `idsOfBoxes`. */
  private readonly boxIds: Int32Array;

  /** `declined` has the matches that a computed rule has turned down, by the ids of their boxes. */
  constructor(
    rule: AnyRule,
    private readonly search: Search,
    private declined?: TupleTable,
  ) {
    this.pattern = new Pattern(rule, search.graph);
    const { lhs } = this.pattern;
    this.rhs = new RightSide(rule.lhs, search.graph);
    if (!isComputed(rule)) this.rhs.load(rule.rhs);
    this.matcher = new Matcher(this.pattern, search, () => !isComputed(rule) || this.offer(rule));
    this.lhsWires = Uint32Array.from([...lhs.inputs, ...lhs.outputs]);
    this.context = new Int32Array(2 * this.lhsWires.length);
    this.inherited = new Int32Array(this.lhsWires.length);
    this.boxIds = new Int32Array(lhs.boxes.length);
  }

  /** The double pushout at the match that the matcher holds. O(size of the rule). */
  step(): void {
    this.cutOut();
    this.glueIn();
    this.search.graph.version++;
    this.search.reachability.update(this.rhs);
  }

  /** Asks the rule about the current match, unless it has declined these very boxes. If it accepts, loads its right side. */
  private offer(rule: ComputedRule): boolean {
    const { graph } = this.search;
    const { boxes } = this.pattern.lhs;
    const { image } = this.matcher.embedding;
    if (this.declined && this.declined.find(this.idsOfBoxes(), boxes.length) >= 0) return false;

    const found = new Array<Generator>(boxes.length);
    for (let i = 0; i < boxes.length; i++) found[i] = asGiven(graph.generator(image[boxes[i]]));
    const rhs = computeRhs(rule, found);
    if (rhs) this.rhs.load(rhs);
    else {
      this.declined ??= new TupleTable();
      this.declined.intern(this.idsOfBoxes(), boxes.length);
    }
    return rhs !== null;
  }

  private idsOfBoxes(): Int32Array {
    const { boxIds } = this;
    const { boxes } = this.pattern.lhs;
    const { image } = this.matcher.embedding;
    for (let i = 0; i < boxes.length; i++) boxIds[i] = this.search.graph.idOf[image[boxes[i]]];
    return boxIds;
  }

  /** The pushout complement. The match's boundary wires are removed too, so a bare wire is no special case. */
  private cutOut(): void {
    const { context, lhsWires, inherited } = this;
    const { graph } = this.search;
    const { lhs } = this.pattern;
    const { embedding } = this.matcher;
    const { image } = embedding;
    for (let i = 0; i < lhsWires.length; i++) {
      const w = image[lhsWires[i]];
      const end = i < this.rhs.arity ? End.from : End.to;
      context[2 * i] = graph.boxAt(w, end);
      context[2 * i + 1] = graph.portAt(w, end);
      // A bare wire is both an input and an output, and only one wire can have its id.
      const isSecondEnd = end === End.to && lhs.producer(lhsWires[i]) === BOUNDARY;
      inherited[i] = isSecondEnd ? NO_ID : graph.idOf[w];
    }
    for (let node = 0; node < image.length; node++) graph.remove(image[node]);
    embedding.undo(0);
  }

  /** The pushout: a copy of the right side, attached to the context. */
  private glueIn(): void {
    const { context, rhs } = this;
    const { graph } = this.search;
    rhs.copy(this.inherited);
    const { image, boundary, arity } = rhs;
    for (let i = 0; i < boundary.length; i++)
      graph.attach(
        image[boundary[i]],
        i < arity ? End.from : End.to,
        context[2 * i],
        context[2 * i + 1],
      );
  }
}
