import { equivalent, type Har } from "@harpstring/har";
import { embed, toHar } from "@harpstring/syntax";
import { closeTerms, type OpenTerm } from "@harpstring/syntax/internal";
import { rule } from "../rule.js";
import { atEndOfLemma, requireEndOfLemma } from "./boundaries.js";
import { readEquation } from "./declarations.js";
import { verify } from "./frobenius/verify.js";
import { STEP_STARTS } from "./keywords.js";
import { Proof } from "./proof.js";
import type { Reader } from "./reader.js";
import { secondaryIf } from "./recovery.js";
import { showGoal } from "./show.js";
import { REFL, readTactic } from "./tactic.js";
import { readTerm } from "./terms.js";

/** rewrite name : term (= term [by tactic])* */
export function readRewrite(reader: Reader): void {
  if (reader.at("-")) {
    throw reader.source.error(
      "UNSUPPORTED",
      "Every rule can be used backwards, so a converse needs no proof.",
      reader.start,
    );
  }
  const proof = new Proof(reader, () => atEndOfLemma(reader));
  const open = proof.attempt(
    () => {
      reader.expect(":");
      return readTerm(reader);
    },
    ...STEP_STARTS,
  );

  // The first two terms settle the sorts of bare wires, for the whole chain.
  let first: Har | null = null;
  const begin = (next: OpenTerm | null): Har | null => {
    first = open && toHar(closeTerms([open])[0]);
    if (open && next) first = toHar(closeTerms([open, next])[0]);
    return first;
  };
  const hasSteps = reader.atEquals();
  let last = hasSteps ? proof.step(begin) : proof.attempt(() => begin(null));
  while (reader.atEquals()) last = proof.step(() => last);

  const statement = proof.attempt(() => {
    requireEndOfLemma(reader, '"="');
    try {
      return first && last && rule(proof.name, first, last);
    } catch (error) {
      // The ends of a chain can differ in type only across a hole or an error.
      throw secondaryIf(reader.statement.hasError === true, error as Error);
    }
  });
  proof.finish(statement, !hasSteps);
}

/** The two sides that are still to be made equal. A side is null after a hole or an error. */
interface Goal {
  LHS: Har | null;
  RHS: Har | null;
}

/** theorem name : term = term [proof (apply tactic | rewrite (LHS | RHS) (= term [by tactic])*)* qed] */
export function readTheorem(reader: Reader): void {
  const proof = new Proof(reader, () => reader.atKeyword());
  const statement = proof.attempt(() => {
    const equation = readEquation(reader, proof.name);
    if (!reader.at("proof")) requireEndOfLemma(reader, '"proof"');
    return equation;
  });
  if (reader.accept("proof")) {
    const goal: Goal = { LHS: statement?.lhs ?? null, RHS: statement?.rhs ?? null };
    let moves = 0;
    for (; !reader.accept("qed"); moves++) {
      const { start } = reader;
      if (reader.accept("apply")) {
        if (!proof.attempt(() => apply(reader, proof, goal, start))) proof.offCourse = true;
      } else if (!rewriteSide(reader, proof, goal)) {
        proof.attempt(() => {
          const error = reader.unexpected('"apply", "rewrite LHS", "rewrite RHS" or "qed"');
          // After an error, reading may have resumed at any keyword.
          throw secondaryIf(reader.statement.hasError === true && reader.atKeyword(), error);
        });
        if (!reader.at("apply") && !reader.at("qed")) break;
      }
    }
    const { LHS, RHS } = goal;
    const last = moves > 0 && LHS && RHS ? verify(REFL, LHS, RHS, reader.context) : null;
    if (last?.closed) proof.use(last);
    else
      proof.fail({
        reason: "its goal is still open",
        ...(LHS && RHS && { goal: showGoal(LHS, RHS) }),
      });
  } else proof.fail({ reason: "it has no proof" });
  proof.finish(statement);
}

/** False if the tactic does not apply. */
function apply(reader: Reader, proof: Proof, goal: Goal, start: number): boolean {
  const { line } = reader;
  const tactic = readTactic(reader);
  if (!goal.LHS || !goal.RHS) return true;
  const outcome = verify(tactic, goal.LHS, goal.RHS, reader.context);
  proof.use(outcome);
  for (const [i, side] of (["LHS", "RHS"] as const).entries()) {
    const [before, after] = [goal[side], outcome.goal?.[i]];
    if (reader.context.outline && before && after && !equivalent(before, after))
      proof.record({
        start,
        side,
        tactic: tactic.text,
        valid: true,
        before,
        after,
        match: outcome.match ?? [],
        candidates: [],
      });
  }
  if (outcome.goal) [goal.LHS, goal.RHS] = outcome.goal;
  if (outcome.goal && (outcome.closed || !outcome.exhausted)) return true;
  proof.fail({
    reason: `on line ${line}, ${outcome.reason}`,
    ...(goal.RHS && { goal: showGoal(goal.LHS, goal.RHS) }),
    // A tactic that stops at a stray token was not read whole, and the error for that comes next.
    ...(!reader.atKeyword() && { secondary: true }),
  });
  return false;
}

/** False, with nothing read, unless `rewrite LHS` or `rewrite RHS` comes next. */
function rewriteSide(reader: Reader, proof: Proof, goal: Goal): boolean {
  const { start } = reader;
  const side = reader.accept("rewrite") && reader.next();
  if (side !== "LHS" && side !== "RHS") {
    reader.seek(start);
    return false;
  }
  while (reader.atEquals()) {
    const sides = (["LHS", "RHS"] as const).flatMap((name) => {
      if (goal[name]) return [[name, embed(goal[name])] as const];
      reader.context.errors.excuse(reader.prefix + name);
      return [];
    });
    goal[side] = proof.step(() => goal[side], new Map(sides), side);
  }
  return true;
}
