import * as har from "@harpstring/har";
import { expect, test } from "vitest";
import { forAll, Random } from "../../../tooling/testing/random.js";
import { expectEquivalent } from "../../har/test/support/diagrams.js";
import { foldTerm, perm } from "../src/index.js";

test("a category without permutations gets each one as symmetries", () =>
  forAll((random) => {
    const order = random.order(random.below(40));
    const dom = order.map(() => random.pick(["A", "B", null]));
    const category = { ...har, permutation: undefined };
    expectEquivalent(foldTerm(perm(order, dom), category), har.permutation(order, dom));
  }));

test("the widths of those operations add up to O(n log² n)", () => {
  const n = 2 ** 13;
  let total = 0;
  const counted = (width: number) => {
    total += width;
    return width;
  };
  foldTerm<number>(perm(new Random(1).order(n)), {
    singleton: () => expect.unreachable(),
    identity: counted,
    symmetry: (a: number, b: number) => counted(a + b),
    compose: (f) => counted(f),
    tensor: (f, g) => counted(f + g),
  });
  expect(total).toBeLessThan(3 * n * 13 ** 2);
});
