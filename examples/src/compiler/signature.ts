// The boxes that programs are made of, and what they compute.
import {
  evaluate,
  type FamilyOperation,
  type Generator,
  generator,
  type Har,
  type Sort,
} from "@harpstring/har";

export type Value = number | boolean;

export const TYPES: readonly Sort[] = ["Int", "Bool"];

// Each of these is a family: one name, with a type that depends on the data.
export const constant = (value: Value): Generator =>
  generator("const", [], [typeof value === "number" ? "Int" : "Bool"], value);
export const copy = (sort: Sort): Generator => generator("copy", [sort], [sort, sort], sort);
export const discard = (sort: Sort): Generator => generator("discard", [sort], [], sort);
export const choice = (sort: Sort): Generator =>
  generator("if", ["Bool", sort, sort], [sort], sort);

export const OPERATORS: readonly Generator[] = [
  generator("neg", ["Int"], ["Int"]),
  ...["+", "-", "*", "/"].map((name) => generator(name, ["Int", "Int"], ["Int"])),
  generator("<", ["Int", "Int"], ["Bool"]),
];

const onInts =
  (compute: (x: number, y: number) => Value): FamilyOperation<Value> =>
  ([x, y]) => [compute(x as number, y as number)];

export const OPERATIONS: Readonly<Record<string, FamilyOperation<Value>>> = {
  const: (_, { data }) => [data as Value],
  copy: ([x]) => [x, x],
  discard: () => [],
  if: ([condition, x, y]) => [condition ? x : y],
  neg: onInts((x) => -x | 0),
  "+": onInts((x, y) => (x + y) | 0),
  "-": onInts((x, y) => (x - y) | 0),
  "*": onInts(Math.imul),
  "/": onInts((x, y) => {
    if (y === 0) throw new RangeError("division by zero");
    return (x / y) | 0;
  }),
  "<": onInts((x, y) => x < y),
};

export function run(diagram: Har, inputs: readonly Value[]): Value[] {
  return evaluate(diagram, inputs, OPERATIONS);
}
