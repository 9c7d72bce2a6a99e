// `circuits` ships the boolean rules and `rewrite` applies them; neither may import the other.
import { readFileSync } from "node:fs";
import {
  booleanRules,
  ONE,
  readCircuit,
  truthTable,
  writeCircuit,
  ZERO,
} from "@harpstring/circuits";
import {
  compose,
  generatorCounts,
  identity,
  singleton,
  tensorAll,
  validate,
} from "@harpstring/har";
import { matches, normalize } from "@harpstring/rewrite";
import { expect, test } from "vitest";
import { randomCircuit } from "../../packages/circuits/test/support.js";
import { hasShared, SHARED } from "../../tooling/testing/outside.js";
import { forAll } from "../../tooling/testing/random.js";
import { ABC, abc } from "../../tooling/testing/tools.js";

const rules = booleanRules();

test("the boolean rules end, and keep the function", () =>
  forAll((random) => {
    const f = randomCircuit(random, undefined, random.below(200));
    const { diagram, done } = normalize(f, rules);
    validate(diagram);
    expect([done, truthTable(diagram)]).toEqual([true, truthTable(f)]);
    expect(rules.flatMap((rule) => [...matches(rule, diagram)])).toEqual([]);
  }));

test
  .skipIf(!hasShared || !ABC)
  .each([
    "aiger/adder.aig",
    "aiger/i2c.aig",
    "aiger/mem_ctrl.aig",
    "bench/c2670.bench",
    "blif/C432.blif",
    "bristol/adder64.txt",
  ])("%s shrinks when some inputs are tied, and ABC finds it equivalent", (file) => {
  const f = readCircuit(readFileSync(`${SHARED}/circuits/${file}`)).diagram;
  const ties = [singleton(ZERO), identity(1), singleton(ONE), identity(1), identity(1)];
  const tied = compose(tensorAll(Array.from({ length: f.arity }, (_, i) => ties[i % 5])), f);
  const { diagram, done } = normalize(tied, rules);
  expect(done).toBe(true);
  expect(generatorCounts(diagram).get("AND")).toBeLessThan(generatorCounts(f).get("AND"));
  expect(
    `${abc("cec a.aig b.aig", { "a.aig": writeCircuit(tied, "aig"), "b.aig": writeCircuit(diagram, "aig") })}`,
  ).toMatch("Networks are equivalent");
});
