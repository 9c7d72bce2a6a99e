// Random hypergraphs as plain lists, and slow, plain ways to combine and compare those. `rewrite` uses them too.
import { type Generator, generator, type Listing, type Sort } from "@harpstring/har";
import type { Random } from "../../../tooling/testing/random.js";

export type Plain = Listing & { wires: Sort[] };

export const plain = (l: Listing): Plain => ({
  ...l,
  wires: typeof l.wires === "number" ? Array(l.wires).fill(null) : [...l.wires],
});

export function randomListing(
  random: Random,
  {
    dom,
    cod,
    sorts = [null, "A"],
    size = 4,
  }: { dom?: Sort[]; cod?: Sort[]; sorts?: Sort[]; size?: number } = {},
): Plain {
  const wires = random.list(random.below(size), () => random.pick(sorts));
  const wireOf = (sort: Sort) => {
    const fitting = [...wires.keys()].filter((w) => wires[w] === sort);
    return fitting.length > 0 && random.below(5) > 0 ? random.pick(fitting) : wires.push(sort) - 1;
  };
  const ob = () => random.list(random.below(3), () => random.pick(sorts));
  const boxes = random.list(random.below(size), () => {
    const [a, b] = [ob(), ob()];
    return {
      generator: generator("f", a, b, [a, b]),
      inputs: a.map(wireOf),
      outputs: b.map(wireOf),
    };
  });
  return { wires, boxes, inputs: (dom ?? ob()).map(wireOf), outputs: (cod ?? ob()).map(wireOf) };
}

/** Each wire w becomes `to[w]`. */
function renamed(l: Plain, to: number[]): Plain {
  const wires: Sort[] = [];
  for (const [w, sort] of l.wires.entries()) wires[to[w]] = sort;
  const map = (side: readonly number[]) => side.map((w) => to[w]);
  return {
    wires,
    boxes: l.boxes.map((box) => ({ ...box, inputs: map(box.inputs), outputs: map(box.outputs) })),
    inputs: map(l.inputs),
    outputs: map(l.outputs),
  };
}

export function shuffled(random: Random, l: Plain): Plain {
  const moved = renamed(l, random.order(l.wires.length));
  return { ...moved, boxes: random.order(l.boxes.length).map((b) => moved.boxes[b]) };
}

/** Both side by side, with each pair of a wire of `f` and a wire of `g` merged by relabelling. The boundary is that of both. */
export function glued(f: Plain, g: Plain, pairs: number[][]): Plain {
  const shifted = renamed(
    g,
    g.wires.map((_, w) => f.wires.length + w),
  );
  const wires = [...f.wires, ...g.wires];
  let names = [...wires.keys()];
  for (const [v, w] of pairs) {
    const [from, to] = [names[v], names[f.wires.length + w]];
    names = names.map((name) => (name === from ? to : name));
  }
  const distinct = [...new Set(names)];
  const both = {
    wires,
    boxes: [...f.boxes, ...shifted.boxes],
    inputs: [...f.inputs, ...shifted.inputs],
    outputs: [...f.outputs, ...shifted.outputs],
  };
  return renamed(
    both,
    names.map((name) => distinct.indexOf(name)),
  );
}

export function naiveCompose(f: Plain, g: Plain): Plain {
  const both = glued(
    f,
    g,
    f.outputs.map((w, i) => [w, g.inputs[i]]),
  );
  return {
    ...both,
    inputs: both.inputs.slice(0, f.inputs.length),
    outputs: both.outputs.slice(f.outputs.length),
  };
}

/** Every list of `length` numbers below `limit`. */
export function allLists(length: number, limit: number): number[][] {
  let lists: number[][] = [[]];
  for (let i = 0; i < length; i++)
    lists = lists.flatMap((list) => Array.from({ length: limit }, (_, x) => [...list, x]));
  return lists;
}

const keyOf = ({ name, data }: Generator) => JSON.stringify([name, data]);

/** The least text over all numberings of the wires. */
export function bruteForm(l: Plain): string {
  let orders: number[][] = [[]];
  for (const w of l.wires.keys())
    orders = orders.flatMap((order) =>
      Array.from({ length: w + 1 }, (_, at) => order.toSpliced(at, 0, w)),
    );
  const texts = orders.map((to) => {
    const { wires, boxes, inputs, outputs } = renamed(l, to);
    return JSON.stringify([
      wires,
      inputs,
      outputs,
      boxes.map((box) => `${keyOf(box.generator)}${box.inputs}|${box.outputs}`).sort(),
    ]);
  });
  return texts.sort()[0];
}

export const TERMS = [
  generator("c", 0, 1),
  generator("f", 1, 1),
  generator("m", 2, 1),
  generator("two", 1, 2),
];

export function randomTermGraph(
  random: Random,
  signature = TERMS,
  boxCount = random.below(14),
  arity = 1 + random.below(2),
): Plain {
  let count = arity;
  const boxes = random.list(boxCount, () => {
    const g = random.pick(signature);
    return {
      generator: g,
      inputs: random.list(g.arity, () => random.below(count)),
      outputs: random.list(g.coarity, () => count++),
    };
  });
  const outputs = random.list(random.below(4), () =>
    Math.max(random.below(count), random.below(count)),
  );
  return plain({ wires: count, boxes, inputs: random.list(arity, (i) => i), outputs });
}

/** The value of each wire of a term graph whose boxes may come in any order. */
export function valuesOf<T>(
  l: Listing,
  inputs: T[],
  apply: (g: Generator, operands: T[], port: number) => T,
): T[] {
  const values: T[] = [];
  const find = (w: number): T => {
    if (l.inputs.includes(w)) return inputs[l.inputs.indexOf(w)];
    const box = l.boxes.find(({ outputs }) => outputs.includes(w));
    values[w] ??= apply(box.generator, box.inputs.map(find), box.outputs.indexOf(w));
    return values[w];
  };
  return plain(l).wires.map((_, w) => find(w));
}
