import { generator } from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll, type Random } from "../../../tooling/testing/random.js";
import {
  canonicalHash,
  dropDead,
  equivalent,
  hypergraph,
  listingOf,
  singleton,
  spider,
  tensor,
} from "../src/index.js";
import {
  bruteForm,
  glued,
  type Plain,
  plain,
  randomListing,
  randomTermGraph,
  shuffled,
} from "./support.js";

const [f, g] = ["f", "g"].map((name) => generator(name, 1, 1));
const closed = (wires: number, edges: (readonly [number, number, typeof f?])[]): Plain =>
  plain({
    wires,
    boxes: edges.map(([from, to, label = f]) => ({
      generator: label,
      inputs: [from],
      outputs: [to],
    })),
    inputs: [],
    outputs: [],
  });
const range = (n: number) => Array.from({ length: n }, (_, i) => i);
const graph = (n: number, joined: (a: number, b: number) => boolean) =>
  closed(
    n,
    range(n).flatMap((a) =>
      range(n)
        .filter((b) => a !== b && (joined(a, b) || joined(b, a)))
        .map((b) => [a, b] as const),
    ),
  );
const ring = (n: number) =>
  closed(
    n,
    range(n).map((i) => [i, (i + 1) % n]),
  );
/** Each wire has one box of each name coming in and going out, so refinement tells none apart. */
const regular = (random: Random, n: number) =>
  closed(
    n,
    [f, random.pick([f, g])].flatMap((label) =>
      random.order(n).map((to, from) => [from, to, label] as const),
    ),
  );
const hashOf = (l: Plain) => canonicalHash(hypergraph(l));

test.each([
  [
    "small",
    (random) => randomListing(random, { size: 3, sorts: random.pick([[null], [null, "A"]]) }),
  ],
  ["regular", (random) => regular(random, 2 + random.below(4))],
  ["undirected", (random) => graph(5, (a, b) => a < b && random.below(4) === 0)],
])("on %s hypergraphs, hashes and equality are those of brute force", (_, make) => {
  const [byForm, byHash] = [new Map<string, string>(), new Map<string, string>()];
  let last: Plain | undefined;
  forAll((random) => {
    const l = make(random);
    if (l.wires.length > 5) return;
    const [form, hash] = [bruteForm(l), hashOf(l)];
    expect([
      byForm.get(form) ?? hash,
      byHash.get(hash) ?? form,
      hashOf(shuffled(random, l)),
    ]).toEqual([hash, form, hash]);
    byForm.set(form, hash);
    byHash.set(hash, form);
    if (last) expect(equivalent(hypergraph(l), hypergraph(last))).toBe(bruteForm(last) === form);
    last = l;
  }, 400);
});

test("a copy with one end moved, or none, is equivalent just when brute force and the hash say so", () => {
  const verdicts = new Set();
  forAll((random) => {
    const l = random.pick([
      randomListing(random, { sorts: [null] }),
      listingOf(dropDead(hypergraph(randomTermGraph(random)))),
    ]);
    const a = plain(l);
    const b = shuffled(random, a);
    const side = random.pick([
      b.inputs,
      b.outputs,
      ...b.boxes.flatMap((x) => [x.inputs, x.outputs]),
    ]);
    if (side.length > 0) side[random.below(side.length)] = random.below(b.wires.length);
    const formOf = a.wires.length > 5 ? hashOf : bruteForm;
    const verdict = equivalent(hypergraph(a), hypergraph(b));
    expect(verdict).toBe(formOf(a) === formOf(b));
    verdicts.add(verdict);
  }, 2000);
  expect(verdicts.size).toBe(2);
  expect(equivalent(spider(1, 1, "A"), spider(1, 1, "B"))).toBe(false);
  expect(equivalent(singleton(f), singleton(generator("f", 1, ["A"])))).toBe(false);
});

test("unequal components of one size are not taken for an automorphism", () =>
  forAll((random) => {
    // Four hubs in a square. Fixing one fixes its opposite, and leaves the other two in components that only look alike.
    let l = graph(4, (a, b) => b === (a + 1) % 4);
    for (const hub of range(4)) {
      const spokes = range(6).map((w) => ({
        generator: g,
        inputs: [l.wires.length + w],
        outputs: [hub],
      }));
      l = glued(l, random.pick([ring(6), glued(ring(3), ring(3), [])]), []);
      l = { ...l, boxes: [...l.boxes, ...spokes] };
    }
    expect(hashOf(shuffled(random, l))).toBe(hashOf(shuffled(random, l)));
  }, 100));

