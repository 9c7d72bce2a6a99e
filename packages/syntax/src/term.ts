import type { Generator, Har, Ob } from "@harpstring/har";
import { isGenerator, widthOf } from "@harpstring/har/internal";
import { counted, wrongArgument } from "@harpstring/sparse/internal";
import { obOfRope, type Rope } from "./rope.js";

/**
 * A term with no parts. A bare leaf of wires takes its sorts from its neighbours, and its `dom`
 * only counts them.
 */
export type Leaf = { readonly dom: Ob; readonly cod: Ob } & (
  | { readonly is: "generator"; readonly generator: Generator }
  | { readonly is: "diagram"; readonly diagram: Har }
  | { readonly is: "identity"; readonly bare: boolean }
  | { readonly is: "swap"; readonly bare: boolean; readonly split: number }
  | { readonly is: "permutation"; readonly bare: boolean; readonly order: Uint32Array }
);

/** The sorts of a term's inputs and outputs. */
export interface Sorts {
  readonly dom: Rope;
  readonly cod: Rope;
}

/** A morphism of the free PROP, as an immutable tree whose subterms may be shared. */
export interface Term extends TermTree {}

/** The class behind `Term`. Users get only the interface, which their own declarations can name and nobody can construct. */
export class TermTree {
  /** The number of inputs. */
  readonly arity: number;
  /** The number of outputs. */
  readonly coarity: number;
  /** The number of generators in its diagram. */
  readonly generatorCount: number;
  /** The number of nodes in its diagram. */
  readonly size: number;
  /** @internal */
  readonly shape: "seq" | "par" | Leaf;
  /** @internal The parts of a "seq" or a "par". A leaf has null here: one layout for all terms keeps walking them fast. */
  readonly left: Term;
  /** @internal */
  readonly right: Term;
  /** @internal Counting a shared subterm each time that it occurs. */
  readonly leafCount: number;
  /** @internal Null if it has plain wires only, inside as well. */
  readonly sorts: Sorts | null;
  /**
   * @internal The smallest subterm outside which there are only identities; null if there is
   * nothing else. Jumping to it makes padding free, however it is bracketed.
   */
  readonly core: Term | null;
  /** @internal The first wire of `core`. */
  readonly coreAt: number;

  /** @internal A leaf, or two terms in series or in parallel. All else follows from these. */
  constructor(shape: "seq" | "par" | Leaf, sorts: Sorts | null, s?: Term, t?: Term) {
    this.shape = shape;
    this.sorts = sorts;
    this.left = s ?? NO_PART;
    this.right = t ?? NO_PART;
    const { left, right } = this;
    if (typeof shape === "object") {
      const boxes = shape.is === "generator" ? 1 : 0;
      this.arity = widthOf(shape.dom);
      this.coarity = widthOf(shape.cod);
      this.generatorCount = shape.is === "diagram" ? shape.diagram.generatorCount : boxes;
      this.size =
        shape.is === "diagram" ? shape.diagram.size : this.arity + boxes * (1 + this.coarity);
      this.leafCount = 1;
      this.core = shape.is === "identity" ? null : this;
      this.coreAt = 0;
    } else {
      const inSeries = shape === "seq";
      this.arity = left.arity + (inSeries ? 0 : right.arity);
      this.coarity = right.coarity + (inSeries ? 0 : left.coarity);
      this.generatorCount = left.generatorCount + right.generatorCount;
      this.size = left.size + right.size - (inSeries ? right.arity : 0);
      this.leafCount = left.leafCount + right.leafCount;
      this.core = left.core && right.core ? this : (left.core ?? right.core);
      if (left.core) this.coreAt = right.core ? 0 : left.coreAt;
      else this.coreAt = right.coreAt + (inSeries ? 0 : left.coarity);
    }
  }

  /** Tells a term from a generator or a diagram. */
  get kind(): "term" {
    return "term";
  }

  /** The type of the inputs. O(1) without sorts, else O(arity). */
  get dom(): Ob {
    return obOfRope(this.sorts?.dom ?? this.arity);
  }

  /** The type of the outputs. O(1) without sorts, else O(coarity). */
  get cod(): Ob {
    return obOfRope(this.sorts?.cod ?? this.coarity);
  }

  /** A one-line summary, which is also what logging prints. For the text, use `printTerm`. */
  toString(): string {
    return `Term(${this.arity} → ${this.coarity}, ${counted(this.generatorCount, "generator")})`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

const NO_PART = null as unknown as Term;

export function requireTerm(t: Term): void {
  if (t?.kind === "term") return;
  throw wrongArgument("a term", t, adviceOn(t));
}

/** How to get a term from what is often passed in place of one. */
function adviceOn(value: unknown): string {
  if (isGenerator(value)) return "wrap it in gen()";
  if (typeof value === "string") return "read it with parseTerm()";
  if (Array.isArray(value)) return "pass each term as an argument of its own";
  return (value as Har)?.kind === "har" ? "wrap it in embed()" : "";
}
