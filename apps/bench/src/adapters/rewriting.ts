import assert from "node:assert/strict";
import { booleanRules, NOT } from "@harpstring/circuits";
import {
  Assembler,
  compose,
  composeAll,
  type Generator,
  generator,
  generatorsOf,
  type Har,
  singleton,
  tensor,
} from "@harpstring/har";
import { computedRule, normalize } from "@harpstring/rewrite";
import { listingOf } from "../listing.js";
import { shapeOf } from "./paper.js";
import { timing, type Workloads } from "./serve.js";

const ADD = generator("add", 2, 1);
const constant = (value: number): Generator => generator("const", 0, 1, value);

/** ((1 + 2) + 3) + … + n. */
function sumUpTo(n: number): Har {
  const result = new Assembler();
  const next = (value: number): number =>
    result.add(result.prepare(constant(value)), new Uint32Array(0));
  let sum = next(1);
  for (let i = 2; i <= n; i++) sum = result.addBinary(result.prepare(ADD), sum, next(i));
  return result.finish(Uint32Array.of(sum));
}

export const rewriting: Workloads = {
  "cancel-nots": ({ size }) => {
    const host = composeAll(new Array(size).fill(singleton(NOT)));
    const rules = booleanRules().filter(({ name }) => name === "double-negation");
    return timing(() => normalize(host, rules).diagram, shapeOf, listingOf);
  },
  "fold-constants": ({ size }) => {
    const host = sumUpTo(size);
    const lhs = compose(tensor(singleton(constant(0)), singleton(constant(0))), singleton(ADD));
    const fold = computedRule("fold", lhs, ([a, b]) =>
      singleton(constant((a.data as number) + (b.data as number))),
    );
    return timing(
      () => normalize(host, [fold]).diagram,
      (f) => {
        assert.equal(generatorsOf(f)[0].data, (size * (size + 1)) / 2);
        return shapeOf(f);
      },
    );
  },
};
