// A diagram of real arithmetic as straight-line code.

import { type Generator, type Har, HarpstringError } from "@harpstring/har";
import { layoutOf, sameType, showGenerator, showType } from "@harpstring/har/internal";
import type { Naturals } from "@harpstring/sparse";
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

/** Whether it is a generator of `real`, and not just one with the same name. */
export function isReal(g: Generator): boolean {
  const op = NAMES.indexOf(g.name);
  const type = {
    dom: op <= DIV ? 2 : op === CONSTANT ? 0 : 1,
    cod: op === COPY ? 2 : op === DISCARD ? 0 : 1,
  };
  const data = op === CONSTANT || op === POWER ? "number" : "undefined";
  return op >= 0 && sameType(g, type) && typeof g.data === data;
}

function operationOf(g: Generator): number {
  if (isReal(g)) return NAMES.indexOf(g.name);
  throw new HarpstringError(
    "UNKNOWN_NAME",
    `The generator ${showGenerator(g)} : ${showType(g)} is not one of real arithmetic. Replace it with substitute(), or use evaluate().`,
  );
}

/** Copies and discards cost no instruction. O(size). */
export function programOf(f: Har): Program {
  const { generators, boxes, reads, outputs } = layoutOf(f);
  // At first a value is named by its number: the inputs, and then the result of each instruction.
  const valueAt = allocate(Uint32Array, f.size);
  const code = allocate(Int32Array, INSTRUCTION * boxes.length);
  fillCounting(valueAt, 0, f.arity, 0);
  const count = translate(
    Uint8Array.from(generators, operationOf),
    boxes,
    reads,
    f.arity,
    valueAt,
    code,
  );

  // The inputs and the outputs have the first slots.
  const slotOf = allocate(Int32Array, f.arity + count).fill(-1);
  let slots = 0;
  const slotFor = (value: number): number => {
    if (slotOf[value] < 0) slotOf[value] = slots++;
    return slotOf[value];
  };
  for (let i = 0; i < f.arity; i++) slotFor(i);
  const results = outputs.map((w) => slotFor(valueAt[w]));
  const totals = Int32Array.of(slots, count);
  assignSlots(code, f.arity, slotOf, totals);
  return {
    code: code.subarray(INSTRUCTION * totals[1], INSTRUCTION * count),
    data: Float64Array.from(generators, (g) => g.data as number),
    slots: totals[0],
    outputs: results,
  };
}

/** Writes an instruction for each box that computes, and gives their count. */
function translate(
  operations: Uint8Array,
  boxes: Naturals,
  reads: Uint32Array,
  arity: number,
  valueAt: Uint32Array,
  code: Int32Array,
): number {
  let count = 0;
  for (let b = 0, v = arity, p = 0; b < boxes.length; b++) {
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
      valueAt[v + 1] = arity + count++;
      v += 2;
    }
  }
  return count;
}

/**
 * Goes through the code backwards. A value takes a slot where it is last read, and frees it where it is made, so few
 * slots are in use at once. An instruction whose value nothing reads is dropped, and the others move up to the end.
 * `totals` has the number of slots so far, and the first instruction that has been placed.
 */
function assignSlots(
  code: Int32Array,
  arity: number,
  slotOf: Int32Array,
  totals: Int32Array,
): void {
  const free = allocate(Int32Array, totals[1]);
  for (let i = totals[1] - 1, freed = 0; i >= 0; i--) {
    const slot = slotOf[arity + i];
    if (slot < 0) continue;
    free[freed++] = slot;
    const from = INSTRUCTION * i;
    const to = INSTRUCTION * --totals[1];
    const op = code[from];
    code[to] = op;
    code[to + 1] = slot;
    code[to + 2] = code[from + 2];
    code[to + 3] = code[from + 3];
    for (let k = 2, end = op <= DIV ? 4 : op === CONSTANT ? 2 : 3; k < end; k++) {
      const value = code[from + k];
      if (slotOf[value] < 0) slotOf[value] = freed > 0 ? free[--freed] : totals[0]++;
      code[to + k] = slotOf[value];
    }
  }
}
