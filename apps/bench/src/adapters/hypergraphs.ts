import assert from "node:assert/strict";
import { compose, equivalent, type Hypergraph, share, substitute } from "@harpstring/hypergraph";
import { fromHypergraph, toHypergraph } from "../hypergraphs/convert.js";
import { DUPLICATES, FAMILIES, shuffled, termGraph } from "../hypergraphs/families.js";
import { readListings } from "../operands.js";
import type { CountedListing, Request, Shape } from "../protocol.js";
import { timing, type Workload, type Workloads } from "./serve.js";

function shapeOf(h: Hypergraph): Shape {
  return { generators: h.generatorCount, arity: h.arity, coarity: h.coarity, wires: h.wireCount };
}

const building = (operation: () => Hypergraph): Workload =>
  timing(operation, shapeOf, fromHypergraph);

function merging({ file = "" }: Request): Workload {
  const [f, g] = readListings(file).map(toHypergraph);
  return building(() => compose(f, g));
}

function comparing(listing: CountedListing): Workload {
  const [f, g] = [listing, shuffled(listing)].map(toHypergraph);
  return timing(
    () => equivalent(f, g),
    (same) => {
      assert(same);
      return shapeOf(g);
    },
  );
}

export const hypergraphs: Workloads = {
  "merge-small-classes": merging,
  "merge-one-class": merging,
  "merge-random": merging,
  functor: ({ file = "" }) => {
    const [f, XOR, AND] = readListings(file).map(toHypergraph);
    return building(() => substitute(f, { XOR, AND }));
  },
  share: ({ size }) => {
    const f = toHypergraph(termGraph(size, DUPLICATES));
    return building(() => share(f));
  },
  ...Object.fromEntries(
    Object.entries(FAMILIES).map(([name, { make }]) => [
      `equivalent-${name}`,
      ({ size }: Request) => comparing(make(size)),
    ]),
  ),
};
