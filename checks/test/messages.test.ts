// Every exported function, given things that are wrong in the usual ways.
import { AND, halfAdder } from "@harpstring/circuits";
import { expect, test } from "vitest";
import { LIBRARIES } from "../workspace.js";

const f = halfAdder();
const JUNK = [{ x: 1 }, [{ x: 1 }], [{ x: 1 }, { x: 1 }], Promise.resolve()];
const options = (x) => ({
  format: x,
  maxNodes: x,
  threads: x,
  theme: x,
  node: x,
  patterns: x,
  seed: x,
  exhaustiveUpTo: x,
  maxSteps: x,
  inputNames: [x],
});
const argumentLists = JUNK.flatMap((x) =>
  [[], [f], [f, f], [AND], [2], [2, 2], ["f"], ["f", 1], [new Uint8Array(4)], [f, []]].flatMap(
    (good) => [
      [...good, x, x],
      [...good, options(x)],
    ],
  ),
);

test.each(LIBRARIES)("no message of %s shows an object as [object Object]", async (library) => {
  const exported = Object.entries(await import(`@harpstring/${library}`));
  const messages = new Set<string>();
  for (const [name, value] of exported) {
    if (typeof value !== "function" || name === "HarpstringError") continue;
    for (const list of argumentLists) {
      try {
        await value(...list);
      } catch (error) {
        messages.add(`${name}: ${error.message}`);
      }
    }
  }
  expect(messages.size).toBeGreaterThan(5);
  expect([...messages].filter((message) => message.includes("[object "))).toEqual([]);
});
