import { type Har, HarpstringError } from "@harpstring/har";
import { allocate, counted, wrongArgument } from "@harpstring/sparse/internal";
import { UNARY } from "./functions.js";
import {
  ADD,
  CONSTANT,
  DIV,
  FIRST_UNARY,
  INSTRUCTION,
  MUL,
  POWER,
  programOf,
  SUB,
} from "./program.js";

/** A diagram of real arithmetic, ready to run. */
export interface CompiledReal {
  readonly arity: number;
  readonly coarity: number;
  /**
   * Runs it on one row of inputs, or on many, one after the other. Gives a row of outputs for each, in `outputs` if
   * that is given, which must not overlap the inputs. O(size) a row.
   */
  run(inputs: ArrayLike<number>, outputs?: Float64Array): Float64Array;
}

/** Each instruction runs on up to this many rows at once, if their slots fit in about 1 MB. */
const MOST_ROWS = 64;
const MOST_NUMBERS = 2 ** 17;

/**
 * Compiles a diagram whose generators are those of `real`. O(size).
 *
 * @example
 * import { singleton } from "harpstring/har";
 * import { compileReal, real } from "harpstring/semantics";
 * console.log(compileReal(singleton(real.add)).run([1, 2, 30, 40]).join(" ")); // 3 70
 */
export function compileReal(f: Har): CompiledReal {
  const program = programOf(f);
  const { arity, coarity } = f;
  const block = Math.max(1, Math.min(MOST_ROWS, Math.floor(MOST_NUMBERS / program.slots)));
  const slots = allocate(Float64Array, block * program.slots);
  const run = (inputs: ArrayLike<number>, given?: Float64Array): Float64Array => {
    const rows = rowsOf(f, inputs, given);
    const outputs = given ?? allocate(Float64Array, rows * coarity);
    for (let first = 0; first < rows; first += block) {
      const width = Math.min(block, rows - first);
      for (let row = 0; row < width; row++)
        for (let i = 0; i < arity; i++) slots[i * width + row] = inputs[(first + row) * arity + i];
      execute(program.code, program.data, slots, width);
      for (let row = 0; row < width; row++)
        for (let i = 0; i < coarity; i++)
          outputs[(first + row) * coarity + i] = slots[program.outputs[i] * width + row];
    }
    return outputs;
  };
  return { arity, coarity, run };
}

function rowsOf(
  { arity, coarity }: Har,
  inputs: ArrayLike<number>,
  outputs?: Float64Array,
): number {
  if (
    typeof inputs?.length !== "number" ||
    !(
      ArrayBuffer.isView(inputs) || Array.prototype.every.call(inputs, (x) => typeof x === "number")
    )
  )
    throw wrongArgument("a flat array of numbers", inputs);
  if (
    outputs !== undefined &&
    !(ArrayBuffer.isView(outputs) && outputs[Symbol.toStringTag] === "Float64Array")
  )
    throw wrongArgument("a Float64Array for the outputs", outputs);
  const rows = arity === 0 ? 1 : Math.floor(inputs.length / arity);
  if (inputs.length !== rows * arity)
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `The diagram has ${counted(arity, "input")}, so ${counted(inputs.length, "number")} cannot be whole rows.`,
    );
  if (outputs && outputs.length !== rows * coarity)
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `The outputs of ${counted(rows, "row")} are ${counted(rows * coarity, "number")}, but the array for them has ${outputs.length}.`,
    );
  return rows;
}

const FUNCTIONS: readonly ((x: number) => number)[] = /* @__PURE__ */ Object.values(UNARY);

/** Slot s has the numbers from s × width on, one for each row. */
function execute(code: Int32Array, data: Float64Array, slots: Float64Array, width: number): void {
  for (let at = 0; at < code.length; at += INSTRUCTION) {
    const op = code[at];
    const to = code[at + 1] * width;
    const x = code[at + 2] * width;
    const y = code[at + 3] * width;
    if (op === MUL) for (let i = 0; i < width; i++) slots[to + i] = slots[x + i] * slots[y + i];
    else if (op === ADD)
      for (let i = 0; i < width; i++) slots[to + i] = slots[x + i] + slots[y + i];
    else if (op === SUB)
      for (let i = 0; i < width; i++) slots[to + i] = slots[x + i] - slots[y + i];
    else if (op === DIV)
      for (let i = 0; i < width; i++) slots[to + i] = slots[x + i] / slots[y + i];
    else if (op === CONSTANT) for (let i = 0; i < width; i++) slots[to + i] = data[code[at + 3]];
    else if (op === POWER)
      for (let i = 0; i < width; i++) slots[to + i] = slots[x + i] ** data[code[at + 3]];
    else for (let i = 0; i < width; i++) slots[to + i] = FUNCTIONS[op - FIRST_UNARY](slots[x + i]);
  }
}
