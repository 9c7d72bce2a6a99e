import { spawnSync } from "node:child_process";
import {
  compose,
  composeAll,
  generator,
  identity,
  singleton,
  tensorAll,
  validate,
} from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { findProgram } from "../../../tooling/testing/outside.js";
import { forAll, Random } from "../../../tooling/testing/random.js";
import { expectEquivalent, randomDiagram, toGraph } from "../../har/test/support/diagrams.js";
import { layOut, neighbourhood, toDot, toSvg, toTikz } from "../src/index.js";

test("one diagram gives one picture, with no stray number in it", async () => {
  for (let seed = 0; seed < 20; seed++) {
    const f = seed === 0 ? identity(0) : randomDiagram(new Random(seed));
    const styles = Object.fromEntries(
      toGraph(f).boxes.map((box) => [box.generator.name, { shape: "dot" as const }]),
    );
    const svg = await toSvg(f, seed % 2 ? { styles } : {});
    expect(await toSvg(f, seed % 2 ? { styles } : {})).toBe(svg);
    expect(svg + (await toTikz(f)) + toDot(f)).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test("names, sorts, styles and highlights are shown", async () => {
  const f = compose(singleton(generator("f", ["Water"], 1)), singleton(generator("COPY", 1, 2)));
  const svg = await toSvg(f, {
    inputNames: ["tap"],
    outputNames: [null, "cup"],
    styles: { f: { label: "boil", fill: "#003" } },
    highlight: [1],
    theme: "light",
  });
  expect([...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) => text).sort()).toEqual([
    "boil",
    "cup",
    "tap : Water",
  ]);
  expect(svg).toMatch(/fill="#000033" stroke="#d1420a".*fill="#ffffff"[^>]*>boil/);
  expect(svg.match(/<circle/g)).toHaveLength(1);
  await expect(toSvg(f, { styles: { f: { fill: '"/><script>' } } })).rejects.toMatchObject({
    code: "INVALID_ARGUMENT",
  });
});

const HOSTILE = '</text><script>&"\\N\\input{x}$%#_^~]]>\0\n';
const hostile = singleton(generator(HOSTILE, [HOSTILE], 1));

test("labels stay text in SVG and TikZ", async () => {
  const svg = await toSvg(hostile, { inputNames: [HOSTILE] });
  expect(new Set([...svg.matchAll(/<(\w+)/g)].map(([, tag]) => tag))).toEqual(
    new Set(["svg", "title", "desc", "style", "g", "rect", "path", "text"]),
  );
  expect(svg).toContain("&lt;/text&gt;&lt;script&gt;&amp;&quot;");
  expect(svg).not.toContain("\0");
  const tikz = await toTikz(hostile, { inputNames: [HOSTILE] });
  expect(tikz).toContain("\\textbackslash{}input\\{x\\}\\$\\%\\#\\_\\textasciicircum{}");
  expect(tikz).not.toContain("\\input");
});

test.skipIf(!findProgram("dot"))("Graphviz reads our DOT, and labels stay text", () => {
  const f = tensorAll([
    hostile,
    singleton(generator("", 0, 0)),
    singleton(generator("COPY", 1, 2)),
    identity(1),
  ]);
  const { stdout, stderr } = spawnSync("dot", ["-Tjson"], {
    input: toDot(f, { inputNames: [HOSTILE], highlight: [0, 3] }),
    encoding: "utf8",
  });
  const { objects, edges } = JSON.parse(stdout);
  const texts = [...objects, ...edges]
    .flatMap((item) => item._ldraw_ ?? [])
    .map(({ text }) => text);
  expect([stderr, edges.length]).toEqual(["", 6]);
  expect(texts.filter((text) => text?.startsWith(HOSTILE.slice(0, -2)))).toHaveLength(2);
});

test("a large diagram is refused, and its neighbourhoods are offered", async () => {
  const gates = Array.from({ length: 10_000 }, (_, i) => singleton(generator(`g${i}`, 1, 1)));
  const f = composeAll(gates);
  await expect(toSvg(f)).rejects.toMatchObject({
    code: "TOO_LARGE",
    message: expect.stringContaining("neighbourhood"),
  });
  expectError(() => toDot(f), "TOO_LARGE");
  const last = neighbourhood(f, { output: 0, generators: 3 });
  expectEquivalent(last.diagram, composeAll(gates.slice(-3)));
  expect([last.inputs, last.outputs]).toEqual([[null], [0]]);
  expectEquivalent(
    neighbourhood(f, { node: 21, generators: 3 }).diagram,
    composeAll(gates.slice(9, 12)),
  );
  expectError(() => neighbourhood(f, { output: 1 }), "OUT_OF_RANGE");
});

test("any neighbourhood is a valid diagram within its size", () =>
  forAll((random) => {
    const f = randomDiagram(random, { boxes: 20 });
    const { diagram } = neighbourhood(f, { node: random.below(f.size), generators: 5 });
    validate(diagram);
    expect(diagram.generatorCount).toBeLessThanOrEqual(5);
  }));

test("mathematical symbols, primes and scripts become commands that pdfLaTeX has", async () => {
  const tikz = await toTikz(singleton(generator("∪f′g''x₁²Α", 1, 1)));
  expect(tikz).toContain("{$\\cup$f$'$g$'$$'$x$_1$$^2$A}");
});

test("boxes and wires have their nodes, classes and titles", async () => {
  const f = compose(singleton(generator("f", 1, ["A"])), singleton(generator("g", ["A"], 0)));
  const svg = await toSvg(f, { highlight: [3], sortColours: { A: "#c00" } });
  expect(
    [...svg.matchAll(/<g data-node="(\d+)" class="([^"]*)"[^>]*><title>([^<]*)/g)].map((found) =>
      found.slice(1).join("|"),
    ),
  ).toEqual([
    "0|wire|wire",
    "2|wire|wire of sort A",
    "1|box shape-box|f",
    "3|box shape-triangle highlighted|g",
  ]);
  expect(svg).toContain(
    "<desc>1 input, 0 outputs and 2 boxes: f (1 in, 1 out), g (1 in, 0 out).</desc>",
  );
  expect(svg).toContain('stroke="#cc0000"');
});

test("sorts are shown everywhere, on the boundary, or nowhere", () => {
  const f = compose(
    singleton(generator("f", ["A"], ["B"])),
    singleton(generator("g", ["B"], ["C"])),
  );
  const shown = (sortLabels) =>
    layOut(f, { sortLabels })
      .texts.map(({ text }) => text)
      .sort()
      .join("");
  expect(["all", "boundary", "none"].map(shown)).toEqual(["ABC", "AC", ""]);
  expect(new Set(layOut(f, { sortColours: "auto" }).wires.map(({ colour }) => colour)).size).toBe(
    3,
  );
});

test.each([
  ["$\\mu_{A}^{-1}$", "μ_A^−^1"],
  ["a $\\alpha\\otimes\\beta$ b", "a α\u2009⊗\u2009β b"],
  ["$\\mathbb{R}^n \\frac{1}{2} \\hat x \\sin\\text{a b}$", "ℝ^n1/2x\u0302sina b"],
  ["$}}{^_\\$ <b>", "$}}{^_$ &lt;b&gt;"],
  ["$}}{<^_$", "&lt;"],
  ["$\\frac{a-b}{2c}$", "(a−b)/(2c)"],
  ["$\\frac{x_1}{\\sqrt{2}}$", "x_1/√2"],
  ["$\\sqrt[3]{x-1}\\sqrt y$", "^3√(x−1)√y"],
  ["$\\overline{AB}~\\left.f\\right|$", "A\u0305B\u0305\u00a0f|"],
])("on request, %s is set as mathematics", async (label, expected) => {
  const f = singleton(generator(label, 1, 1));
  const [, inner] = /<text[^>]*>(.*)<\/text>/.exec(await toSvg(f, { math: true }));
  let rise = 0;
  const flat = inner.replace(/<tspan([^>]*)>([^<]*)<\/tspan>/g, (_, attributes, text) => {
    rise -= Number(/dy="([^"]*)"/.exec(attributes)?.[1] ?? 0);
    return Math.abs(rise) < 0.1 ? text : text.replace(/./g, rise > 0 ? "^$&" : "_$&");
  });
  expect(flat).toBe(expected);
  expect(await toSvg(f)).not.toContain("<tspan");
  expect(await toTikz(f)).toContain("\\$");
});

