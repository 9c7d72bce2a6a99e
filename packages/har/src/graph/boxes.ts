import { asGiven, type Generator } from "../generator.js";
import { type Har, layoutOf } from "../har.js";

/** One use of a generator. It and its wires, in port order, are given by node number. */
export interface Box {
  readonly node: number;
  readonly generator: Generator;
  readonly inputs: number[];
  readonly outputs: number[];
}

/**
 * The boxes, each after all that it reads from. O(ports) a box.
 *
 *     for (const { generator, inputs, outputs } of boxesOf(f)) console.log(outputs, "=", generator.name, inputs);
 *
 * @example
 * import { boxesOf, generator, singleton } from "harpstring/har";
 * const [box] = boxesOf(singleton(generator("add", 2, 1)));
 * console.log(box?.generator.name, box?.node, box?.inputs, box?.outputs); // add 2 [ 0, 1 ] [ 3 ]
 */
export function boxesOf(f: Har): Iterable<Box> {
  const { generators, boxes, reads, numbering } = layoutOf(f);
  const nodeAt = (position: number): number => (numbering ? numbering[position] : position);
  return {
    *[Symbol.iterator]() {
      for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
        const g = generators[boxes[b]];
        const box: Box = { node: nodeAt(v++), generator: asGiven(g), inputs: [], outputs: [] };
        for (let port = 0; port < g.arity; port++) box.inputs.push(nodeAt(reads[p++]));
        for (let port = 0; port < g.coarity; port++) box.outputs.push(nodeAt(v++));
        yield box;
      }
    },
  };
}
