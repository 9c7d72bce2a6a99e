// The vector N, which the formulas treat as they would a vector of numbers.
import type { Csr } from "@harpstring/sparse";
import { allocateNaturals, copy, gather } from "@harpstring/sparse/internal";
import type { Generator } from "../generator.js";
import { LabelTable } from "../label-table.js";
import { labelNodes, type NodeLabels, obOfWires } from "../node-labels.js";
import { type Ob, type Typed, widthOf } from "../ob.js";
import type { HarTuple } from "./tuple.js";

/** The labels of bare wires. */
export function wireLabels(dom: Ob): NodeLabels {
  return labelNodes({ dom, generators: [], boxes: new Uint8Array(0) }, widthOf(dom));
}

/** The labels of g's inputs, its box, and its outputs. */
export function boxLabels(g: Generator): NodeLabels {
  return labelNodes(
    { dom: g.dom, generators: [g], boxes: new Uint8Array(1) },
    g.arity + 1 + g.coarity,
  );
}

/** P·N, for a permutation matrix P. */
export function permuteLabels({ rows, indices }: Csr, N: NodeLabels): NodeLabels {
  const given = N.labelOf;
  const labelOf = allocateNaturals(rows, N.labels.length - 1);
  for (let v = 0; v < rows; v++) labelOf[v] = given[indices[v]];
  return { labels: N.labels, labelOf };
}

/** a, then b without its first `skip`. */
export function appendLabels(a: NodeLabels, b: NodeLabels, skip: number): NodeLabels {
  const table = new LabelTable();
  table.merge(a.labels);
  const numbers = table.merge(b.labels);
  const [at, end] = [a.labelOf.length, b.labelOf.length];
  const labelOf = allocateNaturals(at + end - skip, table.labels.length - 1);
  copy(labelOf, 0, a.labelOf, 0, at);
  if (numbers) gather(labelOf, at, b.labelOf, skip, end, numbers);
  else copy(labelOf, at, b.labelOf, skip, end);
  return { labels: table.labels, labelOf };
}

/** The sorts on the boundary. O(labels) without sorts, else O(boundary) more. */
export function typeOf({ L, R, N, arity, coarity }: HarTuple): Typed {
  return {
    dom: obOfWires(N, L.indices.subarray(0, arity)),
    cod: obOfWires(N, R.indices.subarray(R.rows - coarity)),
  };
}
