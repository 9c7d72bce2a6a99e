import type { Har, Sort } from "@harpstring/har";
import {
  arrayOf,
  type Contents,
  expected,
  invalid,
  listAt,
  readHstr,
  requireWithinLimit,
  showGenerator,
  sortAt,
  writeVersion2,
} from "@harpstring/har/internal";
import type { Naturals } from "@harpstring/sparse";
import { fuse } from "../fuse.js";
import { type Hypergraph, type Layout, layoutOf, OpenHypergraph, sortOf } from "../hypergraph.js";

/** The hypergraph as a `.hstr` file, with the numbers of its wires and boxes. O(size). */
export function serialize(h: Hypergraph): Uint8Array {
  const { wireCount, sorts, generators, boxes, reads, writes, inputs, outputs } = layoutOf(h);
  return writeVersion2({
    kind: "hypergraph",
    fields: { wires: wireCount, sorts: sorts?.labels ?? [null] },
    generators,
    arrays: { boxes, reads, writes, inputs, outputs, sortOf: sorts?.labelOf ?? null },
  });
}

/** The hypergraph in any `.hstr` file, checked and validated. A `Har` is read as `fuse(f)`. O(size). */
export function deserialize(bytes: Uint8Array): Hypergraph {
  const read = readHstr(bytes);
  if (read.kind === "har") return fuse(read as Har);
  const contents = read as Contents;
  const { wires, sorts } = contents.fields;
  if (!Number.isInteger(wires) || (wires as number) < 0) expected("a count", "wires");
  const labels = listAt(sorts, "sorts") as Sort[];
  if (
    labels[0] !== null ||
    labels.slice(1).some((sort) => typeof sort !== "string") ||
    new Set(labels).size < labels.length
  )
    expected("null and then distinct names", "sorts");
  const layout: Layout = {
    wireCount: wires as number,
    sorts: contents.arrays.sortOf ? { labels, labelOf: contents.arrays.sortOf } : null,
    generators: contents.generators,
    boxes: arrayOf<Naturals>(contents, "boxes"),
    reads: arrayOf(contents, "reads"),
    writes: arrayOf(contents, "writes"),
    inputs: arrayOf(contents, "inputs"),
    outputs: arrayOf(contents, "outputs"),
  };
  validate(layout);
  return new OpenHypergraph(layout);
}

function validate(layout: Layout): void {
  const { wireCount, sorts, generators, boxes } = layout;
  requireWithinLimit(wireCount + boxes.length);
  if (
    sorts &&
    (sorts.labelOf.length !== wireCount ||
      sorts.labelOf.some((label) => label >= sorts.labels.length))
  )
    invalid("it does not give each wire a sort");
  if (boxes.some((label) => label >= generators.length)) invalid("a box has no generator");
  for (const name of ["reads", "writes", "inputs", "outputs"] as const)
    if (layout[name].some((w) => w >= wireCount))
      invalid(`its ${name} have a wire that does not exist`);

  for (const [name, side, count] of [
    ["reads", "dom", "arity"],
    ["writes", "cod", "coarity"],
  ] as const) {
    const wires = layout[name];
    let p = 0;
    for (let b = 0; b < boxes.length; b++) {
      const g = generators[boxes[b]];
      if (p + g[count] > wires.length) invalid(`its boxes have more ports than it has ${name}`);
      for (let port = 0; port < g[count]; port++, p++)
        if (sortOf(layout, wires[p]) !== sortAt(g[side], port))
          invalid(`wire ${wires[p]} has the wrong sort for ${showGenerator(g)} (box ${b})`);
    }
    if (p < wires.length) invalid(`its boxes have fewer ports than it has ${name}`);
  }
}
