// What this layer lends to those above it. Any release may change it.
export { operandsOf, requireHar } from "../arguments.js";
export { dataKey, dataText, frozenData, sameData } from "../data.js";
export { familyMeaningOf } from "../functors/meanings.js";
export {
  asGiven,
  checkedGenerator,
  generatorKey,
  isGenerator,
  sameGenerator,
} from "../generator.js";
export { GeneratorMap } from "../generator-map.js";
export { CheckedView } from "../graph/view.js";
export { fromLayout, type Layout, layoutOf } from "../har.js";
export { LabelTable, Signature } from "../label-table.js";
export { requireWithinLimit } from "../limit.js";
export {
  compositionError,
  labelClash,
  showData,
  showGenerator,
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
export { expected, listAt, objectAt, parseJson } from "../storage/json-values.js";
export type { Tuple } from "../tuple.js";
export { BOUNDARY, Wiring } from "../wiring.js";
