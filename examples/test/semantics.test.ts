import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

// By Bayes' rule, over the four cases of bug and outage.
const red = (bug, othersRed) =>
  (bug ? 0.2 : 0.8) *
  (0.95 * (bug ? 0.9 : 0.02) * othersRed[0] + 0.05 * (bug ? 0.99 : 0.7) * othersRed[1]);
const chance = (othersRed) =>
  (red(1, othersRed) / (red(0, othersRed) + red(1, othersRed))).toFixed(3);

test.each([
  ["fit", "a = 3.0, k = 0.8, c = 1.0\n"],
  [
    "inference",
    `A bug, if our build is red: ${chance([1, 1])}\nIf the others are red too: ${chance([0.1, 0.8])}\n`,
  ],
  ["teleport", "shape 2 × 2 × 2 × 2\nteleported: true\n"],
])("%s prints the right answer, and the manual shows it as it is", (name, expected) => {
  const file = `src/${name}/main.ts`;
  expect(execFileSync(process.execPath, ["--import", "tsx", file], { encoding: "utf8" })).toBe(
    expected,
  );
  const manual = readFileSync("../docs/semantics-examples.md", "utf8");
  expect(manual).toContain(readFileSync(file, "utf8").replaceAll('"@harpstring/', '"harpstring/'));
  expect(manual).toContain(expected);
});
