/** One `= term by tactic` of a proof. */
export interface ProofStep {
  readonly file: string;
  /** The line of its `=`. */
  readonly line: number;
  /** The lemma that it belongs to. */
  readonly name: string;
  readonly tactic: string;
  /** Whether it follows by the rules that it names, proved or not. */
  readonly valid: boolean;
  /** The unproved lemmas behind those rules. */
  readonly restsOn: readonly string[];
  /** Why it is not valid. */
  readonly reason?: string;
  /** For a hole or a failed step: terms that the tactic does give. */
  readonly candidates?: readonly string[];
  /** For a failed `simp`: the equation that it leaves. */
  readonly goal?: string;
  /** Present if it is not valid because of a fault that another entry of the report gives. */
  readonly secondary?: true;
}

/** A `rewrite`, `theorem`, `lemma` or `proposition`. */
export interface Lemma {
  readonly file: string;
  readonly line: number;
  readonly name: string;
  /** "conditional" if its own proof is whole, but rests on an unproved lemma. */
  readonly status: "proved" | "conditional" | "unproved";
  readonly restsOn: readonly string[];
  /**
   * The axioms that it rests on, directly or not, in the order that they were stated: each `rule`,
   * each `frobenius` whose laws a step needed, and the `x_def` of each `def` of a name that existed already.
   */
  readonly axioms: readonly string[];
  /** Why it is unproved. */
  readonly reason?: string;
  /** For a theorem that is unproved because its tactics fall short: the equation that they leave. */
  readonly goal?: string;
  /** Present for a `rewrite` with no step, which says only that a term equals itself. */
  readonly trivial?: true;
  /** Present if it is unproved because of an error or a step in the report, or rests only on lemmas with errors. */
  readonly secondary?: true;
}

/** A fault in a file's syntax, names, types or imports. */
export interface ProofError {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly code: string;
  readonly message: string;
  /** Present if it follows from an earlier fault, as the use of a name whose statement had an error does. */
  readonly secondary?: true;
}

/** All that was checked, imports included, in order. */
export interface ProofReport {
  /** True if there is no error and every lemma is proved. */
  readonly proved: boolean;
  readonly steps: readonly ProofStep[];
  readonly lemmas: readonly Lemma[];
  readonly errors: readonly ProofError[];
}
