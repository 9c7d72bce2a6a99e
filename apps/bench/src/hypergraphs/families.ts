// Hypergraphs of n boxes, from the easiest to tell apart to the most symmetric.
import { meshWidth } from "../mesh.js";
import type { Box, CountedListing } from "../protocol.js";
import { randomOrder, randomWords } from "../random.js";

export const range = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

/**
 * A term graph of XORs and ANDs, in which each gate is made `copies` times. Values are numbered,
 * the inputs first. Gate i reads value i, so no two gates are equal and none is dead, and any
 * earlier value. A box reads any copy of its operands, so duplicates show only as sharing proceeds.
 */
export function termGraph(n: number, copies = 1): CountedListing {
  const gates = Math.ceil(n / copies);
  const width = meshWidth(gates);
  const [ofGate, ofBox] = [randomWords(2 * gates), randomWords(2 * n, 2)];
  const wireOf = (value: number, word: number): number =>
    value < width ? value : width + (value - width) * copies + (word % copies);
  return {
    wires: width + n,
    inputs: range(width),
    outputs: range(width).map((i) => wireOf(gates + i, 0)),
    boxes: range(n).map((b): Box => {
      const i = Math.floor(b / copies);
      const operands = [i, ofGate[2 * i] % (width + i)];
      return [
        ofGate[2 * i + 1] & 1 ? "XOR" : "AND",
        operands.map((value, port) => wireOf(value, ofBox[2 * b + port])),
        [width + b],
      ];
    }),
  };
}

/** How many times each gate is made in the term graph that is to be shared. */
export const DUPLICATES = 4;

function closed(wires: number, n: number, box: (i: number) => Box): CountedListing {
  return { wires, inputs: [], outputs: [], boxes: range(n).map(box) };
}

/** The number after `i`, going round within its run of `length` numbers. */
const next = (i: number, length: number): number => i - (i % length) + ((i + 1) % length);

const rings = (n: number, length: number): CountedListing =>
  closed(n, n, (i) => ["NOT", [i], [next(i, length)]]);

/** As near to square as n allows. Each box feeds the one to its right and the one below. */
function torus(n: number): CountedListing {
  let width = Math.floor(Math.sqrt(n));
  while (n % width !== 0) width--;
  return closed(2 * n, n, (i) => ["MIX", [i, n + i], [next(i, width), n + ((i + width) % n)]]);
}

/** Two NOTs read each inner wire. Readers have no order, so equal subtrees can be exchanged. */
const tree = (n: number): CountedListing => closed(n + 1, n, (i) => ["NOT", [i >> 1], [i + 1]]);

export const FAMILIES: Readonly<
  Record<string, { readonly title: string; make(n: number): CountedListing }>
> = {
  "term-graph": { title: "a term graph", make: termGraph },
  ring: { title: "a ring", make: (n) => rings(n, n) },
  torus: { title: "a torus", make: torus },
  tree: { title: "a tree", make: tree },
  components: { title: "many equal rings", make: (n) => rings(n, Math.min(n, 4)) },
};

/** The same hypergraph, with its wires renumbered and its boxes in another order. */
export function shuffled({ wires, inputs, outputs, boxes }: CountedListing): CountedListing {
  const numbers = randomOrder(wires);
  const renumber = (list: readonly number[]): number[] => list.map((w) => numbers[w]);
  return {
    wires,
    inputs: renumber(inputs),
    outputs: renumber(outputs),
    boxes: Array.from(randomOrder(boxes.length, 2), (b): Box => {
      const [gate, ins, outs] = boxes[b];
      return [gate, renumber(ins), renumber(outs)];
    }),
  };
}
