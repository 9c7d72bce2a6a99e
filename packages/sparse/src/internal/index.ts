// What this layer lends to those above it. Any release may change it.
export { describe } from "../describe.js";
export { wrongArgument } from "../error.js";
export { Heap } from "../heap.js";
export { allocate, allocateNaturals, ceilingOf, grown, narrowed } from "../kernels/allocate.js";
export {
  copy,
  copyRenumbered,
  copyShifted,
  copyShiftedParts,
  fill,
  fillCounting,
  gather,
} from "../kernels/copy.js";
export { histogram } from "../kernels/histogram.js";
export { instantiate, type Wasm } from "../kernels/wasm.js";
export { blockSwapMatrix } from "../permutation.js";
export { counted } from "../plural.js";
export { type Dependencies, topologicalOrder } from "../topological-order.js";
export { TupleTable } from "../tuple-table.js";
export { UnionFind } from "../union-find.js";
