import { toDense } from "@harpstring/sparse";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll, type Random } from "../../../tooling/testing/random.js";
import * as algebraic from "../src/algebraic/index.js";
import * as tuned from "../src/index.js";
import {
  expectEquivalent,
  fromGraph,
  randomDiagram,
  randomGraph,
  randomOb,
} from "./support/diagrams.js";

function entries(f: tuned.Har) {
  const { M, ...rest } = tuned.toMatrices(f);
  return { M: toDense(M), ...rest };
}

function checkOperations(random: Random, boxes?: number) {
  const make = (dom?: tuned.Ob) =>
    random.below(2)
      ? randomDiagram(random, { dom, boxes })
      : fromGraph(randomGraph(random, { dom, boxes }));
  const f = make(boxes && random.pick([2, 700]));
  const g = make(f.cod);
  const h = make(g.cod);
  expectEquivalent(tuned.compose(f, g), algebraic.compose(f, g));
  expectEquivalent(tuned.tensor(f, g), algebraic.tensor(f, g));
  expectEquivalent(tuned.composeAll([f, g, h]), [f, g, h].reduce(algebraic.compose));
  expectEquivalent(tuned.tensorAll([f, g, h]), [f, g, h].reduce(algebraic.tensor));
}

test("the tuned operations agree with the paper's formulas", () =>
  forAll((random) => checkOperations(random)));

test("they agree on diagrams large enough for the SIMD kernels", () =>
  forAll((random) => checkOperations(random, random.pick([300, 2500])), 8));

test("they agree on large diagrams whose small label tables differ in order", () =>
  forAll((random) => {
    const signature = [
      tuned.generator("a", 1, 2),
      tuned.generator("b", 2, 1),
      tuned.generator("c", 1, 1),
    ];
    const [f, g] = random.list(2, () => randomDiagram(random, { dom: 3, boxes: 400, signature }));
    expectEquivalent(tuned.tensor(f, g), algebraic.tensor(f, g));
  }, 10));

test("boundary orders and the elementary diagrams agree entry by entry", () =>
  forAll((random) => {
    const f = randomDiagram(random);
    const [a, b] = [randomOb(random), randomOb(random)];
    for (const make of [
      (path) => path.leftBoundaryOrder(f),
      (path) => path.rightBoundaryOrder(f),
      (path) => path.identity(a),
      (path) => path.symmetry(a, b),
      (path) => path.singleton(tuned.generator("g", a, b)),
    ]) {
      expect(entries(make(tuned))).toEqual(entries(make(algebraic)));
    }
  }));

test.each([
  ["tuned", tuned],
  ["algebraic", algebraic],
])("the %s path builds the paper's worked example", (_, path) => {
  const { compose, tensor, identity, symmetry, singleton } = path;
  const [α, β, γ] = [
    tuned.generator("α", 1, 1),
    tuned.generator("β", 1, 2),
    tuned.generator("γ", 2, 1),
  ];
  const [σ, id] = [symmetry(1, 1), identity(1)];
  const f = [tensor(singleton(α), singleton(β)), tensor(σ, id), tensor(singleton(γ), id), σ].reduce(
    compose,
  );

  // Number the nodes as the paper does, finding each by its neighbours.
  const { M, L, N } = entries(f);
  const after = (v: number, port: number) => M.findIndex((row) => row[v] === port);
  const [a, b, c] = [α, β, γ].map((g) => N.indexOf(g));
  const order = [L[0], L[1], a, b, after(a, 1), after(b, 1), c, after(c, 1), after(b, 2)];
  expect(entries(tuned.permuteNodes(f, order))).toEqual({
    M: [
      [0, 0, 0, 0, 0, 0, 0, 0, 0],
      [0, 0, 0, 0, 0, 0, 0, 0, 0],
      [1, 0, 0, 0, 0, 0, 0, 0, 0],
      [0, 1, 0, 0, 0, 0, 0, 0, 0],
      [0, 0, 1, 0, 0, 0, 0, 0, 0],
      [0, 0, 0, 1, 0, 0, 0, 0, 0],
      [0, 0, 0, 0, 2, 1, 0, 0, 0],
      [0, 0, 0, 0, 0, 0, 1, 0, 0],
      [0, 0, 0, 2, 0, 0, 0, 0, 0],
    ],
    L: Uint32Array.of(0, 1, 2, 3, 4, 5, 6, 7, 8),
    R: Uint32Array.of(0, 1, 2, 3, 4, 5, 6, 8, 7),
    N: [null, null, α, β, null, null, γ, null, null],
    arity: 2,
    coarity: 2,
  });
});

test("the formulas chain on tuples, with no diagram in between", () =>
  forAll((random) => {
    const { formulas, fromTuple, toTuple } = algebraic;
    const f = randomDiagram(random);
    const [g, h] = [randomDiagram(random), randomDiagram(random, { dom: f.cod })];
    const [s, t, u] = [f, g, h].map(toTuple);
    expect(tuned.toMatrices(fromTuple(s))).toEqual(tuned.toMatrices(f));
    const chained = formulas.compose(
      formulas.tensor(s, formulas.identity(g.dom)),
      formulas.tensor(u, t),
      formulas.symmetry(h.cod, g.cod),
    );
    expectEquivalent(
      fromTuple(chained),
      tuned.compose(tuned.tensor(tuned.compose(f, h), g), tuned.symmetry(h.cod, g.cod)),
    );
  }));

test("the formulas refuse tuples that do not compose, and what is no tuple", () => {
  const { compose, identity } = algebraic.formulas;
  expectError(() => compose(identity(["A"]), identity(["B"])), "TYPE_MISMATCH", "wire 0");
  expectError(
    () => compose(identity(1), tuned.identity(1) as never),
    "INVALID_ARGUMENT",
    "toTuple",
  );
  expectError(() => algebraic.fromTuple({ ...identity(1), arity: 0 }), "INVALID_DIAGRAM");
});
