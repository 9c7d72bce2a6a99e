// What the compositions and the functor work on. Lists of numbers only: no library makes these.
import type { Box, CountedListing } from "../protocol.js";
import { randomWords } from "../random.js";
import { range } from "./families.js";

/** For a boundary of n ports: which of the first layer's n/2 wires, and which of the second's, meet at each port. */
type Merging = (n: number) => readonly [first: number[], second: number[]];

export const MERGINGS = {
  // Every four ports join two wires of one layer to two of the other.
  "small-classes": (n) => [
    range(n).map((p) => p >> 1),
    range(n).map((p) => (2 * (p >> 2) + (p & 1)) % (n / 2)),
  ],
  // Each wire meets two neighbours in the other layer, all the way round.
  "one-class": (n) => [range(n).map((p) => p >> 1), range(n).map((p) => ((p + 1) % n) >> 1)],
  random: (n) => {
    const wires = Array.from(randomWords(2 * n), (word) => Math.floor((word / 2 ** 32) * (n / 2)));
    return [wires.slice(0, n), wires.slice(n)];
  },
} satisfies Record<string, Merging>;

/** n/2 ANDs side by side, and n/2 COPYs. Each layer also has an isolated wire, which must survive. */
export function layers(n: number, merging: Merging): [CountedListing, CountedListing] {
  const [first, second] = merging(n);
  const wires = n + n / 2 + 1;
  const inner = (i: number): number => n + i;
  return [
    {
      wires,
      inputs: range(n),
      outputs: first.map(inner),
      boxes: range(n / 2).map((i): Box => ["AND", [2 * i, 2 * i + 1], [inner(i)]]),
    },
    {
      wires,
      inputs: second.map(inner),
      outputs: range(n),
      boxes: range(n / 2).map((i): Box => ["COPY", [inner(i)], [2 * i, 2 * i + 1]]),
    },
  ];
}

/** The De Morgan dual: XOR becomes XNOR, and AND becomes OR. Adapters get the images in this order. */
export const DUALS: Readonly<Record<string, CountedListing>> = {
  XOR: {
    wires: 4,
    inputs: [0, 1],
    outputs: [3],
    boxes: [
      ["XOR", [0, 1], [2]],
      ["NOT", [2], [3]],
    ],
  },
  AND: {
    wires: 6,
    inputs: [0, 1],
    outputs: [5],
    boxes: [
      ["NOT", [0], [2]],
      ["NOT", [1], [3]],
      ["AND", [2, 3], [4]],
      ["NOT", [4], [5]],
    ],
  },
};
