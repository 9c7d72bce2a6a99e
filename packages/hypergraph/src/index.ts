export { type Builder, build } from "./build.js";
export type { Choice } from "./choice.js";
export { compose, composeAll, tensor, tensorAll, trace } from "./compose.js";
export { dagger, exchange } from "./dagger.js";
export { cap, cup, identity, singleton, spider, symmetry } from "./elementary.js";
export { canonicalHash, type EqualityOptions, equivalent } from "./equality/equality.js";
export { fuse } from "./fuse.js";
export type { Hypergraph, WithOrigin } from "./hypergraph.js";
export { closeLatches, type Sequential } from "./latches.js";
export { generatorCounts, generatorsOf, hypergraph, listingOf } from "./listing.js";
export {
  type Counterexample,
  counterexample,
  isAcyclic,
  isMonogamous,
  isTermGraph,
  type Property,
} from "./properties.js";
export { dropDead, type ShareOptions, share } from "./share.js";
export { deserialize, serialize } from "./storage/hstr.js";
export { fromJson, fromOpenHypergraphJson, toJson, toOpenHypergraphJson } from "./storage/json.js";
export { substitute } from "./substitute.js";
export { unfuse } from "./unfuse.js";
