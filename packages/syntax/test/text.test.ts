import {
  compose,
  generator,
  generatorsOf,
  identity,
  permutation,
  singleton,
  symmetry,
  tensor,
} from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import { expectEquivalent } from "../../har/test/support/diagrams.js";
import { decodeText } from "../src/deprecated/text.js";
import { gen, id, parseTerm, printTerm, seq, swap, toHar } from "../src/index.js";
import { randomTerm } from "./support.js";

const [f, mul, α] = [
  generator("f", 1, 1),
  generator("mul", 2, 1),
  generator("α", ["A", "B^7"], ["C"]),
];
const read = (text: string) => toHar(parseTerm(text, [f, mul, α]));

test("a term survives the trip through its text", () =>
  forAll((random) => {
    const [t, diagram] = randomTerm(
      random,
      random.list(random.below(14), () => random.pick([null, "A"])),
    );
    expectEquivalent(toHar(parseTerm(printTerm(t), generatorsOf(diagram))), diagram);
  }, 400));

test("every name of a generator or a sort survives", () => {
  const pieces = [
    "id",
    "id0",
    "sw",
    "rd",
    "rd[1 to 1]",
    "u",
    "None",
    "",
    " ",
    "^",
    "^1",
    "^07",
    "^7",
    "7",
    "a",
    '"',
    "\\",
    "\n",
    "#",
    "⊗",
    "→",
    "∧",
    "é",
    "😀",
    "\ud800",
    "*",
    "+",
    "__proto__",
  ];
  forAll((random) => {
    const name = () => random.list(1 + random.below(2), () => random.pick(pieces)).join("");
    const [a, b] = [name(), name()];
    const g = generator(name(), [b], [a]);
    for (const t of [seq(gen(g), id([a])), swap([a], [b])])
      expectEquivalent(toHar(parseTerm(printTerm(t), [g])), toHar(t));
  }, 2000);
});

test("* binds tighter than ;", () => {
  expectEquivalent(
    read("f ⊗ id # a comment\r\n; mul"),
    compose(tensor(singleton(f), identity(1)), singleton(mul)),
  );
  expectEquivalent(read("(mul ; f) * id0"), compose(singleton(mul), singleton(f)));
});

test("every form of identity and swap is read", () => {
  expectEquivalent(read("sw[2, 0, 1]"), permutation([2, 0, 1]));
  expectEquivalent(read("sw[3][2, 0, 1]"), permutation([2, 0, 1]));
  expectEquivalent(read("sw[A * u][1, 0]"), symmetry(["A"], 1));
  expectEquivalent(read("sw[A * B]"), symmetry(["A"], ["B"]));
  expectEquivalent(read("sw[2 | 3]"), symmetry(2, 3));
  expectEquivalent(
    read("id[3] * id[None] * id[A^1] * id[u^2]"),
    identity([null, null, null, "A", "u^2"]),
  );
  const t = parseTerm("rd[A][2, 1 to 3]", []);
  expect([t.dom, t.cod, printTerm(t)]).toEqual([["A^2", "A"], ["A^3"], "rd[A][2, 1 to 3]"]);
});

test("bare wires take their sorts from either side", () => {
  expect(read("sw ; id * id ; α ; id").dom).toEqual(["B^7", "A"]);
  expect(read("α * id ; sw").cod).toEqual([null, "C"]);
  expect(seq(parseTerm("α ; id", [α]), id(["C"])).cod).toEqual(["C"]);
});

test("errors give line, column and a caret", () => {
  const error = expectError(
    () => read("f ;\n f * mull"),
    "UNKNOWN_NAME",
    'Did you mean "mul"?',
    "\n   f * mull\n       ^",
  );
  expect([error.line, error.column]).toEqual([2, 6]);
  expectError(() => read("f ; mul"), "TYPE_MISMATCH", "column 3", "1 → 1", "2 → 1");
  expectError(() => read("α ; id ; f"), "TYPE_MISMATCH", "column 10", "is plain", "is C");
  expectError(() => read("α ; id[u]"), "TYPE_MISMATCH", "column 5");
  expectError(() => read("sw[0, 0]"), "INVALID_PERMUTATION", "column 1");
  expectError(() => read("rd[2 to 3]"), "TYPE_MISMATCH", "add up");
  for (const text of ["id[99999999999]", "sw[1000000000 | A]", "id[200000000] * α"])
    expectError(() => read(text), "TOO_LARGE");
  for (const text of ["", "f ;", "(f", "f)", "f f", '"f', '"\\x"', "sw[", "f $"])
    expectError(() => read(text), "SYNTAX_ERROR", "line 1");
  expectError(() => parseTerm("f", [f, generator("f", 2, 2)]), "LABEL_CLASH");
});

test("deep nesting does not overflow the stack", () => {
  const n = 100_000;
  const text = `f * (id0 ; ${"(".repeat(n)}id0${")".repeat(n)})`;
  expect(read(text).generatorCount).toBe(1);
  const nested = `${"id0 * (f ; ".repeat(n)}f${")".repeat(n)}`;
  expect(printTerm(parseTerm(nested, [f]))).toBe(nested);
});

test("text is decoded however it was saved", () => {
  const text = "gen é # ñ\n";
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const forms = [
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`),
    utf16,
    Buffer.from(utf16).swap16(),
    utf16.subarray(2),
    Buffer.from(text, "latin1"),
  ];
  for (const bytes of forms) expect(decodeText(bytes)).toBe(text);
  expect(decodeText(Buffer.concat([Buffer.from(text, "latin1"), Buffer.from(text)]))).toBe(
    text + text,
  );
});
