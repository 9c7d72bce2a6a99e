export type { Abortable, ControlOptions, Stop } from "./control.js";
export type { Cost } from "./costs.js";
export { miterToDimacs } from "./miter.js";
export { type Optimized, type OptimizeOptions, optimize } from "./optimize.js";
export { type Proof, prove, type Satisfaction, satisfy } from "./prove.js";