test("the hash does not depend on the numbering, where components and searches nest", () =>
  forAll((random) => {
    const nested = (depth: number): Plain => {
      if (depth === 0)
        return random.pick([
          regular(random, 1 + random.below(8)),
          ring(6),
          glued(ring(3), ring(3), []),
        ]);
      const kinds = random.list(2, () => nested(depth - 1));
      // A hub reads every wire of each part, and the hubs are joined in a ring. One that runs both ways falls apart in a search.
      const parts = random.list(2 + random.below(3), () => random.pick(kinds));
      const both = graph(parts.length, (a, b) => b === (a + 1) % parts.length);
      let whole = random.pick([ring(parts.length), both]);
      for (const [hub, part] of parts.entries()) {
        const spokes = part.wires.map((_, w) => ({
          generator: generator("spoke", 1, 1, depth),
          inputs: [whole.wires.length + w],
          outputs: [hub],
        }));
        whole = glued(whole, part, []);
        whole = { ...whole, boxes: [...whole.boxes, ...spokes] };
      }
      return whole;
    };
    const l = nested(random.below(3));
    expect(hashOf(shuffled(random, l))).toBe(hashOf(shuffled(random, l)));
  }, 150));

test("graphs that refinement cannot tell apart are told apart", () => {
  const near = (a: number, b: number, steps: string[]) =>
    steps.includes(`${((a >> 2) - (b >> 2)) & 3}${(a - b) & 3}`);
  const rook = graph(16, (a, b) => near(a, b, ["01", "02", "10", "20"]));
  const shrikhande = graph(16, (a, b) => near(a, b, ["01", "10", "11"]));
  forAll((random) => {
    const [a, b, c] = [
      [rook, shrikhande],
      [shrikhande, rook],
      [rook, rook],
    ].map(([x, y]) => hashOf(shuffled(random, glued(x, y, [[0, 0]]))));
    expect([a === b, a === c]).toEqual([true, false]);
  }, 10);
  expect(hashOf(ring(6))).not.toBe(hashOf(glued(ring(3), ring(3), [])));
});

test.each([
  ["a ring", () => ring(20_000)],
  [
    "a torus",
    () =>
      closed(
        10_000,
        range(10_000).flatMap(
          (v) =>
            [
              [v, (v + 100) % 10_000],
              [v, v - (v % 100) + ((v + 1) % 100)],
            ] as const,
        ),
      ),
  ],
  [
    "a tree",
    () =>
      closed(
        2 ** 14 - 1,
        range(2 ** 14 - 2).map((v) => [v >> 1, v + 1]),
      ),
  ],
  [
    "a star",
    () =>
      closed(
        20_000,
        range(19_999).map((v) => [0, v + 1]),
      ),
  ],
  [
    "equal components",
    () =>
      closed(
        21_000,
        range(21_000).map((v) => [v, v - (v % 3) + ((v + 1) % 3)]),
      ),
  ],
  ["a complete graph", () => graph(16, () => true)],
  ["a hypercube", () => graph(256, (a, b) => ((a ^ b) & ((a ^ b) - 1)) === 0)],
])("%s is decided in few steps of search", (name, make) =>
  forAll((random) => {
    const l = make();
    const maxSearch =
      (name === "a complete graph" || name === "a hypercube" ? 1000 : 100) * l.boxes.length;
    expect(equivalent(hypergraph(l), hypergraph(shuffled(random, l)), { maxSearch })).toBe(true);
  }, 1),
);

test("a search past its bound is refused", () =>
  forAll((random) => {
    expectError(
      () => canonicalHash(hypergraph(regular(random, 300)), { maxSearch: 10_000 }),
      "TOO_LARGE",
      "maxSearch",
    );
  }, 1));

test("hashes are stable: never change these", () => {
  const tree = closed(
    7,
    range(6).map((v) => [v >> 1, v + 1]),
  );
  const all = [
    tensor(spider(1, 2, "A"), spider(0, 0)),
    hypergraph(glued(ring(4), tree, [])),
    hypergraph(graph(6, (a, b) => b === (a + 1) % 6 || b === a + 3)),
  ];
  expect(all.map((h) => canonicalHash(h).slice(0, 16))).toMatchInlineSnapshot(`
    [
      "a8d03ad193f97135",
      "726368fa27671038",
      "1907d3bb9ceedd66",
    ]
  `);
});
