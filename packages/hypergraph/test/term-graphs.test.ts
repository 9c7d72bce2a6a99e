import * as har from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import { randomDiagramWithData } from "../../har/test/support/diagrams.js";
import * as H from "../src/index.js";
import { randomListing, randomTermGraph, shuffled, TERMS, valuesOf } from "./support.js";

const spiders = (shapes: number[][]) =>
  [null, "A"].flatMap((sort) =>
    shapes.map(([n, m]) =>
      har.generator("spider", Array(n).fill(sort), Array(m).fill(sort), [n, m, sort]),
    ),
  );
const FAN_OUT = spiders([
  [1, 2],
  [1, 0],
]);
const ALL = [
  ...FAN_OUT,
  ...spiders([
    [2, 1],
    [0, 1],
  ]),
];

test("each property is what its definition says, and its counterexample is one", () =>
  forAll((random) => {
    const l = random.pick([
      randomListing(random, { size: 3 }),
      shuffled(random, randomTermGraph(random)),
    ]);
    const h = H.hypergraph(l);
    const ends = (w: number, side: string, other: string) =>
      [...l.boxes.flatMap((box) => box[side]), ...l[other]].filter((x) => x === w).length;
    const count = {
      writers: (w) => ends(w, "outputs", "inputs"),
      readers: (w) => ends(w, "inputs", "outputs"),
    };
    const feeds = (a, b) => a.outputs.some((w) => b.inputs.includes(w));
    let onPaths = l.boxes;
    for (const _ of l.boxes) onPaths = onPaths.filter((b) => onPaths.some((a) => feeds(a, b)));
    const once = (fault: string) => l.wires.every((_, w) => count[fault](w) === 1);
    const acyclic = onPaths.length === 0;
    expect([H.isMonogamous(h), H.isAcyclic(h), H.isTermGraph(h)]).toEqual([
      once("writers") && once("readers"),
      acyclic,
      acyclic && once("writers"),
    ]);
    for (const property of ["monogamous", "acyclic", "term graph"] as const) {
      const found = H.counterexample(h, property);
      if (found?.fault === "cycle")
        expect(found.boxes.every((b, i) => feeds(l.boxes[found.boxes.at(i - 1)], l.boxes[b]))).toBe(
          true,
        );
      else if (found) expect(count[found.fault](found.wire)).not.toBe(1);
    }
  }, 400));

test("fuse undoes unfuse, which takes only the spiders that it needs", () =>
  forAll((random) => {
    for (const [l, given] of [
      [randomListing(random, { size: 6 }), ALL],
      [shuffled(random, randomTermGraph(random)), FAN_OUT],
    ] as const) {
      const f = H.unfuse(H.hypergraph(l), given);
      har.validate(f);
      const { hypergraph, origin } = H.fuse(f, given, { track: true });
      expect(H.equivalent(hypergraph, H.hypergraph(l))).toBe(true);
      const { boxes } = H.listingOf(hypergraph);
      expect(Array.from(origin.boxes, (node) => har.viewOf(f).box(node).generator)).toEqual(
        boxes.map((box) => box.generator),
      );
    }
    const f = randomDiagramWithData(random);
    expect(har.equivalent(H.unfuse(H.fuse(f)), f)).toBe(true);
  }));

test("fusing is the functor that takes each chosen generator to a spider, and no other", () =>
  forAll((random) => {
    const f = H.unfuse(H.hypergraph(randomListing(random, { size: 6 })), ALL);
    const chosen = ALL.filter(() => random.below(2) === 0);
    const asSpider = (g) =>
      chosen.includes(g) ? H.spider(...(g.data as [number, number, string])) : undefined;
    expect(H.equivalent(H.fuse(f, chosen), H.substitute(H.fuse(f), asSpider))).toBe(true);
  }));

test("a missing spider, or one of two sorts, is named", () => {
  expectError(() => H.unfuse(H.spider(2, 1), FAN_OUT), "NOT_MONOGAMOUS", "2 → 1");
  expectError(() => H.unfuse(H.trace(H.singleton(TERMS[1]), 1), FAN_OUT), "CYCLIC", '"f"');
  const cast = har.generator("cast", ["A"], 1);
  expectError(() => H.fuse(har.singleton(cast), [cast]), "TYPE_MISMATCH", '"cast"');
  expectError(() => H.share(H.spider(2, 1)), "NOT_TERM_GRAPH", "wire 0");
});

const textsOf = (l: har.Listing) =>
  valuesOf(l, ["x", "y"], (g, operands, port) => `${g.name}${port}(${operands})`);

test("sharing leaves one wire for each term, and dropping only those that the outputs need", () =>
  forAll((random) => {
    const l = shuffled(random, randomTermGraph(random));
    const before = textsOf(l);
    const results = l.outputs.map((w) => before[w]);
    const { hypergraph, origin } = H.share(H.hypergraph(l), { track: true });
    const shared = H.listingOf(hypergraph);
    const after = textsOf(shared);
    expect(after.toSorted()).toEqual([...new Set(before)].sort());
    expect([
      shared.outputs.map((w) => after[w]),
      Array.from(origin.wires, (w) => before[w]),
    ]).toEqual([results, after]);

    const live = H.share(H.hypergraph(l), { dropDead: true });
    const isNeeded = (box) =>
      box.outputs.some((w) => results.some((text) => text.includes(after[w])));
    expect(live.generatorCount).toBe(shared.boxes.filter(isNeeded).length);
    expect(H.equivalent(H.share(H.dropDead(H.hypergraph(l))), live)).toBe(true);
  }));

test("two tosses of a coin stay two, and so does what reads them", () => {
  const [coin, f] = TERMS;
  const h = H.build(0, (b) => [0, 1, 2].map(() => b.apply(f, b.apply(coin))[0]).slice(1));
  const counts = (options) => [...H.generatorCounts(H.share(h, options)).values()];
  expect([
    counts({}),
    counts({ impure: [coin] }),
    counts({ impure: [coin], dropDead: true }),
  ]).toEqual([
    [1, 1],
    [3, 3],
    [3, 2],
  ]);
});
