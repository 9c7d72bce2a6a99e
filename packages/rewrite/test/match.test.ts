import {
  composeAll,
  generator,
  type Har,
  identity,
  singleton,
  substitute,
  tensor,
  tensorAll,
  validate,
} from "@harpstring/har";
import { expect, test } from "vitest";
import { expectError } from "../../../tooling/testing/errors.js";
import { forAll } from "../../../tooling/testing/random.js";
import { expectEquivalent, randomDiagram, toGraph } from "../../har/test/support/diagrams.js";
import { applyMatch, matches, rule } from "../src/index.js";
import { chain, diagram, equation, signature } from "./support.js";

/** Every map of boxes and bare wires that keeps labels and wiring, is injective, and has no path out and back. */
function bruteForce(pattern: Har, hostDiagram: Har): string[] {
  const [lhs, host] = [toGraph(pattern), toGraph(hostDiagram)];
  let maps: number[][][] = [[]];
  for (const a of lhs.boxes) {
    const choices = host.boxes.filter((b) => b.generator.name === a.generator.name);
    const pairs = (b) =>
      [a.node, ...a.ins, ...a.outs].map((x, i) => [x, [b.node, ...b.ins, ...b.outs][i]]);
    maps = maps.flatMap((map) => choices.map((b) => [...map, ...pairs(b)]));
  }
  for (const w of lhs.inputs.filter((input) => lhs.outputs.includes(input))) {
    const choices = [...host.wires].filter(([, sort]) => sort === lhs.wires.get(w));
    maps = maps.flatMap((map) => choices.map(([x]) => [...map, [w, x]]));
  }
  const successors = (node: number) =>
    host.boxes.flatMap((b) => (b.node === node ? b.outs : b.ins.includes(node) ? [b.node] : []));
  return maps.flatMap((pairs) => {
    const map = new Map(pairs as [number, number][]);
    const image = new Set(map.values());
    if (pairs.some(([x, y]) => map.get(x) !== y) || image.size < map.size) return [];
    const outside = new Set([...image].flatMap(successors).filter((node) => !image.has(node)));
    for (const node of outside) for (const next of successors(node)) outside.add(next);
    return [...outside].some((node) => image.has(node))
      ? []
      : [`${Array.from({ length: pattern.size }, (_, x) => map.get(x))}`];
  });
}

test("the matches are those of brute force, and each rewrite can be undone", () => {
  let found = 0;
  forAll((random) => {
    const shape = random.below(4) ? { signature } : { sorts: [null, "A"] };
    const lhs = randomDiagram(random, { ...shape, boxes: random.below(4) });
    const host = randomDiagram(random, { ...shape, boxes: random.below(13) });
    const hole = singleton(generator("hole", lhs.dom, lhs.cod));
    const all = [...matches(rule("r", lhs, hole), host)];
    expect(all.map(({ nodes }) => `${nodes}`).sort()).toEqual(bruteForce(lhs, host).sort());
    for (const match of all.slice(0, 3)) {
      const result = applyMatch(match);
      validate(result);
      expectEquivalent(substitute(result, { hole: lhs }), host);
    }
    found += all.length;
  }, 2500);
  expect(found).toBeGreaterThan(5000);
});

test.each([
  ["f * g = g * f", "f ; f ; g", 0],
  ["f * g = g * f", "f ; g", 0],
  ["n * id ; id * m = m ; n", "n ; f * id ; sw ; m", 0],
  ["n * id ; id * m = m ; n", "n ; f * id ; id * n ; id * sw ; m * id", 0],
  ["id * id = sw", "f", 0],
  ["id * id = sw", "f * id", 4],
  ["id = u * id ; m", "f ; g", 3],
  ["s * s = s", "s * s * s", 6],
  ["id0 = s", "f", 1],
])("%s has, in %s, %i matches", (text, host, count) =>
  expect([...matches(equation(text), diagram(host))]).toHaveLength(count),
);

test.each([
  ["u * id ; m = id", "f ; id * u ; sw ; m ; g", "f ; g"],
  ["id = u * id ; m", "id", "u * id ; m"],
  ["n ; m = id", "n ; m", "id"],
  ["m ; n = sw", "f * g ; m ; n ; f * id", "f * g ; sw ; f * id"],
  ["f * id = sw ; id * g", "f * id", "sw ; id * g"],
  ["u ; v = id0", "f * u ; id * v", "f"],
])("%s turns %s into %s", (text, host, result) => {
  const [match] = matches(equation(text), diagram(host));
  expectEquivalent(applyMatch(match), diagram(result));
});

test("matching is lazy, repeatable, and gives up early when a part is nowhere", () => {
  const host = tensorAll(Array(50_000).fill(diagram("f * g")));
  const found = matches(equation("f * f * f = g * g * g"), host);
  const [[first], [again]] = [found, found];
  expect(again).toEqual(first);
  expect([...matches(equation("f * f * (f ; g) = g * g * g"), host)]).toEqual([]);
});

