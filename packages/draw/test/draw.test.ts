import { spawnSync } from "node:child_process";
import {
  compose,
  composeAll,
  generator,
  type Har,
  identity,
  singleton,
  symmetry,
  tensorAll,
  validate,
} from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { findProgram } from "../../../tooling/testing/outside.js";
import { forAll, Random } from "../../../tooling/testing/random.js";
import {
  expectEquivalent,
  fromGraph,
  randomDiagram,
  toGraph,
} from "../../har/test/support/diagrams.js";
import { neighbourhood, toDot, toSvg, toTikz } from "../src/index.js";
import { type Scene, sceneOf } from "../src/scene.js";

const endOf = (wire: Scene["wires"][number]) => wire.curves.at(-1)[2];

/** Reads a diagram back from the picture alone: which wire touches which box, and in what order. */
function readBack({ wires, shapes }: Scene, f: Har): Har {
  const generators = new Map(toGraph(f).boxes.map(({ generator: g }) => [g.name, g]));
  const free = { start: new Set(wires.keys()), end: new Set(wires.keys()) };
  const point = (w: number, end: "start" | "end") =>
    end === "start" ? wires[w].start : endOf(wires[w]);
  const take = (end: "start" | "end", touches: (p: { x: number; y: number }) => boolean) => {
    const found = [...free[end]]
      .filter((w) => touches(point(w, end)))
      .sort((a, b) => point(a, end).y - point(b, end).y);
    for (const w of found) free[end].delete(w);
    return found;
  };
  const boxes = shapes.map(({ x, y, width, height, label }) => {
    const side = (sign: number) => (p) =>
      Math.abs(p.x - (x + (sign * width) / 2)) < 0.1 && Math.abs(p.y - y) < height / 2;
    return {
      generator: generators.get(label),
      ins: take("end", side(-1)),
      outs: take("start", side(1)),
    };
  });
  return fromGraph({
    wires: new Map(wires.map((_, w) => [w, null])),
    boxes,
    inputs: take("start", () => true),
    outputs: take("end", () => true),
  });
}

test("the picture shows the diagram: no wire is misplaced, cut off, or drawn through a box", async () => {
  for (let seed = 0; seed < 60; seed++) {
    const hasDots = seed >= 40;
    const signature = [generator("COPY", 1, 2), generator("AND", 2, 1), generator("NOT", 1, 1)];
    const f = randomDiagram(
      new Random(seed),
      hasDots ? { signature, dom: 4, boxes: 40 } : { sorts: [null], boxes: seed % 12 },
    );
    const scene = await sceneOf(f, {});
    if (!hasDots) expectEquivalent(readBack(scene, f), f);
    for (const { start, curves } of scene.wires) {
      for (const [i, [a, b, end]] of curves.entries()) {
        const from = curves[i - 1]?.[2] ?? start;
        expect(end.x).toBeGreaterThanOrEqual(from.x);
        for (const t of [0.1, 0.3, 0.5, 0.7, 0.9]) {
          const [x, y] = (["x", "y"] as const).map(
            (c) =>
              (1 - t) ** 3 * from[c] +
              3 * t * (1 - t) * ((1 - t) * a[c] + t * b[c]) +
              t ** 3 * end[c],
          );
          expect(
            scene.shapes.some(
              (s) =>
                s.shape !== "dot" &&
                Math.abs(x - s.x) < s.width / 2 - 0.1 &&
                Math.abs(y - s.y) < s.height / 2,
            ),
            `seed ${seed}`,
          ).toBe(false);
          expect(
            x > scene.left &&
              x < scene.left + scene.width &&
              y > scene.top &&
              y < scene.top + scene.height,
          ).toBe(true);
        }
      }
    }
  }
});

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

test("a crossing beside a dot stays visible", async () => {
  const copy = singleton(generator("COPY", 1, 2));
  const crosses = async (f: Har) => {
    const [, a, b] = (await sceneOf(f, {})).wires;
    return a.curves[0][2].y < b.curves[0][2].y !== endOf(a).y < endOf(b).y;
  };
  expect([await crosses(copy), await crosses(compose(copy, symmetry(1, 1)))]).toEqual([
    false,
    true,
  ]);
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
    "Water",
    "boil",
    "cup",
    "tap",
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
    new Set(["svg", "title", "style", "rect", "path", "text"]),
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
  expect(texts.filter((text) => text?.startsWith(HOSTILE.slice(0, -2)))).toHaveLength(3);
});

test("a large diagram is refused, and its neighbourhoods are offered", async () => {
  const gates = Array.from({ length: 2000 }, (_, i) => singleton(generator(`g${i}`, 1, 1)));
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
