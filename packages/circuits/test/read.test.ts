import { generatorCounts, validate } from "@harpstring/har";
import { describe, expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import { readCircuit, simulate, truthTable, writeCircuit } from "../src/index.js";
import { read, SAMPLES } from "./support.js";

const table = (text: string) => truthTable(read(text).diagram).map(Number);
const blif = (body: string) => `.model m\n.inputs a b\n.outputs y\n${body}`;
const bench = (body: string) => `INPUT(a)\nINPUT(b)\nOUTPUT(y)\n${body}`;

describe("AIGER", () => {
  test("every section is read, in the stated wire order", () => {
    const { diagram, ...rest } = read(SAMPLES.aag);
    expect(rest).toMatchObject({
      inputNames: ["en", null],
      outputNames: ["y", null],
      latches: [
        { name: null, reset: 1 },
        { name: "q one", reset: "unknown" },
      ],
      properties: [
        { kind: "bad", name: "never", size: 1 },
        { kind: "constraint", name: "x", size: 1 },
        { kind: "justice", name: "live", size: 2 },
        { kind: "fairness", name: null, size: 1 },
      ],
      comment: "hand über",
    });
    expect([...simulate(diagram, [1, 0, 0, 0])]).toEqual([1, 1, 1, 0, 0, 1, 0, 1, 1]);
    expect(generatorCounts(diagram).get("AND")).toBe(3);
  });

  test("binary data may hold line feeds and long differences", () => {
    const bytes = Buffer.concat([
      Buffer.from("aig 101 100 0 1 1\n202\n"),
      Buffer.of(10, 0xbe, 1),
      Buffer.from("o0 y\ncn\0\0\0"),
    ]);
    const { diagram, outputNames } = readCircuit(bytes);
    const only = (...set: number[]) =>
      simulate(
        diagram,
        Array.from({ length: 100 }, (_, i) => +set.includes(i)),
      )[0];
    expect([only(0, 95), only(0), only(95), outputNames]).toEqual([1, 0, 0, ["y"]]);
  });
});

test.each([
  [".names a b y\n00 0", 0b1110],
  [".names a b y\n1- 1\n-0 1", 0b1011],
  [".names a b y\n00 1\n11 1", 0b1001],
  [".names a b y\n-- 1", 0b1111],
  [".names a b y\n1\\\n0 1", 0b0010],
  [".names y", 0],
  [".names y\n1", 0b1111],
  [".names y\n0", 0],
  [".conn b y\n.cname c\n.attr x 1\n.default_input_arrival 0 0", 0b1100],
  [".names t\\u y\n0 1\n.names a t\\u\n1 1\n.exdc\n.inputs a\n.names y\n1\n.end", 0b0101],
  [
    ".subckt n o=y i=a\n.end\n.model n\n.inputs i unused\n.outputs o\n.subckt k p=i q=o\n.model k\n.inputs p\n.outputs q\n.names p q\n0 1",
    0b0101,
  ],
])("BLIF %j", (body, expected) => expect(table(blif(body))).toEqual([expected]));

test("BLIF latches take two to five arguments, and come after the inputs", () => {
  const { latches, diagram } = read(
    ".model m\n.latch a p\n.latch a q 1\n.latch p r re NIL\n.latch q s fe a 2\n.inputs a",
  );
  expect(latches).toEqual([
    { name: "p", reset: "unknown" },
    { name: "q", reset: 1 },
    { name: "r", reset: "unknown", clock: { type: "re", signal: "NIL" } },
    { name: "s", reset: "dont-care", clock: { type: "fe", signal: "a" } },
  ]);
  expect([...simulate(diagram, [1, 0, 1, 0, 0])]).toEqual([1, 1, 0, 1]);
});

test("a latch in a submodel keeps its clock, and the top model need not come first", () => {
  const ff = ".model ff\n.inputs c d\n.outputs q\n.latch d q re c 0\n";
  const top = ".model top\n.inputs clk c d\n.outputs q\n.subckt ff c=clk d=d q=q\n";
  for (const text of [top + ff, ff + top]) {
    expect(read(text)).toMatchObject({
      name: "top",
      latches: [{ name: "ff_1/q", clock: { type: "re", signal: "clk" } }],
    });
  }
});

test("a black box is an opaque generator, even one called AND", () => {
  const { diagram } = read(
    blif(".subckt AND i=a j=b o=y\n.model AND\n.inputs i j\n.outputs o\n.blackbox"),
  );
  expectError(() => simulate(diagram, [0, 0]), "UNKNOWN_GATE", "blackbox:AND");
});

test.each([
  ["y = and(a, b)", 0b1000],
  ["y = NAND(a, a)", 0b0101],
  ["y=Or(a,b)", 0b1110],
  ["y = NOR(a, b, a)", 0b0001],
  ["y = XOR(a, b, a)", 0b1100],
  ["y = XNOR(a, b)", 0b1001],
  ["y = BUFF(t)\nt = NOT(b)", 0b0011],
  ["y = LUT 0x2 ( a, b )", 0b0010],
  ["y = MUX(a, gnd, b)", 0b0100],
  ["y = vdd", 0b1111],
])("bench %j", (body, expected) => expect(table(bench(body))).toEqual([expected]));

test("Bristol, old and new", () => {
  expect(table(SAMPLES.bristol)).toEqual([0xa0 ^ 0xcc, 0xff ^ 0xa0]);
  expect(read(SAMPLES.bristol)).toMatchObject({ inputGroups: [2, 1], outputGroups: [2] });
  expect(read("1 4\n2 1 1\n\n2 1 0 2 3 AND")).toMatchObject({
    inputGroups: [2, 1],
    outputGroups: [1],
  });
  expect(read("1 3\n2 1 1\n\n1 1\n2 1 0 1 2 AND")).toMatchObject({
    inputGroups: [1, 1],
    outputGroups: [1],
  });
});

test("no gate is merged or dropped", () => {
  const { diagram } = read(
    bench("y = AND(a, b)\nsame = AND(a, b)\nn = NOT(a)\nm = NOT(a)\nk = NOT(m)\nc = gnd\nd = gnd"),
  );
  expect(Object.fromEntries(generatorCounts(diagram))).toMatchObject({
    AND: 2,
    NOT: 3,
    ZERO: 2,
    DISCARD: 5,
  });
});

test("long chains of forward references and deep hierarchies are read", () => {
  const n = 50_000;
  const chain = Array.from({ length: n }, (_, i) => `s${i} = NOT(s${i + 1})`);
  expect(table(bench(`y = BUF(s0)\n${chain.join("\n")}\ns${n} = BUF(a)`))).toEqual([0b1010]);
  const models = Array.from(
    { length: n },
    (_, i) =>
      `.model m${i}\n.inputs a\n.outputs y\n${i < n - 1 ? `.subckt m${i + 1} a=a y=y` : ".names a y\n0 1"}`,
  );
  expect(table(models.join("\n"))).toEqual([0b01]);
});

describe.each(Object.entries(SAMPLES))("%s as people save it", (format, text) => {
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  test.each(
    Object.entries({
      "a byte-order mark": Buffer.from(`\ufeff${text}`),
      "UTF-16": utf16,
      "UTF-16, big-endian": Buffer.from(utf16).swap16(),
      "Latin-1": Buffer.from(text, "latin1"),
      CRLF: Buffer.from(text.replaceAll("\n", "\r\n")),
      CR: Buffer.from(text.replaceAll("\n", "\r")),
      tabs: Buffer.from(text.replace(/(?<=[\d,]) /g, "\t")),
      "blank lines": Buffer.from(`\n${text.replace(/(?<=[\d)])\n/g, " \n\n")}`),
      "no final newline": Buffer.from(text.trimEnd()),
      "lower case": Buffer.from(text.toLowerCase()),
    }),
  )("with %s", (_, bytes) => {
    expect(readCircuit(bytes)).toEqual(read(text, { format: format as never }));
  });
});

const doubling = Array.from(
  { length: 60 },
  (_, i) => `.model d${i}\n.subckt d${i + 1}\n.subckt d${i + 1}\n`,
).join("");

test.each([
  ["COMBINATIONAL_LOOP", 5, "t ← y ← t", bench("y = AND(a, t)\nt = OR(y, b)")],
  ["COMBINATIONAL_LOOP", 4, '"y"', blif(".conn y y")],
  ["COMBINATIONAL_LOOP", 3, '"2"', "aag 1 0 0 1 1\n2\n2 2 1"],
  ["UNDRIVEN_NET", 4, '"t"', bench("y = AND(a, t)")],
  ["UNDRIVEN_NET", 3, '"y"', blif("")],
  ["UNDRIVEN_NET", 3, '"4"', "aag 2 1 0 1 0\n2\n5"],
  ["UNDRIVEN_NET", 4, '"1"', "1 3\n1 1\n1 1\n2 1 0 1 2 AND"],
  ["UNDRIVEN_NET", 1, '"1"', "0 2\n1 1\n1 1\n"],
  ["MULTIPLY_DRIVEN_NET", 5, '"y"', bench("y = NOT(a)\ny = NOT(b)")],
  ["MULTIPLY_DRIVEN_NET", 4, '"a"', blif(".names b a\n1 1")],
  ["MULTIPLY_DRIVEN_NET", 3, '"2"', "aag 2 2 0 0 0\n2\n2"],
  ["MULTIPLY_DRIVEN_NET", 4, '"0"', "1 2\n1 1\n1 1\n1 1 0 0 INV"],
  ["OUT_OF_RANGE", 3, "literal 4", "aag 1 1 0 1 0\n2\n4"],
  ["OUT_OF_RANGE", 2, "even", "aag 1 1 0 0 0\n3"],
  ["OUT_OF_RANGE", 2, "reset", "aag 2 0 1 0 0\n2 2 4"],
  ["OUT_OF_RANGE", 3, "i1", "aag 1 1 0 0 0\n2\ni1 x"],
  ["OUT_OF_RANGE", 4, "net 2", "1 2\n1 1\n1 1\n1 1 0 2 INV"],
  ["OUT_OF_RANGE", undefined, "literal 2", "aig 1 0 0 0 1\n\x01\x05"],
  ["TRUNCATED", 5, "cut short", "aag 3 2 0 1 1\n2\n4\n6\n6 2"],
  ["TRUNCATED", 1, "cut short", "aig 9 0 0 0 9\n\x02\x00"],
  ["TRUNCATED", 5, "2 gates", "2 3\n1 1\n1 1\n1 1 0 1 INV\n"],
  ["TRUNCATED", undefined, "empty", ""],
  ["DAMAGED", 1, "line ends", "aig 1 0 0 0 1\r\n\x02\x00"],
  ["RECURSIVE_MODEL", 6, '"m"', blif(".subckt n\n.model n\n.subckt m")],
  ["UNKNOWN_GATE", 4, '"y"', bench("y = MAJ(a, b, a)")],
  ["UNKNOWN_GATE", 4, '"adder"', blif(".subckt adder a=a")],
  ["UNKNOWN_GATE", 4, "nand2", blif(".gate nand2 A=a B=b O=y")],
  ["UNKNOWN_GATE", 4, "net 2", "1 3\n1 2\n1 1\n2 1 0 1 2 NOR"],
  ["UNKNOWN_NAME", 4, '"z"', blif(".subckt n z=a\n.model n")],
  ["SYNTAX_ERROR", 5, "row", blif(".names a b y\n1 1")],
  ["SYNTAX_ERROR", 6, "all end", blif(".names a y\n1 1\n0 0")],
  ["SYNTAX_ERROR", 4, "GATE", bench("y = AND(a,")],
  ["TOO_LARGE", undefined, "2^27", "aig 100000000 100000000 0 0 0\n"],
  ["TOO_LARGE", undefined, "2^27", "aag 4000000000 0 0 0 0\n"],
  ["TOO_LARGE", undefined, "2^27", "0 100000000\n1 100000000\n0\n"],
  ["TOO_LARGE", undefined, "2^27", `${doubling}.model d60\n.names x`],
  ["TOO_LARGE", undefined, "2^24", "0 60000000\n1 60000000\n1 60000000\n"],
  [
    "UNDRIVEN_NET",
    4,
    '"c"',
    blif(".subckt box i=c o=y\n.model box\n.inputs i\n.outputs o\n.blackbox"),
  ],
  ["UNDRIVEN_NET", 4, "pin B", blif(".subckt $_AND_ A=a Y=y")],
  ["UNKNOWN_NAME", 4, '"Z"', blif(".subckt $_NOT_ A=a Z=y")],
  [
    "SYNTAX_ERROR",
    undefined,
    "modules.m.ports.a.bits",
    '{"modules": {"m": {"ports": {"a": {"direction": "input"}}}}}',
  ],
  ["UNSUPPORTED", 1, "compact", "aig2 0 0 0 0 0\n"],
  ["UNKNOWN_FORMAT", undefined, "BLIF", "module top;"],
])("%s at line %s names %s", (code, line, cause, text) => {
  expect(expectError(() => read(text), code, cause).line).toBe(line);
});

test("the limit can be set, and is exact", () => {
  for (const text of Object.values(SAMPLES)) {
    const { size } = read(text).diagram;
    expect(read(text, { maxNodes: size }).diagram.size).toBe(size);
    expectError(() => read(text, { maxNodes: size - 1 }), "TOO_LARGE");
  }
});

test("a mutated file gives a valid diagram or our own error", () => {
  const files = [
    ...Object.values(SAMPLES).map((text) => Buffer.from(text)),
    writeCircuit(read(SAMPLES.aag), "aig"),
    Buffer.from(
      '{"modules":{"m":{"ports":{"a":{"direction":"input","offset":1,"bits":[2,3]},"y":{"direction":"output","bits":[4,"1"]}},"cells":{"c":{"type":"$_DFFE_PN_","connections":{"C":[2],"E":[3],"D":[4],"Q":[4]}}},"netnames":{"y":{"bits":[4],"attributes":{"init":"1"}}}}}}',
    ),
  ];
  let accepted = 0;
  forAll((random) => {
    const bytes = [...random.pick(files)];
    for (let n = 1 + random.below(3); n > 0; n--) {
      const [at, from] = [random.below(bytes.length + 1), random.below(bytes.length + 1)];
      const inserted = random.pick([
        [],
        [random.below(256)],
        [48 + random.below(10)],
        bytes.slice(from, from + random.below(20)),
        Array(random.below(400)).fill(57),
      ]);
      bytes.splice(at, random.pick([0, 1, 1, 1, 5, 999]), ...inserted);
    }
    let circuit: ReturnType<typeof read>;
    try {
      circuit = readCircuit(Uint8Array.from(bytes), { maxNodes: 1e5 });
    } catch (error) {
      if (error.name !== "HarpstringError" || error.code === "OUT_OF_MEMORY") throw error;
      return;
    }
    validate(circuit.diagram);
    accepted++;
  }, 20_000);
  expect(accepted).toBeGreaterThan(500);
});
