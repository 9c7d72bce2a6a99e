import { expect, test } from "vitest";
import { forAll } from "../../../tooling/testing/random.js";
import { fromDense, multiply, toDense, transpose, validateMatrix } from "../src/index.js";
import { TupleTable, topologicalOrder, UnionFind } from "../src/internal/index.js";

test("a topological order is found exactly when no vertex reaches itself", () =>
  forAll((random) => {
    const n = 1 + random.below(7);
    const edges = random.list(n, () => random.list(n, () => Number(random.below(6) === 0)));
    const reaches = edges.map((row) => [...row]);
    for (let k = 0; k < n; k++)
      for (const row of reaches) for (let j = 0; j < n; j++) row[j] |= row[k] & reaches[k][j];

    const sorted = topologicalOrder(fromDense(edges));
    expect(Boolean(sorted.cycle)).toBe(reaches.some((row, v) => row[v]));
    if (sorted.cycle) {
      for (const [i, v] of sorted.cycle.entries())
        expect(edges[v][sorted.cycle[(i + 1) % sorted.cycle.length]]).toBe(1);
      return;
    }
    const order = [...sorted.order];
    expect(order.toSorted()).toEqual([...edges.keys()]);
    for (const [i, v] of order.entries())
      expect(order.slice(i).filter((u) => edges[v][u])).toEqual([]);
  }, 500));

test("a union-find agrees with relabelling by hand", () =>
  forAll((random) => {
    const sets = new UnionFind(12);
    let labels = random.list(12, (i) => i);
    for (let n = random.below(12); n > 0; n--) {
      const [a, b] = [random.below(12), random.below(12)];
      sets.unite(a, b);
      labels = labels.map((label) => (label === labels[b] ? labels[a] : label));
    }
    expect(labels.map((_, i) => sets.find(i))).toEqual(labels);
  }));

test("products and transposes with a single entry in each row agree with dense arithmetic", () =>
  forAll((random) => {
    const n = 1 + random.below(5);
    const make = () => {
      const [kind, order] = [random.below(4), random.order(n)];
      const column = (i: number) => (kind === 0 ? order[i] : random.below(n));
      return random
        .list(n, column)
        .map((only) =>
          random.list(n, (j) =>
            kind === 3 ? random.below(3) * 200 : j === only ? Math.max(kind, 1) : 0,
          ),
        );
    };
    const [a, b] = [make(), make()];
    const right = a.map((row) =>
      row.map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0)),
    );
    for (const semiring of ["naturals", "booleans"] as const) {
      const product = multiply(fromDense(a), fromDense(b), semiring);
      validateMatrix(product);
      expect(toDense(product)).toEqual(
        right.map((row) => row.map((x) => (semiring === "booleans" ? Math.sign(x) : x))),
      );
    }
    expect(toDense(transpose(fromDense(a)))).toEqual(a.map((row, i) => row.map((_, j) => a[j][i])));
  }, 500));

test("a product far fuller than its factors grows to fit", () => {
  const column = fromDense(Array.from({ length: 60 }, () => [2]));
  expect(toDense(multiply(column, transpose(column)))).toEqual(Array(60).fill(Array(60).fill(4)));
});

test("a tuple table numbers tuples as a Map of their texts does", () =>
  forAll((random) => {
    const table = new TupleTable();
    const numbers = new Map<string, number>();
    for (let i = 0; i < 300; i++) {
      const tuple = Int32Array.from(random.list(5, () => random.below(4) - 1));
      const length = random.below(5);
      const key = tuple.subarray(0, length).join();
      expect(table.find(tuple, length)).toBe(numbers.get(key) ?? -1);
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      expect(table.intern(tuple, length)).toBe(numbers.get(key));
    }
  }, 20));
