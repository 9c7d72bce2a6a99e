// Files that can be read in more than one way, or that leave something open.
import { generatorCounts, validate } from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import { expectEquivalent } from "../../har/test/support/diagrams.js";
import {
  alignByName,
  type Circuit,
  clockInputsOf,
  compileMachine,
  composeCircuits,
  lossesOf,
  readCircuit,
  tensorCircuits,
  truthTable,
  writeCircuit,
} from "../src/index.js";
import { randomCircuit, read, SAMPLES } from "./support.js";

const written = (circuit: Circuit, format) => `${Buffer.from(writeCircuit(circuit, format))}`;
const trace = (circuit: Circuit, output: string, rows: Record<string, number>[]) => {
  const machine = compileMachine(circuit);
  return rows.map((row) => machine.step(row)[output]).join("");
};

test("an ordinary file has no notes", () => {
  for (const text of Object.values(SAMPLES)) expect(read(text).notes).toEqual([]);
});

test.each([
  [
    "blif",
    (y) => `.model m\n.inputs a\n.outputs y\n.names lost t\n0 1\n.names a ${y ? "t" : "a"} y\n11 1`,
  ],
  ["bench", (y) => `INPUT(a)\nOUTPUT(y)\nt = NOT(lost)\ny = AND(a, ${y ? "t" : "a"})`],
  ["aag", (y) => `aag 4 1 0 1 2\n2\n8\n6 5 5\n8 2 ${y ? 6 : 2}\n`],
  ["bristol", (y) => `2 4\n1 1\n1 1\n\n1 1 1 2 INV\n2 1 0 ${y ? 2 : 0} 3 AND\n`],
])("in %s, a dead undriven net is a note, and a live one an error unless it is tied", (_, file) => {
  const [dead, tied] = [read(file(false)), read(file(true), { tieUndriven: true })];
  expect([truthTable(dead.diagram), truthTable(tied.diagram)]).toEqual([[2n], [2n]]);
  expect([dead.notes, tied.notes]).toEqual([
    [expect.stringContaining("no effect")],
    [expect.stringContaining("Tied to 0")],
  ]);
  expectError(() => read(file(true)), "UNDRIVEN_NET", "tieUndriven");
});

const BOX = "\n.end\n.model cell\n.inputs i j\n.outputs o p\n.blackbox\n";

test("an undriven net is live if a latch or a black box depends on it", () => {
  for (const use of [".latch lost q", ".subckt cell i=lost j=a"])
    expectError(() => read(`.model m\n.inputs a\n${use}${BOX}`), "UNDRIVEN_NET", '"lost"');
});

test("pins may be left open, or bound to unconn on either side", () => {
  const uses = ".subckt cell i=a o=t p=unconn\n.subckt cell i=t j=unconn o=y p=unconn";
  for (const defined of ["", "\n.names unconn"]) {
    const { diagram, notes } = read(`.model m\n.inputs a\n.outputs y\n${uses}${defined}${BOX}`);
    expect([diagram.arity, diagram.coarity, generatorCounts(diagram).get("cell"), notes]).toEqual([
      1,
      1,
      2,
      [expect.stringContaining('"cell.j"')],
    ]);
  }
});

test("only the outputs of black boxes that are on a loop are cut, and writing joins them again", () => {
  const uses = ".subckt cell i=a j=a o=t\n.subckt cell i=t j=n o=u p=y\n.names u n\n0 1";
  const circuit = read(`.model m\n.inputs a\n.outputs y\n${uses}${BOX}`);
  validate(circuit.diagram);
  expect(circuit.latches).toMatchObject([{ isCut: true }]);
  expect(written(circuit, "blif")).not.toContain(".latch");
  expectEquivalent(read(written(circuit, "blif")).diagram, circuit.diagram);
  expectError(
    () => read(`.model m\n.inputs a\n.names y y\n0 1\n${uses.replace("p=y", "")}${BOX}`),
    "COMBINATIONAL_LOOP",
  );
});

test("a clock becomes an input only if it is read as data, at any depth", () => {
  const inner = "\n.end\n.model inner\n.inputs i\n.outputs o\n.clock tick\n.names i tick o\n10 1";
  const circuit = read(
    `.model m\n.inputs a\n.outputs y\n.clock tick idle\n.latch a q re idle 0\n.subckt inner i=a o=y${inner}`,
  );
  expect(circuit.inputNames).toEqual(["a", "tick"]);
  expect(
    trace(circuit, "y", [
      { a: 1, tick: 0 },
      { a: 1, tick: 1 },
    ]),
  ).toBe("10");
});

