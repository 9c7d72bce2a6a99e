import type { Har } from "@harpstring/har";
import { type Term, toHar } from "@harpstring/syntax";
import { closeTerms, type OpenTerm } from "@harpstring/syntax/internal";
import type { Rule } from "../rule.js";
import { verify } from "./frobenius/verify.js";
import { STEP_STARTS } from "./keywords.js";
import { requireNew } from "./names.js";
import type { ProofMove } from "./outline.js";
import type { Reader } from "./reader.js";
import { attempt } from "./recovery.js";
import type { Lemma } from "./report.js";
import { showGoal, showTerms } from "./show.js";
import { REFL, readTactic } from "./tactic.js";
import { readTerm } from "./terms.js";
import type { Outcome } from "./verify.js";

/** Why a lemma is unproved. */
type Failure = Pick<Lemma, "reason" | "goal" | "secondary">;

/** The proof of one lemma as it is read: what has gone wrong in it, and what it rests on. */
export class Proof {
  readonly name: string;
  /** Set when an `apply` has gone wrong, so that later steps do not start where their author meant. */
  offCourse = false;
  private readonly line: number;
  private readonly isNew: boolean;
  private readonly unproved = new Set<string>();
  private readonly axioms = new Set<number>();
  private failure: Failure | null = null;

  /** Reads the lemma's name. `atEnd` tells whether the next token is one that can follow the last of a run of steps. */
  constructor(
    private readonly reader: Reader,
    private readonly atEnd: () => boolean,
  ) {
    const { start, context } = reader;
    this.line = reader.line;
    this.name = reader.newName();
    this.isNew =
      this.attempt(() => requireNew(reader, context.facts, "rule", this.name, start), ":") !== null;
  }

  /** Only the first failure is kept. */
  fail(failure: Failure): void {
    this.failure ??= failure;
  }

  /** As the function `attempt`, but an error also leaves the lemma unproved, and gives null. */
  attempt<T>(read: () => T, ...stops: string[]): T | null {
    const result = attempt(this.reader, read, ...stops);
    if (!(result instanceof Error)) return result;
    const line = this.reader.context.errors.entries.at(-1)?.line;
    this.fail({ reason: `there is an error on line ${line}`, secondary: true });
    return null;
  }

  /** Keeps a step that has just been read, if there is to be an outline. */
  record(move: Omit<ProofMove, "end">): void {
    const { context, statement, start } = this.reader;
    if (context.outline) statement.moves?.push({ ...move, end: start });
  }

  /** Notes what a tactic used, and gives the unproved lemmas behind that. */
  use({ facts }: Outcome): string[] {
    const unproved = new Set(facts.flatMap((fact) => fact.unproved));
    for (const name of unproved) this.unproved.add(name);
    for (const fact of facts) for (const axiom of fact.axioms) this.axioms.add(axiom);
    return [...unproved];
  }

  /**
   * Reads and checks `= term by tactic`, and gives the term's diagram: null for a hole or an error.
   * `before` gives the diagram that the step starts from, and may look at the new term for its sorts.
   */
  step(
    before: (next: OpenTerm | null) => Har | null,
    locals?: ReadonlyMap<string, Term>,
    side: ProofMove["side"] = "LHS",
  ): Har | null {
    const { reader } = this;
    const { context } = reader;
    const errors = context.errors.entries;
    const where = { file: reader.file, line: reader.line, name: this.name };
    const errorsBefore = errors.length;
    const stops = ["by", ...STEP_STARTS];
    const { start } = reader;
    let hole: number | undefined;

    const open = this.attempt(
      () => {
        reader.expectEquals();
        if (reader.at("?")) hole = reader.start;
        return reader.accept("?") ? null : readTerm(reader, locals);
      },
      ...stops,
    );
    const lhs = this.attempt(() => before(open), ...stops);
    const rhs =
      open && errors.length === errorsBefore
        ? this.attempt(() => toHar(closeTerms([open], lhs ?? undefined)[0]), ...stops)
        : null;
    const tactic = reader.accept("by")
      ? this.attempt(() => readTactic(reader), ...STEP_STARTS)
      : REFL;
    const outcome =
      lhs && tactic && this.attempt(() => verify(tactic, lhs, rhs, context), ...STEP_STARTS);

    const step = {
      ...where,
      tactic: tactic?.text ?? "",
      restsOn: outcome ? this.use(outcome) : [],
    };
    const error = errors[errorsBefore]?.message.split("\n")[0];
    const valid = outcome?.closed === true && error === undefined;
    this.record({
      start,
      side,
      tactic: step.tactic,
      valid,
      before: lhs,
      after: rhs,
      hole,
      match: outcome?.match ?? [],
      candidates: valid ? [] : (outcome?.results ?? []),
    });
    if (valid) {
      context.steps.push({ ...step, valid: true });
      return rhs;
    }

    // A step that stops at a stray token was not read whole, and the error for that comes next.
    const isCutShort = !reader.atEquals() && !this.atEnd();
    const isSecondary =
      error !== undefined || isCutShort || (open !== null && (!outcome || this.offCourse));
    const [left, right] = (tactic?.is === "simp" && outcome?.goal) || [];
    context.steps.push({
      ...step,
      valid: false,
      reason:
        error ?? (!open ? "it is a hole" : (outcome?.reason ?? "the term before it is not known")),
      candidates: showTerms(outcome?.results ?? []),
      ...(left && right && { goal: showGoal(left, right) }),
      ...(isSecondary && { secondary: true }),
    });
    this.fail({
      reason: `the step on line ${where.line} ${open || error ? "fails" : "is a hole"}`,
      secondary: true,
    });
    return rhs;
  }

  /** Reports the lemma, and makes its statement, if it has one, a fact for what follows. */
  finish(rule: Rule | null, isTrivial = false): void {
    if (!rule) this.fail({ reason: "its statement is incomplete" });
    const { name, line, reader, failure } = this;
    const { context } = reader;
    const { faultyLemmas } = context.errors;
    const restsOn = [...this.unproved];
    const axioms = [...this.axioms].sort((a, b) => a - b);
    const status = failure ? "unproved" : restsOn.length > 0 ? "conditional" : "proved";
    const restsOnErrors =
      status === "conditional" && restsOn.every((lemma) => faultyLemmas.has(lemma));
    context.lemmas.push({
      file: reader.file,
      line,
      name,
      status,
      restsOn,
      axioms: axioms.map((axiom) => context.axioms[axiom]),
      ...failure,
      ...(isTrivial && !failure && { trivial: true }),
      ...(restsOnErrors && { secondary: true }),
    });
    if (!this.isNew) return;
    if (reader.statement.hasError) faultyLemmas.add(name);
    const unproved = failure ? [name, ...restsOn] : restsOn;
    if (rule) context.addFact({ rule, origin: "lemma", unproved, axioms });
    else context.facts.set(name, null);
  }
}
