import { readdirSync, readFileSync } from "node:fs";
import * as har from "@harpstring/har";
import { generator } from "@harpstring/har";
import {
  build,
  cap,
  compose,
  cup,
  dagger,
  fuse,
  hypergraph,
  listingOf,
  singleton,
  spider,
  tensor,
  unfuse,
} from "@harpstring/hypergraph";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { hasShared, SHARED } from "../../../tooling/testing/outside.js";
import { forAll, Random } from "../../../tooling/testing/random.js";
import { plain, randomListing, shuffled } from "../../hypergraph/test/support.js";
import { Network } from "../src/contraction/network.js";
import { eliminate } from "../src/contraction/order/elimination.js";
import { followFlow } from "../src/contraction/order/flow.js";
import { multiplyPairs } from "../src/contraction/order/pairs.js";
import { Pool } from "../src/contraction/order/pool.js";
import { rotate } from "../src/contraction/order/rotations.js";
import { run } from "../src/contraction/run.js";
import { scheduleOf } from "../src/contraction/schedule.js";
import { arithmeticOf } from "../src/contraction/semirings.js";
import { contract, planContraction } from "../src/index.js";

// An entry is a list of one number, or two.
const logarithms = { zero: [-Infinity], one: [0], times: ([a], [b]) => [a + b] };
const SEMIRINGS = {
  real: {
    zero: [0],
    one: [1],
    plus: ([a], [b]) => [a + b],
    times: ([a], [b]) => [a * b],
    values: [-2, -1, 0, 1, 2, 3],
  },
  complex: {
    zero: [0, 0],
    one: [1, 0],
    plus: ([a, b], [c, d]) => [a + c, b + d],
    times: ([a, b], [c, d]) => [a * c - b * d, a * d + b * c],
    values: [-2, -1, 0, 1, 2],
  },
  boolean: {
    zero: [0],
    one: [1],
    plus: ([a], [b]) => [a | b],
    times: ([a], [b]) => [a & b],
    values: [0, 1, 1],
  },
  "max-plus": {
    ...logarithms,
    plus: ([a], [b]) => [Math.max(a, b)],
    values: [-Infinity, -3, -1, 0, 2, 5],
  },
  log: {
    ...logarithms,
    plus: ([a], [b]) => [Math.log(Math.exp(a) + Math.exp(b))],
    values: [-Infinity, -3, -1, 0, 2],
  },
};
const NAMES = Object.keys(SEMIRINGS);
const product = (numbers) => numbers.reduce((a, b) => a * b, 1);
const rounded = (data) => Array.from(data, (x: number) => Number(x.toFixed(6)) + 0);

function randomTensors(random, dimension, semiring) {
  const known = new Map();
  const { one, values } = SEMIRINGS[semiring];
  const sorts = (ob) => (typeof ob === "number" ? Array(ob).fill(null) : ob);
  return (g) => {
    const key = JSON.stringify([g.name, g.data]);
    const entries = product([...sorts(g.dom), ...sorts(g.cod)].map(dimension));
    if (!known.has(key))
      known.set(
        key,
        random.list(one.length * entries, () => random.pick(values)),
      );
    return known.get(key);
  };
}

/** The sum over every value of every wire. */
function bruteForce({ wires, boxes, inputs, outputs }, dimension, tensors, semiring) {
  const { zero, one, plus, times } = SEMIRINGS[semiring];
  const dimensions = wires.map(dimension);
  const shape = [...inputs, ...outputs].map((w) => dimensions[w]);
  const result = Array(product(shape)).fill(zero);
  for (let n = 0; n < product(dimensions); n++) {
    const values = dimensions.map((d, w) => Math.floor(n / product(dimensions.slice(0, w))) % d);
    const place = (part) =>
      [...part.inputs, ...part.outputs].reduce((at, w) => at * dimensions[w] + values[w], 0);
    const entries = boxes.map((box) =>
      one.map((_, i) => tensors(box.generator)[place(box) * one.length + i]),
    );
    result[place({ inputs, outputs })] = plus(
      result[place({ inputs, outputs })],
      entries.reduce(times, one),
    );
  }
  return { shape, data: rounded(result.flat()) };
}

function randomCase(random, semiring, size, choices) {
  const sizes = { A: random.pick(choices), null: random.pick(choices) };
  const dimension = (sort) => sizes[sort];
  const listing = randomListing(random, { size });
  const tensors = randomTensors(random, dimension, semiring);
  const expected =
    product(listing.wires.map(dimension)) > 3000
      ? null
      : bruteForce(listing, dimension, tensors, semiring);
  return { listing, dimension, tensors, expected };
}

