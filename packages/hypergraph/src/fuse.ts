import { type Generator, type Har, HarpstringError, type Sort } from "@harpstring/har";
import {
  hasSorts,
  labelNodes,
  layoutOf,
  showGenerator,
  showType,
  sortsOf,
} from "@harpstring/har/internal";
import { identityPermutation } from "@harpstring/sparse";
import { allocate, UnionFind } from "@harpstring/sparse/internal";
import { Assembler } from "./assembler.js";
import { type Choice, chooser } from "./choice.js";
import type { Hypergraph, WithOrigin } from "./hypergraph.js";

/** As `fuse(f, spiders)`, and also gives the node of `f` that each box and wire came from. */
export function fuse(f: Har, spiders: Choice, options: { readonly track: true }): WithOrigin;
/**
 * The hypergraph of a diagram, in which each box of the chosen generators is gone, and its wires are one.
 * All other boxes stay, so choose the spiders of one colour for each sort. Nearly O(size).
 *
 *     const termGraph = fuse(circuit, [COPY, DISCARD]);
 *
 * @example
 * import { compose, generator, singleton } from "harpstring/har";
 * import { fuse } from "harpstring/hypergraph";
 * const copy = generator("copy", 1, 2);
 * const square = compose(singleton(copy), singleton(generator("mul", 2, 1)));
 * console.log(fuse(square, [copy])); // Hypergraph(1 → 1, 1 generator, 2 wires)
 */
export function fuse(f: Har, spiders?: Choice): Hypergraph;
export function fuse(
  f: Har,
  spiders?: Choice,
  options?: { readonly track: true },
): Hypergraph | WithOrigin {
  const layout = layoutOf(f);
  const { generators, boxes, reads, outputs, numbering } = layout;
  const isSpider = generators.map(chooser(spiders));
  for (const [label, g] of generators.entries()) if (isSpider[label]) requireOneSort(g);
  const sorts = hasSorts(layout) ? labelNodes(layout, f.size) : null;
  const sortAt = (position: number): Sort =>
    sorts ? (sorts.labels[sorts.labelOf[position]] as Sort) : null;

  // Spiders are first gathered into classes of positions, so that each class gets one wire.
  const classes = new UnionFind(f.size);
  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const { arity, coarity } = generators[boxes[b]];
    if (isSpider[boxes[b]]) {
      for (let port = 0; port < arity; port++) classes.join(v, reads[p + port]);
      for (let port = 0; port < coarity; port++) classes.join(v, v + 1 + port);
    }
    p += arity;
    v += 1 + coarity;
  }

  const result = new Assembler();
  const wireAt = allocate(Uint32Array, f.size);
  const origin = { boxes: [] as number[], wires: [] as number[] };
  const note = (list: number[], position: number): void => {
    if (options?.track) list.push(numbering ? numbering[position] : position);
  };
  const place = (position: number, sort: Sort): void => {
    const first = classes.find(position);
    if (first === position) note(origin.wires, position);
    wireAt[position] = first === position ? result.addWire(sort) : wireAt[first];
  };
  const positions = identityPermutation(f.size);
  for (let w = 0; w < f.arity; w++) place(w, sortAt(w));
  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const g = generators[boxes[b]];
    if (isSpider[boxes[b]]) place(v, g.coarity > 0 ? sortAt(v + 1) : null);
    else note(origin.boxes, v);
    for (let w = v + 1; w <= v + g.coarity; w++) place(w, sortAt(w));
    if (!isSpider[boxes[b]]) result.addBox(g, reads, p, positions, v + 1, wireAt);
    p += g.arity;
    v += 1 + g.coarity;
  }
  const hypergraph = result.finish(
    wireAt.slice(0, f.arity),
    outputs.map((w) => wireAt[w]),
  );
  if (!options?.track) return hypergraph;
  return {
    hypergraph,
    origin: { boxes: Int32Array.from(origin.boxes), wires: Int32Array.from(origin.wires) },
  };
}

export function requireOneSort(g: Generator): void {
  if (
    new Set([g.dom, g.cod].flatMap((ob) => sortsOf(typeof ob === "number" ? Math.min(ob, 1) : ob)))
      .size < 2
  )
    return;
  throw new HarpstringError(
    "TYPE_MISMATCH",
    `A spider's legs have one sort, but ${showGenerator(g)} has type ${showType(g)}.`,
  );
}
