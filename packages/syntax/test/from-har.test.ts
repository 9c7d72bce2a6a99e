import { generatorsOf, type Har } from "@harpstring/har";
import { expect, test } from "vitest";
import { forAll, Random } from "../../../tooling/testing/random.js";
import {
  expectEquivalent,
  randomDiagram,
  shuffled,
  signatureOf,
} from "../../har/test/support/diagrams.js";
import { fromHar, parseTerm, printTerm, toHar } from "../src/index.js";
import { widthOf } from "./width.js";

const signature = signatureOf({
  f: [1, 1],
  m: [2, 1],
  n: [1, 2],
  u: [0, 1],
  v: [1, 0],
  e: [0, 1],
  cup: [0, 2],
  cap: [2, 0],
  t: [3, 1],
});

function expectRoundTrips(f: Har): string {
  const t = fromHar(f);
  const text = printTerm(t);
  expectEquivalent(toHar(t), f);
  expectEquivalent(toHar(parseTerm(text, generatorsOf(f))), f);
  return text;
}

test("a diagram survives the trip through a term and its text", () =>
  forAll((random) => expectRoundTrips(randomDiagram(random, { boxes: random.below(25) })), 400));

test("a deep, wide diagram does too, in text that grows linearly", () => {
  const random = new Random(3);
  const lengths = [3000, 12_000].map(
    (boxes) =>
      expectRoundTrips(randomDiagram(random, { dom: boxes / 4, boxes, signature })).length / boxes,
  );
  expect(Math.max(...lengths)).toBeLessThan(100);
  expectRoundTrips(
    randomDiagram(random, { dom: Array(2000).fill("A"), boxes: 5000, sorts: ["A", null] }),
  );
});

test.each([
  "id0",
  "id * id",
  "sw",
  "sw * id * sw[2, 0, 1]",
  "f ; f",
  "f * n ; sw * id ; m * id ; sw",
  "n * n ; id * sw * id ; m * m",
  "n * id ; id * m",
  "id * v * id ; m",
  "u * id ; m",
  "id * u ; m",
  "f * u ; m",
  "u ; f ; id * e ; m ; f ; id * e ; m",
  "u * e",
  "e * u ; m",
  "cup * id ; id * cap",
  "id * cup ; cap * id",
  "n ; id * u * id ; t",
  "u * id * e * id ; m * m",
])("%s comes back as it was written", (text) =>
  forAll(
    (random) =>
      expect(printTerm(fromHar(shuffled(random, toHar(parseTerm(text, signature)))))).toBe(text),
    10,
  ),
);

test.each([
  "f ; id * u ; m",
  "u * f ; m",
  "id * (u ; f ; f) ; m",
  "id * (cup ; v * id) ; m",
  "id * (u ; n ; m) ; m",
  "id * (u ; v)",
  "n ; id * (id * u ; cap)",
  "n ; id * v",
])("%s, repeated, is no wider after a round trip", (step) => {
  for (const times of [20, 3000]) {
    for (const end of ["id", "v"]) {
      const written = parseTerm(["e", ...Array(times).fill(step), end].join(" ; "), signature);
      const f = shuffled(new Random(times), toHar(written));
      expectRoundTrips(f);
      expect(widthOf(fromHar(f))).toBeLessThanOrEqual(widthOf(written));
    }
  }
});

test("a term with one box a layer also starts its sources late", () => {
  const text = ["id[600]", ...Array(600).fill("id[599] * (id * u ; m)")].join(" ; ");
  const f = shuffled(new Random(1), toHar(parseTerm(text, signature)));
  expectRoundTrips(f);
  expect(widthOf(fromHar(f))).toBe(601);
});

test("a long random term is at most twice as wide after a round trip", () =>
  forAll((random) => {
    const layers = ["id"];
    for (let width = 1; layers.length < 3000; ) {
      const g = signature[random.below(signature.length)];
      const rest = width - g.arity;
      if (rest < 0 || rest + g.coarity > 4) continue;
      const before = random.below(rest + 1);
      layers.push(`id[${before}] * ${g.name} * id[${rest - before}]`);
      width = rest + g.coarity;
    }
    const f = toHar(parseTerm(layers.join(" ; "), signature));
    expect(widthOf(fromHar(f))).toBeLessThanOrEqual(8);
  }, 10));

test("a snake stays narrow, even where no input says which end to start from", () => {
  for (const [start, most] of [
    ["id", 3],
    ["e", 6],
  ] as const) {
    const f = toHar(
      parseTerm([start, ...Array(500).fill("id * cup ; cap * id")].join(" ; "), signature),
    );
    expect(widthOf(fromHar(shuffled(new Random(1), f)))).toBeLessThanOrEqual(most);
  }
});