test.each(NAMES)("over %s, contraction is the sum over all indices", (semiring) =>
  forAll((random) => {
    const { listing, dimension, tensors, expected } = randomCase(
      random,
      semiring,
      7,
      [0, 1, 2, 2, 2, 2, 3, 3, 3, 5],
    );
    if (!expected) return;
    const { shape, data } = contract(hypergraph(shuffled(random, listing)), {
      dimension,
      tensors,
      semiring,
    });
    expect({ shape, data: rounded(data) }).toEqual(expected);
  }, 300),
);

test.each([
  ["fill", (pool) => eliminate(pool, "fill", () => 1)],
  ["pairs", (pool) => multiplyPairs(pool, ({ entries }) => -entries)],
  ["flow", (pool) => followFlow(pool, true)],
  ["flow backwards", (pool) => followFlow(pool, false)],
])(
  "the order by %s is right too, before and after rotations, which never cost more",
  (_, heuristic) =>
    forAll((random) => {
      const { listing, dimension, tensors, expected } = randomCase(
        random,
        "real",
        10,
        [1, 2, 2, 3],
      );
      if (!expected) return;
      const network = new Network(hypergraph(listing).layout, dimension);
      const pool = new Pool(network, Infinity);
      heuristic(pool);
      const root = pool.finish();
      const before = scheduleOf(network, root);
      rotate(network, root);
      const after = scheduleOf(network, root);
      expect(after.cost).toBeLessThanOrEqual(before.cost);
      for (const schedule of [before, after])
        expect(
          rounded(
            run(network, schedule, arithmeticOf("real"), network.layout.generators.map(tensors)),
          ),
        ).toEqual(expected.data);
    }),
);

test.each(NAMES)("over %s, batched products of every shape are right", (semiring) => {
  const check = (random, sizes) => {
    const wires = ["i", "m", "k", "n"];
    const dimension = (sort) => sizes[wires.indexOf(sort)];
    const box = (name, axes) => ({
      generator: generator(
        name,
        axes.map((w) => wires[w]),
        0,
      ),
      inputs: axes,
      outputs: [],
    });
    const mixed = (axes) => random.order(3).map((i) => axes[i]);
    const listing = {
      wires,
      boxes: [box("a", mixed([0, 1, 2])), box("b", mixed([0, 2, 3]))],
      inputs: [],
      outputs: mixed([0, 1, 3]),
    };
    const tensors = randomTensors(random, dimension, semiring);
    expect(rounded(contract(hypergraph(listing), { dimension, tensors, semiring }).data)).toEqual(
      bruteForce(listing, dimension, tensors, semiring).data,
    );
  };
  forAll(
    (random) =>
      check(
        random,
        random.list(4, (i) => 1 + random.below(i === 0 ? 3 : 11)),
      ),
    60,
  );
  // So deep that the columns are packed in several blocks.
  if (semiring === "complex" || semiring === "max-plus") check(new Random(1), [1, 6, 5000, 6]);
});

test("a diagram means the same with its spiders spelled out, as a Har", () =>
  forAll((random) => {
    const spiders = [
      [1, 2],
      [1, 0],
      [2, 1],
      [0, 1],
    ].map(([n, m]) => generator("spider", n, m, [n, m]));
    const h = hypergraph(randomListing(random, { sorts: [null], size: 6 }));
    const tensors = randomTensors(random, () => 2, "real");
    const spider = (g) => (g.arity + g.coarity === 1 ? [1, 1] : [1, 0, 0, 0, 0, 0, 0, 1]);
    expect(
      rounded(contract(unfuse(h, spiders), { dimension: 2, tensors: { spider, f: tensors } }).data),
    ).toEqual(rounded(contract(h, { dimension: 2, tensors }).data));
  }));

test("a closed loop is its dimension, and wires take no multiplication", () => {
  expect([...contract(compose(cup(1), cap(1)), { dimension: 7, tensors: {} }).data]).toEqual([7]);
  expect([...contract(har.identity(0), { dimension: 7, tensors: {} }).data]).toEqual([1]);
  expect(planContraction(tensor(spider(2, 3), cup(1)), { dimension: 3 }).multiplications).toBe(0);
});

