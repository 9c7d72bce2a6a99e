import { wrongArgument } from "@harpstring/sparse/internal";

/**
 * The numbers, with their sum and product.
 *
 * - `complex`: an entry is two numbers, its real and its imaginary part.
 * - `boolean`: or, and; on 0 and 1.
 * - `max-plus`: max, +. On log-probabilities, it gives the likeliest case.
 * - `log`: ln(eˣ + eʸ), +. That is real arithmetic on logarithms, which do not underflow.
 */
export type Semiring = "real" | "complex" | "boolean" | "max-plus" | "log";

export interface Arithmetic {
  readonly name: Semiring;
  /** The numbers in one entry. */
  readonly parts: 1 | 2;
  readonly zero: number;
  readonly one: number;
}

const ALL: readonly Arithmetic[] = [
  { name: "real", parts: 1, zero: 0, one: 1 },
  { name: "complex", parts: 2, zero: 0, one: 1 },
  { name: "boolean", parts: 1, zero: 0, one: 1 },
  { name: "max-plus", parts: 1, zero: Number.NEGATIVE_INFINITY, one: 0 },
  { name: "log", parts: 1, zero: Number.NEGATIVE_INFINITY, one: 0 },
];

export function arithmeticOf(semiring: Semiring = "real"): Arithmetic {
  const found = ALL.find(({ name }) => name === semiring);
  if (found) return found;
  throw wrongArgument(
    `the semiring to be one of ${ALL.map(({ name }) => name).join(", ")}`,
    semiring,
  );
}
