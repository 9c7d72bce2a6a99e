import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import {
  Assembler,
  compose,
  generator,
  generatorsOf,
  symmetry,
  toMatrices,
  validate,
} from "../src/index.js";
import { expectEquivalent, fromGraph, randomDiagram, randomGraph } from "./support/diagrams.js";

test("an assembler writes any graph box by box, with or without its dimensions", () =>
  forAll((random) => {
    const graph = randomGraph(random, { boxes: random.below(40) });
    const right = fromGraph(graph);
    const result = new Assembler(random.below(2) ? right : undefined);
    const wireOf = new Map(graph.inputs.map((w) => [w, result.addInputs([graph.wires.get(w)])]));
    const wires = (names: number[]) => Uint32Array.from(names, (w) => wireOf.get(w));
    for (const { generator, ins, outs } of graph.boxes) {
      const g = result.prepare(generator);
      if (g.arity !== 2)
        expectError(() => result.addBinary(g, 0, 0), "INVALID_ARGUMENT", "use add");
      const first =
        g.arity === 2 && random.below(2)
          ? result.addBinary(g, ...wires(ins))
          : result.add(g, wires(ins));
      for (const [port, w] of outs.entries()) wireOf.set(w, first + port);
    }
    expectEquivalent(result.finish(wires(graph.outputs)), right);
  }));

test("embedding two renumbered diagrams numbers the nodes as composing them does", () =>
  forAll((random) => {
    const f = randomDiagram(random);
    const g = randomDiagram(random, { dom: f.cod });
    const result = new Assembler();
    result.addInputs(f.dom);
    const [middle, outputs] = [new Uint32Array(f.coarity), new Uint32Array(g.coarity)];
    result.embed(
      f,
      new Uint32Array(f.arity).map((_, i) => i),
      middle,
    );
    result.embed(g, middle, outputs);
    expect(toMatrices(result.finish(outputs))).toEqual(toMatrices(compose(f, g)));
  }));

const m = generator("m", 2, 1);

test("a generator must be prepared, and a row of wires can be updated in place", () => {
  const result = new Assembler();
  result.addInputs(2);
  const row = Uint32Array.of(0, 1);
  expectError(() => result.addBinary(m as never, 0, 1), "INVALID_ARGUMENT", "prepare()");
  expectError(() => result.add(m as never, row), "INVALID_ARGUMENT", "prepare()");
  result.embed(symmetry(1, 1), row, row);
  expectEquivalent(result.finish(row), symmetry(1, 1));
});

test.each([
  ["a wire read twice", 2, [0, 0], [3], "node 0"],
  ["a wire read before it is made", 2, [0, 3], [1], "node 3"],
  ["a box read as a wire", 2, [0, 1], [2], "output 0 reads node 2"],
  ["a wire never read", 3, [0, 1], [4], "more wires than are read"],
  ["an output too many", 2, [0, 1], [3, 3], "output 1"],
  ["a wire of another sort", ["A", null], [0, 1], [3], "has sort A"],
])("validate finds %s", (_, dom, reads, outputs, cause) => {
  const result = new Assembler();
  result.addInputs(dom);
  result.add(result.prepare(m), Uint32Array.from(reads));
  expectError(() => validate(result.finish(Uint32Array.from(outputs))), "INVALID_DIAGRAM", cause);
});

test("a finished diagram is out of reach of its assembler, and of the array of outputs", () => {
  const result = new Assembler();
  result.addInputs(2);
  const outputs = Uint32Array.of(result.add(result.prepare(m), Uint32Array.of(0, 1)));
  const f = result.finish(outputs);
  outputs[0] = 0;
  result.add(result.prepare(generator("later", 1, 0)), outputs);
  validate(f);
  expect(generatorsOf(f)).toEqual([m]);
});