test("further files supply models, fill in black boxes, and are named in their own errors", () => {
  const main = ".model m\n.search parts.blif\n.inputs a\n.outputs y\n.subckt cell i=a j=a o=y";
  const models = (body: string) => ({
    models: [Buffer.from(`.model cell\n.inputs i j\n.outputs o\n${body}`)],
  });
  for (const text of [main, main + BOX])
    expect(truthTable(read(text, models(".names i j o\n00 1")).diagram)).toEqual([1n]);
  expectError(() => read(main), "UNSUPPORTED", "parts.blif", "models");
  for (const [code, body] of [
    ["UNDRIVEN_NET", ".names lost o\n1 1"],
    ["SYNTAX_ERROR", ".nmes"],
  ])
    expect(expectError(() => read(main, models(body)), code, "further file 1").line).toBe(4);
});

test("Bristol has comments, and a wire that is no number is called that", () => {
  const text = "# a gate\n1 3 # sizes\n2 1 1#inputs\n# between\n1 1\n\n2 1 0 1 2 XOR# last";
  expect(truthTable(read(text).diagram)).toEqual([6n]);
  expectError(
    () => read(text.replace("0 1 2", "0 w1 2")),
    "SYNTAX_ERROR",
    '"w1" is not a wire number',
  );
});

test("bench's MUX has two readings", () => {
  const text = "INPUT(s)\nINPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = MUX(s, a, b)";
  const [usual, locking] = [read(text), read(text, { muxLowFirst: true })];
  expect(
    [usual, locking].map((circuit) =>
      trace(circuit, "y", [
        { s: 0, a: 1, b: 0 },
        { s: 1, a: 1, b: 0 },
      ]),
    ),
  ).toEqual(["01", "10"]);
  expect([usual.notes.length, locking.notes.length]).toEqual([1, 0]);
});

test("a level-sensitive latch has two readings", () => {
  const text = ".model m\n.inputs g d\n.outputs q\n.latch d q al g 0";
  const rows = [
    [1, 1],
    [0, 1],
    [1, 0],
    [1, 0],
    [0, 0],
  ].map(([g, d]) => ({ g, d }));
  expect([trace(read(text), "q", rows), read(text).notes]).toEqual([
    "01100",
    [expect.stringContaining("transparentLatches")],
  ]);
  expect(trace(read(text, { transparentLatches: true }), "q", rows)).toBe("01110");
});

const RIPPLE =
  ".model m\n.inputs c\n.outputs n[0] n[1]\n.names n[0] a\n0 1\n.names n[1] b\n0 1\n.latch a n[0] re c 0\n.latch b n[1] fe n[0] 0";
const GATED = ".model m\n.inputs c en d\n.outputs q\n.names c en g\n10 1\n.latch d q re g 0";

test("a ripple counter counts once its clocks are sampled, and says so until then", () => {
  expect(read(RIPPLE).notes).toEqual([
    expect.stringMatching(/derived clock, "n\[0\]"; both rising and falling.*sampleClocks/),
  ]);
  const ticks = Array.from({ length: 10 }, (_, i) => ({ c: i % 2 }));
  expect(trace(read(RIPPLE, { sampleClocks: true }), "n", ticks)).toBe("0112233001");
});

test("only an input that does nothing but clock may go without a value", () => {
  expect([clockInputsOf(read(GATED)), trace(read(GATED), "q", [{ d: 1 }, { d: 0 }])]).toEqual([
    [0, 1],
    "01",
  ]);
  expect(clockInputsOf(read(written(read(SAMPLES.blif), "aag")))).toEqual([2]);
  expectError(() => compileMachine(read(GATED)).step({}), "INVALID_ARGUMENT", '"d" has no value');
  expectError(
    () => compileMachine(read(`${GATED}\n.outputs c`)).step({ d: 1 }),
    "INVALID_ARGUMENT",
    '"c" has no value',
  );
});