const [m, v] = [generator("m", 1, 1), generator("v", 0, 1)];

test("a plan lists its steps, and runs again on other tensors, or on a result", () => {
  const f = har.composeAll([v, m, m].map(har.singleton));
  const plan = planContraction(f, { dimension: 2 });
  expect(plan.steps()).toEqual([
    { boxes: [0, 2], steps: [], summed: [1], wires: [3], entries: 2, multiplications: 4 },
    { boxes: [4], steps: [0], summed: [3], wires: [5], entries: 2, multiplications: 4 },
  ]);
  expect([...plan.run({ v: [1, 0], m: [1, 1, 1, 0] }).data]).toEqual([2, 1]);
  const square = contract(har.composeAll([m, m].map(har.singleton)), {
    dimension: 2,
    tensors: { m: [1, 1, 1, 0] },
  });
  expect([...plan.run({ v: [1, 0], m: square }).data]).toEqual([5, 3]);
});

function grid(n: number) {
  const boxes = Array.from({ length: n * n }, (_, w) =>
    [w % n === n - 1 ? [] : [w + 1], w + n < n * n ? [w + n] : []]
      .flat()
      .map((to) => ({ generator: m, inputs: [w], outputs: [to] })),
  );
  return hypergraph({ wires: n * n, boxes: boxes.flat(), inputs: [], outputs: [] });
}

