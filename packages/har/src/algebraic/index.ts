/**
 * The operations on diagrams, computed by the paper's matrix formulas.
 * @packageDocumentation
 */
export { formulas } from "./formulas.js";
export {
  compose,
  identity,
  leftBoundaryOrder,
  rightBoundaryOrder,
  singleton,
  symmetry,
  tensor,
} from "./operations.js";
export { fromTuple, type HarTuple, toTuple } from "./tuple.js";
