// Steps modulo the declared Frobenius algebras. Terms are equal by those laws just if they fuse to one hypergraph.
import { type Generator, generator, type Har, isHarpstringError } from "@harpstring/har";
import { equivalent, fuse, type Hypergraph, singleton, unfuse } from "@harpstring/hypergraph";
import { Budget } from "../../budget.js";
import { complementsOf } from "../../hypergraphs/complements.js";
import { FrobeniusMatcher, plug } from "../../hypergraphs/frobenius.js";
import { Net } from "../../hypergraphs/net.js";
import { graphRule } from "../../hypergraphs/rule.js";
import type { Rule } from "../../rule.js";
import type { Algebra, Fact } from "../context.js";

/** A `simp` makes at most this many steps modulo Frobenius on each side. */
const MOST_STEPS = 256;

/** The diagrams of one goal, seen as hypergraphs. */
export class Modulo {
  private readonly spiders: readonly Generator[];
  private readonly budget: Budget;

  constructor(algebras: readonly Algebra[], maxSearch: number) {
    this.spiders = algebras.flatMap(({ generators }) => generators);
    this.budget = new Budget(maxSearch);
  }

  fused(f: Har): Hypergraph {
    return fuse(f, this.spiders);
  }

  spelledOut(h: Hypergraph): Har {
    return unfuse(h, this.spiders);
  }

  /** What one use of the rule can turn `host` into. It throws `TOO_LARGE` when the search passes its bound. */
  *rewrites(rule: Rule, host: Hypergraph): IterableIterator<Hypergraph> {
    const net = new Net(host);
    const fused = graphRule(rule.name, this.fused(rule.lhs), this.fused(rule.rhs));
    // The data keeps it apart from every generator that a file is likely to have; a clash would only refuse a step.
    const hole = singleton(generator("", rule.lhs.dom, rule.lhs.cod, "hole"));
    for (const { match, rhs } of new FrobeniusMatcher(fused, net, this.budget).all())
      for (const context of complementsOf(match, net, this.budget))
        if (this.isTerm(plug(context, hole, host))) yield plug(context, rhs, host);
  }

  /** Applies each rule in turn for as long as it changes the hypergraph, round after round. `used` gains those that did. */
  simplify(facts: readonly Fact[], start: Hypergraph, used: Set<Fact>): Hypergraph {
    const useful = facts.filter(
      ({ rule: { lhs, rhs } }) => !equivalent(this.fused(lhs), this.fused(rhs)),
    );
    let h = start;
    for (let steps = 0, before = -1; before < steps; ) {
      before = steps;
      for (const fact of useful) {
        const { rule } = fact;
        for (let next = this.firstChange(rule, h); next; next = this.firstChange(rule, h)) {
          if (++steps > MOST_STEPS) return h;
          used.add(fact);
          h = next;
        }
      }
    }
    return h;
  }

  private firstChange(rule: Rule, host: Hypergraph): Hypergraph | null {
    for (const result of this.rewrites(rule, host)) if (!equivalent(result, host)) return result;
    return null;
  }

  /** A wire whose sort has no algebra can neither branch nor run backwards. A context that needs it to is no term. */
  private isTerm(h: Hypergraph): boolean {
    try {
      this.spelledOut(h);
      return true;
    } catch (error) {
      if (isHarpstringError(error) && (error.code === "CYCLIC" || error.code === "NOT_MONOGAMOUS"))
        return false;
      throw error;
    }
  }
}
