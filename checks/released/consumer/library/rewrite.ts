import { canonicalHash, composeAll, singleton } from "@harpstring/har";
import {
  applyMatch,
  type CheckOptions,
  type Colours,
  checkProofs,
  type Lemma,
  type Loader,
  type Match,
  matches,
  type Normalized,
  type NormalizeOptions,
  normalize,
  type ProofError,
  type ProofReport,
  type ProofStep,
  type Rule,
  readTheory,
  rule,
  type Theory,
} from "@harpstring/rewrite";
import { toHar } from "@harpstring/syntax";
import type { Cases } from "../support/cases.js";
import { neg, read, TEXTS } from "../support/examples.js";
import { range } from "../support/random.js";

const cancel: Rule = rule("cancel", read("neg ; neg"), read("id"));
const chain = (length: number) => composeAll(range(length).map(() => singleton(neg)));

const load: Loader = (path) => (TEXTS as Record<string, string>)[path];
const options: CheckOptions = { file: "main.chyp", load };

const TACTICS = `import monoid as M
def double = M.mul * id ; M.mul
theorem tidy : M.one * id * id ; double = M.mul
proof
  apply simp(M.unit)
qed
lemma turn : id * M.mul ; M.mul = M.mul * id ; M.mul
proof
  rewrite LHS = RHS by rule(-M.assoc)
qed
rewrite same : sw ; sw = id * id
show tidy
`;

export const cases: Cases = {
  rule: () => ({ name: cancel.name, lhs: cancel.lhs, rhs: cancel.rhs }),
  "matches can be walked twice"() {
    const host = chain(3);
    const found = matches(cancel, host);
    return [
      [...found].length,
      Array.from(found, (match) => [match.rule === cancel, match.host === host, match.nodes]),
    ];
  },
  "a rule and a match are plain records"() {
    const reversed: Rule = { name: "grow", lhs: singleton(neg), rhs: chain(3) };
    const match: Match = { rule: reversed, host: chain(2), nodes: Uint32Array.of(2, 3, 4) };
    return applyMatch(match);
  },
  normalize() {
    const bounded: NormalizeOptions = { maxSteps: 1, trace: true };
    const results: Normalized[] = [
      normalize(chain(5), new Set([cancel])),
      normalize(chain(5), [cancel], bounded),
    ];
    return results.map(({ diagram, steps, done, trace }) => [
      diagram,
      steps,
      done,
      trace?.map((step) => [step.rule.name, step.generatorCount]),
    ]);
  },
  onProgress() {
    const seen: number[][] = [];
    normalize(chain(2 ** 15 + 3), [cancel], {
      onProgress: ({ steps, generatorCount }) => seen.push([steps, generatorCount]),
    });
    return seen;
  },
  "checkProofs, with no options": () => checkProofs(TEXTS["monoid.chyp"]),
  "checkProofs, with each tactic": () => checkProofs(TACTICS, options),
  "checkProofs, with steps that fail"() {
    const report: ProofReport = checkProofs(TEXTS["open.chyp"], options);
    const steps: readonly ProofStep[] = report.steps;
    const lemmas: readonly Lemma[] = report.lemmas;
    return { proved: report.proved, steps, lemmas };
  },
  "checkProofs, with an error"() {
    const errors: readonly ProofError[] = checkProofs(TEXTS["error.chyp"], options).errors;
    return errors;
  },
  readTheory() {
    const theory: Theory = readTheory(TEXTS["monoid.chyp"], options);
    const colours: Colours | undefined = theory.colours.get("mul");
    return {
      proved: theory.report.proved,
      colours,
      axioms: theory.axioms.map(({ name }) => name),
      rules: Array.from(theory.rules, ([name, { lhs, rhs }]) => [name, lhs, rhs]),
      terms: Array.from(theory.terms, ([name, term]) => [name, canonicalHash(toHar(term))]),
    };
  },
};
