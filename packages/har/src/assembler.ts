import type { Naturals } from "@harpstring/sparse";
import {
  allocate,
  allocateNaturals,
  ceilingOf,
  copy,
  copyRenumbered,
  copyShifted,
  copyShiftedParts,
  fill,
  gather,
} from "@harpstring/sparse/kernels";
import { checkedGenerator, type Generator } from "./generator.js";
import { Diagram, type Har } from "./har.js";
import { LabelTable, PLAIN } from "./label-table.js";
import { MAX_NODES, requireWithinLimit } from "./limit.js";
import { type Ob, type Sort, widthOf } from "./ob.js";
import { leftBoundaryOrder } from "./renumber.js";

/** A generator as one assembler knows it. Get it from `prepare`. */
export interface Prepared {
  readonly label: number;
  readonly arity: number;
  readonly coarity: number;
  /** Null if all outputs are plain. */
  readonly outputLabels: readonly number[] | null;
}

/** The counts that fix the length of every array of a diagram. */
export interface Dimensions {
  readonly size: number;
  readonly arity: number;
  readonly coarity: number;
  readonly generatorCount: number;
}

/** The arrays of M and N, with each generator's row in port order. Each port starts as 1, and each label as the plain wire. */
export interface Rows {
  readonly offsets: Uint32Array;
  readonly indices: Uint32Array;
  readonly ports: Naturals;
  readonly labelOf: Naturals;
}

/** Every wire has an edge at each end that is not on the boundary. */
function edgeCount({ size, arity, coarity, generatorCount }: Dimensions): number {
  return 2 * (size - generatorCount) - arity - coarity;
}

/** The first `used` entries in a new array of `length`, wide enough for `largest`. */
function moved(
  array: Naturals,
  used: number,
  length: number,
  largest = ceilingOf(array),
): Naturals {
  const result = allocateNaturals(length, largest);
  copy(result, 0, array, 0, used);
  return result;
}

/**
 * Writes a diagram row by row: first all its inputs, then its generators, each after the wires
 * that it reads. A wire is its node number.
 *
 * It trusts its caller to use each wire once, at its own sort. `build` is the checked way.
 */
export class Assembler {
  private size = 0;
  private edges = 0;
  private arity = 0;
  private generatorCount = 0;
  private offsets: Uint32Array;
  private indices: Uint32Array;
  private ports: Naturals;
  private labelOf: Naturals;
  private readonly table = new LabelTable();
  /** By label. */
  private readonly prepared: Prepared[] = [];

  /** Given the result's dimensions, it allocates once; without, it doubles as needed. */
  constructor(result?: Dimensions) {
    const nodes = result ? result.size : 16;
    requireWithinLimit(nodes);
    const edges = result ? edgeCount(result) : 16;
    this.offsets = allocate(Uint32Array, nodes + 1);
    this.indices = allocate(Uint32Array, edges);
    this.ports = allocate(Uint8Array, edges);
    this.labelOf = allocate(Uint8Array, nodes);
  }

  /** Adds inputs, which are consecutive wires, and gives the first. O(width). */
  addInputs(ob: Ob): number {
    const first = this.addInputRows(widthOf(ob));
    if (typeof ob === "number") fill(this.labelOf, first, ob, PLAIN);
    else {
      for (let i = 0; i < ob.length; i++) {
        const label = this.table.intern(ob[i]);
        this.widen(0, label);
        this.labelOf[first + i] = label;
      }
    }
    return first;
  }

  /** As `addInputs(f.dom)`, at the cost of a copy. */
  addInputsOf(f: Har): number {
    if (f.inputs) return this.addInputs(f.dom);
    const first = this.addInputRows(f.arity);
    this.copyLabels(first, f, 0, f.arity);
    return first;
  }

  /** Enters a generator in the label table, for `add`. O(coarity) the first time, then O(1). */
  prepare(given: Generator): Prepared {
    const g = checkedGenerator(given);
    const label = this.table.intern(g);
    if (this.prepared[label]) return this.prepared[label];
    const outputLabels =
      typeof g.cod === "number" ? null : g.cod.map((sort) => this.table.intern(sort));
    this.widen(Math.max(g.arity, g.coarity), this.table.labels.length - 1);
    this.prepared[label] = { label, arity: g.arity, coarity: g.coarity, outputLabels };
    return this.prepared[label];
  }

  /** Applies a generator to wires[from…]. Its outputs are consecutive wires; gives the first. O(ports). */
  add({ label, arity, coarity, outputLabels }: Prepared, wires: Uint32Array, from = 0): number {
    this.reserve(1 + coarity, arity + coarity);
    const { offsets, indices, ports, labelOf } = this;
    const v = this.size;
    let p = this.edges;
    offsets[v] = p;
    labelOf[v] = label;
    for (let i = 0; i < arity; i++, p++) {
      indices[p] = wires[from + i];
      ports[p] = i + 1;
    }
    for (let i = 1; i <= coarity; i++, p++) {
      offsets[v + i] = p;
      labelOf[v + i] = outputLabels === null ? PLAIN : outputLabels[i - 1];
      indices[p] = v;
      ports[p] = i;
    }
    this.size = v + 1 + coarity;
    this.edges = p;
    this.generatorCount++;
    return v + 1;
  }

