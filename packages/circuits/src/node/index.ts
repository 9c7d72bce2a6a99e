/**
 * What needs Node: simulation on several threads.
 * @packageDocumentation
 */
export { compileParallelSimulator, type ParallelSimulator } from "./parallel.js";
