export {
  type ContractionPlan,
  type ContractOptions,
  contract,
  type PlanOptions,
  type PlanStep,
  planContraction,
} from "./contraction/contract.js";
export type { Semiring } from "./contraction/semirings.js";
export type { Tensor, Tensors } from "./contraction/tensors.js";
export { forwardDerivative } from "./derivative/forward.js";
export type { DerivativeOptions, Lens, Lenses } from "./derivative/lens.js";
export { lensOf, reverseDerivative } from "./derivative/reverse.js";
export { type CompiledReal, compileReal } from "./real/evaluator.js";
export { realLenses } from "./real/lenses.js";
export { type RealRule, realRules } from "./real/rules.js";
export * as real from "./real/signature.js";
