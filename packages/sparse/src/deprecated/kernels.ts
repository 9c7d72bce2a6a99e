/**
 * @deprecated This path keeps working as it was released, and gains nothing.
 * @packageDocumentation
 */
export { allocate, allocateNaturals, ceilingOf, grown, narrowed } from "../kernels/allocate.js";
export {
  copy,
  copyRenumbered,
  copyShifted,
  copyShiftedParts,
  fill,
  gather,
} from "../kernels/copy.js";
export { histogram } from "../kernels/histogram.js";
export { instantiate, type Wasm } from "../kernels/wasm.js";
