import type { Naturals } from "@harpstring/sparse";
import { counted } from "@harpstring/sparse/internal";
import { requireHar } from "./arguments.js";
import type { Generator } from "./generator.js";
import { showType } from "./messages.js";
import { type Ob, widthOf } from "./ob.js";

/**
 * What a diagram stores. Its nodes lie in a line: the inputs, then each box, in topological order,
 * followed by its output wires. A node's place in that line is its position.
 *
 *     NOT ⊗ id ; AND      positions   0 1 │ NOT 3 │ AND 5
 *                         boxes       NOT AND
 *                         reads       0 │ 3 1
 *                         outputs     5
 *
 * Each wire occurs exactly once in `reads` and `outputs` together. All the rest of the paper's
 * matrix follows from the list of boxes. Diagrams may share these arrays, so nothing writes to them.
 *
 * Throughout, b counts boxes, v is a box's position, w a wire's, and p a place in `reads`.
 */
export interface Layout {
  readonly dom: Ob;
  readonly cod: Ob;
  /** Distinct generators. A label is an index into this list. */
  readonly generators: readonly Generator[];
  /** The label of each box. */
  readonly boxes: Naturals;
  /** The input wires of each box in turn, in port order. */
  readonly reads: Uint32Array;
  readonly outputs: Uint32Array;
  /**
   * The node number that users see at each position; null where the two are the same, as they are
   * unless someone has renumbered the diagram or a part of it.
   */
  readonly numbering: Uint32Array | null;
}

/**
 * A string diagram: an immutable, fully built hypergraph adjacency representation. Its nodes,
 * numbered from 0, are its wires and its boxes.
 */
export interface Har extends Diagram {}

/** The class behind `Har`. Users get only the interface, which their own declarations can name and nobody can construct. */
export class Diagram {
  /** K, the number of nodes. */
  readonly size: number;
  /** The number of inputs. */
  readonly arity: number;
  /** The number of outputs. */
  readonly coarity: number;
  /** The number of boxes: each use of a generator counts. */
  readonly generatorCount: number;
  /** @internal */
  readonly layout: Layout;

  /** @internal */
  constructor({ dom, cod, generators, boxes, reads, outputs, numbering }: Layout) {
    this.size = boxes.length + reads.length + outputs.length;
    this.arity = widthOf(dom);
    this.coarity = outputs.length;
    this.generatorCount = boxes.length;
    this.layout = { dom, cod, generators, boxes, reads, outputs, numbering };
    Object.freeze(this);
  }

  /** Tells a diagram from a generator or a term. */
  get kind(): "har" {
    return "har";
  }

  /** The type of the inputs. O(1). */
  get dom(): Ob {
    return this.layout.dom;
  }

  /** The type of the outputs. O(1). */
  get cod(): Ob {
    return this.layout.cod;
  }

  /** The bytes in its arrays of numbers. O(1). */
  get byteLength(): number {
    const { boxes, reads, outputs, numbering } = this.layout;
    return boxes.byteLength + reads.byteLength + outputs.byteLength + (numbering?.byteLength ?? 0);
  }

  /** A one-line summary, which is also what logging prints. */
  toString(): string {
    const wires = counted(this.size - this.generatorCount, "wire");
    return `Har(${showType(this)}, ${counted(this.generatorCount, "generator")}, ${wires})`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** A diagram's own arrays, to read and never to write. O(1). */
export function layoutOf(f: Har): Layout {
  requireHar(f);
  return f.layout;
}

/** The diagram that takes over these arrays, which nothing checks. O(1). */
export function fromLayout(layout: Layout): Har {
  return new Diagram(layout);
}
