export { type Csr, zeroMatrix } from "./csr.js";
export { fromDense, toDense } from "./dense.js";
export { directSum } from "./direct-sum.js";
export { type ErrorCode, HarpstringError, isHarpstringError, type Position } from "./error.js";
export { halfperm } from "./halfperm.js";
export type { Naturals } from "./kernels/allocate.js";
export { multiply } from "./multiply.js";
export {
  blockSwap,
  composePermutations,
  identityPermutation,
  invertPermutation,
  permutationFromMatrix,
  permutationToMatrix,
} from "./permutation.js";
export { sliceColumns, sliceRows } from "./slice.js";
export { transpose } from "./transpose.js";
export { fromTriplets, type Triplet } from "./triplets.js";
export { validateMatrix } from "./validate.js";
