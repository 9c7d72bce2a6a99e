import { generator, identity, singleton, tensor } from "@harpstring/har";
import { describe, expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import { ABC, abc } from "../../../tooling/testing/tools.js";
import { expectEquivalent } from "../../har/test/support/diagrams.js";
import {
  adder,
  buildCircuit,
  type CircuitFormat,
  type CircuitLike,
  compareCircuits,
  lossesOf,
  multiplier,
  readCircuit,
  truthTable,
  writeCircuit,
} from "../src/index.js";
import { FORMATS, randomCircuit, read, SAMPLES } from "./support.js";

const trip = (circuit: CircuitLike, format: CircuitFormat) =>
  readCircuit(writeCircuit(circuit, format));

describe.each(FORMATS)("%s", (format) => {
  test("any circuit keeps its function, and a second trip keeps the diagram itself", () =>
    forAll((random) => {
      const f = randomCircuit(random, undefined, random.below(3) * random.below(30));
      const once = trip(f, format);
      expect([once.diagram.arity, truthTable(once.diagram)]).toEqual([f.arity, truthTable(f)]);
      expectEquivalent(trip(once, format).diagram, once.diagram);
    }));

  test("any names can be written, and whatever changes is reported", () =>
    forAll((random) => {
      const pool = [
        null,
        "a",
        "a_1",
        "n3",
        "n_4",
        "pi0",
        "po1",
        "vdd",
        "gnd",
        "INPUT",
        "OUTPUT_1",
        ".end",
        "a b",
        "x\ny",
        "#",
        "f(x)",
        "a=b",
        "a\\",
        "",
        "é[0]",
        "1",
      ];
      const diagram = randomCircuit(random, 3, random.below(8));
      const names = (count: number) => random.list(count, () => random.pick(pool));
      const circuit = { diagram, inputNames: names(3), outputNames: names(diagram.coarity) };
      const back = trip(circuit, format);
      expect(truthTable(back.diagram)).toEqual(truthTable(diagram));
      const [before, after] = [circuit, back].map((c) => [...c.inputNames, ...c.outputNames]);
      expect(lossesOf(circuit, format).length > 0).toBe(
        before.some((name, i) => name !== null && name !== after[i]),
      );
    }, 500));
});

test.each(Object.entries(SAMPLES))(
  "a %s file keeps all its parts in its own format",
  (format, text) => {
    const { diagram, ...parts } = read(text);
    const back = trip(read(text), format as CircuitFormat);
    expect(back).toMatchObject(parts);
    // Bristol spells its constants out in gates.
    if (format === "bristol") expect(truthTable(back.diagram)).toEqual(truthTable(diagram));
    else expectEquivalent(back.diagram, diagram);
    expect(lossesOf(read(text), format as CircuitFormat)).toEqual([]);
  },
);

test("latches and properties cross between formats", () => {
  const { diagram, ...parts } = read(SAMPLES.aag);
  expect(trip(read(SAMPLES.aag), "aig")).toMatchObject(parts);
  expect(truthTable(trip(read(SAMPLES.aag), "aig").diagram)).toEqual(truthTable(diagram));
  const latched = {
    diagram: adder(2),
    latches: [0, 1, "unknown"].map((reset, i) => ({ name: `q${i}`, reset: reset as 0 })),
  };
  for (const format of ["aig", "aag", "blif"] as const) {
    expect(trip(latched, format).latches).toEqual(latched.latches);
    expect(truthTable(trip(latched, format).diagram)).toEqual(truthTable(adder(2)));
  }
  expect(lossesOf(read(SAMPLES.blif), "aig")).toEqual(["the model's name", "the latches' clocks"]);
});

test("BLIF keeps opaque generators", () => {
  const f = tensor(
    buildCircuit(2, (c, [a, b]) => c.apply(generator("top", 2, 2), [c.not(a), b])),
    singleton(generator("s", 0, 0)),
  );
  expectEquivalent(trip(f, "blif").diagram, f);
});

test("a writer refuses by name what it cannot express", () => {
  expectError(() => writeCircuit(read(SAMPLES.bench), "bristol"), "INEXPRESSIBLE", 'latch "q"');
  expectError(
    () => writeCircuit(read(SAMPLES.aag), "blif"),
    "INEXPRESSIBLE",
    'bad property "never"',
  );
  expectError(
    () => writeCircuit(singleton(generator("ram", 1, 1)), "aig"),
    "INEXPRESSIBLE",
    '"ram"',
  );
  expectError(() => writeCircuit(identity(1), "edif" as never), "UNKNOWN_FORMAT", "edif");
  expectError(
    () => writeCircuit({ diagram: identity(1), inputNames: [] }, "aig"),
    "INVALID_CIRCUIT",
    "0 names",
  );
});

describe.skipIf(!ABC)("ABC", () => {
  test("finds our formats equal to each other, and tells a wrong file", () => {
    const f = buildCircuit(8, (c, inputs) => {
      const product = c.apply(multiplier(4), inputs);
      return [...product, product[3], inputs[0], c.constant(0), c.constant(1)];
    });
    const files = Object.fromEntries(
      (["aig", "blif", "bench"] as const).map((format) => [`f.${format}`, writeCircuit(f, format)]),
    );
    expect(
      `${abc("cec f.aig f.blif; cec f.aig f.bench", files)}`.match(/are equivalent/g),
    ).toHaveLength(2);
    files["g.bench"] = Buffer.from(`${Buffer.from(files["f.bench"])}`.replace("XOR", "AND"));
    expect(`${abc("cec f.aig g.bench", files)}`).toMatch(/NOT EQUIVALENT/);
  });

  test.each([
    "strash; if -K 4; write_bench g.bench",
    "strash; write_bench -l g.bench",
    "strash; if -K 5; write_blif g.blif",
    "strash; &get; &w g.aig",
  ])("writes files that we read: %s", (script) => {
    const bytes = abc(
      `read f.blif; ${script}`,
      { "f.blif": writeCircuit(multiplier(4), "blif") },
      script.split(" ").at(-1),
    );
    expect(compareCircuits(readCircuit(bytes).diagram, multiplier(4)).verdict).toBe("equal");
  });

  test("agrees on MUX, and on the latches that it writes", () => {
    const source = Buffer.from("INPUT(a)\nINPUT(b)\nOUTPUT(y)\nq = DFF(y)\ny = MUX(a, q, b)\n");
    const theirs = readCircuit(
      abc("read f.bench; strash; if; write_bench g.bench", { "f.bench": source }, "g.bench"),
    );
    expect(truthTable(theirs.diagram)).toEqual(truthTable(readCircuit(source).diagram));
  });
});
