// Copying and discarding on the user's behalf, so that a wire can be read any number of times.
import { HarpstringError } from "@harpstring/sparse";
import { allocate, grown, wrongArgument } from "@harpstring/sparse/internal";
import { Assembler } from "./assembler.js";
import { checkedGenerator, type Generator } from "./generator.js";
import type { Har, Layout } from "./har.js";
import { showGenerator, showSort, showType } from "./messages.js";
import { labelNodes } from "./node-labels.js";
import { normalOb, type Sort, sameType, widthOf } from "./ob.js";

/** One generator, or a function that gives one for each sort. A sort for which it gives none must be used exactly once. */
type BySort = Generator | ((sort: Sort) => Generator | undefined);

/** The generators with which wires are copied and discarded. */
export interface FanOutOptions {
  /** A → A ⊗ A. A wire that is used n times gets a chain of n − 1. */
  readonly copy?: BySort;
  /** A → nothing, for a wire that is never used. */
  readonly discard?: BySort;
}

/** The user's choices, each asked for once and checked. */
export class FanOut {
  private readonly known = {
    copy: new Map<Sort, Generator | null>(),
    discard: new Map<Sort, Generator | null>(),
  };

  constructor(private readonly options: FanOutOptions) {
    if (typeof options !== "object") throw wrongArgument("{ copy, discard }", options);
    for (const given of [options.copy, options.discard])
      if (given !== undefined && typeof given !== "function") checkedGenerator(given);
  }

  /** The generator that does this to wires of this sort, if there is one. */
  generator(job: "copy" | "discard", sort: Sort): Generator | null {
    const known = this.known[job].get(sort);
    if (known !== undefined) return known;
    const option = this.options[job];
    const given = typeof option === "function" ? option(sort) : option;
    const g = given ? checkedGenerator(given) : null;
    const type = { dom: normalOb([sort]), cod: job === "copy" ? normalOb([sort, sort]) : 0 };
    if (g && !sameType(g, type)) {
      throw new HarpstringError(
        "TYPE_MISMATCH",
        `To ${job} a ${showSort(sort)} wire takes a generator ${showType(type)}, but ${showGenerator(g)} has type ${showType(g)}.`,
      );
    }
    this.known[job].set(sort, g);
    return g;
  }
}

/**
 * The diagram for a layout whose wires may be read any number of times. `fanOut` must have every
 * generator that this needs. `nodeOf` gives each position's node; a copied wire's is the part at its producer. O(size).
 */
export function withFanOut(layout: Layout, fanOut: FanOut): { diagram: Har; nodeOf: Uint32Array } {
  const { dom, generators, boxes, reads, outputs } = layout;
  let size = widthOf(dom);
  for (let b = 0; b < boxes.length; b++) size += 1 + generators[boxes[b]].coarity;
  const { labels, labelOf } = labelNodes(layout, size);
  const readers = new Uint32Array(size);
  for (const wires of [reads, outputs]) for (let p = 0; p < wires.length; p++) readers[wires[p]]++;

  const result = new Assembler();
  const nodeOf = allocate(Uint32Array, size);
  /** For each wire, the part of it that its next reader takes. */
  const rest = allocate(Uint32Array, size);
  const apply = (job: "copy" | "discard", w: number): number => {
    const g = fanOut.generator(job, labels[labelOf[w]] as Sort) as Generator;
    return result.add(result.prepare(g), rest, w);
  };
  const offer = (w: number, node: number): void => {
    nodeOf[w] = rest[w] = node;
    if (readers[w] === 0) apply("discard", w);
  };
  const take = (w: number): number => {
    if (--readers[w] === 0) return rest[w];
    const first = apply("copy", w);
    rest[w] = first + 1;
    return first;
  };

  result.addInputs(dom);
  for (let w = 0; w < widthOf(dom); w++) offer(w, w);
  let operands = new Uint32Array(4);
  for (let b = 0, v = widthOf(dom), p = 0; b < boxes.length; b++) {
    const g = generators[boxes[b]];
    operands = grown(operands, g.arity);
    for (let port = 0; port < g.arity; port++) operands[port] = take(reads[p++]);
    const first = result.add(result.prepare(g), operands);
    nodeOf[v++] = first - 1;
    for (let port = 0; port < g.coarity; port++) offer(v++, first + port);
  }
  return { diagram: result.finish(outputs.map(take)), nodeOf };
}
