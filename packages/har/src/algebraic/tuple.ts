import {
  type Csr,
  type Naturals,
  permutationFromMatrix,
  permutationToMatrix,
} from "@harpstring/sparse";
import { allocateNaturals, copy, gather } from "@harpstring/sparse/kernels";
import { isGenerator } from "../generator.js";
import { Diagram, type Har, requireHar } from "../har.js";
import { type Label, LabelTable } from "../label-table.js";
import { leftOrder, rightOrder } from "../renumber.js";

/** A vector of labels, as indices into a table. */
export interface Labels {
  readonly table: readonly Label[];
  readonly indices: Naturals;
}

/** The paper's four components in full, with L and R as K×K permutation matrices. */
export interface Tuple {
  readonly M: Csr;
  readonly L: Csr;
  readonly R: Csr;
  readonly N: Labels;
}

export function tupleOf(f: Har): Tuple {
  requireHar(f);
  const N = { table: f.labels, indices: f.labelOf };
  return { M: f.M, L: permutationToMatrix(leftOrder(f)), R: permutationToMatrix(rightOrder(f)), N };
}

/** Products and slices keep the order within a row, so the rows of M are still in port order. */
export function harOf({ M, L, R, N }: Tuple, arity: number, coarity: number): Har {
  const isBox = N.table.map(isGenerator);
  let generatorCount = 0;
  for (let v = 0; v < M.rows; v++) if (isBox[N.indices[v]]) generatorCount++;
  const inputs = permutationFromMatrix(L).slice(0, arity);
  const outputs = permutationFromMatrix(R).slice(M.rows - coarity);
  return new Diagram(M, N.indices, N.table, inputs, outputs, generatorCount);
}

export function labelsOf(labels: readonly Label[]): Labels {
  const table = new LabelTable();
  const numbers = labels.map((label) => table.intern(label));
  const indices = allocateNaturals(labels.length, table.labels.length - 1);
  indices.set(numbers);
  return { table: table.labels, indices };
}

/** P·N. */
export function permuteLabels(P: Csr, N: Labels): Labels {
  const indices = allocateNaturals(P.rows, N.table.length - 1);
  gather(indices, 0, P.indices, 0, P.rows, N.indices);
  return { table: N.table, indices };
}

/** a, then b without its first `skip`. */
export function appendLabels(a: Labels, b: Labels, skip: number): Labels {
  const table = new LabelTable();
  table.merge(a.table);
  const numbers = b.table.map((label) => table.intern(label));
  const indices = allocateNaturals(
    a.indices.length + b.indices.length - skip,
    table.labels.length - 1,
  );
  copy(indices, 0, a.indices, 0, a.indices.length);
  gather(indices, a.indices.length, b.indices, skip, b.indices.length, numbers);
  return { table: table.labels, indices };
}
