// Circuits large enough for the kernels to run in WebAssembly, where that is allowed.
import { evaluate, generator, generatorsOf, toMatrices, validate } from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll, Random } from "../../../tooling/testing/random.js";
import { buildCircuit, compileSimulator, readCircuit, writeCircuit } from "../src/index.js";
import { randomCircuit } from "./support.js";

const WORDS = {
  COPY: ([x]) => [x, x],
  DISCARD: () => [],
  AND: ([x, y]) => [x & y],
  XOR: ([x, y]) => [x ^ y],
  NOT: ([x]) => [~x],
  ZERO: () => [0],
  ONE: () => [-1],
};

test("large circuits survive binary AIGER, and compile to what their gates compute", () =>
  forAll((random) => {
    const f = randomCircuit(random, 20, 20_000);
    const [binary, ascii] = (["aig", "aag"] as const).map(
      (format) => readCircuit(writeCircuit(f, format)).diagram,
    );
    const inputs = Uint32Array.from(random.list(f.arity, () => random.word()));
    const right = Uint32Array.from(evaluate<number>(f, inputs, WORDS));
    for (const g of [f, binary, ascii]) {
      validate(g);
      expect(Uint32Array.from(evaluate<number>(g, inputs, WORDS))).toEqual(right);
      expect(compileSimulator(g).run(inputs, 1)).toEqual(right);
    }
  }, 4));

test("a diagram keeps its arrays when the next is read", () => {
  const random = new Random(1);
  const f = randomCircuit(random, 8, 5000);
  const before = toMatrices(f);
  compileSimulator(randomCircuit(random, 8, 5000));
  expect(toMatrices(f).M.indices.join()).toBe(before.M.indices.join());
});

test("differences of one to four bytes are decoded, and a cut or a bad one is named", () => {
  const inputs = 2 ** 20 + 8;
  const header = (gates: number) =>
    Buffer.from(`aig ${inputs + gates} ${inputs} 0 1 ${gates}\n${2 * (inputs + gates)}\n`);
  // The second gate is the first and input 2^20 − 56; the first is input 0 and itself.
  const gates = Buffer.of(0x90, 0x80, 0x80, 0x01, 0, 2, 0x80, 0x01);
  const { diagram } = readCircuit(Buffer.concat([header(2), gates]));
  const sets = evaluate(
    diagram,
    Array.from({ length: inputs }, (_, i) => `${i}`),
    { ...WORDS, AND: ([x, y]) => [`${x} ${y}`] },
  );
  expect(sets).toEqual([`0 0 ${2 ** 20 - 56}`]);
  expectError(() => readCircuit(Buffer.concat([header(2), gates.subarray(0, 7)])), "TRUNCATED");
  expectError(() => readCircuit(Buffer.concat([header(2), gates.with(3, 2)])), "OUT_OF_RANGE");
});

test.each([3, 300])("a large circuit with %i kinds of opaque box is laid out whole", (kinds) => {
  const boxes = Array.from({ length: kinds }, (_, i) => generator(`box${i}`, 2, 1));
  const f = buildCircuit(1, (c, [x]) => {
    let y = x;
    for (let i = 0; i < 3000; i++) [y] = c.apply(boxes[i % kinds], [c.not(y), x]);
    return [y];
  });
  validate(f);
  const count = evaluate(f, [0], (g) => WORDS[g.name] ?? (([a]) => [~a + Number(g.name.slice(3))]));
  expect([generatorsOf(f).length, count]).toEqual([kinds + 2, [(3000 * (kinds - 1)) / 2]]);
});
