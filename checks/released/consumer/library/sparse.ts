import {
  blockSwap,
  type Csr,
  composePermutations,
  directSum,
  fromDense,
  fromTriplets,
  HarpstringError,
  halfperm,
  identityPermutation,
  invertPermutation,
  multiply,
  type Naturals,
  type Position,
  permutationFromMatrix,
  permutationToMatrix,
  sliceColumns,
  sliceRows,
  type Triplet,
  toDense,
  transpose,
  validateMatrix,
  zeroMatrix,
} from "@harpstring/sparse";
import { type Cases, stableFields } from "../support/cases.js";
import { digest } from "../support/plain.js";
import { Random, range } from "../support/random.js";

const a = fromDense([
  [1, 0, 2],
  [0, 300, 0],
]);

// A matrix is a plain record, which users may make themselves. A row need not be in order.
const values: Naturals = Uint8Array.of(4, 5, 6);
const b: Csr = {
  rows: 3,
  columns: 2,
  offsets: Uint32Array.of(0, 2, 2, 3),
  indices: Uint32Array.of(1, 0, 1),
  values,
};

export const cases: Cases = {
  fromDense: () => a,
  toDense: () => toDense(b),
  fromTriplets() {
    const triplets: Triplet[] = [
      [1, 1, 70_000],
      [0, 2, 1],
      [0, 0, 3],
    ];
    return toDense(fromTriplets(2, 3, new Set(triplets)));
  },
  zeroMatrix: () => zeroMatrix(2, 3),
  validateMatrix: () => validateMatrix(b),
  transpose: () => transpose(b),
  directSum: () => [directSum([a, b]), directSum([])],
  multiply: () =>
    [multiply(a, b), multiply(a, b, "naturals"), multiply(a, b, "booleans")].map((m) => toDense(m)),
  halfperm: () => halfperm(b, [2, 0, 1], Uint32Array.of(1, 0)),
  sliceRows: () => [sliceRows(b, 1), sliceRows(b, 0, 1)],
  sliceColumns: () => [sliceColumns(a, 1), sliceColumns(a, 0, 2)],
  identityPermutation: () => identityPermutation(3),
  blockSwap: () => blockSwap(2, 3),
  composePermutations: () => composePermutations([1, 2, 0], [0, 2, 1]),
  invertPermutation: () => [invertPermutation([1, 2, 0]), invertPermutation([1, 0], 2)],
  permutationToMatrix: () => permutationToMatrix([1, 2, 0]),
  permutationFromMatrix: () => permutationFromMatrix(permutationToMatrix([1, 2, 0])),
  "larger matrices"() {
    const random = new Random(1);
    const order = () => random.shuffled(range(80));
    const m = fromDense(
      range(80).map(() => range(80).map(() => Math.max(0, random.below(90) - 85))),
    );
    const p = permutationToMatrix(order());
    const results = [
      multiply(m, m),
      multiply(p, m),
      multiply(m, p),
      transpose(m),
      halfperm(m, order(), order()),
      directSum([p, m]),
    ];
    return results.map((result) => digest(toDense(result)));
  },
  "HarpstringError, with a code of the user's own"() {
    const position: Position = { line: 2, column: 5 };
    const code: string = "MINE";
    const error = new HarpstringError(code, "Oh no.", position);
    const fields = [
      error.name,
      error.code === "MINE",
      error.line,
      error.column,
      error.message.includes("Oh no."),
    ];
    return [fields, stableFields(new HarpstringError("OTHER", "Oh no."))];
  },
};
