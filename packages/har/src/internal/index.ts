// What this layer lends to those above it. Any release may change it.
export { operandsOf, requireHar } from "../arguments.js";
export { concatenateBoxes } from "../concatenate.js";
export { dataKey, dataText, frozenData, sameData } from "../data.js";
export { rankLabels } from "../equality/label-ranks.js";
export { Sha256 } from "../equality/sha256.js";
export { familyMeaningOf } from "../functors/meanings.js";
export { TypeMap } from "../functors/type-map.js";
export {
  asGiven,
  checkedGenerator,
  generatorKey,
  isGenerator,
  sameGenerator,
} from "../generator.js";
export { GeneratorMap } from "../generator-map.js";
export { requireWellTyped } from "../graph/from-listing.js";
export { CheckedView } from "../graph/view.js";
export { fromLayout, type Layout, layoutOf } from "../har.js";
export { LabelTable, Signature } from "../label-table.js";
export { requireWithinLimit } from "../limit.js";
export { representative } from "../look-alikes.js";
export {
  compositionError,
  labelClash,
  showData,
  showGenerator,
  showSort,
  showType,
} from "../messages.js";
export { hasSorts, labelNodes, type NodeLabels, obOfWires } from "../node-labels.js";
export {
  concatObs,
  firstDifference,
  normalOb,
  sameType,
  sortAt,
  sortsOf,
  type Typed,
  tensorObs,
  type Width,
  widthOf,
} from "../ob.js";
export { countsByName } from "../statistics.js";
export { readHstr } from "../storage/hstr/hstr.js";
export { arrayOf, type Contents, writeVersion2 } from "../storage/hstr/version-2.js";
export { listingFromJson, listingToJson } from "../storage/json.js";
export { expected, listAt, objectAt, parseJson, requireFitsJson } from "../storage/json-values.js";
export { listingFromOpenJson, listingToOpenJson } from "../storage/open-hypergraph.js";
export type { Tuple } from "../tuple.js";
export { invalid } from "../validate.js";
export { BOUNDARY, Wiring } from "../wiring.js";
