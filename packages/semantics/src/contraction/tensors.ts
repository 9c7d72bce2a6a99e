import { type FamilyMeanings, type Generator, HarpstringError } from "@harpstring/har";
import { familyMeaningOf, showGenerator } from "@harpstring/har/internal";
import { counted, describe, wrongArgument } from "@harpstring/sparse/internal";
import type { Arithmetic } from "./semirings.js";

/** An axis for each input, and then for each output. The entries are row-major: the last axis varies fastest. */
export interface Tensor {
  readonly shape: number[];
  readonly data: Float64Array;
}

/**
 * A tensor for each generator: a table by name, whose entries may be functions of the generator, or one such function.
 * A tensor is a flat array of its entries, or that with its shape, as `contract` gives it.
 */
export type Tensors = FamilyMeanings<
  ArrayLike<number> | { readonly shape: readonly number[]; readonly data: ArrayLike<number> }
>;

export const entriesIn = (shape: readonly number[]): number => shape.reduce((a, b) => a * b, 1);

const showShape = (shape: readonly number[]): string => `[${shape.join(", ")}]`;

/** The numbers that the user gave for `g`, which must have this shape. */
export function numbersOf(
  g: Generator,
  shape: readonly number[],
  tensors: Tensors,
  arithmetic: Arithmetic,
): ArrayLike<number> {
  const given = familyMeaningOf(tensors, g);
  if (given === undefined || given === null)
    throw new HarpstringError(
      "UNKNOWN_NAME",
      `No tensor was given for the generator ${showGenerator(g)}.`,
    );
  const subject = (): string => `tensor of ${showGenerator(g)}`;
  const isShaped = typeof given === "object" && "shape" in given;
  const data = isShaped ? given.data : given;
  if (typeof data?.length !== "number" || typeof data === "string" || typeof data[0] === "object")
    throw wrongArgument(`a flat array of numbers for the ${subject()}`, data);

  const length = arithmetic.parts * entriesIn(shape);
  if (data.length !== length || (isShaped && `${given.shape}` !== `${shape}`)) {
    const parts = arithmetic.parts === 2 ? ", two an entry" : "";
    const actual = isShaped
      ? `${describe(given.shape)}, in ${counted(data.length, "number")}`
      : showShape([data.length]);
    throw new HarpstringError(
      "SHAPE_MISMATCH",
      `The ${subject()} must have shape ${showShape(shape)}, which is ${counted(length, "number")}${parts}, but has shape ${actual}.`,
    );
  }
  for (let i = 0; i < length; i++) {
    const wanted = unmet(data[i], arithmetic);
    if (wanted) throw wrongArgument(`${wanted} at place ${i} in the ${subject()}`, data[i]);
  }
  return data;
}

/** What an entry should have been, if it is not. */
function unmet(x: unknown, { name, zero }: Arithmetic): string | null {
  if (name === "boolean") return x === 0 || x === 1 || typeof x === "boolean" ? null : "0 or 1";
  if (typeof x !== "number") return "a number";
  return zero === 0 || x < Number.POSITIVE_INFINITY ? null : "a finite number or -Infinity";
}
