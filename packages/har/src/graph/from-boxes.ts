import { HarpstringError } from "@harpstring/sparse";
import { counted, describe, wrongArgument } from "@harpstring/sparse/internal";
import { FanOut, type FanOutOptions } from "../fan-out.js";
import { checkedGenerator, isGenerator } from "../generator.js";
import type { Har } from "../har.js";
import { normalOb, type Ob, type Sort, sortAt, widthOf } from "../ob.js";
import { fromListing } from "./from-listing.js";
import type { PlainBox } from "./listing.js";

/** A box of the caller's own graph. An error calls it by its `id`, or else its `node`, or else its place in the list. */
export interface NamedBox<WireId> extends PlainBox<WireId> {
  readonly id?: unknown;
  readonly node?: number;
}

/** A graph of the caller's own. A wire is any value that can be the key of a `Map`. */
export interface BoxesAndWires<WireId> {
  /** In any order. */
  readonly boxes: Iterable<NamedBox<WireId>>;
  readonly inputs: readonly WireId[];
  readonly outputs: readonly WireId[];
  /** The sorts of the inputs. By default each has the sort of a port that reads it, or else is plain. */
  readonly dom?: Ob;
}

/** A diagram, and where the caller's boxes and wires are in it. */
export interface FromBoxes<WireId> {
  readonly diagram: Har;
  /** The node of each box, in the order given. */
  readonly boxNodes: Uint32Array;
  /** The node of each wire; if it is copied, of the part at its producer. */
  readonly wireNodes: ReadonlyMap<WireId, number>;
}

/**
 * The diagram of plain boxes and wires. Each wire must be written once, and read once unless
 * `options` says how to copy and discard it. There must be no cycle. O(size).
 *
 *     const boxes = [{ id: "n1", generator: add, inputs: ["x", "y"], outputs: ["sum"] }];
 *     const { diagram } = fromBoxes({ boxes, inputs: ["x", "y"], outputs: ["sum"] });
 */
export function fromBoxes<WireId>(
  graph: BoxesAndWires<WireId>,
  options?: FanOutOptions,
): FromBoxes<WireId> {
  if (typeof graph?.boxes?.[Symbol.iterator] !== "function")
    throw wrongArgument("{ boxes, inputs, outputs }", graph);
  const given = [...graph.boxes];
  const boxName = (b: number): string => describe(given[b]?.id ?? given[b]?.node ?? b);
  const numbers = new Map<WireId, number>();
  const numbered = (wires: readonly WireId[], owner: () => string): number[] => {
    if (!Array.isArray(wires)) throw wrongArgument(`an array of wires for ${owner()}`, wires);
    return Array.from(wires, (id) => {
      if (id === undefined) throw wrongArgument(`a wire among ${owner()}`, id);
      return numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
    });
  };

  const inputs = numbered(graph.inputs, () => "the inputs");
  const boxes = given.map((box, b) => {
    if (!isGenerator(box?.generator))
      throw wrongArgument(`a generator for box ${boxName(b)}`, box?.generator);
    return {
      generator: checkedGenerator(box.generator),
      inputs: numbered(box.inputs, () => `the inputs of box ${boxName(b)}`),
      outputs: numbered(box.outputs, () => `the outputs of box ${boxName(b)}`),
    };
  });
  const outputs = numbered(graph.outputs, () => "the outputs");
  const wires = inferSorts(numbers.size, boxes, inputs, graph.dom);

  const placed = fromListing(
    { wires, boxes, inputs, outputs },
    {
      fanOut: options && new FanOut(options),
      boxName,
      wireName: (w) => describe([...numbers.keys()][w]),
    },
  );
  for (const [id, w] of numbers) numbers.set(id, placed.wireNodes[w]);
  return { diagram: placed.diagram, boxNodes: placed.boxNodes, wireNodes: numbers };
}

/** A wire has the sort of what writes it, or failing that of its first reader. So a mismatch is blamed on a reader. */
function inferSorts(
  count: number,
  boxes: readonly PlainBox[],
  inputs: readonly number[],
  dom?: Ob,
): Ob {
  const sorts = new Array<Sort | undefined>(count).fill(undefined);
  const decide = (wires: readonly number[], ob: Ob): void => {
    for (const [port, w] of wires.entries())
      if (sorts[w] === undefined) sorts[w] = sortAt(ob, port);
  };
  if (dom !== undefined && widthOf(normalOb(dom)) !== inputs.length) {
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `The graph has ${counted(inputs.length, "input")}, but its dom has ${counted(widthOf(dom), "wire")}.`,
    );
  }
  if (dom !== undefined) decide(inputs, dom);
  for (const box of boxes) decide(box.outputs, box.generator.cod);
  for (const box of boxes) decide(box.inputs, box.generator.dom);
  return normalOb(sorts.map((sort) => sort ?? null));
}
