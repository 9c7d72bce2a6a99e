// Counts alone would pass a result that is wired wrongly. So each adapter also lists one small
// result in full, which is held to a diagram made here, gate by gate, with no compose or tensor.

import { AND, COPY, NOT, XOR } from "@harpstring/circuits";
import {
  type Builder,
  build,
  equivalent,
  fromJson,
  type Har,
  identity,
  type Wire,
} from "@harpstring/har";
import { equivalent as sameHypergraph } from "@harpstring/hypergraph";
import { toHypergraph } from "./hypergraphs/convert.js";
import { NUMBERED_GATES } from "./operands.js";
import type { CountedListing, Listing } from "./protocol.js";

/** The size at which wirings are checked. */
export const CHECKED_SIZE = 4;
/** Hypergraphs need more, for their ways of merging wires to differ. */
export const CHECKED_HYPERGRAPH_SIZE = 64;

function halfAdder(b: Builder, x: Wire, y: Wire): Wire[] {
  const [[x0, x1], [y0, y1]] = [x, y].map((wire) => b.apply(COPY, [wire]));
  return [...b.apply(XOR, [x0, y0]), ...b.apply(AND, [x1, y1])];
}

const negated = (b: Builder, wire: Wire, times: number): Wire =>
  Array.from({ length: times }).reduce<Wire>((w) => b.apply(NOT, [w])[0], wire);

/** By benchmark: the right result at size n, given its operands if it has any. */
export const RIGHT_RESULTS: Readonly<Record<string, (n: number, operands: readonly Har[]) => Har>> =
  {
    tensor: (n) =>
      build(2 * n, (b, wires) =>
        Array.from({ length: n }, (_, i) => b.apply(AND, wires.slice(2 * i, 2 * i + 2))[0]),
      ),
    "small-boundary": (n) => build(1, (b, [wire]) => [negated(b, wire, n)]),
    "large-boundary": (n) => build(n / 2, (b, wires) => wires.map((wire) => negated(b, wire, 2))),
    adder: (n) =>
      build(2 * n + 1, (b, wires) => {
        let carry = wires[0];
        const sums = Array.from({ length: n }, (_, i) => {
          const [partial, first] = halfAdder(b, wires[2 * i + 1], wires[2 * i + 2]);
          const [sum, second] = halfAdder(b, carry, partial);
          [carry] = b.apply(XOR, [second, first]);
          return sum;
        });
        return [...sums, carry];
      }),
    incremental: (n) =>
      build(n + 1, (b, wires) => [wires.reduce((x, y) => b.apply(XOR, [x, y])[0])]),
    "circuit-tensor": (_, [f, g]) =>
      build(f.arity + g.arity, (b, wires) => [
        ...b.apply(f, wires.slice(0, f.arity)),
        ...b.apply(g, wires.slice(f.arity)),
      ]),
    "mesh-composition": (_, [f, g]) => build(f.arity, (b, wires) => b.apply(g, b.apply(f, wires))),
    "cancel-nots": () => identity(1),
  };

/** Throws unless the listing is of the same diagram as `right`. */
export function checkWiring(listing: Listing | undefined, right: Har): void {
  if (!listing) throw new Error("it did not give its wiring");
  const numbers = new Map<number, number>();
  const numbered = (wires: readonly number[]): number[] =>
    wires.map((w) => numbers.get(w) ?? numbers.set(w, numbers.size).size - 1);
  const file = {
    format: "harpstring",
    version: 1,
    generators: NUMBERED_GATES,
    inputs: numbered(listing.inputs),
    outputs: numbered(listing.outputs),
    boxes: listing.boxes.map(([generator, inputs, outputs]) => ({
      generator,
      inputs: numbered(inputs),
      outputs: numbered(outputs),
    })),
    wires: numbers.size,
  };
  if (!equivalent(fromJson(JSON.stringify(file)), right))
    throw new Error("its result is wired wrongly");
}

/** Throws unless the listing, on this many wires, is of the same hypergraph as `right`. */
export function checkHypergraph(
  listing: Listing | undefined,
  wires: number | undefined,
  right: CountedListing,
): void {
  if (!listing || wires === undefined) throw new Error("it did not give its wiring");
  if (!sameHypergraph(toHypergraph({ ...listing, wires }), toHypergraph(right)))
    throw new Error("its result is wired wrongly");
}
