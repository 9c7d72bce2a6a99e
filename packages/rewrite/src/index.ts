export { type Change, type Editor, edit, type LiveMatch } from "./editor/editor.js";
export type { Tracked } from "./graph/to-har.js";
export {
  frobeniusMatches,
  frobeniusRewrites,
  pushoutComplements,
} from "./hypergraphs/frobenius.js";
export { type GraphMatch, type GraphRule, graphRule } from "./hypergraphs/rule.js";
export {
  applyTermGraphMatch,
  type NormalizedTermGraph,
  normalizeTermGraph,
  type TermGraphOptions,
  termGraphMatches,
} from "./hypergraphs/term-graphs.js";
export { applyMatch, type Match, type MatchOptions, matches } from "./match.js";
export { type Normalized, type NormalizeOptions, normalize } from "./normalize.js";
export {
  type CheckOptions,
  checkProofs,
  readTheory,
  stylesOf,
  type Theory,
} from "./proofs/check.js";
export type { Colours } from "./proofs/context.js";
export type { Loader } from "./proofs/imports.js";
export type { OutlineEntry, ProofMove, ProofSide } from "./proofs/outline.js";
export type { Lemma, ProofError, ProofReport, ProofStep } from "./proofs/report.js";
export { type AnyRule, type ComputedRule, computedRule, type Rule, rule } from "./rule.js";
