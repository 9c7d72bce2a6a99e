import { type Har, isHarpstringError } from "@harpstring/har";
import { equivalent, type Hypergraph } from "@harpstring/hypergraph";
import type { Context, Fact } from "../context.js";
import { defaultMaxSearch } from "../limits.js";
import { Simplifier } from "../simp.js";
import type { Tactic } from "../tactic.js";
import { MOST_RESULTS, type Outcome, verifyPlainly } from "../verify.js";
import { Modulo } from "./modulo.js";

/** Runs a tactic. Only if it falls short as it stands is it tried modulo the declared algebras, which it then assumes. */
export function verify(tactic: Tactic, lhs: Har, rhs: Har | null, context: Context): Outcome {
  const plain = verifyPlainly(tactic, lhs, rhs, context);
  if (plain.closed || context.algebras.length === 0) return plain;

  const modulo = new Modulo(context.algebras, context.maxSearch ?? defaultMaxSearch(lhs));
  const facts = new Set<Fact>([...plain.facts, ...context.algebras.map(({ fact }) => fact)]);
  const closed = (side: Har): Outcome => ({
    closed: true,
    goal: [side, side],
    results: [],
    facts: [...facts],
    reason: "",
  });
  const found: Hypergraph[] = [];
  let reason = `${plain.reason}, even modulo Frobenius`;
  try {
    const target = rhs && modulo.fused(rhs);
    let results: Iterable<Hypergraph> = [modulo.fused(lhs)];
    if (tactic.is === "rule") results = modulo.rewrites(tactic.facts[0].rule, modulo.fused(lhs));
    if (tactic.is === "simp" && rhs && plain.goal?.[1]) {
      if (equivalent(modulo.fused(plain.goal[0]), modulo.fused(plain.goal[1]))) return closed(rhs);
      // What it left is not equal by the laws alone. It starts again, and this time its rules match through spiders.
      const ending = modulo.join(
        new Simplifier(tactic, [lhs, rhs], context).facts,
        [lhs, rhs],
        facts,
      );
      if (ending === "joined") return closed(rhs);
      if (ending === "stopped")
        reason = `${plain.reason}; and modulo Frobenius it stopped at its bound`;
      results = [];
    }
    for (const result of results) {
      if (rhs && target && equivalent(result, target)) return closed(rhs);
      if (found.length < MOST_RESULTS && !found.some((other) => equivalent(other, result)))
        found.push(result);
      if (!target && found.length === MOST_RESULTS) break;
    }
  } catch (error) {
    if (!isHarpstringError(error) || error.code !== "TOO_LARGE") throw error;
    reason = `${plain.reason}; and modulo Frobenius there are too many ways to try`;
  }
  if (tactic.is !== "rule" || plain.goal || found.length === 0) return { ...plain, reason };

  const results = found.map((h) => modulo.spelledOut(h));
  const noMatch = `no match of ${tactic.text}, even modulo Frobenius, gives this term`;
  return { closed: false, goal: [results[0], rhs], results, facts: [...facts], reason: noMatch };
}
