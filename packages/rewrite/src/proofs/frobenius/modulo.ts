// Steps modulo the declared Frobenius algebras. Terms are equal by those laws just if they fuse to one hypergraph.
import { type Generator, generator, type Har, isHarpstringError } from "@harpstring/har";
import {
  canonicalHash,
  equivalent,
  fuse,
  type Hypergraph,
  singleton,
  unfuse,
} from "@harpstring/hypergraph";
import { Budget } from "../../budget.js";
import { complementsOf } from "../../hypergraphs/complements.js";
import { FrobeniusMatcher, plug } from "../../hypergraphs/frobenius.js";
import { Net } from "../../hypergraphs/net.js";
import { graphRule } from "../../hypergraphs/rule.js";
import type { Rule } from "../../rule.js";
import type { Algebra, Fact } from "../context.js";

/** A `simp` makes at most this many steps modulo Frobenius on each side. */
const MOST_STEPS = 256;
/** Each step is chosen from so many. */
const MOST_CHOICES = 8;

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

  /**
   * Simplifies both sides in step, until one comes to a hypergraph that the other has been. A fused rule can
   * match more than it seems to and never end, so the ends alone are not compared. `used` gains the rules that applied.
   */
  join(
    facts: readonly Fact[],
    sides: readonly Har[],
    used: Set<Fact>,
  ): "joined" | "apart" | "stopped" {
    const useful = facts.filter(
      ({ rule: { lhs, rhs } }) => !equivalent(this.fused(lhs), this.fused(rhs)),
    );
    const runs = sides.map((f) => ({
      steps: this.simplify(useful, this.fused(f), used),
      seen: new Set<string>(),
    }));
    for (let step = 0; step <= MOST_STEPS; step++) {
      const reached = runs.map(({ steps }) => steps.next());
      if (reached.every(({ done }) => done)) return "apart";
      for (const [side, { value = [] }] of reached.entries()) {
        for (const hash of (value as Hypergraph[]).map((h) => canonicalHash(h))) {
          if (runs[1 - side].seen.has(hash)) return "joined";
          runs[side].seen.add(hash);
        }
      }
    }
    return "stopped";
  }

  /**
   * `start`, and then the choices at each step: each rule in turn for as long as it changes the hypergraph, round
   * after round. It goes on from the choice with the most wires, since the others merge what a term keeps apart.
   */
  private *simplify(
    facts: readonly Fact[],
    start: Hypergraph,
    used: Set<Fact>,
  ): IterableIterator<Hypergraph[]> {
    yield [start];
    for (let h = start, before: Hypergraph | null = null; h !== before; ) {
      before = h;
      for (const fact of facts) {
        for (
          let next = this.choices(fact.rule, h);
          next.length > 0;
          next = this.choices(fact.rule, h)
        ) {
          used.add(fact);
          h = next.reduce((best, other) => (other.wireCount > best.wireCount ? other : best));
          yield next;
        }
      }
    }
  }

  /** The first few results that differ from the host. */
  private choices(rule: Rule, host: Hypergraph): Hypergraph[] {
    const results: Hypergraph[] = [];
    for (const result of this.rewrites(rule, host))
      if (!equivalent(result, host) && results.push(result) === MOST_CHOICES) break;
    return results;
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
