import { HarpstringError } from "@harpstring/sparse";
import { wrongArgument } from "@harpstring/sparse/internal";
import { isGenerator } from "../generator.js";
import type { Har } from "../har.js";
import { counted } from "../messages.js";
import { Wiring } from "../wiring/wiring.js";
import { type Meanings, meaningOf } from "./meanings.js";

/** What a generator does: a value for each input goes in, and one for each output comes out. */
export type Operation<Value> = (inputs: Value[]) => readonly Value[];

/** Runs a diagram on any values: each generator is called once, after those that feed it. O(size). */
export function evaluate<Value>(
  f: Har,
  inputs: ArrayLike<Value>,
  operations: Meanings<Operation<Value>>,
): Value[] {
  const graph = new Wiring(f);
  if (typeof inputs?.length !== "number") throw wrongArgument("an array of input values", inputs);
  if (inputs.length !== f.arity) {
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `The diagram has ${counted(f.arity, "input")}, but got ${counted(inputs.length, "value")}.`,
    );
  }
  const operationOf = f.labels.map((label) => {
    if (!isGenerator(label)) return null;
    const operation = meaningOf(operations, label);
    if (typeof operation === "function") return operation;
    throw new HarpstringError(
      "UNKNOWN_NAME",
      `No operation was given for the generator ${JSON.stringify(label.name)}.`,
    );
  });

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

  for (let i = 0; i < f.arity; i++) put(graph.inputs[i], inputs[i]);
  for (const v of graph.schedule()) {
    const { name, arity, coarity } = graph.generator(v);
    const operands: Value[] = [];
    for (let port = 0; port < arity; port++) operands.push(take(graph.input(v, port)));
    const results = operationOf[f.labelOf[v]]?.(operands);
    if (!Array.isArray(results) || results.length !== coarity) {
      throw new HarpstringError(
        "TYPE_MISMATCH",
        `The operation for ${JSON.stringify(name)} must return an array of ${counted(coarity, "value")}.`,
      );
    }
    for (let port = 0; port < coarity; port++) put(graph.output(v, port), results[port]);
  }
  return Array.from(f.outputs, take);
}
