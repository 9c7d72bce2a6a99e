import { compose, generator, identity, singleton, tensor } from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll, Random } from "../../../tooling/testing/random.js";
import {
  AND,
  adder,
  buildCircuit,
  compareCircuits,
  compileSimulator,
  multiplier,
  NOT,
  simulate,
  truthTable,
} from "../src/index.js";
import { INSTRUCTION } from "../src/kernels/code.js";
import { compile } from "../src/simulation/program.js";
import { Runner } from "../src/simulation/runner.js";
import { simdEngine } from "../src/simulation/simd.js";
import { fromBits, randomCircuit, reference, run } from "./support.js";

test("WebAssembly is used exactly where it is allowed", ({ task }) => {
  expect(simdEngine(compile(adder(1))) !== null).toBe(task.file.projectName !== "no-wasm");
});

test("a compiled circuit gives the bits that its gates mean, for any number of words", () =>
  forAll((random) => {
    const f = randomCircuit(random, undefined, random.below(150));
    const simulator = compileSimulator(f);
    for (const words of [random.pick([0, 1, 3]), random.pick([4, 63, 64, 65, 130])]) {
      const inputs = Uint32Array.from(random.list(f.arity * words, () => random.word()));
      const outputs = simulator.run(inputs, words);
      expect(outputs.length).toBe(f.coarity * words);
      for (const i of words > 0 ? [0, random.below(words), words - 1] : []) {
        const column = (array: Uint32Array, wires: number) =>
          random.list(wires, (w) => array[w * words + i]);
        expect(column(outputs, f.coarity)).toEqual(reference(f, column(inputs, f.arity)));
      }
    }
    const bits = random.list(f.arity, () => random.below(2));
    expect([...simulate(f, bits)]).toEqual(reference(f, bits).map((word) => word & 1));
  }, 300));

test("every one of the 256 tables has a kernel that computes it", () => {
  const code = Int32Array.from(
    Array.from({ length: 256 }, (_, table) => [table, 4 + table, 1, 2, 3]).flat(),
  );
  const program = {
    arity: 3,
    slots: 260,
    code,
    outputs: Int32Array.from({ length: 256 }, (_, table) => 2 * (4 + table)),
  };
  const outputs = new Uint32Array(256 * 4);
  new Runner(program).run(
    Uint32Array.from([0xaa, 0xcc, 0xf0].flatMap((word) => Array(4).fill(word))),
    outputs,
    4,
    0,
    4,
  );
  expect([...outputs].map((word) => word & 0xff)).toEqual(Array.from(outputs, (_, i) => i >> 2));
});

test("COPY and NOT take no instruction, and slots are reused", () => {
  expect(compile(buildCircuit(1, (c, [a]) => [c.not(a), a, c.not(c.not(a))])).code.length).toBe(0);
  const { code, slots } = compile(multiplier(32));
  expect(code.length / INSTRUCTION).toBeGreaterThan(10 * slots);
});

test("a truth table lists the value at each input", () =>
  forAll((random) => {
    const f = randomCircuit(random, random.below(9), 30);
    const rows = random.list(2 ** f.arity, (row) => run(f, BigInt(row)));
    expect(truthTable(f)).toEqual(
      random.list(f.coarity, (j) => fromBits(rows.map((row) => Number((row >> BigInt(j)) & 1n)))),
    );
  }, 30));

/** True on one pattern only, beside the constant false. */
const needle = (bits: number[]) => [
  buildCircuit(bits.length, (c, inputs) => [
    inputs[0],
    inputs.map((x, i) => (bits[i] ? x : c.not(x))).reduce(c.and),
  ]),
  buildCircuit(bits.length, (c, inputs) => [inputs[0], c.constant(0)]),
];

test("an exhaustive comparison finds a difference on one pattern", () =>
  forAll((random) => {
    const bits = random.list(1 + random.below(18), () => random.below(2));
    const [f, g] = needle(bits);
    expect(compareCircuits(f, g)).toEqual({
      verdict: "different",
      counterexample: Uint8Array.from(bits),
      output: 1,
    });
    expect(compareCircuits(f, f)).toEqual({ verdict: "equal", patterns: 2 ** bits.length });
  }, 30));

test("a random pass is never called a proof", () => {
  const random = new Random(5);
  const [f, g] = needle(random.list(100, () => random.below(2)));
  expect(compareCircuits(f, g)).toEqual({ verdict: "undecided", patterns: 65_536 });
  const [all, none] = needle(Array(100).fill(1));
  expect(compareCircuits(all, none).verdict).toBe("different");

  const wrong = compose(tensor(identity(40), tensor(singleton(NOT), identity(24))), adder(32));
  const result = compareCircuits(adder(32), wrong, { seed: 9 });
  if (result.verdict !== "different") expect.fail(result.verdict);
  expect(simulate(adder(32), result.counterexample)[result.output]).not.toBe(
    simulate(wrong, result.counterexample)[result.output],
  );
});

test("what cannot be simulated is refused by name", () => {
  const and = singleton(AND);
  expectError(() => compileSimulator(singleton(generator("ram", 1, 1))), "UNKNOWN_GATE", '"ram"');
  expectError(() => simulate(singleton(generator("AND", 1, 1)), [0]), "UNKNOWN_GATE", '"AND"');
  expectError(() => simulate(identity(["A"]), [0]), "TYPE_MISMATCH", "sort A");
  expectError(() => simulate(and, [0]), "TYPE_MISMATCH", "2 inputs");
  expectError(() => simulate(and, [0, 2]), "OUT_OF_RANGE");
  expectError(() => compileSimulator(and).run(new Uint32Array(3), 2), "TYPE_MISMATCH", "4 words");
  expectError(() => truthTable(identity(25)), "TOO_LARGE");
  expectError(() => compareCircuits(and, identity(2)), "TYPE_MISMATCH");
});
