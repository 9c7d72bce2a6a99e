import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import {
  compose,
  composeAll,
  deserialize,
  fromJson,
  fromOpenHypergraphJson,
  generator,
  generatorsOf,
  type Har,
  identity,
  permuteNodes,
  serialize,
  singleton,
  symmetry,
  tensorAll,
  toJson,
  toMatrices,
  toOpenHypergraphJson,
  validate,
} from "../src/index.js";
import { expectEquivalent, randomDiagram } from "./support/diagrams.js";

const stored = tensorAll([
  compose(singleton(generator("α", ["A", null], 2)), symmetry(1, 1)),
  singleton(generator('a "scalar"', 0, 0)),
  identity(["B^7"]),
]);
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** A gzip file ends in the CRC-32 of its contents, then their length. */
function withChecksum(bytes: Uint8Array): Buffer {
  const body = bytes.subarray(0, -4);
  return Buffer.concat([body, gzipSync(body).subarray(-8, -4)]);
}

test("files of version 1 open for ever: never change these fixtures", () => {
  expectEquivalent(deserialize(fixture("version-1.hstr")), stored);
  expectEquivalent(fromJson(`${fixture("version-1.json")}`), stored);
  expectEquivalent(fromOpenHypergraphJson(`${fixture("version-1.open-hypergraph.json")}`), stored);
});

test("every diagram survives every format", () =>
  forAll((random) => {
    const f = random.below(2) ? randomDiagram(random) : tensorAll([randomDiagram(random), stored]);
    const bytes = serialize(f, { version: random.pick([1, 2] as const) });
    expect(Buffer.from(bytes)).toEqual(withChecksum(bytes));
    const unaligned = Buffer.concat([Buffer.of(0), bytes]).subarray(1);
    const back = deserialize(unaligned);
    unaligned.fill(0);
    expect(toMatrices(back)).toEqual(toMatrices(f));
    expectEquivalent(fromJson(toJson(f)), f);
    expectEquivalent(fromOpenHypergraphJson(toOpenHypergraphJson(f)), f);
  }));

test("wide ports, many labels, long chains and odd names survive", () => {
  const names = ["", "\ud800", "\0", "__proto__", "null", "12", '"12"', '"x"', "{}", "true"];
  const labels = [...names, ...Array.from({ length: 300 }, (_, i) => `g${i}`)].map((name) =>
    singleton(generator(name, [name], 0)),
  );
  const chain = composeAll(Array(50_000).fill(singleton(generator("f", 1, 1))));
  const f = tensorAll([...labels, singleton(generator("wide", 70_000, 1)), chain]);
  expectEquivalent(deserialize(serialize(f)), f);
  expectEquivalent(fromOpenHypergraphJson(toOpenHypergraphJson(f)), f);
  const file = JSON.parse(toJson(f));
  expectEquivalent(fromJson(JSON.stringify({ ...file, boxes: file.boxes.reverse() })), f);
});

describe.each([1, 2] as const)("a .hstr file of version %i is refused", (version) => {
  const bytes = serialize(stored, { version });

  test("wherever it is cut", () => {
    for (let length = 0; length < bytes.length; length++)
      expectError(() => deserialize(bytes.subarray(0, length)), "TRUNCATED");
  });

  test("whichever bit is flipped", () => {
    for (let bit = 0; bit < 8 * bytes.length; bit++) {
      expect(() => deserialize(bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7))))).toThrow(
        expect.objectContaining({ name: "HarpstringError" }),
      );
    }
    expectError(() => deserialize(bytes.with(60, 0)), "DAMAGED", "checksum");
    expectError(() => deserialize(Buffer.concat([bytes, bytes])), "DAMAGED", "header says");
  });

  test("if it is newer, or something else", () => {
    expectError(() => deserialize(bytes.with(8, 3)), "UNSUPPORTED_VERSION", "version 3", "newer");
    expectError(() => deserialize(Buffer.from("aig 0 0 0 0 0\n")), "UNKNOWN_FORMAT");
  });

  test("if its checksum is right but its diagram is not", () =>
    forAll((random) => {
      const forged = withChecksum(
        bytes.with(random.below(bytes.length), random.pick([0, 1, 2, 3, 255, random.below(256)])),
      );
      let f: Har;
      try {
        f = deserialize(forged);
      } catch (error) {
        expect(error.name, error.stack).toBe("HarpstringError");
        return;
      }
      validate(f);
      expectEquivalent(fromJson(toJson(f)), f);
    }, 3000));
});

