import { identityPermutation } from "@harpstring/sparse";
import { grown, TupleTable } from "@harpstring/sparse/internal";
import { Assembler } from "./assembler.js";
import { type Choice, chooser } from "./choice.js";
import {
  type Hypergraph,
  type Layout,
  layoutOf,
  portStarts,
  sortOf,
  type WithOrigin,
} from "./hypergraph.js";
import { termGraphOrder } from "./properties.js";

/** What may be done to the boxes of a term graph. */
export interface ShareOptions {
  /** Generators whose boxes have an effect, as a coin toss or a print has. They are never merged, nor dropped. */
  readonly impure?: Choice;
  /** Whether to drop the boxes that no output and no impure box depends on. */
  readonly dropDead?: boolean;
}

/** As `share(h, options)`, and also says where each box and wire came from. */
export function share(h: Hypergraph, options: ShareOptions & { readonly track: true }): WithOrigin;
/**
 * The term graph in which no two boxes of one generator read the same wires: common subexpressions are computed once. O(size).
 *
 * @example
 * import { generator } from "harpstring/har";
 * import { build, share } from "harpstring/hypergraph";
 * const sin = generator("sin", 1, 1);
 * const twice = build(1, (b, x) => [...b.apply(sin, x), ...b.apply(sin, x)]);
 * console.log(twice.generatorCount, share(twice).generatorCount); // 2 1
 */
export function share(h: Hypergraph, options?: ShareOptions): Hypergraph;
export function share(
  h: Hypergraph,
  options?: ShareOptions & { readonly track?: boolean },
): Hypergraph | WithOrigin {
  const layout = layoutOf(h);
  const isImpure = layout.generators.map(chooser(options?.impure));
  const starts = portStarts(layout);
  const all = termGraphOrder(h);
  const order = options?.dropDead ? liveBoxes(layout, starts, all, isImpure) : all;
  const { generators, boxes, reads, writes } = layout;

  // Hash-consing: in topological order, a box's key is its label and the wires that stand for those it reads.
  const standsFor = identityPermutation(h.wireCount);
  const keys = new TupleTable(order.length);
  const firstWith = new Uint32Array(order.length);
  let key = new Int32Array(4);
  const kept = order.filter((b) => {
    if (isImpure[boxes[b]]) return true;
    const { arity, coarity } = generators[boxes[b]];
    key = grown(key, arity + 1);
    key[arity] = boxes[b];
    for (let port = 0; port < arity; port++) key[port] = standsFor[reads[starts.reads[b] + port]];
    const known = keys.size;
    const number = keys.intern(key, arity + 1);
    if (number === known) firstWith[number] = b;
    for (let port = 0; port < coarity; port++)
      standsFor[writes[starts.writes[b] + port]] = writes[starts.writes[firstWith[number]] + port];
    return number === known;
  });
  const shared = subgraph(layout, starts, kept, standsFor);
  return options?.track ? shared : shared.hypergraph;
}

/** The term graph without the boxes that no output and no impure box depends on. Nothing is merged. O(size). */
export function dropDead(h: Hypergraph, options?: Pick<ShareOptions, "impure">): Hypergraph {
  const layout = layoutOf(h);
  const starts = portStarts(layout);
  const live = liveBoxes(
    layout,
    starts,
    termGraphOrder(h),
    layout.generators.map(chooser(options?.impure)),
  );
  return subgraph(layout, starts, live, identityPermutation(h.wireCount)).hypergraph;
}

type Starts = ReturnType<typeof portStarts>;

function liveBoxes(
  layout: Layout,
  starts: Starts,
  order: Uint32Array,
  isImpure: readonly boolean[],
): Uint32Array {
  const { wireCount, boxes, reads, writes, outputs } = layout;
  const isNeeded = new Uint8Array(wireCount);
  for (const w of outputs) isNeeded[w] = 1;
  const backwards = order.toReversed().filter((b) => {
    let isLive = isImpure[boxes[b]];
    for (let q = starts.writes[b]; q < starts.writes[b + 1]; q++)
      isLive ||= isNeeded[writes[q]] === 1;
    for (let p = starts.reads[b]; isLive && p < starts.reads[b + 1]; p++) isNeeded[reads[p]] = 1;
    return isLive;
  });
  return backwards.reverse();
}

/** The inputs and these boxes, which are in topological order. Whatever read wire w now reads `standsFor[w]`. */
function subgraph(
  layout: Layout,
  starts: Starts,
  kept: Uint32Array,
  standsFor: Uint32Array,
): WithOrigin {
  const { wireCount, generators, boxes, reads, writes, inputs, outputs } = layout;
  const result = new Assembler({ boxes: kept.length, reads: reads.length, writes: writes.length });
  const image = new Uint32Array(wireCount);
  const wires = new Int32Array(wireCount);
  const keep = (w: number): void => {
    image[w] = result.addWire(sortOf(layout, w));
    wires[image[w]] = w;
  };
  inputs.forEach(keep);
  for (const b of kept)
    for (let q = starts.writes[b]; q < starts.writes[b + 1]; q++) keep(writes[q]);
  for (let w = 0; w < wireCount; w++) image[w] = image[standsFor[w]];
  for (const b of kept)
    result.addBox(generators[boxes[b]], reads, starts.reads[b], writes, starts.writes[b], image);
  const hypergraph = result.finish(
    inputs.map((w) => image[w]),
    outputs.map((w) => image[w]),
  );
  return {
    hypergraph,
    origin: { boxes: new Int32Array(kept), wires: wires.slice(0, hypergraph.wireCount) },
  };
}
