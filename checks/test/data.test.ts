import { lossesOf, readCircuit, writeCircuit } from "@harpstring/circuits";
import { toDot, toSvg, toTikz } from "@harpstring/draw";
import { generator, generatorsOf, singleton, tensor } from "@harpstring/har";
import { expect, test } from "vitest";

const lut = (data: unknown, inputs = 1) => singleton(generator("lut", inputs, 1, data));

test("pictures show data, as text, and a style can serve each member", async () => {
  const f = tensor(lut(3), lut("<b>"), lut("x".repeat(500)));
  for (const draw of [toSvg, toTikz, toDot]) expect(await draw(f)).toContain("lut(3)");
  expect(await toSvg(f)).toMatch(/lut\(&quot;&lt;b&gt;&quot;\).*x…\)/s);
  const styled = await toSvg(f, {
    styles: { lut: ({ data }) => (data === 3 ? { label: "three" } : undefined) },
  });
  expect([styled.includes(">three<"), styled.includes("lut(3)")]).toEqual([true, false]);
});

test("in a netlist, each member of a family is a black box of its own", () => {
  const long = "x".repeat(100);
  const f = tensor(lut(1), lut(2, 2), lut(`${long}a`), lut(`${long}b`), lut(1));
  const { diagram } = readCircuit(writeCircuit(f, "blif"));
  expect(generatorsOf(diagram).map(({ arity }) => arity)).toEqual([1, 2, 1, 1]);
  expect(lossesOf(f, "blif").join()).toContain("the data of generators");
});