test("bad JSON is refused with its place", () => {
  const file = JSON.parse(toJson(stored));
  const changed = (fields: object) => () => fromJson(JSON.stringify({ ...file, ...fields }));
  expect(expectError(() => fromJson('{\n"a": 1,\n}'), "SYNTAX_ERROR").line).toBe(3);
  expectError(() => fromJson("{}"), "UNKNOWN_FORMAT");
  expectError(changed({ version: 3 }), "UNSUPPORTED_VERSION");
  expectError(changed({ inputs: [0, 99] }), "SYNTAX_ERROR", "inputs[1]");
  expectError(changed({ generators: [] }), "SYNTAX_ERROR", "boxes[0].generator", "α");
  expectError(changed({ wires: 5 }), "TYPE_MISMATCH", "α");
  expectError(changed({ wires: 2 ** 30, boxes: [] }), "NOT_MONOGAMOUS");
  validate(fromJson(`\ufeff${toJson(stored)}`));
});

describe("the JSON of open-hypergraphs", () => {
  const file = (
    nodes: unknown[],
    edges: [unknown, number[], number[]][],
    sources: number[],
    targets: number[],
    quotient = [[], []],
  ) =>
    JSON.stringify({
      sources,
      targets,
      hypergraph: {
        nodes,
        edges: edges.map(([label]) => label),
        adjacency: edges.map(([, s, t]) => ({ sources: s, targets: t })),
        quotient,
      },
    });

  test("keeps structured and overloaded labels", () => {
    const text = file(
      [{ Bits: 8 }, "Int", 1, "1"],
      [
        ["Cast", [0], [1]],
        ["Cast", [1], [2]],
        [{ Shift: [2] }, [2], [3]],
      ],
      [0],
      [3],
    );
    const f = fromOpenHypergraphJson(text);
    expect([f.dom, generatorsOf(f).length]).toEqual([['{"Bits":8}'], 3]);
    expect(toOpenHypergraphJson(f).trim()).toBe(text);
  });

  test.each([
    "null",
    '"null"',
    "-0.0",
    '{"Scale":[-0.0,0,6.022e+23,1e+16]}',
    "6.022e+23",
    '"json:null"',
    '"-0.0"',
    '"12345678901234567890"',
  ])("gives the label %s back as it went in, also by way of .hstr", (label) => {
    const text = file(["A", "A"], [["here", [0], [1]]], [0], [1]).replace('"here"', label);
    const f = deserialize(serialize(fromOpenHypergraphJson(text)));
    expect(toOpenHypergraphJson(f).trim()).toBe(text);
  });

  test("has its quotient applied", () => {
    const f = singleton(generator("f", 1, 1));
    expectEquivalent(
      fromOpenHypergraphJson(
        file(
          [null, null, null, null],
          [
            ["f", [0], [1]],
            ["f", [2], [3]],
          ],
          [0],
          [3],
          [[1], [2]],
        ),
      ),
      compose(f, f),
    );
  });

  test.each([
    [
      "CYCLIC",
      '"f" (box 0)',
      file(
        [null, null],
        [
          ["f", [0], [1]],
          ["g", [1], [0]],
        ],
        [],
        [],
      ),
    ],
    [
      "NOT_MONOGAMOUS",
      'wire 0 is read twice, by the boundary and by "f"',
      file([null], [["f", [0], []]], [0], [0]),
    ],
    ["NOT_MONOGAMOUS", "wire 0 is written twice", file([null], [], [0, 0], [0])],
    ["NOT_MONOGAMOUS", "wire 1 is never written", file([null, null], [], [0], [0])],
    ["NOT_MONOGAMOUS", "wire 0 is never read", file([null], [], [0], [])],
    ["TYPE_MISMATCH", "quotient", file(["A", "B"], [], [0], [1], [[0], [1]])],
    ["SYNTAX_ERROR", "2^53", file([2 ** 60], [], [0], [0])],
  ])("is refused as %s: %s", (code, cause, text) => {
    expectError(() => fromOpenHypergraphJson(text), code, cause);
  });
});

test("version 2 is the default, and its fixture opens with its numbering", () => {
  const f = permuteNodes(stored, [...Array(stored.size).keys()].reverse());
  expect(toMatrices(deserialize(fixture("version-2.hstr")))).toEqual(toMatrices(f));
  expect([serialize(f)[8], serialize(f, { version: 1 })[8], [f].map(serialize)[0][8]]).toEqual([
    2, 1, 2,
  ]);
  expectError(() => serialize(f, { version: 3 as never }), "INVALID_ARGUMENT", "version 1 or 2");
});

test("a version 2 file with parts that this release does not know is refused, not read in part", () => {
  const text = Buffer.from(serialize(stored)).toString("latin1");
  for (const [known, unknown] of [
    ['"har"', '"new"'],
    ['"reads"', '"loops"'],
    ['"dom"', '"new"'],
    ['"name":"a \\"scalar\\""', '"name":"a","size":123'],
  ]) {
    const bytes = withChecksum(Buffer.from(text.replace(known, unknown), "latin1"));
    expectError(() => deserialize(bytes), "UNSUPPORTED", "newer Harpstring");
  }
});

test("a large file's checksum is that of zip", () => {
  const bytes = serialize(identity(100_000));
  expect(Buffer.from(bytes).equals(withChecksum(bytes))).toBe(true);
});
