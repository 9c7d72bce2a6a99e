// The entry points of the WebAssembly module.
export { decodeGates } from "./aiger.js";
export { countNeeded, writeCode } from "./code.js";
export { countNegated, countOperands, countUnread } from "./count.js";
export { findCuts } from "./cuts.js";
export { layOutLogic } from "./lay-out.js";
