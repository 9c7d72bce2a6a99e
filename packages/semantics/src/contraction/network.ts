import type { Sort } from "@harpstring/har";
import { showSort, sortsOf } from "@harpstring/har/internal";
import { type Layout, portStarts, sortOf } from "@harpstring/hypergraph/internal";
import { wrongArgument } from "@harpstring/sparse/internal";

/** The dimension of every wire, or of each sort. */
export type Dimension = number | ((sort: Sort) => number);

/** A hypergraph as a sum of products: each wire is an index, and each box a factor. */
export class Network {
  /** By wire. */
  readonly dimensions: Float64Array;
  /** Whether a wire is on the boundary, so that it is not summed over. */
  readonly isOpen: Uint8Array;
  /** The shape of each label's tensor. */
  readonly shapes: readonly number[][];
  private readonly starts: ReturnType<typeof portStarts>;

  constructor(
    readonly layout: Layout,
    dimension: Dimension,
  ) {
    const dimensionOf = checked(dimension);
    this.dimensions = new Float64Array(layout.wireCount).map((_, w) =>
      dimensionOf(sortOf(layout, w)),
    );
    this.shapes = layout.generators.map((g) =>
      [...sortsOf(g.dom), ...sortsOf(g.cod)].map(dimensionOf),
    );
    this.starts = portStarts(layout);
    this.isOpen = new Uint8Array(layout.wireCount);
    for (const w of this.boundary()) this.isOpen[w] = 1;
  }

  /** The wire of each axis of the result. */
  boundary(): number[] {
    return [...this.layout.inputs, ...this.layout.outputs];
  }

  /** The wire of each axis of a box's tensor. One wire may have several. */
  axesOf(b: number): number[] {
    const axes: number[] = [];
    for (let p = this.starts.reads[b]; p < this.starts.reads[b + 1]; p++)
      axes.push(this.layout.reads[p]);
    for (let q = this.starts.writes[b]; q < this.starts.writes[b + 1]; q++)
      axes.push(this.layout.writes[q]);
    return axes;
  }

  /** The entries of a tensor that has an axis for each of these wires. */
  entries(wires: readonly number[]): number {
    let entries = 1;
    for (const w of wires) entries *= this.dimensions[w];
    return entries;
  }
}

/** It asks about each sort once. */
function checked(dimension: Dimension): (sort: Sort) => number {
  if (typeof dimension !== "number" && typeof dimension !== "function")
    throw wrongArgument("the dimension to be a number, or a function of the sort", dimension);
  const known = new Map<Sort, number>();
  return (sort) => {
    const d = known.get(sort) ?? (typeof dimension === "number" ? dimension : dimension(sort));
    if (!Number.isSafeInteger(d) || d < 0)
      throw wrongArgument(`a whole number for the dimension of ${showSort(sort)} wires`, d);
    known.set(sort, d);
    return d;
  };
}
