import type { Generator, Ob, Sort } from "@harpstring/har";
import { isGenerator, type NodeLabels, obOfWires, showType } from "@harpstring/har/internal";
import type { Naturals } from "@harpstring/sparse";
import { counted, wrongArgument } from "@harpstring/sparse/internal";

/**
 * What a hypergraph stores. Its wires are numbered from 0, and so are its boxes, which may come in any
 * order. A wire may occur any number of times in these arrays, or not at all.
 *
 *     a NOT that feeds itself, with its wire as the one output
 *     wires 1 │ boxes NOT │ reads 0 │ writes 0 │ inputs │ outputs 0
 *
 * Hypergraphs may share arrays, so nothing writes to them. Throughout, b is a box, w a wire, p a
 * place in `reads` and q a place in `writes`.
 */
export interface Layout {
  readonly wireCount: number;
  /** Each wire's sort, as an index into a table that starts with the plain sort; null if all are plain. */
  readonly sorts: NodeLabels | null;
  /** Distinct generators. A label is an index into this list. */
  readonly generators: readonly Generator[];
  /** The label of each box. */
  readonly boxes: Naturals;
  /** The input wires of each box in turn, in port order. */
  readonly reads: Uint32Array;
  /** The same for its output wires. */
  readonly writes: Uint32Array;
  readonly inputs: Uint32Array;
  readonly outputs: Uint32Array;
}

/**
 * An immutable string diagram whose wires may have any number of ends, and may run in cycles: an
 * arrow of the free hypergraph category.
 */
export interface Hypergraph extends OpenHypergraph {}

/** The class behind `Hypergraph`. Users get only the interface. */
export class OpenHypergraph {
  /** The type of the inputs. */
  readonly dom: Ob;
  /** The type of the outputs. */
  readonly cod: Ob;
  /** The number of inputs. */
  readonly arity: number;
  /** The number of outputs. */
  readonly coarity: number;
  /** The number of wires, isolated ones included. */
  readonly wireCount: number;
  /** The number of boxes. */
  readonly generatorCount: number;
  /** @internal */
  readonly layout: Layout;

  /** @internal */
  constructor({ wireCount, sorts, generators, boxes, reads, writes, inputs, outputs }: Layout) {
    this.layout = { wireCount, sorts, generators, boxes, reads, writes, inputs, outputs };
    this.dom = sortsAt(this.layout, inputs);
    this.cod = sortsAt(this.layout, outputs);
    this.arity = inputs.length;
    this.coarity = outputs.length;
    this.wireCount = wireCount;
    this.generatorCount = boxes.length;
    Object.freeze(this);
  }

  /** Tells a hypergraph from a `Har`, a generator or a term. */
  get kind(): "hypergraph" {
    return "hypergraph";
  }

  /** The bytes in its arrays of numbers. O(1). */
  get byteLength(): number {
    const { sorts, boxes, reads, writes, inputs, outputs } = this.layout;
    return [boxes, reads, writes, inputs, outputs].reduce(
      (sum, array) => sum + array.byteLength,
      sorts?.labelOf.byteLength ?? 0,
    );
  }

  /** A one-line summary, which is also what logging prints. */
  toString(): string {
    return `Hypergraph(${showType(this)}, ${counted(this.generatorCount, "generator")}, ${counted(this.wireCount, "wire")})`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** A hypergraph's own arrays, to read and never to write. Refuses anything else. O(1). */
export function layoutOf(h: Hypergraph): Layout {
  if (h?.kind === "hypergraph") return h.layout;
  const isHar = (h as { kind?: unknown } | undefined)?.kind === "har";
  const advice = isHar ? "convert it with fuse()" : isGenerator(h) ? "wrap it in singleton()" : "";
  throw wrongArgument("a hypergraph", h, advice);
}

export function sortOf({ sorts }: Layout, w: number): Sort {
  return sorts ? (sorts.labels[sorts.labelOf[w]] as Sort) : null;
}

export function sortsAt({ sorts }: Layout, wires: Uint32Array): Ob {
  return sorts ? obOfWires(sorts, wires) : wires.length;
}

/** Where each box's wires start in `reads` and in `writes`, and then where they end. O(boxes). */
export function portStarts({ generators, boxes }: Layout): {
  reads: Uint32Array;
  writes: Uint32Array;
} {
  const reads = new Uint32Array(boxes.length + 1);
  const writes = new Uint32Array(boxes.length + 1);
  for (let b = 0; b < boxes.length; b++) {
    reads[b + 1] = reads[b] + generators[boxes[b]].arity;
    writes[b + 1] = writes[b] + generators[boxes[b]].coarity;
  }
  return { reads, writes };
}

/** A hypergraph that was made of another, and where its parts came from. */
export interface WithOrigin {
  readonly hypergraph: Hypergraph;
  /** For each box, and for each wire, the one that it was, or −1 if it is new. Several that were merged count as the first. */
  readonly origin: { readonly boxes: Int32Array; readonly wires: Int32Array };
}
