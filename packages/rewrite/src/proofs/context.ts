import type { Generator, Sort } from "@harpstring/har";
import { GeneratorMap } from "@harpstring/har/internal";
import type { Term } from "@harpstring/syntax";
import type { Rule } from "../rule.js";
import { Definitions, isDefinition } from "./definitions.js";
import { ErrorLog } from "./error-log.js";
import type { OutlineEntry } from "./outline.js";
import type { Lemma, ProofStep } from "./report.js";

/** An equation that later proofs may use. */
export interface Fact {
  readonly rule: Rule;
  /** The statement that gave it. */
  readonly origin: "rule" | "def" | "lemma" | "frobenius";
  /** The unproved lemmas that it depends on, itself included. */
  readonly unproved: readonly string[];
  /** The axioms that it depends on, itself included, as places in `Context.axioms`. */
  readonly axioms: readonly number[];
}

/** Four generators on one sort that are assumed to be a special commutative Frobenius algebra. */
export interface Algebra {
  readonly sort: Sort;
  readonly generators: readonly Generator[];
  readonly fact: Fact;
}

/** A generator's colours, as `#rrggbb`. */
export interface Colours {
  readonly fill: string;
  readonly text?: string;
}

/**
 * All that the statements so far have declared and shown, by full name. A fact enters only after
 * its proof, so no lemma can use itself or a later one. Null stands for a name whose statement had
 * an error.
 */
export class Context {
  /** `open` still has its bare wires, so that each use can give them other sorts. */
  readonly terms = new Map<string, { readonly open: Term; readonly closed: Term } | null>();
  /** The terms that a `gen` or a `def` made, and not a `let`. */
  readonly generators = new Set<string>();
  /** The generators with data that have been declared or used. */
  readonly members = new GeneratorMap<Term>();
  readonly facts = new Map<string, Fact | null>();
  readonly definitions = new Definitions();
  /** The names of the facts that are assumed, in order. */
  readonly axioms: string[] = [];
  readonly algebras: Algebra[] = [];
  readonly colours = new Map<string, Colours>();
  readonly steps: ProofStep[] = [];
  readonly lemmas: Lemma[] = [];
  readonly errors = new ErrorLog();

  /** `maxSearch` is the caller's bound on each search, if any. `outline` is null unless the caller wants one. */
  constructor(
    readonly maxSearch: number | undefined,
    readonly outline: OutlineEntry[] | null,
  ) {}

  addFact(fact: Fact): void {
    this.facts.set(fact.rule.name, fact);
    if (fact.origin !== "frobenius" && isDefinition(fact)) this.definitions.add(fact);
  }

  addAxiom(rule: Rule, origin: Exclude<Fact["origin"], "lemma">): Fact {
    const fact = { rule, origin, unproved: [], axioms: [this.axioms.push(rule.name) - 1] };
    this.addFact(fact);
    return fact;
  }
}
