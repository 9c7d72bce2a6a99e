import { expect, test } from "vitest";
import { allocate, allocateNaturals } from "../src/kernels/allocate.js";

test.runIf(globalThis[Symbol.for("harpstring.junk")])(
  "in the junk run, no entry of any array starts as 0",
  () => {
    for (const length of [1, 3, 64, 100_000]) {
      for (const array of [
        allocate(Int32Array, length),
        allocate(Float64Array, length),
        allocateNaturals(length, 9),
      ])
        expect([array.length, array.includes(0)]).toEqual([length, false]);
    }
  },
);
