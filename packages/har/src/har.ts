import { type Csr, identityPermutation, type Naturals } from "@harpstring/sparse";
import { wrongArgument } from "@harpstring/sparse/internal";
import { isGenerator } from "./generator.js";
import type { Label } from "./label-table.js";
import { counted, showType } from "./messages.js";
import { normalOb, type Ob, type Sort } from "./ob.js";

/**
 * A string diagram: an immutable, fully built hypergraph adjacency representation. Its nodes,
 * numbered from 0, are its wires and its boxes.
 */
export interface Har extends Diagram {}

/** The class behind `Har`. Users get only the interface, which their own declarations can name and nobody can construct. */
export class Diagram {
  // The layout, on the example NOT ⊗ id ; AND:
  //
  //   0 ──▶ NOT ──▶ 3 ──1──▶ AND ──▶ 5       node        0 1 2   3 4     5
  //          2      1 ──2──▶  4              labelOf     0 0 1   0 2     0    labels  [null, NOT, AND]
  //                                          M.offsets   0 0 0   1 2     4 5  inputs  null
  //                                          M.indices       0   2 3 1   4    outputs [5]
  //                                          M.values        1   1 1 2   1
  //
  // Row v of M lists the sources of v, with the port of each edge. A generator's row is in port
  // order. Throughout, v is any node, w a wire, and p a place in M.

  /** K, the number of nodes. */
  readonly size: number;
  /** The number of inputs. */
  readonly arity: number;
  /** The number of outputs. */
  readonly coarity: number;
  /** The number of nodes that are generators. */
  readonly generatorCount: number;
  /** @internal */
  readonly M: Csr;
  /** @internal N, as indices into `labels`. */
  readonly labelOf: Naturals;
  /** @internal */
  readonly labels: readonly Label[];
  /**
   * @internal The boundary part of L, or null for nodes 0 … arity − 1. Every operation but a
   * renumbering leaves it so, which saves the array and, in composition, a look-up table.
   */
  readonly inputs: Uint32Array | null;
  /** @internal The boundary part of R. */
  readonly outputs: Uint32Array;

  /** @internal */
  constructor(
    M: Csr,
    labelOf: Naturals,
    labels: readonly Label[],
    inputs: Uint32Array | number,
    outputs: Uint32Array,
    generatorCount: number,
  ) {
    this.size = M.rows;
    this.arity = typeof inputs === "number" ? inputs : inputs.length;
    this.coarity = outputs.length;
    this.generatorCount = generatorCount;
    this.M = M;
    this.labelOf = labelOf;
    this.labels = labels;
    this.inputs = typeof inputs === "number" || inputs.every((w, i) => w === i) ? null : inputs;
    this.outputs = outputs;
    Object.freeze(this);
  }

  /** Tells a diagram from a generator or a term. */
  get kind(): "har" {
    return "har";
  }

  /** The type of the inputs. O(labels), and O(arity) more with sorts. */
  get dom(): Ob {
    return hasSorts(this) ? obOf(this, inputsOf(this)) : this.arity;
  }

  /** The type of the outputs. O(labels), and O(coarity) more with sorts. */
  get cod(): Ob {
    return hasSorts(this) ? obOf(this, this.outputs) : this.coarity;
  }

  /** The bytes in its arrays. O(1). */
  get byteLength(): number {
    const { offsets, indices, values } = this.M;
    const arrays = [offsets, indices, values, this.labelOf, this.inputs, this.outputs];
    return arrays.reduce((sum, array) => sum + (array?.byteLength ?? 0), 0);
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

/** Refuses anything but a diagram, from any copy of this package. O(1). */
export function requireHar(f: Har): void {
  if (f?.kind === "har") return;
  throw wrongArgument("a diagram", f, adviceOn(f));
}

/** How to get a diagram from what is often passed in place of one. */
function adviceOn(value: unknown): string {
  if (isGenerator(value)) return "wrap it in singleton()";
  if (Array.isArray(value)) return "pass each diagram as an argument of its own";
  const { kind, diagram, then } = Object(value) as Record<string, unknown>;
  if (kind === "term") return "build it with toHar()";
  if (diagram !== undefined) return "pass its .diagram";
  return typeof then === "function" ? "await it first" : "";
}

/** Refuses anything but an array of diagrams. */
export function requireHars(fs: readonly Har[]): void {
  if (!Array.isArray(fs)) throw wrongArgument("an array of diagrams", fs);
  for (const f of fs) requireHar(f);
}

export function inputsOf(f: Har): Uint32Array {
  return f.inputs ?? identityPermutation(f.arity);
}

function hasSorts(f: Har): boolean {
  return f.labels.some((label) => typeof label === "string");
}

function obOf(f: Har, wires: Uint32Array): Ob {
  const sorts = new Array<Sort>(wires.length);
  for (let i = 0; i < wires.length; i++) sorts[i] = f.labels[f.labelOf[wires[i]]] as Sort;
  return normalOb(sorts);
}
