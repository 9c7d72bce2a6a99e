import { HarpstringError } from "@harpstring/sparse";
import { counted, wrongArgument } from "@harpstring/sparse/internal";
import { asGiven, type Generator } from "../generator.js";
import { type Har, layoutOf } from "../har.js";
import { showGenerator } from "../messages.js";
import { type Meanings, meaningOf } from "./meanings.js";

/** What a generator does: a value for each input goes in, and one for each output comes out. */
export type Operation<Value> = (inputs: Value[]) => readonly Value[];

/** An `Operation` that serves a family, and so is also told which generator the box has. */
export type FamilyOperation<Value> = (inputs: Value[], generator: Generator) => readonly Value[];

/**
 * Runs a diagram on any values: the operation of each box is called once, after those that feed it. O(size).
 *
 * @example
 * import { compose, evaluate, generator, singleton } from "harpstring/har";
 * const f = compose(singleton(generator("copy", 1, 2)), singleton(generator("mul", 2, 1)));
 * const squared = evaluate(f, [7], {
 *   copy: ([x = 0]) => [x, x],
 *   mul: ([x = 0, y = 0]) => [x * y],
 * });
 * console.log(squared); // [ 49 ]
 */
export function evaluate<Value>(
  f: Har,
  inputs: ArrayLike<Value>,
  operations: Meanings<FamilyOperation<Value>>,
): Value[] {
  const { generators, boxes, reads, outputs } = layoutOf(f);
  if (typeof inputs?.length !== "number") throw wrongArgument("an array of input values", inputs);
  if (inputs.length !== f.arity) {
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `The diagram has ${counted(f.arity, "input")}, but got ${counted(inputs.length, "value")}.`,
    );
  }
  const operationOf = generators.map((g) => {
    const operation = meaningOf(operations, g);
    if (typeof operation === "function") return operation;
    throw new HarpstringError(
      "UNKNOWN_NAME",
      `No operation was given for the generator ${showGenerator(g)}.`,
    );
  });

  const given = generators.map(asGiven);

  // Only live wires hold a value, so large values are freed as soon as they are used.
  const values: (Value | undefined)[] = [];
  const slotOf = new Uint32Array(f.size);
  const freeSlots: number[] = [];
  const put = (w: number, value: Value): void => {
    slotOf[w] = freeSlots.pop() ?? values.length;
    values[slotOf[w]] = value;
  };
  const take = (w: number): Value => {
    const value = values[slotOf[w]] as Value;
    values[slotOf[w]] = undefined;
    freeSlots.push(slotOf[w]);
    return value;
  };

  for (let i = 0; i < f.arity; i++) put(i, inputs[i]);
  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const { arity, coarity } = generators[boxes[b]];
    const operands: Value[] = [];
    for (let port = 0; port < arity; port++) operands.push(take(reads[p++]));
    const results = operationOf[boxes[b]](operands, given[boxes[b]]);
    if (!Array.isArray(results) || results.length !== coarity) {
      throw new HarpstringError(
        "TYPE_MISMATCH",
        `The operation for ${showGenerator(generators[boxes[b]])} must return an array of ${counted(coarity, "value")}.`,
      );
    }
    for (let port = 0; port < coarity; port++) put(v + 1 + port, results[port]);
    v += 1 + coarity;
  }
  return Array.from(outputs, take);
}
