import type { Har } from "@harpstring/har";
import { searchTooLarge } from "../budget.js";
import { normalize } from "../normalize.js";
import type { Context, Fact } from "./context.js";
import { generatorNames, isDefinition } from "./definitions.js";
import { defaultMaxSearch, LARGEST_TERM } from "./limits.js";
import type { Tactic } from "./tactic.js";

const MOST_ROUNDS = 256;

/** One run of `simp`. Its rules have their definitions unfolded too, so that they match unfolded terms. */
export class Simplifier {
  /** The facts that it named or used. */
  readonly used: Set<Fact>;
  /** Whether it stopped at its bound, with a rule that still matched. */
  exhausted = false;
  /** Its definitions and then its other rules, in the order that it tries them. */
  readonly facts: readonly Fact[];
  private readonly bounded: boolean;

  /** `sides` are the diagrams that it will be given. */
  constructor(
    { facts, unfoldsAll, bounded }: Extract<Tactic, { is: "simp" }>,
    sides: readonly Har[],
    private readonly context: Context,
  ) {
    this.used = new Set(facts);
    this.bounded = bounded;
    const others = facts.filter((fact) => !isDefinition(fact));
    const ruleSides = others.flatMap(({ rule }) => [rule.lhs, rule.rhs]);
    const definitions = unfoldsAll
      ? context.definitions.reachedFrom([...sides, ...ruleSides])
      : facts.filter(isDefinition);
    const unfolded = others.map((fact) => {
      const [lhs, rhs] = [fact.rule.lhs, fact.rule.rhs].map((f) => this.rewrite(f, definitions));
      return { ...fact, rule: { ...fact.rule, lhs, rhs } };
    });
    this.facts = [...definitions, ...unfolded];
  }

  simplify(start: Har): Har {
    return this.rewrite(start, this.facts);
  }

  /** Each rule in turn as often as it applies, round after round: Chyp's order, on which proofs by rules that are not confluent depend. */
  private rewrite(start: Har, facts: readonly Fact[]): Har {
    let f = start;
    let names = new Set(generatorNames(f));
    let stepsLeft = (this.bounded ? 2000 : 200_000) + 8 * f.generatorCount;
    for (let round = 0, before = -1; before !== stepsLeft; round++) {
      before = stepsLeft;
      for (const fact of facts) {
        const { lhs, rhs } = fact.rule;
        if (!generatorNames(lhs).every((name) => names.has(name))) continue;
        const room = Math.max(0, 2 * LARGEST_TERM - f.size) / Math.max(rhs.size - lhs.size, 1e-9);
        const maxSearch = this.context.maxSearch ?? defaultMaxSearch(f);
        const { diagram, steps, done, searchExhausted } = normalize(f, [fact.rule], {
          maxSteps: round < MOST_ROUNDS ? Math.min(stepsLeft, room) : 0,
          maxSearch,
        });
        if (searchExhausted) throw searchTooLarge(maxSearch);
        if (steps > 0) {
          this.used.add(fact);
          f = diagram;
          names = new Set(generatorNames(f));
          stepsLeft -= steps;
        }
        this.exhausted ||= !done;
        if (!done) return f;
      }
    }
    return f;
  }
}
