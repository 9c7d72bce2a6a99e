import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  adder,
  buildCircuit,
  measure,
  multiplier,
  readCircuit,
  writeCircuit,
} from "@harpstring/circuits";
import { generator, generatorCounts, serialize, validate } from "@harpstring/har";
import { expect, test } from "vitest";
import { hasShared, SHARED } from "../../../tooling/testing/outside.js";
import { ABC, abc } from "../../../tooling/testing/tools.js";
import { optimize, prove } from "../src/index.js";
import { entryOf, Table } from "../src/passes/table.js";
import { forAllAsync, randomLogic, tablesOf } from "./support.js";

const PRICES = { aiger: [1, 3], gates: [1, 1], ands: [1, 0] } as const;
const COSTS = ["aiger", "gates", "ands"] as const;
const throughAiger = (circuit) => readCircuit(writeCircuit(circuit, "aig"));

test.each(COSTS)(
  "under the cost %s, the truth tables stay, and the cost never rises",
  async (cost) => {
    const price = ({ ands, xors }) => PRICES[cost][0] * ands + PRICES[cost][1] * xors;
    await forAllAsync(async (random) => {
      const given = randomLogic(random, random.below(13), random.below(200), 1 + random.below(12));
      const f = random.pick([given, throughAiger(given).diagram]);
      const { circuit, before, after } = await optimize(f, { cost });
      validate(circuit.diagram);
      expect(tablesOf(circuit.diagram)).toEqual(tablesOf(f));
      const counts = generatorCounts(circuit.diagram);
      expect(after).toMatchObject({ ands: counts.get("AND") ?? 0, xors: counts.get("XOR") ?? 0 });
      expect(price(after)).toBeLessThanOrEqual(price(before));
    }, 150);
  },
);

test("the table has the formula lengths that Knuth counts for four variables", () => {
  const table = new Table();
  for (const _ of table.fill([1, 1]));
  const counts: number[] = [];
  for (let f = 0; f < 2 ** 16; f++)
    counts[table.cost[entryOf(f)]] = (counts[table.cost[entryOf(f)]] ?? 0) + 1;
  expect(counts).toEqual([10, 60, 456, 2474, 10624, 24184, 24640, 3088]);
});

test("it finds the known best adders, even from ANDs alone", async () => {
  const f = throughAiger(adder(16));
  const [aiger, gates, ands] = (await Promise.all(COSTS.map((cost) => optimize(f, { cost })))).map(
    ({ after }) => after,
  );
  expect([aiger.ands, gates.ands + gates.xors, ands.ands]).toEqual([7 * 16, 5 * 16, 16]);
  expect(measure(adder(1))).toEqual({ ands: 2, xors: 3, gateDepth: 3, andDepth: 1 });
});

test("nodes that only the solver shows equal are merged", async () => {
  const f = buildCircuit(24, (b, xs) => {
    const order = xs.map((_, i) => xs[(7 * i) % 24]);
    return [xs, order].map((list) => list.reduce((x, y) => b.and(x, y)));
  });
  expect((await optimize(f)).after.ands).toBe(23);
});

test("opaque boxes stay, and the result can be proved", () =>
  forAllAsync(async (random) => {
    const f = randomLogic(random, 5, 80, 3, [generator("mix", 2, 2)]);
    const { diagram } = (await optimize(f, { cost: random.pick(COSTS) })).circuit;
    validate(diagram);
    expect([tablesOf(diagram), generatorCounts(diagram).get("mix")]).toEqual([
      tablesOf(f),
      generatorCounts(f).get("mix"),
    ]);
    expect((await prove(f, diagram)).verdict).toBe("equal");
  }, 100));

test("names, latches and properties stay, and a second run gives the same bytes", async () => {
  const text =
    "aag 5 2 1 1 2 1\n2\n4\n6 10 1\n10\n7\n8 2 4\n10 8 2\ni0 a\ni1 b\nl0 q\no0 y\nb0 never\n";
  const given = readCircuit(Buffer.from(text));
  const { circuit, after } = await optimize(given);
  expect([{ ...circuit, diagram: null }, after.ands]).toEqual([{ ...given, diagram: null }, 1]);
  const [one, two] = await Promise.all(
    [0, 1].map(() => optimize(multiplier(8), { cost: "aiger" })),
  );
  expect(serialize(one.circuit.diagram)).toEqual(serialize(two.circuit.diagram));
});

test("wherever it is stopped, the circuit is right", () =>
  forAllAsync(async (random) => {
    const f = randomLogic(random, 10, 600, 20);
    let checks = random.below(random.pick([12, 400]));
    const signal = {
      get aborted() {
        return checks-- <= 0;
      },
    };
    const { circuit, stopped } = await optimize(f, { signal, cost: random.pick(COSTS) });
    expect([tablesOf(circuit.diagram), stopped]).toEqual([
      tablesOf(f),
      checks < 0 ? "aborted" : null,
    ]);
  }, 40));

test.skipIf(!hasShared)(
  "AES and SHA-256 come back from AIGER with no more ANDs than they had",
  async () => {
    for (const name of ["aes_128", "sha256"]) {
      const given = readCircuit(readFileSync(join(SHARED, `circuits/bristol/${name}.txt`)));
      const { after, circuit } = await optimize(throughAiger(given), { cost: "ands" });
      expect(after.ands).toBeLessThanOrEqual(measure(given.diagram).ands);
      expect((await prove(given, circuit)).verdict).toBe("equal");
    }
  },
);

test.skipIf(!hasShared || !ABC)(
  "ABC's cec confirms each optimised shared circuit of up to 30 kB, under each cost",
  async () => {
    const files = ["aiger", "bench", "blif", "bristol"].flatMap((folder) =>
      readdirSync(join(SHARED, "circuits", folder)).map((name) =>
        join(SHARED, "circuits", folder, name),
      ),
    );
    const circuits = files
      .map((file) => readFileSync(file))
      .filter(({ length }) => length < 30_000)
      .map((bytes) => readCircuit(bytes));
    const plain = circuits.filter(
      ({ diagram, blackBoxes }) =>
        diagram.arity > 0 && diagram.coarity > 0 && blackBoxes.length === 0,
    );
    expect(plain.length).toBeGreaterThan(25);
    for (const { diagram } of plain) {
      for (const cost of COSTS) {
        const [a, b] = [diagram, (await optimize(diagram, { cost })).circuit].map((f) =>
          writeCircuit(f, "aig"),
        );
        expect(`${abc("cec -n a.aig b.aig", { "a.aig": a, "b.aig": b })}`).toContain(
          "are equivalent",
        );
      }
    }
  },
);