  /**
   * Applies a whole diagram to `wires`, which may be given as the first of a consecutive run.
   * Writes its output wires to outputs[at…], if given. O(f.size), about the cost of a copy.
   */
  embed(diagram: Har, wires: Uint32Array | number, outputs?: Uint32Array, at = 0): void {
    // In left boundary order, f's inputs are its first rows, and empty. They are dropped, the
    // other rows move by `shift`, and so does each column that is not an input.
    const f = leftBoundaryOrder(diagram);
    const { offsets, indices, values } = f.M;
    const shift = this.size - f.arity;
    this.reserve(f.size - f.arity, indices.length);
    this.widen(ceilingOf(values), 0);

    this.copyLabels(this.size, f, f.arity, f.size);
    copyShifted(this.offsets, this.size, offsets, f.arity, f.size, this.edges);
    copy(this.ports, this.edges, values, 0, values.length);
    if (typeof wires === "number") {
      copyShiftedParts(this.indices, this.edges, indices, f.arity, wires, shift);
      if (outputs) copyShiftedParts(outputs, at, f.outputs, f.arity, wires, shift);
    } else {
      copyRenumbered(this.indices, this.edges, indices, wires, shift);
      if (outputs) copyRenumbered(outputs, at, f.outputs, wires, shift);
    }
    this.size = f.size + shift;
    this.edges += indices.length;
    this.generatorCount += f.generatorCount;
  }

  /**
   * Hands over all the remaining rows, for a caller that writes them itself. The assembler must have
   * been given its dimensions, and every generator must be prepared. O(size).
   */
  claimRows(generatorCount: number): Rows {
    const { offsets, indices, ports, labelOf } = this;
    ports.fill(1, this.edges);
    labelOf.fill(PLAIN, this.size);
    this.size = labelOf.length;
    this.edges = indices.length;
    this.generatorCount += generatorCount;
    return { offsets, indices, ports, labelOf };
  }

  /** The sort of a wire. O(1). */
  sortOf(wire: number): Sort {
    return this.table.labels[this.labelOf[wire]] as Sort;
  }

  /** The diagram, which takes over `outputs`. The assembler is then spent. O(1) if it was given dimensions, else O(size). */
  finish(outputs: Uint32Array): Har {
    const { size, edges } = this;
    if (this.labelOf.length !== size || this.indices.length !== edges) this.resize(size, edges);
    this.offsets[size] = edges;
    const M = {
      rows: size,
      columns: size,
      offsets: this.offsets,
      indices: this.indices,
      values: this.ports,
    };
    return new Diagram(
      M,
      this.labelOf,
      this.table.labels,
      this.arity,
      outputs,
      this.generatorCount,
    );
  }

  private addInputRows(count: number): number {
    this.reserve(count, 0);
    fill(this.offsets, this.size, count, 0);
    this.arity += count;
    this.size += count;
    return this.size - count;
  }

  private copyLabels(at: number, f: Har, from: number, to: number): void {
    const numbers = this.table.merge(f.labels);
    this.widen(0, this.table.labels.length - 1);
    if (numbers) gather(this.labelOf, at, f.labelOf, from, to, numbers);
    else copy(this.labelOf, at, f.labelOf, from, to);
  }

  private widen(port: number, label: number): void {
    if (port > 0xff && port > ceilingOf(this.ports)) {
      this.ports = moved(this.ports, this.edges, this.ports.length, port);
    }
    if (label > 0xff && label > ceilingOf(this.labelOf)) {
      this.labelOf = moved(this.labelOf, this.size, this.labelOf.length, label);
    }
  }

  private reserve(moreNodes: number, moreEdges: number): void {
    const nodes = this.size + moreNodes;
    const edges = this.edges + moreEdges;
    if (nodes <= this.labelOf.length && edges <= this.indices.length) return;
    requireWithinLimit(nodes);
    this.resize(
      Math.min(nodes + this.size, MAX_NODES),
      Math.min(edges + this.edges, 2 * MAX_NODES),
    );
  }

  private resize(nodes: number, edges: number): void {
    this.offsets = moved(this.offsets, this.size, nodes + 1) as Uint32Array;
    this.labelOf = moved(this.labelOf, this.size, nodes);
    this.indices = moved(this.indices, this.edges, edges) as Uint32Array;
    this.ports = moved(this.ports, this.edges, edges);
  }
}
