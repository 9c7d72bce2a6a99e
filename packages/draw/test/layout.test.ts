import {
  compose,
  composeAll,
  generator,
  identity,
  permuteNodes,
  singleton,
  symmetry,
  tensor,
  tensorAll,
} from "@harpstring/har";
import * as H from "@harpstring/hypergraph";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import { randomDiagram } from "../../har/test/support/diagrams.js";
import { randomListing } from "../../hypergraph/test/support.js";
import { equation, layOut, sideBySide } from "../src/index.js";
import { crossingsIn, faultsIn, isConnected, near, wireAt } from "./geometry.js";

const DIRECTIONS = ["right", "left", "down", "up"];
const box = (name: string, n: number, m: number) => singleton(generator(name, n, m));

function randomOptions(random, shapes = ["box", "dot", "spider"]) {
  const style = (g) => {
    const isEnd = (g.arity === 0) !== (g.coarity === 0);
    const more = !isEnd
      ? []
      : g.arity + g.coarity === 2
        ? ["triangle", "bend", "bend"]
        : ["triangle"];
    return {
      shape: random.pick([...shapes, ...more]),
      label: random.pick(["f", "a longer one", "two\nlines", undefined]),
    };
  };
  return {
    direction: random.pick(DIRECTIONS),
    styles: new Proxy(
      {},
      { get: () => style, getOwnPropertyDescriptor: () => ({ configurable: true }) },
    ),
    inputNames: ["x", null, "a long name"],
    outputNames: [null, "y"],
  };
}

/** Layers of one box each, with no swap. */
function planarTerm(random, boxes: number, arity = random.below(4)) {
  let f = identity(arity);
  for (let i = 0; i < boxes; i++) {
    const n = random.below(Math.min(f.coarity, 3) + 1);
    const [above, m] = [random.below(f.coarity - n + 1), random.below(4)];
    f = compose(
      f,
      tensorAll([identity(above), box(`g${n}${m}`, n, m), identity(f.coarity - n - above)]),
    );
  }
  return f;
}

/** Each wire is whole, and joins just the ports that it should. The boundary is in order. */
function expectToShow(picture, h, direction, boxNode = (b) => b) {
  const { boxes, inputs, outputs, wires } = H.listingOf(h);
  expect(picture.wires.length).toBe(typeof wires === "number" ? wires : wires.length);
  expect(picture.wires.every(isConnected)).toBe(true);
  const axis = direction === "up" || direction === "down" ? "x" : "y";
  const drawn = new Map();
  const expectWires = (points, numbers) => {
    expect(points.map((point) => point[axis])).toEqual(
      points.map((point) => point[axis]).sort((a, b) => a - b),
    );
    for (const [i, w] of numbers.entries())
      expect(wireAt(picture, points[i])).toBe(
        drawn.get(w) ?? drawn.set(w, wireAt(picture, points[i])).get(w),
      );
  };
  expectWires(picture.panels[0].inputs, inputs);
  expectWires(picture.panels[0].outputs, outputs);
  for (const [b, { inputs, outputs }] of boxes.entries()) {
    const placed = picture.boxes.find(({ node }) => node === boxNode(b));
    if (placed.shape === "dot" || placed.shape === "spider") continue;
    expectWires(placed.inputs, inputs);
    expectWires(placed.outputs, outputs);
  }
  expect(new Set([-1, ...drawn.values()]).size).toBe(drawn.size + 1);
}

test("a picture shows its diagram, with no overlap, and no wire through a box or a label", () =>
  forAll((random) => {
    const made = randomDiagram(random, { boxes: random.below(14) });
    const f = permuteNodes(made, random.order(made.size));
    const options = randomOptions(random);
    const picture = layOut(f, options);
    expect(faultsIn(picture)).toEqual([]);
    const { hypergraph, origin } = H.fuse(f, [], { track: true });
    expectToShow(picture, hypergraph, options.direction, (b) => origin.boxes[b]);
  }, 150));

test("so does that of any hypergraph", () =>
  forAll((random) => {
    const h = H.hypergraph(randomListing(random, { size: 7, sorts: [null, "A", "Longer"] }));
    const options = randomOptions(random);
    const picture = layOut(h, options);
    expect(faultsIn(picture)).toEqual([]);
    expectToShow(picture, h, options.direction);
  }, 150));

test("a term without swaps has no crossing, whatever its states, effects and closed parts", () =>
  forAll((random) => {
    const f = planarTerm(random, random.below(22));
    const picture = layOut(permuteNodes(f, random.order(f.size)), randomOptions(random));
    expect([crossingsIn(picture), faultsIn(picture)]).toEqual([0, []]);
  }, 200));

test("a crossing beside a dot or a bend stays, but a spider's legs take any order", () => {
  const crossings = (f, shape) =>
    crossingsIn(layOut(compose(f, symmetry(1, 1)), { styles: { g: { shape } } }));
  expect(["box", "dot", "spider"].map((shape) => crossings(box("g", 1, 2), shape))).toEqual([
    1, 1, 0,
  ]);
  expect(crossings(box("g", 0, 2), "bend")).toBe(1);
  expect(crossingsIn(layOut(H.trace(H.singleton(generator("f", 3, 3)), 2)))).toBe(0);
});

