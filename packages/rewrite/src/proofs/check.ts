import { type Generator, HarpstringError } from "@harpstring/har";
import { describe } from "@harpstring/sparse/internal";
import type { Term } from "@harpstring/syntax";
import { maxSearchOf } from "../budget.js";
import type { Rule } from "../rule.js";
import { type Colours, Context } from "./context.js";
import { Imports, type Loader } from "./imports.js";
import type { OutlineEntry } from "./outline.js";
import { Reader } from "./reader.js";
import type { ProofReport } from "./report.js";
import { readStatement } from "./statements.js";

/** Where a `.chyp` text is, and how to get its imports. */
export interface CheckOptions {
  /** Its path, with `/` between folders. It is used in reports, and imports are found beside it. Default "main.chyp". */
  readonly file?: string;
  readonly load?: Loader;
  /** The most steps of each search for matches; past it, the proof step fails. Default 2²³, plus 16 for each node of the term. */
  readonly maxSearch?: number;
  /** Whether `readTheory` is to give an `outline`, which keeps the diagram of every step. */
  readonly outline?: boolean;
  /** Called before each statement, with where it starts. */
  readonly onProgress?: (progress: { readonly file: string; readonly line: number }) => void;
}

/** What a `.chyp` file and its imports define, by full name. */
export interface Theory {
  /** Every `gen`, `def` and `let`. */
  readonly terms: ReadonlyMap<string, Term>;
  /** The axioms, the definitions, and the lemmas that are proved. */
  readonly rules: ReadonlyMap<string, Rule>;
  /** The `rule` statements alone, in order. A lemma's `axioms` may also name a `def` of an existing name. */
  readonly axioms: readonly Rule[];
  /** The four generators of each `frobenius` statement. A lemma's `axioms` may name these too. */
  readonly algebras?: ReadonlyMap<string, readonly Generator[]>;
  readonly colours: ReadonlyMap<string, Colours>;
  readonly report: ProofReport;
  /** On request: each statement, those of imports included. */
  readonly outline?: readonly OutlineEntry[];
}

/**
 * Checks a text in Chyp's language, going on after any error. A step by a rule costs about the
 * size of its terms, plus that of the rule for each match.
 *
 * @example
 * import { checkProofs } from "harpstring/rewrite";
 * const { lemmas } = checkProofs(`
 *   gen not : 1 -> 1
 *   rule cancel : not ; not = id
 *   rewrite thrice : not ; not ; not = not by cancel
 * `);
 * console.log(lemmas[0]?.status, lemmas[0]?.axioms); // proved [ 'cancel' ]
 */
export function checkProofs(text: string, options?: CheckOptions | null): ProofReport {
  return readTheory(text, options).report;
}

/**
 * As `checkProofs`, and also gives the terms and rules. Costs the same.
 *
 * @example
 * import { readTheory } from "harpstring/rewrite";
 * const { rules } = readTheory("gen not : 1 -> 1  rule cancel : not ; not = id");
 * console.log(rules.get("cancel")?.lhs); // Har(1 → 1, 2 generators, 3 wires)
 */
export function readTheory(text: string, options?: CheckOptions | null): Theory {
  if (typeof text !== "string")
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `Expected the text of a .chyp file, as a string, but got ${describe(text)}.`,
    );
  const context = new Context(maxSearchOf(options), options?.outline ? [] : null);
  const root = new Reader(text, options?.file ?? "main.chyp", "", context);
  const imports = new Imports(root, options?.load);
  for (let reader = imports.current(); reader; reader = imports.current()) {
    options?.onProgress?.({ file: reader.file, line: reader.line });
    readStatement(reader, imports);
  }

  const { steps, lemmas, colours } = context;
  const errors = context.errors.entries;
  const facts = [...context.facts.values()]
    .filter((fact) => fact !== null)
    .filter(({ unproved, origin }) => unproved.length === 0 && origin !== "frobenius");
  return {
    terms: new Map(
      [...context.terms].flatMap(([name, term]) => (term ? [[name, term.closed]] : [])),
    ),
    rules: new Map(facts.map(({ rule }) => [rule.name, rule])),
    axioms: facts.filter(({ origin }) => origin === "rule").map(({ rule }) => rule),
    algebras: new Map(context.algebras.map(({ fact, generators }) => [fact.rule.name, generators])),
    colours,
    ...(context.outline && { outline: context.outline }),
    report: {
      proved: errors.length === 0 && lemmas.every(({ status }) => status === "proved"),
      steps,
      lemmas,
      errors,
    },
  };
}

/** The `styles` for a picture of a theory's terms: its colours, and dots for the generators of its Frobenius algebras. O(generators). */
export function stylesOf({
  colours,
  algebras,
}: Theory): Record<string, Partial<Colours> & { readonly shape?: "dot" }> {
  const dots = [...(algebras?.values() ?? [])]
    .flat()
    .map(({ name }) => [name, { ...colours.get(name), shape: "dot" }]);
  return Object.fromEntries([...colours, ...dots]);
}
