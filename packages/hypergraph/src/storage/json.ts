import type { Listing, Sort } from "@harpstring/har";
import {
  listingFromJson,
  listingFromOpenJson,
  listingToJson,
  listingToOpenJson,
  requireFitsJson,
  sortsOf,
} from "@harpstring/har/internal";
import { type Hypergraph, layoutOf } from "../hypergraph.js";
import { hypergraph, listingWith } from "../listing.js";
import { unwrapLargeIntegers, wrapLargeIntegers } from "./large-integers.js";

/** The hypergraph as readable JSON, in the form that a `Har` has. At most 2²³ wires and boxes. O(size). */
export function toJson(h: Hypergraph): string {
  return listingToJson(listingForJson(h), h.layout.generators);
}

/** The hypergraph in JSON that either `toJson` wrote. O(size). */
export function fromJson(text: string): Hypergraph {
  return hypergraph(listingFromJson(text));
}

/** The hypergraph as the open-hypergraphs crate reads it. At most 2²³ wires and boxes. O(size). */
export function toOpenHypergraphJson(h: Hypergraph): string {
  return unwrapLargeIntegers(listingToOpenJson(listingForJson(h)));
}

/** Any hypergraph that the crate wrote, with its quotient applied. O(size). */
export function fromOpenHypergraphJson(text: string): Hypergraph {
  const { listing, merged } = listingFromOpenJson(wrapLargeIntegers(text));
  const wires: Sort[] = [];
  const numberOf = sortsOf(listing.wires).map((sort, w) =>
    merged.has(w) ? -1 : wires.push(sort) - 1,
  );
  const renumbered = (side: readonly number[]): number[] => side.map((w) => numberOf[w]);
  return hypergraph({
    wires,
    boxes: listing.boxes.map((box) => ({
      ...box,
      inputs: renumbered(box.inputs),
      outputs: renumbered(box.outputs),
    })),
    inputs: renumbered(listing.inputs),
    outputs: renumbered(listing.outputs),
  });
}

function listingForJson(h: Hypergraph): Listing {
  const layout = layoutOf(h);
  requireFitsJson(h.wireCount + h.generatorCount);
  return listingWith(layout, layout.generators);
}
