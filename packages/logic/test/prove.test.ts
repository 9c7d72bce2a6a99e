import {
  adder,
  buildCircuit,
  multiplier,
  readCircuit,
  simulate,
  writeCircuit,
} from "@harpstring/circuits";
import { compose, generator, type Har, singleton, symmetry } from "@harpstring/har";
import { expect, test } from "vitest";
import { ABC, abc } from "../../../tooling/testing/tools.js";
import { miterToDimacs, optimize, prove, satisfy } from "../src/index.js";
import { forAllAsync, randomLogic, tablesOf } from "./support.js";

const read = (text: string) => readCircuit(Buffer.from(text));
const rowOf = (bits: Uint8Array) => BigInt(`0b0${bits.toReversed().join("")}`);

/** `f` with one output flipped where a function of the inputs is 1. */
const flipped = (f: Har, output: number, when: Har) =>
  buildCircuit(f.arity, (b, xs) =>
    b.apply(f, xs).map((y, i) => (i === output ? b.xor(y, b.apply(when, xs)[0]) : y)),
  );
const onlyAt = (bits: number[]) =>
  buildCircuit(bits.length, (b, xs) => [
    xs.map((x, i) => (bits[i] ? x : b.not(x))).reduce((x, y) => b.and(x, y)),
  ]);

test("verdicts and counterexamples are those of the truth tables", async () => {
  const seen = new Set<string>();
  await forAllAsync(async (random) => {
    const arity = 1 + random.below(14);
    const f = randomLogic(random, arity, random.below(150), 1 + random.below(5));
    const other = (await optimize(f, { cost: random.pick(["aiger", "ands"] as const) })).circuit
      .diagram;
    const faults = [
      randomLogic(random, arity, 6, 1),
      onlyAt(random.list(arity, () => random.below(2))),
    ];
    const g =
      random.below(3) === 0 ? other : flipped(other, random.below(f.coarity), random.pick(faults));
    const [a, b] = [f, g].map(tablesOf);
    const proof = await prove(f, g);
    seen.add(proof.verdict);
    expect(proof.verdict).toBe(`${a}` === `${b}` ? "equal" : "different");
    if (proof.verdict === "different")
      expect(((a[proof.output] ^ b[proof.output]) >> rowOf(proof.counterexample)) & 1n).toBe(1n);

    const found = await satisfy(g, 0);
    expect(
      found.verdict === "satisfiable"
        ? (b[0] >> rowOf(found.inputs)) & 1n
        : b[0] === 0n && found.verdict,
    ).toBe(b[0] ? 1n : "unsatisfiable");
  }, 200);
  expect(seen.size).toBe(2);
});

test("a fault that shows on one pattern in 2^64 is found", () =>
  forAllAsync(async (random) => {
    const f = multiplier(32);
    const bits = random.list(64, () => random.below(2));
    const output = random.below(64);
    const { circuit } = await optimize(flipped(f, output, onlyAt(bits)), { cost: "aiger" });
    expect(await prove(f, circuit)).toMatchObject({
      verdict: "different",
      output,
      counterexample: Uint8Array.from(bits),
    });
  }, 2));

test("circuits with no inner node in common are proved, or the time limit says that they were not", async () => {
  const commuted = (bits: number) => compose(symmetry(bits, bits), multiplier(bits));
  expect((await prove(multiplier(6), commuted(6))).verdict).toBe("equal");
  expect(await prove(multiplier(24), commuted(24), { timeLimit: 0.3 })).toMatchObject({
    verdict: "undecided",
    stopped: "time limit",
  });
  const controller = new AbortController();
  const onProgress = () => setTimeout(() => controller.abort());
  expect(
    await prove(multiplier(24), commuted(24), { signal: controller.signal, onProgress }),
  ).toMatchObject({ stopped: "aborted" });
});

test("ports and latches pair by name if the names are the same, and otherwise by position, with a note", async () => {
  const circuit = (inputs: string, latches: string) =>
    read(`.model m\n.inputs ${inputs}\n.outputs y\n${latches}\n.names a b p q y\n1010 1\n.end`);
  const [p, q] = [".latch a p 0", ".latch b q 1"];
  const first = circuit("a b", `${p}\n${q}`);
  expect(await prove(first, circuit("b a", `${q}\n${p}`))).toEqual({ verdict: "equal", notes: [] });
  expect(await prove(first, circuit("a b", `${p}\n.latch b q 0`))).toMatchObject({
    verdict: "different",
    latch: 1,
  });
  const renamed = { ...circuit("b a", `${p}\n${q}`), outputNames: ["z"] };
  const { verdict, notes } = await prove(first, renamed);
  expect([verdict, notes]).toEqual([
    "different",
    [expect.stringContaining("by position"), expect.stringContaining("unreachable")],
  ]);
});

test("what cannot be compared is refused", async () => {
  await expect(prove(adder(1), adder(2))).rejects.toMatchObject({ code: "TYPE_MISMATCH" });
  const box = singleton(generator("box", 2, 1));
  for (const other of [compose(symmetry(1, 1), box), onlyAt([1, 1])])
    await expect(prove(box, other)).rejects.toMatchObject({
      code: "UNKNOWN_GATE",
      message: expect.stringContaining('"box"'),
    });
  await expect(satisfy(adder(1), 2)).rejects.toMatchObject({ code: "OUT_OF_RANGE" });
});

test("a product is factored", async () => {
  const bits = Array.from({ length: 16 }, (_, i) => ((211 * 241) >> i) & 1);
  const f = compose(multiplier(8), onlyAt(bits));
  const found = await satisfy(f, 0);
  const inputs = found.verdict === "satisfiable" && found.inputs;
  expect([[inputs.slice(0, 8), inputs.slice(8)].map(rowOf).sort(), simulate(f, inputs)[0]]).toEqual(
    [[211n, 241n], 1],
  );
});

test.skipIf(!ABC)("ABC finds a miter in DIMACS satisfiable just if the circuits differ", () => {
  const f = adder(4);
  const others = [
    f,
    readCircuit(writeCircuit(f, "aig")),
    flipped(flipped(f, 0, onlyAt(Array(9).fill(1))), 0, onlyAt(Array(9).fill(1))),
    flipped(f, 2, onlyAt(Array(9).fill(1))),
  ];
  const verdicts = others.map(
    (g) => /UNSAT|SATISFIABLE/.exec(`${abc("dsat m.cnf", { "m.cnf": miterToDimacs(f, g) })}`)?.[0],
  );
  expect(verdicts).toEqual(["UNSAT", "UNSAT", "UNSAT", "SATISFIABLE"]);
});