test("the independent sets of a 12 by 12 grid are counted", () => {
  // By a transfer matrix, row by row.
  const rows = [...Array(2 ** 12).keys()].filter((row) => (row & (row << 1)) === 0);
  let ways = rows.map(() => 1);
  for (let i = 1; i < 12; i++)
    ways = rows.map((a) => rows.reduce((sum, b, k) => (a & b ? sum : sum + ways[k]), 0));
  const [count] = contract(grid(12), { dimension: 2, tensors: { m: [1, 1, 1, 0] } }).data;
  expect(count / ways.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
});

test("a circuit fits in a few state vectors however it is numbered, fused or mirrored", () => {
  const [qubits, random] = [20, new Random(5)];
  const [copy, cx] = [generator("copy", 1, 2), generator("cx", 2, 1)];
  const f = har.build(0, (b) => {
    const wires = random.list(qubits, () => b.apply(v)[0]);
    for (let gate = 0; gate < 400; gate++) {
      const [i, j] = random.order(qubits);
      const [control, kept] = b.apply(copy, [wires[i]]);
      [wires[j]] = b.apply(cx, [control, wires[j]]);
      [wires[i]] = b.apply(m, [kept]);
    }
    return wires;
  });
  const mixed = hypergraph(shuffled(random, plain(listingOf(fuse(f)))));
  for (const form of [mixed, dagger(mixed), fuse(har.canonicalForm(f), [copy])])
    expect(planContraction(form, { dimension: 2 }).bytes).toBeLessThan(6 * 8 * 2 ** qubits);
});

test("a plan that needs too much memory is refused with its size, and no tensor is asked for", () => {
  const tensors = () => expect.fail("a tensor was asked for");
  expectError(
    () => contract(grid(40), { dimension: 2, tensors }),
    "TOO_LARGE",
    /takes \d+ bytes|over 2\^/,
    "maxBytes",
  );
  expectError(() => contract(grid(100), { dimension: 2, tensors }), "TOO_LARGE", "2^64");
  expectError(
    () => contract(spider(30, 30), { dimension: 2, tensors }),
    "TOO_LARGE",
    "The result alone",
  );
  const { bytes } = planContraction(grid(6), { dimension: 2 });
  expect(planContraction(grid(6), { dimension: 2, maxBytes: bytes }).bytes).toBe(bytes);
  expectError(
    () => contract(grid(6), { dimension: 2, tensors, maxBytes: 300 }),
    "TOO_LARGE",
    "300 bytes",
  );
});

test.each([
  [
    { tensors: { m: [1, 2, 3] } },
    "SHAPE_MISMATCH",
    /"m" must have shape \[2, 2\].* has shape \[3\]/,
  ],
  [
    { tensors: { m: { shape: [4, 1], data: [1, 2, 3, 4] } } },
    "SHAPE_MISMATCH",
    /\[2, 2\].*\[4, 1\]/,
  ],
  [{ semiring: "complex" }, "SHAPE_MISMATCH", "8 numbers, two an entry"],
  [{ tensors: {} }, "UNKNOWN_NAME", '"m"'],
  [
    {
      tensors: {
        m: [
          [1, 2],
          [3, 4],
        ],
      },
    },
    "INVALID_ARGUMENT",
    "flat array",
  ],
  [{ tensors: { m: [1, 2, "3", 4] } }, "INVALID_ARGUMENT", "place 2"],
  [{ semiring: "boolean" }, "INVALID_ARGUMENT", "0 or 1"],
  [{ semiring: "max-plus", tensors: { m: [0, 0, Infinity, 0] } }, "INVALID_ARGUMENT", "finite"],
  [{ semiring: "tropical" }, "INVALID_ARGUMENT", "max-plus"],
  [{ dimension: () => undefined }, "INVALID_ARGUMENT", "plain wires"],
  [{ dimension: 1.5 }, "INVALID_ARGUMENT", "whole number"],
])("%j is refused", (options, code, part) => {
  expectError(
    () => contract(singleton(m), { dimension: 2, tensors: { m: [1, 2, 3, 4] }, ...options }),
    code,
    part,
  );
});

test("a long hidden Markov chain takes linear work, and logarithms do not underflow", () => {
  const [n, random] = [100_000, new Random(3)];
  const step = [0.8, 0.1, 0.1, 0.3, 0.4, 0.3, 0.2, 0.2, 0.6];
  const emission = [
    [0.9, 0.5, 0.2],
    [0.1, 0.5, 0.8],
  ];
  const seen = random.list(n, () => random.below(2));
  const chain = build(0, (b) => {
    let state = b.apply(v);
    for (const symbol of seen) {
      state = b.apply(m, state);
      b.apply(generator("see", 1, 0, symbol), state);
    }
    return [];
  });
  // The forward algorithm, scaled at each step.
  let [belief, expected] = [[1, 0, 0], 0];
  for (const symbol of seen) {
    const next = belief.map(
      (_, j) => belief.reduce((sum, p, i) => sum + p * step[3 * i + j], 0) * emission[symbol][j],
    );
    const total = next[0] + next[1] + next[2];
    [belief, expected] = [next.map((p) => p / total), expected + Math.log(total)];
  }
  const plan = planContraction(chain, { dimension: 3, semiring: "log" });
  expect(plan.multiplications).toBeLessThan(20 * n);
  const logs = (numbers) => numbers.map(Math.log);
  const { data } = plan.run({
    v: logs([1, 0, 0]),
    m: logs(step),
    see: (g) => logs(emission[g.data]),
  });
  expect(data[0] / expected).toBeCloseTo(1, 10);
});

test("one wire may have very many boxes", () => {
  const star = build(1, (b, x) => {
    for (let i = 0; i < 50_000; i++) b.apply(generator("v", 1, 0), b.apply(m, x));
    return [];
  });
  const { data } = contract(star, {
    dimension: 2,
    semiring: "max-plus",
    tensors: { m: [0, 1, 2, 3], v: [5, 0] },
  });
  expect([...data]).toEqual([250_000, 350_000]);
});

test.skipIf(!hasShared)("every query of the shared Bayesian networks is right", () => {
  const files = readdirSync(`${SHARED}/networks`).filter((name) => name.endsWith(".json"));
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) {
    const { variables, queries } = JSON.parse(readFileSync(`${SHARED}/networks/${file}`, "utf8"));
    const wires = variables.map(({ states }) => `${states}`);
    const box = (name, inputs, outputs, data) => ({
      generator: generator(
        name,
        inputs.map((w) => wires[w]),
        outputs.map((w) => wires[w]),
        data,
      ),
      inputs,
      outputs,
    });
    const tensors = {
      table: (g) => variables[g.data].table,
      is: ({ data: [w, state] }) =>
        Array.from({ length: variables[w].states }, (_, s) => Number(s === state)),
    };
    for (const { variable, evidence, joint } of queries) {
      const boxes = [
        ...variables.map(({ parents }, w) => box("table", parents, [w], w)),
        ...evidence.map((fact) => box("is", [fact[0]], [], fact)),
      ];
      const { data } = contract(hypergraph({ wires, boxes, inputs: [], outputs: [variable] }), {
        dimension: Number,
        tensors,
      });
      expect(data.length).toBe(joint.length);
      for (const [s, p] of joint.entries())
        expect(Math.abs(data[s] - p)).toBeLessThanOrEqual(1e-9 * p);
    }
  }
});
