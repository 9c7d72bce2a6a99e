// What the derivative benchmarks work on. In the operands' file, gates stand for real arithmetic:
// XOR for the sum, AND for the product, and ONE for the constant ½.
import { AND, COPY, DISCARD, ONE, XOR } from "@harpstring/circuits";
import {
  boxesOf,
  build,
  type Generator,
  type Har,
  singleton,
  substitute,
  viewOf,
  type Wire,
} from "@harpstring/har";
import { type Lens, real, realLenses } from "@harpstring/semantics";
import { randomWords } from "../random.js";

const PAIRS = [
  [COPY, real.copy],
  [XOR, real.add],
  [AND, real.mul],
  [ONE, real.constant(0.5)],
  [DISCARD, real.discard],
] as const;

function renaming(from: 0 | 1): (f: Har) => Har {
  const images = Object.fromEntries(
    PAIRS.map((pair) => [pair[from].name, singleton(pair[1 - from])]),
  );
  return (f) => substitute(f, images);
}
export const [asReal, asGates] = [renaming(0), renaming(1)];

/** n boxes. Each four replace a random wire by its average with another, so values stay near 1 at any depth. */
export function averages(n: number, width: number): Har {
  const words = randomWords(n);
  return build(width, (b, inputs) => {
    const wires = [...inputs];
    for (let step = 0; step < n / 4; step++) {
      const i = words[2 * step] % width;
      const j = (i + 1 + (words[2 * step + 1] % (width - 1))) % width;
      const [kept, given] = b.apply(COPY, [wires[j]]);
      wires[j] = kept;
      [wires[i]] = b.apply(AND, [...b.apply(XOR, [wires[i], given]), ...b.apply(ONE)]);
    }
    return wires;
  });
}

/** Our own lenses for COPY, XOR, AND and ONE, in that order, so that the peers build the same diagram. */
export function gateLenses(): Map<Generator, Lens> {
  return new Map(
    PAIRS.slice(0, 4).map(([gate, g]) => {
      const { forward, backward } = realLenses()[g.name](g) as Lens;
      return [gate, { forward: asGates(forward), backward: asGates(backward) }];
    }),
  );
}

/** The right answer, a box at a time. */
export function referenceDerivative(f: Har): Har {
  const lenses = new Map([...gateLenses()].map(([{ name }, lens]) => [name, lens]));
  const boxes = [...boxesOf(f)].map((box) => ({
    ...box,
    ...(lenses.get(box.generator.name) as Lens),
  }));
  const { inputs, outputs } = viewOf(f);
  return build(f.arity + f.coarity, (b, wires) => {
    const [values, changes]: Wire[][] = [[], []];
    const put = (target: Wire[], nodes: readonly number[], given: Wire[]): Wire[] => {
      for (const [i, node] of nodes.entries()) target[node] = given[i];
      return given.slice(nodes.length);
    };
    put(changes, outputs, put(values, inputs, wires));
    const kept = boxes.map((box) =>
      put(
        values,
        box.outputs,
        b.apply(
          box.forward,
          box.inputs.map((w) => values[w]),
        ),
      ),
    );
    for (const box of boxes.toReversed())
      put(
        changes,
        box.inputs,
        b.apply(box.backward, [...(kept.pop() as Wire[]), ...box.outputs.map((w) => changes[w])]),
      );
    return [...outputs.map((w) => values[w]), ...inputs.map((w) => changes[w])];
  });
}
