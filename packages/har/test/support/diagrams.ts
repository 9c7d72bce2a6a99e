// Random diagrams, and a plain view of any diagram. Both go through matrices, so that neither
// relies on the operations under test. The packages above `har` use them too.
import { fromTriplets, type Triplet } from "@harpstring/sparse";
import { expect } from "vitest";
import type { Random } from "../../../../tooling/testing/random.js";
import {
  equivalent,
  fromMatrices,
  type Generator,
  generator,
  type Har,
  type Label,
  type Ob,
  permuteNodes,
  type Sort,
  toMatrices,
  validate,
} from "../../src/index.js";

export interface Box {
  generator: Generator;
  ins: number[];
  outs: number[];
}

/** A hypergraph. `wires` maps a wire's name to its sort. */
export interface Graph {
  wires: Map<number, Sort>;
  boxes: Box[];
  inputs: number[];
  outputs: number[];
}

export const sortsOf = (ob: Ob): Sort[] =>
  typeof ob === "number" ? Array(ob).fill(null) : [...ob];

/** One-sort generators, from each name's arity and coarity. */
export const signatureOf = (types: Record<string, [number, number]>): Generator[] =>
  Object.entries(types).map(([name, [dom, cod]]) => generator(name, dom, cod));

export function fromGraph({ wires, boxes, inputs, outputs }: Graph): Har {
  const node = new Map([...wires.keys()].map((w, i) => [w, i]));
  const N: Label[] = [...wires.values(), ...boxes.map((box) => box.generator)];
  const edges = boxes.flatMap(({ ins, outs }, b) => [
    ...ins.map((w, port) => [wires.size + b, node.get(w), port + 1] as Triplet),
    ...outs.map((w, port) => [node.get(w), wires.size + b, port + 1] as Triplet),
  ]);
  const [left, right] = [inputs, outputs].map((side) => side.map((w) => node.get(w)));
  const rest = (side: number[]) => {
    const taken = new Set(side);
    return N.map((_, v) => v).filter((v) => !taken.has(v));
  };
  const M = fromTriplets(N.length, N.length, edges);
  return fromMatrices({
    M,
    N,
    L: [...left, ...rest(left)],
    R: [...rest(right), ...right],
    arity: left.length,
    coarity: right.length,
  });
}

/** Wires are named by their node, and each box has its `node` too. */
export function toGraph(f: Har): Graph & { boxes: (Box & { node: number })[] } {
  const { M, L, R, N } = toMatrices(f);
  const wires = new Map<number, Sort>();
  const boxes = new Map<number, Box & { node: number }>();
  for (const [node, label] of N.entries()) {
    if (label === null || typeof label === "string") wires.set(node, label as Sort);
    else boxes.set(node, { generator: label, ins: [], outs: [], node });
  }
  for (let v = 0; v < f.size; v++) {
    for (let p = M.offsets[v]; p < M.offsets[v + 1]; p++) {
      if (boxes.has(v)) boxes.get(v).ins[M.values[p] - 1] = M.indices[p];
      else boxes.get(M.indices[p]).outs[M.values[p] - 1] = v;
    }
  }
  return {
    wires,
    boxes: [...boxes.values()],
    inputs: [...L.slice(0, f.arity)],
    outputs: [...R.slice(f.size - f.coarity)],
  };
}

export interface Shape {
  dom?: Ob;
  boxes?: number;
  sorts?: Sort[];
  /** One-sort generators to draw from. Without it, generators are named after their type. */
  signature?: Generator[];
}

export function randomOb(random: Random, sorts: Sort[] = [null, null, "A", "B"]): Sort[] {
  return random.list(random.below(4), () => random.pick(sorts));
}

/** Has scalars, closed components and bare wires now and then. */
export function randomGraph(random: Random, shape: Shape = {}): Graph {
  const sorts = shape.sorts ?? (shape.signature ? [null] : random.pick([[null], [null, "A", "B"]]));
  const wires = new Map<number, Sort>();
  const fresh = (sort: Sort) => wires.set(wires.size, sort).size - 1;
  const inputs = sortsOf(shape.dom ?? randomOb(random, sorts)).map(fresh);
  const open = [...inputs];
  const take = (count: number) =>
    random.list(count, () => open.splice(random.below(open.length), 1)[0]);

  const boxes: Box[] = [];
  for (let left = shape.boxes ?? random.below(8); left > 0; left--) {
    const fitting = shape.signature?.filter((g) => g.arity <= open.length);
    if (fitting?.length === 0) break;
    let g = fitting && random.pick(fitting);
    const ins = take(g ? g.arity : random.below(Math.min(open.length, 3) + 1));
    if (!g) {
      const [dom, cod] = [ins.map((w) => wires.get(w)), randomOb(random, sorts).slice(0, 2)];
      g = generator(
        `${random.pick(["f", "g"])}_${dom.map((s) => s ?? "u").join("")}_${cod.map((s) => s ?? "u").join("")}`,
        dom,
        cod,
      );
    }
    const outs = sortsOf(g.cod).map(fresh);
    open.push(...outs);
    boxes.push({ generator: g, ins, outs });
  }
  return { wires, boxes, inputs, outputs: take(open.length) };
}

export function shuffled(random: Random, f: Har): Har {
  return permuteNodes(f, random.order(f.size));
}

/** A random diagram, numbered at random. */
export function randomDiagram(random: Random, shape: Shape = {}): Har {
  return shuffled(random, fromGraph(randomGraph(random, shape)));
}

export function expectEquivalent(f: Har, g: Har): void {
  validate(f);
  validate(g);
  expect(equivalent(f, g), `${f} and ${g}`).toBe(true);
}

/** Any JSON value, with the awkward ones well represented. */
export function randomData(random: Random, depth = 2): unknown {
  const scalars = [
    0,
    -0,
    1,
    1.5,
    -3,
    2 ** 60,
    1e300,
    true,
    false,
    null,
    "",
    "1",
    "null",
    'a)"\\',
    "é\n#",
  ];
  const kind = depth > 0 ? random.below(4) : 0;
  if (kind < 2) return random.pick(scalars);
  const items = random.list(random.below(3), () => randomData(random, depth - 1));
  const keys = ["a", "b", "__proto__", "10", "9"];
  return kind === 2 ? items : Object.fromEntries(items.map((item) => [random.pick(keys), item]));
}

/** A random diagram in which most boxes have data. */
export function randomDiagramWithData(random: Random, shape: Shape = {}): Har {
  const graph = randomGraph(random, shape);
  for (const box of graph.boxes) {
    const { name, dom, cod } = box.generator;
    if (random.below(4) > 0) box.generator = generator(name, dom, cod, randomData(random));
  }
  return shuffled(random, fromGraph(graph));
}
