import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import * as algebraic from "../src/algebraic/index.js";
import { Assembler, LabelTable, Wiring } from "../src/deprecated/wiring.js";
import * as har from "../src/index.js";
import { expectEquivalent, randomDiagram } from "./support/diagrams.js";

const { build, deserialize, generator, identity, serialize, singleton, toMatrices } = har;
const AND = generator("AND", 2, 1);

test.each([
  ["tuned", har],
  ["algebraic", algebraic],
])("%s compose and tensor take any number of operands, and work under reduce", (_, path) => {
  forAll((random) => {
    const fs = [randomDiagram(random)];
    for (let n = random.below(5); n > 0; n--)
      fs.push(randomDiagram(random, { dom: fs.at(-1).cod }));
    for (const operation of [path.compose, path.tensor]) {
      const pairwise = fs.reduce((f, g) => operation(f, g));
      expectEquivalent(operation(...fs), pairwise);
      expectEquivalent(fs.reduce(operation), pairwise);
    }
  }, 50);
  expectEquivalent(path.tensor(), identity(0));
  expectError(() => path.tensor(identity(1), identity(1), 1, identity(1)), "INVALID_ARGUMENT");
  expectError(() => path.compose(), "INVALID_ARGUMENT", "empty");
  expectError(
    () => path.compose(identity(1), identity(1), identity(2)),
    "TYPE_MISMATCH",
    "1 and 2",
  );
  expectError(() => path.tensor(identity(1), identity(1), AND), "INVALID_ARGUMENT", "singleton");
  expectError(() => path.tensor(identity(1), identity(1), undefined), "INVALID_ARGUMENT");
});

/** Every way for a generator to get into a diagram. */
const ENTRANCES: Record<string, (g) => har.Har> = {
  singleton,
  algebraic: algebraic.singleton,
  build: (g) => build(["A", "A"], (b, wires) => b.apply(g, wires)),
  matrices: (g) => har.fromMatrices({ ...toMatrices(singleton(AND)), N: ["A", "A", g, null] }),
  assembler: (g) => {
    const result = new Assembler();
    result.addInputs(["A", "A"]);
    return result.finish(Uint32Array.of(result.add(result.prepare(g), Uint32Array.of(0, 1))));
  },
};

test.each(Object.entries(ENTRANCES))(
  "%s refuses a generator that contradicts itself",
  (_, enter) => {
    const inherited = Object.create(AND, { dom: { value: 3 } });
    for (const g of [{ ...AND, dom: 3 }, Object.freeze({ ...AND, coarity: 2 }), inherited])
      expectError(() => enter(g), "INVALID_ARGUMENT", "contradicts itself");
    for (const g of [{ ...AND, name: 7 }, { ...AND, dom: [1, 2] }, { kind: "generator" }])
      expectError(() => enter(g), "INVALID_ARGUMENT");
  },
);

test.each(Object.entries(ENTRANCES))(
  "%s keeps its own copy of a generator made by hand",
  (_, enter) => {
    for (const seal of [(g) => g, Object.freeze]) {
      const dom = ["A", "A"];
      const f = enter(seal({ ...AND, dom, colour: "red" }));
      dom[0] = "B";
      expect(har.generatorsOf(f)).toMatchObject([{ dom: ["A", "A"], colour: "red" }]);
      expectEquivalent(deserialize(serialize(f)), singleton(generator("AND", ["A", "A"], 1)));
    }
  },
);

test("a generator made by hand reaches the user's code as the same object", () => {
  class Step {
    kind = "generator" as const;
    name = "step";
    dom = 1;
    cod = 1;
    arity = 1;
    coarity = 1;
    #by = 3;
    run = (x: number) => x + this.#by;
  }
  const step = new Step();
  const f = har.compose(singleton(step), singleton(step));
  expect(har.generatorsOf(f)[0]).toBe(step);
  const meanings = new Map<har.Generator, har.Operation<number>>([[step, ([x]) => [step.run(x)]]]);
  expect(har.evaluate(f, [1], (g) => meanings.get(g))).toEqual([7]);
});

test("a label table refuses a generator that contradicts itself", () => {
  expectError(() => new LabelTable().intern({ ...AND, dom: 3 }), "INVALID_ARGUMENT");
});

test("writing to a Wiring's arrays leaves the diagram as it was", () =>
  forAll((random) => {
    const f = randomDiagram(random);
    const before = toMatrices(f);
    const graph = new Wiring(f);
    for (const array of [graph.inputs, graph.outputs, graph.labelOf, graph.schedule()])
      array.fill(1);
    (graph.labels as har.Label[]).fill("Z");
    expect(toMatrices(f)).toEqual(before);
  }, 50));

test("substitute takes more plain wires than a list of sorts could hold", () => {
  const width = 2 ** 24 + 1;
  const f = har.substitute(har.tensor(identity(width), singleton(AND)), {});
  expect([f.dom, f.cod, f.generatorCount]).toEqual([width + 2, width + 1, 1]);
});

test("a wrong argument is named, with what to pass instead", () => {
  const f = identity(1);
  for (const [value, ...parts] of [
    [{ diagram: f, steps: 1 }, '"diagram", "steps"', ".diagram"],
    [[f, f], "[a diagram, a diagram]", "argument of its own"],
    [Promise.resolve(f), "a Promise", "await"],
    [{ kind: "term" }, "a term", "toHar"],
    [Object.create(null), "an empty object"],
    ["1", '"1"'],
  ])
    expectError(() => har.compose(f, value), "INVALID_ARGUMENT", ...parts);
});

test("isHarpstringError tells our errors from others", () => {
  const ours = expectError(() => identity(-1), "INVALID_ARGUMENT");
  expect([ours, new Error(), null, "x"].map(har.isHarpstringError)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
