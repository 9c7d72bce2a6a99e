// The operands of the sparse suite, by a formula that the SciPy adapter repeats, and each right answer.
//
// A result is checked by uᵀ·M·v modulo 2³², for fixed vectors u and v. The right value comes straight
// from the operands' entries, with no matrix operation of ours.
import { type Csr, identityPermutation } from "@harpstring/sparse";
import type { Shape } from "./protocol.js";

const ROW_LENGTH = 4;

/** A bijection of the numbers below `size`, a power of 2, that scatters them. */
function scatter(i: number, size: number, salt: number): number {
  const x = Math.imul(i + salt, 0x9e3779b1) & (size - 1);
  return Math.imul(x ^ (x >>> 7), 0x85ebca6b) & (size - 1);
}

export function scatteredOrder(size: number, salt: number): Uint32Array {
  return identityPermutation(size).map((i) => scatter(i, size, salt));
}

/** size × size, for a size of 4 or more: four scattered entries in each row, with the values 1 to 4. */
export function scatteredMatrix(size: number, salt: number): Csr {
  const places = identityPermutation(ROW_LENGTH * size);
  return {
    rows: size,
    columns: size,
    offsets: identityPermutation(size + 1).map((i) => ROW_LENGTH * i),
    indices: places.map((p) => scatter(scatter(p >> 2, size, salt) + (p & 3), size, salt)),
    values: Uint8Array.from(places, (p) => 1 + (p & 3)),
  };
}

type Vector = (i: number) => number;
const u: Vector = (i) => Math.imul(i, i) + 1;
const v: Vector = (j) => 3 * j + 2;

/** Entry i of M·x. */
function applied({ offsets, indices, values }: Csr, x: Vector): Vector {
  return (i) => {
    let sum = 0;
    for (let p = offsets[i]; p < offsets[i + 1]; p++)
      sum = (sum + Math.imul(values[p], x(indices[p]))) | 0;
    return sum;
  };
}

/** leftᵀ·M·right. */
function form(left: Vector, m: Csr, right: Vector): number {
  const column = applied(m, right);
  let sum = 0;
  for (let i = 0; i < m.rows; i++) sum = (sum + Math.imul(left(i), column(i))) | 0;
  return sum;
}

function matrixShape(size: number, checksum: number): Shape {
  return { generators: 0, arity: size, coarity: size, checksum: checksum >>> 0 };
}

export const shapeOfMatrix = (m: Csr): Shape => ({
  ...matrixShape(m.rows, form(u, m, v)),
  arity: m.columns,
});

/** By benchmark: the right shape, for operands of n rows. */
export const MATRIX_SHAPES = {
  product: (n) => matrixShape(n, form(u, scatteredMatrix(n, 1), applied(scatteredMatrix(n, 2), v))),
  transpose: (n) => matrixShape(n, form(v, scatteredMatrix(n, 1), u)),
  halfperm(n) {
    const placeOf = new Uint32Array(n);
    for (const [i, old] of scatteredOrder(n, 3).entries()) placeOf[old] = i;
    return matrixShape(
      n,
      form(
        (i) => u(placeOf[i]),
        scatteredMatrix(n, 1),
        (j) => v(placeOf[j]),
      ),
    );
  },
  "direct-sum": (n) =>
    matrixShape(
      2 * n,
      form(u, scatteredMatrix(n, 1), v) +
        form(
          (i) => u(n + i),
          scatteredMatrix(n, 2),
          (j) => v(n + j),
        ),
    ),
} satisfies Record<string, (n: number) => Shape>;