test("a path that comes back from far away is found", () => {
  const host = composeAll([diagram("g"), ...Array(100_000).fill(diagram("f")), diagram("v")]);
  expect([...matches(equation("g * v = f * v"), host)]).toHaveLength(0);
  expect([...matches(equation("g * v = f * v"), tensor(host, diagram("v")))]).toHaveLength(1);
});

test("bad rules and forged matches are refused", () => {
  expectError(() => equation("f = m"), "TYPE_MISMATCH", "1 → 1", "2 → 1");
  expectError(() => rule("r", identity(["A"]), identity(1)), "TYPE_MISMATCH");
  expectError(
    () => [...matches(equation("f = g"), singleton(generator("f", 2, 2)))],
    "LABEL_CLASH",
  );
  const [match] = matches(equation("f = g"), diagram("f ; g"));
  expectError(
    () => applyMatch({ ...match, nodes: match.nodes.map((node) => node + 2) }),
    "INVALID_ARGUMENT",
    "not a match",
  );
});

test("a rule too wide to analyse is still checked for convexity", () => {
  const wide = singleton(generator("wide", 3000, 0));
  const lhs = tensor(diagram("g * v"), wide);
  const count = (host: string) =>
    [...matches(rule("r", lhs, lhs), tensor(diagram(host), wide))].length;
  expect([count("g ; f ; v"), count("g * v")]).toEqual([0, 1]);
});

test("in a host large enough to be indexed, pairs of boxes match just if no path joins them, in order", () =>
  forAll((random) => {
    const host = randomDiagram(random, { signature, dom: 3, boxes: 700 });
    const { boxes } = toGraph(host);
    const readerOf = new Map(boxes.flatMap((box) => box.ins.map((w) => [w, box])));
    const [x, y] = random.list(2, () => random.pick(["f", "m", "n"]));
    const [xs, ys] = [x, y].map((name) => boxes.filter((box) => box.generator.name === name));
    const after = new Map(
      [...xs, ...ys].map((start) => {
        const reached = new Set([start]);
        for (const box of reached)
          for (const w of box.outs) if (readerOf.has(w)) reached.add(readerOf.get(w));
        return [start, reached];
      }),
    );
    const expected = xs.flatMap((a) =>
      ys
        .filter((b) => !after.get(a).has(b) && !after.get(b).has(a))
        .map((b) => `${a.node},${b.node}`),
    );
    const lhs = diagram(`${x} * ${y}`);
    const [first, second] = toGraph(lhs).boxes.map(({ node }) => node);
    const found = [...matches(rule("r", lhs, lhs), host)];
    expect(found.map(({ nodes }) => `${nodes[first]},${nodes[second]}`)).toEqual(expected);
  }, 20));

test.each([
  ["f * f", "f"],
  ["n * n", "n ; id * v"],
  ["m * m", "id * u ; m"],
  ["f * id", "f"],
  ["(n * id ; id * m) * f", "n * f ; id * m ; m ; n"],
])("the search for %s along a chain of %s is at worst quadratic", (lhs, link) => {
  const n = 400;
  const found = matches(equation(`${lhs} = ${lhs}`), chain(link, n), { maxSearch: 12 * n * n });
  expect([...found]).toEqual([]);
});

test("a rare sort of wire is not searched for again at each box", () => {
  const n = 20_000;
  const host = tensor(chain("f", n), identity(["A"]));
  const found = matches(equation("f * id[A] = g * id[A]"), host, { maxSearch: 20 * n });
  expect([...found]).toHaveLength(n);
});

test("a bounded search gives the first matches, and then throws", () =>
  forAll((random) => {
    const lhs = randomDiagram(random, { signature, boxes: random.below(3) });
    const host = randomDiagram(random, { signature, boxes: random.below(13) });
    const all = [...matches(rule("r", lhs, lhs), host, null)].map(({ nodes }) => `${nodes}`);
    const found: string[] = [];
    try {
      for (const { nodes } of matches(rule("r", lhs, lhs), host, { maxSearch: random.below(60) }))
        found.push(`${nodes}`);
    } catch (error) {
      expect(error.code).toBe("TOO_LARGE");
      found.push(...all.slice(found.length));
    }
    expect(found).toEqual(all);
  }));

test("a wrong bound or match is described", () => {
  const search = (maxSearch) => [...matches(equation("f * f = sw"), chain("f", 50), { maxSearch })];
  expectError(() => search(100), "TOO_LARGE", "bound of 100 steps");
  expectError(() => search(-1), "INVALID_ARGUMENT", "maxSearch", "-1");
  expectError(() => search({ steps: 1 }), "INVALID_ARGUMENT", 'an object with "steps"');
  expectError(() => applyMatch(diagram("f") as never), "INVALID_ARGUMENT", "got a diagram");
});
