// The two halves of a pushout: a disjoint union, and then a quotient that merges wires.
import {
  concatenateBoxes,
  LabelTable,
  type NodeLabels,
  requireWithinLimit,
} from "@harpstring/har/internal";
import {
  allocate,
  allocateNaturals,
  copyShifted,
  gather,
  type UnionFind,
} from "@harpstring/sparse/internal";
import type { Hypergraph, Layout } from "./hypergraph.js";

type WireArray = "reads" | "writes" | "inputs" | "outputs";

/** Several hypergraphs side by side, with the wires of each numbered after those of the one before. */
export class DisjointUnion {
  readonly wireCount: number;
  /** The number that the first wire of each part gets. */
  readonly starts: number[] = [];

  constructor(private readonly parts: readonly Hypergraph[]) {
    let [wires, boxes, ports] = [0, 0, 0];
    for (const { layout } of parts) {
      this.starts.push(wires);
      wires += layout.wireCount;
      boxes += layout.boxes.length;
      ports += layout.reads.length + layout.writes.length;
    }
    requireWithinLimit(Math.max(wires + boxes, ports / 2));
    this.wireCount = wires;
  }

  /**
   * All their boxes, on wires that are merged if `classes` is given. The inputs are those of parts
   * [0 … inputsTo), and the outputs those of parts [outputsFrom …).
   */
  quotient(classes: UnionFind | null, inputsTo: number, outputsFrom: number): Layout {
    const { parts } = this;
    const { numberOf, count } = classes?.numberSets() ?? { numberOf: null, count: this.wireCount };
    return {
      wireCount: count,
      sorts: this.sorts(numberOf, count),
      ...concatenateBoxes(parts),
      reads: this.wires("reads", 0, parts.length, numberOf),
      writes: this.wires("writes", 0, parts.length, numberOf),
      inputs: this.wires("inputs", 0, inputsTo, numberOf),
      outputs: this.wires("outputs", outputsFrom, parts.length, numberOf),
    };
  }

  private wires(
    name: WireArray,
    from: number,
    to: number,
    numberOf: Uint32Array | null,
  ): Uint32Array {
    const { parts, starts } = this;
    let length = 0;
    for (let i = from; i < to; i++) length += parts[i].layout[name].length;
    const result = allocate(Uint32Array, length);
    for (let i = from, at = 0; i < to; at += parts[i++].layout[name].length) {
      const own = parts[i].layout[name];
      if (numberOf) lookUp(result.subarray(at), own, numberOf.subarray(starts[i]));
      else copyShifted(result, at, own, 0, own.length, starts[i]);
    }
    return result;
  }

  private sorts(numberOf: Uint32Array | null, count: number): NodeLabels | null {
    const { parts, starts } = this;
    if (parts.every(({ layout }) => !layout.sorts)) return null;
    const table = new LabelTable();
    const numbers = parts.map(({ layout }) =>
      layout.sorts?.labels.map((sort) => table.intern(sort)),
    );
    const labelOf = allocateNaturals(count, table.labels.length - 1).fill(0);
    for (const [i, { layout }] of parts.entries()) {
      const [own, labels] = [layout.sorts?.labelOf, numbers[i]];
      if (!own || !labels) continue;
      if (!numberOf) gather(labelOf, starts[i], own, 0, own.length, labels);
      else for (let w = 0; w < own.length; w++) labelOf[numberOf[starts[i] + w]] = labels[own[w]];
    }
    return { labels: table.labels, labelOf };
  }
}

/** Writes table[w] for each w of `wires`. Four at a time, V8 checks the arrays a quarter as often. */
function lookUp(target: Uint32Array, wires: Uint32Array, table: Uint32Array): void {
  const { length } = wires;
  let p = 0;
  for (; p < length - 3; p += 4) {
    target[p] = table[wires[p]];
    target[p + 1] = table[wires[p + 1]];
    target[p + 2] = table[wires[p + 2]];
    target[p + 3] = table[wires[p + 3]];
  }
  for (; p < length; p++) target[p] = table[wires[p]];
}
