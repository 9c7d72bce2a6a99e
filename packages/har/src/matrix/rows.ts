// Between a diagram's layout and the paper's matrix, in which any node may have any number.
//
//   0 ──▶ NOT ──▶ 3 ──1──▶ AND ──▶ 5       node        0 1 2   3 4     5
//          2      1 ──2──▶  4              labelOf     0 0 1   0 2     0    labels  [null, NOT, AND]
//                                          M.offsets   0 0 0   1 2     4 5  inputs  [0, 1]
//                                          M.indices       0   2 3 1   4    outputs [5]
//                                          M.values        1   1 1 2   1
import { type Csr, halfperm, identityPermutation, invertPermutation } from "@harpstring/sparse";
import { allocate, allocateNaturals, gather, topologicalOrder } from "@harpstring/sparse/internal";
import { type Generator, isGenerator } from "../generator.js";
import { Diagram, type Har } from "../har.js";
import { labelNodes, type NodeLabels, obOfWires } from "../node-labels.js";
import { unlessIdentity } from "../numbering.js";
import { invalid } from "../validate.js";

/** The paper's tuple, with only the boundary parts of L and R. */
export interface Rows extends NodeLabels {
  /** Row v lists the sources of node v, with the port of each edge, from 1. A box's row is in port order. */
  readonly M: Csr;
  readonly inputs: Uint32Array;
  readonly outputs: Uint32Array;
}

/** The rows of f, in fresh arrays, with the node at position i numbered numbering[i]. O(size). */
export function toRows(f: Har, numbering = f.layout.numbering): Rows {
  const rows = {
    M: matrixOf(f),
    ...labelNodes(f.layout, f.size),
    inputs: identityPermutation(f.arity),
    outputs: f.layout.outputs.slice(),
  };
  if (!numbering) return rows;
  const order = invertPermutation(numbering);
  const labelOf = allocateNaturals(f.size, rows.labels.length - 1);
  gather(labelOf, 0, order, 0, f.size, rows.labelOf);
  const [inputs, outputs] = [rows.inputs, rows.outputs].map((side) =>
    side.map((w) => numbering[w]),
  );
  return { M: halfperm(rows.M, order, order), labels: rows.labels, labelOf, inputs, outputs };
}

/** M by position: a box's row is its reads, and an output wire's row is the box before it. */
function matrixOf({ layout: { generators, boxes, reads }, size, arity }: Har): Csr {
  const edges = reads.length + size - boxes.length - arity;
  const widest = generators.reduce((most, g) => Math.max(most, g.arity, g.coarity), 0);
  const offsets = allocate(Uint32Array, size + 1).fill(0, 0, arity);
  const indices = allocate(Uint32Array, edges);
  const values = allocateNaturals(edges, widest);
  for (let b = 0, v = arity, p = 0, q = 0; b < boxes.length; b++) {
    const g = generators[boxes[b]];
    offsets[v] = q;
    for (let port = 1; port <= g.arity; port++, q++) {
      indices[q] = reads[p++];
      values[q] = port;
    }
    for (let port = 1; port <= g.coarity; port++, q++) {
      offsets[v + port] = q;
      indices[q] = v;
      values[q] = port;
    }
    v += 1 + g.coarity;
  }
  offsets[size] = edges;
  return { rows: size, columns: size, offsets, indices, values };
}

/** The diagram with these rows and their numbering. It refuses a cycle, and trusts all else. O(size). */
export function fromRows(rows: Rows): Har {
  const { M, labels, labelOf, inputs } = rows;
  const { offsets, indices, values } = M;
  const sorted = topologicalOrder(M);
  if (sorted.cycle)
    invalid(`the graph must be acyclic, but ${describeNode(rows, sorted.cycle[0])} is on a cycle`);

  const generators: Generator[] = [];
  /** For each label, its number among the generators, or −1 for a sort. */
  const boxLabel = Int32Array.from(labels, (label) =>
    isGenerator(label) ? generators.push(label) - 1 : -1,
  );
  let boxCount = 0;
  for (let node = 0; node < M.rows; node++) if (boxLabel[labelOf[node]] >= 0) boxCount++;

  const boxes = allocateNaturals(boxCount, generators.length - 1);
  const reads = allocate(Uint32Array, M.rows - boxCount - rows.outputs.length);
  const positionOf = allocate(Uint32Array, M.rows);
  for (let i = 0; i < inputs.length; i++) positionOf[inputs[i]] = i;
  for (let i = 0, b = 0, v = inputs.length, p = 0; i < M.rows; i++) {
    const node = sorted.order[i];
    const label = boxLabel[labelOf[node]];
    const start = offsets[node];
    const end = offsets[node + 1];
    if (label >= 0) {
      boxes[b++] = label;
      for (let q = start; q < end; q++) reads[p++] = positionOf[indices[q]];
      positionOf[node] = v;
      v += 1 + generators[label].coarity;
    } else if (start < end) positionOf[node] = positionOf[indices[start]] + values[start];
  }
  return new Diagram({
    dom: obOfWires(rows, inputs),
    cod: obOfWires(rows, rows.outputs),
    generators,
    boxes,
    reads,
    outputs: rows.outputs.map((w) => positionOf[w]),
    numbering: unlessIdentity(positionOf) && invertPermutation(positionOf),
  });
}

/** A node, for a message. */
export function describeNode({ labels, labelOf }: NodeLabels, node: number): string {
  const label = labels[labelOf[node]];
  return isGenerator(label)
    ? `generator ${JSON.stringify(label.name)} (node ${node})`
    : `wire ${node}`;
}

/** The paper's L in full: the inputs, then the other nodes as they come. */
export function leftOrder({ M, inputs }: Rows): Uint32Array {
  return orderWith(inputs, 0, M.rows);
}

/** The paper's R in full: the other nodes as they come, then the outputs. */
export function rightOrder({ M, outputs }: Rows): Uint32Array {
  return orderWith(outputs, M.rows - outputs.length, M.rows);
}

/** All nodes in ascending order, except that those of `boundary` stand together at `at`, which is the start or the end. */
export function orderWith(boundary: Uint32Array, at: number, size: number): Uint32Array {
  const onBoundary = new Uint8Array(size);
  for (let i = 0; i < boundary.length; i++) onBoundary[boundary[i]] = 1;
  const order = allocate(Uint32Array, size);
  order.set(boundary, at);
  let next = at === 0 ? boundary.length : 0;
  for (let v = 0; v < size; v++) if (!onBoundary[v]) order[next++] = v;
  return order;
}
