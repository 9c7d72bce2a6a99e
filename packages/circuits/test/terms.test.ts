import { fromHar } from "@harpstring/syntax";
import { expect, test } from "vitest";
import { widthOf } from "../../syntax/test/width.js";
import { multiplier } from "../src/index.js";

// Row by row, it needs its two operands and a running sum. Level by level, all n² products are alive at once.
test.each([8, 16, 64])("the term of a multiplier of %i bits has at most four wires a bit", (n) => {
  expect(widthOf(fromHar(multiplier(n)))).toBeLessThanOrEqual(4 * n);
});