test("a cup that is given a colour is still a bend", () => {
  const [cup] = layOut(singleton(generator("cup", 0, 2)), {
    styles: { cup: { fill: "#f00" } },
  }).boxes;
  expect([cup.shape, cup.fill]).toEqual(["bend", "#ff0000"]);
});

test("options of the wrong kind are named", () => {
  const f = singleton(generator("f", 1, 1));
  expectError(() => layOut(f, null), "INVALID_ARGUMENT", "options");
  expectError(() => layOut(f, { highlight: 3 }), "INVALID_ARGUMENT", "highlight");
});

test("a picture is fitted to a width", async () => {
  const f = composeAll(Array(40).fill(singleton(generator("f", 1, 1))));
  expect(await toSvg(f, { width: 300 })).toContain(' width="300" ');
  const [, right] = /useasboundingbox \(0,0\) rectangle \(([\d.]+)/.exec(
    await toTikz(f, { width: 300 }),
  );
  expect(0.7 * Number(right)).toBeCloseTo(225, 1);
});

test.each([
  [{ direction: "north" }, "right, left, down or up"],
  [{ sortLabels: true }, "boundary"],
  [{ width: -1 }, "width"],
  [{ styles: { f: { shape: "star" } } }, "spider"],
  [{ styles: { f: { shape: "bend" } } }, '"f" : 1 → 1'],
])("%j is refused", (options, part) => {
  expectError(() => layOut(singleton(generator("f", 1, 1)), options), "INVALID_ARGUMENT", part);
});
