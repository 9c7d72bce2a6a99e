// What this layer lends to those above it. Any release may change it.
export { operandsOf, requireHar } from "../arguments.js";
export { asGiven, checkedGenerator, isGenerator, sameGenerator } from "../generator.js";
export { fromLayout, type Layout, layoutOf } from "../har.js";
export { LabelTable, Signature } from "../label-table.js";
export { requireWithinLimit } from "../limit.js";
export { compositionError, labelClash, showSort, showType } from "../messages.js";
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
export { expected, listAt, objectAt, parseJson } from "../storage/json-values.js";
export type { Tuple } from "../tuple.js";
export { BOUNDARY, Wiring } from "../wiring.js";
