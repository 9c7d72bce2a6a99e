/**
 * @deprecated This path keeps working as it was released, and gains nothing.
 * @packageDocumentation
 */
export { counted } from "@harpstring/sparse/internal";
export { requireHar } from "../arguments.js";
export type { Dimensions } from "../assembler.js";
export { isGenerator, requireGenerator, sameGenerator } from "../generator.js";
export { LabelTable } from "../label-table.js";
export { requireWithinLimit } from "../limit.js";
export {
  compositionError,
  labelClash,
  showSort,
  showType,
} from "../messages.js";
export {
  concatObs,
  firstDifference,
  normalOb,
  sameType,
  sortAt,
  sortsOf,
  type Typed,
  widthOf,
} from "../ob.js";
export { BOUNDARY, Wiring } from "../wiring.js";
export { Assembler, type Prepared, type Rows } from "./assembler.js";
