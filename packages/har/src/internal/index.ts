// What this layer lends to those above it. Any release may change it.
export { checkedGenerator } from "../generator.js";
export { operandsOf } from "../operands.js";
export type { Tuple } from "../tuple.js";
