// What this layer lends to those above it. Any release may change it.
export { describe } from "../describe.js";
export { wrongArgument } from "../error.js";
