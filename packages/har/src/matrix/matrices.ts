import { type Csr, invertPermutation, validateMatrix } from "@harpstring/sparse";
import { describe, narrowed, wrongArgument } from "@harpstring/sparse/internal";
import { requireHar } from "../arguments.js";
import { checkedGenerator, isGenerator } from "../generator.js";
import type { Har } from "../har.js";
import { type Label, LabelTable } from "../label-table.js";
import { requireWithinLimit } from "../limit.js";
import { invalid } from "../validate.js";
import { fromRows, leftOrder, rightOrder, toRows } from "./rows.js";
import { validateRows } from "./validate-rows.js";

/** A diagram of K nodes as the paper defines it. */
export interface Matrices<Order = Uint32Array> {
  /** K×K: entry (target, source) is the port of that edge, from 1. */
  readonly M: Csr;
  /** The node at each place of the left boundary order; the first `arity` are the inputs. */
  readonly L: Order;
  /** The node at each place of the right boundary order; the last `coarity` are the outputs. */
  readonly R: Order;
  /** Each node's generator, or its sort if it is a wire. */
  readonly N: readonly Label[];
  readonly arity: number;
  readonly coarity: number;
}

/** The paper's (M, L, R, N), in fresh arrays. O(size). */
export function toMatrices(f: Har): Matrices {
  requireHar(f);
  const rows = toRows(f);
  const N = Array.from(rows.labelOf, (label) => rows.labels[label]);
  return {
    M: rows.M,
    L: leftOrder(rows),
    R: rightOrder(rows),
    N,
    arity: f.arity,
    coarity: f.coarity,
  };
}

/** The diagram with this (M, L, R, N), which is copied and validated. O(size). */
export function fromMatrices(matrices: Matrices<ArrayLike<number>>): Har {
  if (!Array.isArray(matrices?.N))
    throw wrongArgument("{ M, L, R, N, arity, coarity }, with N an array", matrices);
  const { M, L, R, N, arity, coarity } = matrices;
  const K = N.length;
  requireWithinLimit(K);
  if (M?.rows !== K || M.columns !== K) invalid(`N has ${K} labels, so M must be ${K}×${K}`);
  validateMatrix(M);
  for (const order of [L, R]) invertPermutation(order, K);
  if (![arity, coarity].every((count) => Number.isInteger(count) && count >= 0 && count <= K)) {
    invalid(
      `the arity and coarity must lie between 0 and ${K}, not ${describe(arity)} and ${describe(coarity)}`,
    );
  }

  const table = new LabelTable();
  const numbers = new Map<Label, number>();
  const labelOf = Array.from(N, (label, v) => {
    if (!numbers.has(label)) numbers.set(label, table.intern(ownLabel(label, v)));
    return numbers.get(label) as number;
  });
  const inputs = new Uint32Array(L).slice(0, arity);
  const outputs = new Uint32Array(R).slice(K - coarity);
  const rows = {
    M: inPortOrder(M),
    labels: table.labels,
    labelOf: narrowed(labelOf),
    inputs,
    outputs,
  };
  validateRows(rows);
  return fromRows(rows);
}

function ownLabel(label: Label, v: number): Label {
  if (isGenerator(label)) return checkedGenerator(label);
  if (label === null || typeof label === "string") return label;
  return invalid(
    `the label of node ${v} must be a generator, a sort name or null, not ${describe(label)}`,
  );
}

/** A copy of M with each row in port order. A row whose ports are not 1 … n stays, for `validateRows` to name. */
function inPortOrder(M: Csr): Csr {
  const indices = new Uint32Array(M.indices);
  const values = narrowed(M.values);
  for (let v = 0; v < M.rows; v++) {
    const start = M.offsets[v];
    const end = M.offsets[v + 1];
    for (let p = start; p < end; p++) {
      // Each exchange sends one entry home.
      for (
        let q = start + values[p] - 1;
        q < end && values[q] !== values[p];
        q = start + values[p] - 1
      ) {
        [indices[p], indices[q]] = [indices[q], indices[p]];
        [values[p], values[q]] = [values[q], values[p]];
      }
    }
  }
  return { rows: M.rows, columns: M.columns, offsets: new Uint32Array(M.offsets), indices, values };
}