test("a gated clock keeps its gate, once, through writing, tensor, composition and the loss of dead logic", () => {
  const sampled = (circuit: Circuit) => read(written(circuit, "blif"), { sampleClocks: true });
  const gated = read(GATED);
  expectEquivalent(read(written(gated, "blif")).diagram, gated.diagram);
  const rows = [
    [0, 1, 1],
    [1, 1, 1],
    [0, 0, 1],
    [1, 0, 0],
    [0, 0, 0],
    [1, 0, 0],
  ].map(([c, en, d]) => ({ c, en, d }));
  const right = "000110";
  expect(trace(read(GATED, { sampleClocks: true }), "q", rows)).toBe(right);

  const bare = read(GATED.replace(".names c en g\n10 1\n", "")).diagram;
  expect(trace(sampled({ ...gated, diagram: bare }), "q", rows)).toBe(right);
  const second = rows.map(({ c, en, d }) => ({ c: 0, en: 0, d: 0, c_1: c, en_1: en, d_1: d }));
  const pair = sampled(tensorCircuits([gated, gated]));
  expect(trace(pair, pair.outputNames[1], second)).toBe(right);
  const before = read(".model m\n.inputs d c x\n.outputs c en d\n.names x en\n0 1");
  expect(
    trace(
      sampled(composeCircuits([before, gated])),
      "q",
      rows.map(({ c, en, d }) => ({ c, d, x: 1 - en })),
    ),
  ).toBe(right);
});

test.each([
  ["a[1] a[2] a[3]", "lowest", "busOrder=lowest"],
  ["a[-1] a[0] a[1]", "lowest", "busOrder=lowest"],
  ["a[2] a[1] a[0]", "listed", "busOrder=listed"],
] as const)(
  "the bus %s gets a note, and counts from its first port on request",
  (ports, busOrder, advice) => {
    const text = `.model m\n.inputs ${ports}\n.outputs y\n.names ${ports} y\n110 1`;
    expect(read(text).notes).toEqual([expect.stringContaining(advice)]);
    expect([
      trace(read(text, { busOrder }), "y", [{ a: 3 }, { a: 6 }]),
      read(text, { busOrder }).notes,
    ]).toEqual(["10", []]);
  },
);

test("aligning by name undoes any shuffle of ports and latches", () =>
  forAll((random) => {
    const diagram = randomCircuit(random, 5, 12);
    const count = Math.min(2, diagram.coarity);
    const names = (stem: string, length: number) => random.list(length, (i) => stem + i);
    const circuit = {
      diagram,
      inputNames: names("i", 5 - count),
      outputNames: names("o", diagram.coarity - count),
      latches: names("l", count).map((name) => ({ name, reset: 0 as const })),
    };
    const lines = written(circuit as Circuit, "bench").split("\n");
    const shuffled = read(
      random
        .order(lines.length)
        .map((i) => lines[i])
        .join("\n"),
      { format: "bench" },
    );
    expect(truthTable(alignByName(shuffled, circuit).diagram)).toEqual(truthTable(diagram));
    expectError(
      () => alignByName(shuffled, { ...circuit, inputNames: circuit.inputNames.with(0, "other") }),
      "UNKNOWN_NAME",
      '"other"',
    );
  }, 100));

test("Bristol has only XOR, AND and INV wherever there is an input, and its outputs are its last wires", () =>
  forAll((random) => {
    const f = randomCircuit(random, 1 + random.below(3), random.below(8));
    const [counts, , , , ...gates] = written({ diagram: f } as Circuit, "bristol")
      .trimEnd()
      .split("\n");
    expect(gates.filter((gate) => !/ (XOR|AND|INV)$/.test(gate))).toEqual([]);
    expect(counts).toBe(`${gates.length} ${f.arity + gates.length}`);
  }));

test("AIGER's symbols are distinct, unless an output is the very input or latch of that name", () => {
  const circuit = read(
    ".model m\n.inputs a\n.outputs a q r_in\n.latch a q 0\n.latch q r 0\n.names r r_in\n0 1",
  );
  const both = tensorCircuits([circuit, circuit]);
  const back = readCircuit(writeCircuit(both, "aig"));
  expect([back.inputNames, back.outputNames]).toEqual([
    ["a", "a_1"],
    ["a", "q", "r_in", "a_1", "q_1", "r_in_1"],
  ]);
  const names = [...back.outputNames, ...back.latches.map(({ name }) => `${name}_in`)];
  expect(new Set(names).size).toBe(10);
  expect(lossesOf(both, "aig").join()).toContain("names as written");
});

test("bench has DFF1, and says when a latch has no reset value", () => {
  const circuit = read(".inputs d\n.outputs OUTPUT_p\n.latch d OUTPUT_p 1\n.latch d q 2");
  expect(written(circuit, "bench")).toContain("_OUTPUT_p = DFF1(d)\nq = DFF(d)");
  expect(lossesOf(circuit, "bench").join()).toContain("no reset value");
});
