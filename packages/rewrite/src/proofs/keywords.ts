/** The words that start a statement. */
export const STATEMENTS = [
  "gen",
  "let",
  "def",
  "rule",
  "rewrite",
  "show",
  "import",
  "theorem",
  "lemma",
  "proposition",
] as const;

/** `frobenius` starts a statement only before a name and a colon, so that files can go on using it as a name. */
export type Statement = (typeof STATEMENTS)[number] | "frobenius";

/** The words at which reading can start again after an error. */
export const KEYWORDS: readonly string[] = [...STATEMENTS, "proof", "apply", "qed"];

/** The tokens that can start a step. */
export const STEP_STARTS: readonly string[] = ["=", "<=", "~>"];
