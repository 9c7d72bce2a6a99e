import { generator, generatorsOf, singleton, tensor } from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import { expectEquivalent, randomDiagramWithData } from "../../har/test/support/diagrams.js";
import { fromHar, gen, parseTerm, printTerm, toHar } from "../src/index.js";

const constant = (value: unknown) => generator("const", 0, 1, value);
const copy = (sort: string) => generator("copy", [sort], [sort, sort], sort);

test("the text of a diagram with data reads back", () =>
  forAll((random) => {
    const f = randomDiagramWithData(random);
    expectEquivalent(toHar(parseTerm(printTerm(fromHar(f)), generatorsOf(f))), f);
  }));

test("data is JSON in brackets", () => {
  expect(printTerm(gen(constant({ b: 1, a: [")"] })))).toBe('const({"a":[")"],"b":1})');
  expect(printTerm(gen(generator("id", 0, 0, 3)))).toBe('"id"(3)');
});

test("a member that is not listed comes from its family, or has the type of its bare name", () => {
  const t = parseTerm('const( 3 ) * copy("A") * copy ("B")', [constant(undefined)], { copy });
  expectEquivalent(toHar(t), tensor(...[constant(3), copy("A"), copy("B")].map(singleton)));
  expectError(() => parseTerm('copy("B")', [copy("A")]), "UNKNOWN_NAME", '"copy"("B")');
  expectError(() => parseTerm("copy", [], { copy }), "UNKNOWN_NAME", "needs its data");
  expectError(() => parseTerm("toString(1)", [], { copy }), "UNKNOWN_NAME");
  for (const text of ["const(x)", "const(3", "const()", "const(1e999)"])
    expect(
      expectError(() => parseTerm(text, [constant(undefined)]), "SYNTAX_ERROR", "JSON").column,
    ).toBe(6);
});
