// A diagram of real arithmetic as straight-line code.
import { type Generator, type Har, HarpstringError } from "@harpstring/har";
import { layoutOf, sameType, showGenerator, showType } from "@harpstring/har/internal";
import { allocate, fillCounting } from "@harpstring/sparse/internal";
import { UNARY } from "./functions.js";

/** Operations. A function of one number is `FIRST_UNARY` plus its place in `UNARY`. */
export const ADD = 0;
export const SUB = 1;
export const MUL = 2;
export const DIV = 3;
export const CONSTANT = 4;
export const POWER = 5;
const COPY = 6;
const DISCARD = 7;
export const FIRST_UNARY = 8;

/** An instruction is its operation, the slot of its result, and two operands. */
export const INSTRUCTION = 4;

export interface Program {
  /** The operands are slots, except that the second of CONSTANT and POWER is a place in `data`. */
  readonly code: Int32Array;
  readonly data: Float64Array;
  /** The inputs are the first slots. */
  readonly slots: number;
  readonly outputs: Uint32Array;
}

const NAMES = [
  "add",
  "sub",
  "mul",
  "div",
  "const",
  "power",
  "copy",
  "discard",
  .../* @__PURE__ */ Object.keys(UNARY),
];

function operationOf(g: Generator): number {
  const op = NAMES.indexOf(g.name);
  const type = {
    dom: op <= DIV ? 2 : op === CONSTANT ? 0 : 1,
    cod: op === COPY ? 2 : op === DISCARD ? 0 : 1,
  };
  const data = op === CONSTANT || op === POWER ? "number" : "undefined";
  if (op >= 0 && sameType(g, type) && typeof g.data === data) return op;
  throw new HarpstringError(
    "UNKNOWN_NAME",
    `The generator ${showGenerator(g)} : ${showType(g)} is not one of real arithmetic. Replace it with substitute(), or use evaluate().`,
  );
}

/** Copies and discards cost no instruction. O(size). */
export function programOf(f: Har): Program {
  const { generators, boxes, reads, outputs } = layoutOf(f);
  const operations = Uint8Array.from(generators, operationOf);
  // At first a value is named by its number: the inputs, and then the result of each instruction.
  const valueAt = allocate(Uint32Array, f.size);
  const code = allocate(Int32Array, INSTRUCTION * boxes.length);
  fillCounting(valueAt, 0, f.arity, 0);
  let count = 0;
  for (let b = 0, v = f.arity, p = 0; b < boxes.length; b++) {
    const op = operations[boxes[b]];
    if (op === COPY) {
      valueAt[v + 1] = valueAt[v + 2] = valueAt[reads[p++]];
      v += 3;
    } else if (op === DISCARD) {
      p++;
      v++;
    } else {
      const at = INSTRUCTION * count;
      code[at] = op;
      code[at + 2] = op === CONSTANT ? 0 : valueAt[reads[p++]];
      code[at + 3] = op <= DIV ? valueAt[reads[p++]] : boxes[b];
      valueAt[v + 1] = f.arity + count++;
      v += 2;
    }
  }
  const data = Float64Array.from(generators, (g) => g.data as number);
  return {
    data,
    ...assignSlots(
      code,
      count,
      f.arity,
      outputs.map((w) => valueAt[w]),
    ),
  };
}

/**
 * Goes through the code backwards. A value takes a slot where it is last read, and frees it where it is made, so few
 * slots are in use at once. An instruction whose value nothing reads is dropped.
 */
function assignSlots(
  code: Int32Array,
  count: number,
  arity: number,
  results: Uint32Array,
): Omit<Program, "data"> {
  const slotOf = allocate(Int32Array, arity + count).fill(-1);
  for (let i = 0; i < arity; i++) slotOf[i] = i;
  const free = allocate(Int32Array, count);
  let [slots, freed] = [arity, 0];
  const outputs = results.map((value) => {
    if (slotOf[value] < 0) slotOf[value] = slots++;
    return slotOf[value];
  });
  let to = INSTRUCTION * count;
  for (let i = count - 1; i >= 0; i--) {
    const slot = slotOf[arity + i];
    if (slot < 0) continue;
    free[freed++] = slot;
    const from = INSTRUCTION * i;
    const op = code[from];
    to -= INSTRUCTION;
    code[to] = op;
    code[to + 1] = slot;
    code[to + 2] = code[from + 2];
    code[to + 3] = code[from + 3];
    for (let k = 2, end = op <= DIV ? 4 : op === CONSTANT ? 2 : 3; k < end; k++) {
      const value = code[from + k];
      if (slotOf[value] < 0) slotOf[value] = freed > 0 ? free[--freed] : slots++;
      code[to + k] = slotOf[value];
    }
  }
  return { code: code.subarray(to, INSTRUCTION * count), slots, outputs };
}
