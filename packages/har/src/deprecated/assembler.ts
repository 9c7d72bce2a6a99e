// The assembler as it was released. It speaks of node numbers and of the rows of M, where today's
// speaks of positions and of the layout; this class translates.
import { identityPermutation, type Naturals } from "@harpstring/sparse";
import { allocate, allocateNaturals } from "@harpstring/sparse/internal";
import {
  Assembler as Current,
  type Prepared as CurrentPrepared,
  type Dimensions,
} from "../assembler.js";
import { checkedGenerator, type Generator, isGenerator } from "../generator.js";
import type { Har } from "../har.js";
import { LabelTable } from "../label-table.js";
import { fromRows, toRows } from "../matrix/rows.js";
import { hasSorts, labelNodes } from "../node-labels.js";
import { type Ob, type Sort, widthOf } from "../ob.js";
import { leftBoundaryOrder } from "../renumber.js";

/** A generator as one assembler knows it. Get it from `prepare`. */
export interface Prepared {
  readonly label: number;
  readonly arity: number;
  readonly coarity: number;
  /** Null if all outputs are plain. */
  readonly outputLabels: readonly number[] | null;
}

/** The arrays of M and N, with each box's row in port order. Each port starts as 1, and each label as the plain wire. */
export interface Rows {
  readonly offsets: Uint32Array;
  readonly indices: Uint32Array;
  readonly ports: Naturals;
  readonly labelOf: Naturals;
}

/**
 * Writes a diagram row by row: first all its inputs, then its boxes, each after the wires that it
 * reads. A wire is its node number. It trusts its caller to use each wire once, at its own sort.
 *
 * @deprecated Use the `Assembler` of `@harpstring/har`.
 */
export class Assembler {
  private readonly current: Current;
  private readonly result?: Dimensions;
  private size = 0;
  private arity = 0;
  /** Generators and sorts, as `Prepared` and `Rows` number them. */
  private readonly table = new LabelTable();
  /** By label of `table`. */
  private readonly prepared: Prepared[] = [];
  private readonly translated: CurrentPrepared[] = [];
  /** By node, for the wires that are not plain. */
  private readonly sorts: Sort[] = [];
  /** By node, for the wires of renumbered diagrams. */
  private readonly positions: number[] = [];
  private rows: Rows | null = null;

  /** Given the result's dimensions, it allocates once; without, it doubles as needed. */
  constructor(result?: Dimensions) {
    this.current = new Current(result);
    this.result = result;
  }

  /** Adds inputs, which are consecutive wires, and gives the first. O(width). */
  addInputs(ob: Ob): number {
    const first = this.current.addInputs(ob);
    if (typeof ob !== "number")
      for (const [i, sort] of ob.entries()) this.noteSort(first + i, sort);
    this.size += widthOf(ob);
    this.arity += widthOf(ob);
    return first;
  }

  /** As `addInputs(f.dom)`. */
  addInputsOf(f: Har): number {
    return this.addInputs(f.dom);
  }

  /** Enters a generator in the label table, for `add`. O(coarity) the first time, then O(1). */
  prepare(generator: Generator): Prepared {
    const g = checkedGenerator(generator);
    const label = this.table.intern(g);
    if (this.prepared[label]) return this.prepared[label];
    const outputLabels =
      typeof g.cod === "number" ? null : g.cod.map((sort) => this.table.intern(sort));
    this.translated[label] = this.current.prepare(g);
    this.prepared[label] = { label, arity: g.arity, coarity: g.coarity, outputLabels };
    return this.prepared[label];
  }

  /** Applies a generator to wires[from…]. Its outputs are consecutive wires; gives the first. O(ports). */
  add({ label, arity, coarity, outputLabels }: Prepared, wires: Uint32Array, from = 0): number {
    const first =
      this.positions.length === 0
        ? this.current.add(this.translated[label], wires, from)
        : this.current.add(
            this.translated[label],
            this.positionsOf(wires.subarray(from, from + arity)),
          );
    for (let port = 0; outputLabels && port < coarity; port++)
      this.sorts[first + port] = this.table.labels[outputLabels[port]] as Sort;
    this.size = first + coarity;
    return first;
  }

