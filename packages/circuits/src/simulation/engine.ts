import { INSTRUCTION } from "../kernels/code.js";
import type { Program } from "./program.js";
import { lookUp } from "./table.js";

/** Runs a program on one block of words. */
export interface Engine {
  /** Slot s owns words s·width … (s + 1)·width − 1. */
  readonly slots: Int32Array;
  readonly width: number;
  /** As the program's, but an engine may store a slot negated. */
  readonly outputs: Int32Array;
  /** Only the first `words` of each slot matter. */
  run(words: number): void;
}

export function javaScriptEngine({ code, outputs, slots: count }: Program): Engine {
  const width = count > 2 ** 20 ? 1 : 32;
  const slots = new Int32Array(count * width);
  const run = (words: number): void => {
    for (let p = 0; p < code.length; p += INSTRUCTION) {
      const table = code[p];
      const to = code[p + 1] * width;
      const a = code[p + 2] * width;
      const b = code[p + 3] * width;
      const c = code[p + 4] * width;
      for (let i = 0; i < words; i++)
        slots[to + i] = lookUp(table, slots[a + i], slots[b + i], slots[c + i]);
    }
  };
  return { slots, width, outputs, run };
}
