import { adder } from "@harpstring/circuits";
import { compileParallelSimulator, type ParallelSimulator } from "@harpstring/circuits/node";
import type { Cases } from "../support/cases.js";
import { digest } from "../support/plain.js";
import { range } from "../support/random.js";

const WORDS = 1000;
const f = adder(4);
const inputs = Uint32Array.from(range(f.arity * WORDS), (i) => Math.imul(i, 0x9e3779b9));

async function runOnce(simulator: ParallelSimulator): Promise<string> {
  const outputs: Uint32Array = await simulator.run(inputs, WORDS);
  await simulator.close();
  return digest(outputs);
}

export const cases: Cases = {
  "by default": () => runOnce(compileParallelSimulator(f)),
  "on one thread": () => runOnce(compileParallelSimulator(f, { threads: 1 })),
  "on two threads": () => runOnce(compileParallelSimulator(f, { threads: 2 })),
};