test("chains are level, even where a wire crosses them", () => {
  const chain = composeAll(Array(5).fill(box("f", 1, 1)));
  const beside = tensor(chain, box("g", 2, 1));
  for (const f of [chain, composeAll([beside, symmetry(1, 1), tensor(identity(1), chain)])]) {
    const heights = layOut(f)
      .boxes.filter(({ name }) => name === "f")
      .map(({ y }) => y.toFixed(3));
    expect(new Set(heights).size).toBe(1);
  }
});

test("a dot's legs are mirror images, also where one leads to another dot", () => {
  const f = compose(tensor(box("n", 1, 2), identity(1)), tensor(identity(1), box("m", 2, 1)));
  const { boxes, wires } = layOut(f, { styles: { m: { shape: "dot" }, n: { shape: "dot" } } });
  for (const dot of boxes) {
    const legs = wires
      .flatMap(({ strokes }) => strokes.filter((s) => s.length === 4))
      .flatMap((s) => (near(s[0], dot) ? s[3] : near(s[3], dot) ? s[0] : []));
    expect(legs.length).toBe(2);
    expect(near(legs[0], { x: legs[1].x, y: 2 * dot.y - legs[1].y })).toBe(true);
  }
});

test("the sides of an equation are aligned, and a long chain wraps", () =>
  forAll((random) => {
    const sides = random.list(2 + random.below(6), () => {
      const f = planarTerm(random, random.below(4), 2);
      return { diagram: compose(f, box(`end${f.coarity}`, f.coarity, 3)), by: "a rule" };
    });
    const direction = random.pick(DIRECTIONS);
    const picture = layOut(equation(sides), { direction, width: 1e6 });
    // Across the page, the two inputs keep their spacing, and the three outputs their heights.
    const isAcross = direction === "left" || direction === "right";
    const [first, ...rest] = picture.panels.map(({ inputs, outputs }) => [
      ...inputs.map(({ y }) => y - (isAcross ? inputs[0].y : 0)),
      ...outputs.map(({ y }) => y),
    ]);
    for (const heights of rest) expect(heights).toEqual(first.map((y) => expect.closeTo(y, 3)));
    const width = 150 + Math.max(...picture.panels.map((panel) => panel.width));
    const wrapped = layOut(equation(sides), { direction, width });
    expect(wrapped.width).toBeLessThanOrEqual(width);
    expect([faultsIn(picture), faultsIn(wrapped), crossingsIn(wrapped)]).toEqual([[], [], 0]);
    expect(wrapped.texts.filter(({ text }) => text === "=").length).toBe(sides.length - 1);
  }, 40));

test("aligning the Frobenius law puts no kink in a wire", () => {
  const [m, n] = [box("m", 2, 1), box("n", 1, 2)];
  const z = compose(tensor(n, identity(1)), tensor(identity(1), m));
  const { wires } = layOut(equation([z, compose(m, n)]));
  const rises = wires
    .map(({ strokes }) => strokes.flat().map(({ y }) => y))
    .map((ys) => Math.max(...ys) - Math.min(...ys));
  expect(Math.max(...rises)).toBeLessThan(0.1);
});

test("of several equations side by side, each is aligned, and stays on one row if it fits", () => {
  const m = box("m", 2, 1);
  const law = equation([compose(tensor(m, identity(1)), m), compose(tensor(identity(1), m), m)]);
  for (let width = 400; width < 1200; width += 70) {
    const { panels } = layOut(sideBySide(Array(4).fill(law.panels).flat()), { width });
    for (let i = 0; i < 8; i += 2)
      expect(panels[i + 1].inputs.map(({ y }) => y)).toEqual(
        panels[i].inputs.map(({ y }) => expect.closeTo(y, 3)),
      );
  }
});

test("diagrams of any types stand side by side, with captions, and the empty one has a sign", () => {
  const picture = layOut(
    sideBySide([
      { diagram: box("f", 1, 3), caption: "A caption that is long" },
      identity(0),
      H.spider(0, 0),
    ]),
  );
  expect([faultsIn(picture), picture.panels.map(({ isEmpty }) => isEmpty)]).toEqual([
    [],
    [false, true, false],
  ]);
});

test("the limit counts the layers that wires run through", () => {
  const wide = (wires: number, boxes: number) =>
    tensor(identity(wires), composeAll(Array(boxes).fill(box("f", 1, 1))));
  expect(layOut(wide(700, 399)).wires.every(({ strokes }) => strokes.length === 1)).toBe(true);
  expect(layOut(wide(0, 9000)).boxes.length).toBe(9000);
  expectError(() => layOut(wide(2000, 2000)), "TOO_LARGE", "layers");
});
