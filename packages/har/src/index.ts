export { type ErrorCode, HarpstringError, isHarpstringError } from "@harpstring/sparse";
export { Assembler, type Dimensions, type Prepared } from "./assembler.js";
export { type Builder, build, type Wire } from "./build.js";
export { compose, composeAll } from "./compose.js";
export { identity, permutation, singleton, symmetry } from "./elementary.js";
export { canonicalForm } from "./equality/canonical.js";
export { canonicalHash } from "./equality/hash.js";
export { equivalent, isomorphism } from "./equality/isomorphism.js";
export type { FanOutOptions } from "./fan-out.js";
export { evaluate, type FamilyOperation, type Operation } from "./functors/evaluate.js";
export type { FamilyMeanings, Meanings } from "./functors/meanings.js";
export { substitute } from "./functors/substitute.js";
export { type Generator, type GeneratorWith, generator } from "./generator.js";
export { type Box, boxesOf } from "./graph/boxes.js";
export {
  type BoxesAndWires,
  type FromBoxes,
  fromBoxes,
  type NamedBox,
} from "./graph/from-boxes.js";
export type { Listing, PlainBox } from "./graph/listing.js";
export { type View, viewOf, type WireEnd } from "./graph/view.js";
export type { Har } from "./har.js";
export type { Label } from "./label-table.js";
export { MAX_NODES } from "./limit.js";
export { fromMatrices, type Matrices, toMatrices } from "./matrix/matrices.js";
export type { Ob, Sort } from "./ob.js";
export { leftBoundaryOrder, permuteNodes, rightBoundaryOrder } from "./renumber.js";
export { depth, generatorCounts, generatorsOf, layers } from "./statistics.js";
export { deserialize, type SerializeOptions, serialize } from "./storage/hstr/hstr.js";
export { fromJson, toJson } from "./storage/json.js";
export { fromOpenHypergraphJson, toOpenHypergraphJson } from "./storage/open-hypergraph.js";
export { tensor, tensorAll } from "./tensor.js";
export { validate } from "./validate.js";