  /**
   * Applies a whole diagram to `wires`, which may be given as the first of a consecutive run.
   * Writes its output wires to outputs[at…], if given. O(f.size).
   */
  embed(diagram: Har, wires: Uint32Array | number, outputs?: Uint32Array, at = 0): void {
    const f = leftBoundaryOrder(diagram);
    const { layout, arity, size } = f;
    const inputs =
      typeof wires === "number" ? identityPermutation(arity).map((i) => wires + i) : wires.slice();
    const shift = this.size - arity;
    const nodeAt = (position: number): number =>
      position < arity ? inputs[position] : shift + (layout.numbering?.[position] ?? position);
    for (const g of layout.generators) this.prepare(g);
    this.current.embed(f, this.positionsOf(inputs));

    for (let i = arity; layout.numbering && i < size; i++) this.positions[nodeAt(i)] = shift + i;
    if (hasSorts(layout)) {
      const { labels, labelOf } = labelNodes(layout, size);
      for (let i = arity; i < size; i++) {
        const label = labels[labelOf[i]];
        if (!isGenerator(label)) this.noteSort(nodeAt(i), label);
      }
    }
    for (let i = 0; outputs && i < f.coarity; i++) outputs[at + i] = nodeAt(layout.outputs[i]);
    this.size = shift + size;
  }

  /**
   * Hands over all the remaining rows, for a caller that writes them itself. The assembler must have
   * been given its dimensions, and every generator must be prepared. O(size).
   */
  claimRows(_generatorCount: number): Rows {
    const { table } = this;
    const whole = this.result as Dimensions;
    // A diagram's size follows from its outputs, so the part so far is given as many as it has open wires.
    const part = this.current.finish(new Uint32Array(0));
    const made = toRows(this.current.finish(new Uint32Array(this.size - part.size)));
    const labels = made.labels.map((label) => table.intern(label));
    const widest = this.prepared.reduce((most, g) => Math.max(most, g.arity, g.coarity), 0);
    const rows = {
      offsets: allocate(Uint32Array, whole.size + 1).fill(0),
      indices: allocate(Uint32Array, edgeCount(whole)),
      ports: allocateNaturals(edgeCount(whole), widest).fill(1),
      labelOf: allocateNaturals(whole.size, table.labels.length - 1).fill(0),
    };
    rows.offsets.set(made.M.offsets);
    rows.indices.set(made.M.indices);
    rows.ports.set(made.M.values);
    for (let node = 0; node < this.size; node++) rows.labelOf[node] = labels[made.labelOf[node]];
    this.rows = rows;
    return rows;
  }

  /** The sort of a wire. O(1). */
  sortOf(wire: number): Sort {
    return this.rows
      ? (this.table.labels[this.rows.labelOf[wire]] as Sort)
      : (this.sorts[wire] ?? null);
  }

  /** The diagram with these outputs. The assembler is then spent. O(size). */
  finish(outputs: Uint32Array): Har {
    if (!this.rows) return this.current.finish(this.positionsOf(outputs));
    const { offsets, indices, ports, labelOf } = this.rows;
    const size = labelOf.length;
    offsets[size] = indices.length;
    const M = { rows: size, columns: size, offsets, indices, values: ports };
    return fromRows({
      M,
      labels: this.table.labels,
      labelOf,
      inputs: identityPermutation(this.arity),
      outputs,
    });
  }

  private noteSort(wire: number, sort: Sort): void {
    if (sort !== null) this.sorts[wire] = sort;
  }

  private positionsOf(wires: Uint32Array): Uint32Array {
    return this.positions.length === 0 ? wires : wires.map((w) => this.positions[w] ?? w);
  }
}

/** Every wire has an edge at each end that is not on the boundary. */
function edgeCount({ size, arity, coarity, generatorCount }: Dimensions): number {
  return 2 * (size - generatorCount) - arity - coarity;
}
