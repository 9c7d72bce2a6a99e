// What this layer lends to those above it. Any release may change it.
export { Assembler } from "../assembler.js";
export { chooser } from "../choice.js";
export { type Layout, layoutOf, portStarts, sortOf } from "../hypergraph.js";
export { termGraphOrder } from "../properties.js";
