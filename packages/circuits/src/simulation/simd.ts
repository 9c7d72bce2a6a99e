import { instantiate } from "@harpstring/sparse/internal";
import { INSTRUCTION } from "../kernels/code.js";
import { BINARY } from "./binary.generated.js";
import type { Engine } from "./engine.js";
import type { Program } from "./program.js";
import { lookUp, OPERANDS } from "./table.js";

/** The words of one slot in assembly/simulate.ts. */
export const BLOCK = 64;
const MOST_BYTES = 2 ** 30;

/** The kernels of assembly/simulate.ts, cheapest first. */
const KERNELS: readonly ((a: number, b: number, c: number) => number)[] = [
  (a, b) => a ^ b,
  (a, b) => a & b,
  (a, b) => a & ~b,
  (a, b) => a | b,
  (a, b, c) => a ^ b ^ c,
  (a, b, c) => a & b & c,
  (a, b, c) => a & (b | c),
  (a, b, c) => a & (b ^ c),
  (a, b, c) => a ^ (b & c),
  (a, b, c) => b ^ (a & (b ^ c)),
  (a, b, c) => (a & b) | (c & (a | b)),
  (a, b, c) => (a ^ b) | (a ^ c),
  (a, b, c) => a ^ (c | (a & b)),
  (a, b, c) => (a | b) ^ (c | (a & b)),
];

/** The first kernels take no negations: between them they have every variant already. */
const UNMASKED = 5;

/** How a kernel computes a table. */
interface Recipe {
  /** The kernel's number, and from bit 8 on which of its operands are negated. */
  readonly word: number;
  /** Which of the instruction's operands each of the kernel's is. */
  readonly operands: readonly number[];
  /** 1 if the kernel gives the negation. */
  readonly negated: number;
}

let recipes: Recipe[] | undefined;

/** Tries each kernel on each choice of operands. */
function findRecipes(): Recipe[] {
  const found: Recipe[] = [];
  for (const [number, kernel] of KERNELS.entries()) {
    for (let negations = 0; negations < (number < UNMASKED ? 1 : 8); negations++) {
      for (let choice = 0; choice < 27; choice++) {
        const operands = [choice % 3, Math.floor(choice / 3) % 3, Math.floor(choice / 9)];
        const [a, b, c] = operands.map((operand, i) => OPERANDS[operand] ^ -((negations >> i) & 1));
        for (const negated of [0, 1]) {
          found[(kernel(a, b, c) ^ -negated) & 0xff] ??= {
            word: number | (negations << 8),
            operands,
            negated,
          };
        }
      }
    }
  }
  return found;
}

/** Null where WebAssembly is forbidden, or the slots would take more than a gigabyte. */
export function simdEngine({ code, outputs, slots: count }: Program): Engine | null {
  const start = 4 * BLOCK * count;
  const end = start + code.byteLength;
  const wasm =
    end <= MOST_BYTES ? instantiate<{ run(start: number, end: number): void }>(BINARY, end) : null;
  if (!wasm) return null;

  recipes ??= findRecipes();
  const target = new Int32Array(wasm.memory, start, code.length);
  const negated = new Uint8Array(count);
  translate(target, negated, code, recipes);
  return {
    slots: new Int32Array(wasm.memory, 0, BLOCK * count),
    width: BLOCK,
    outputs: outputs.map((literal) => literal ^ negated[literal >> 1]),
    run: () => wasm.exports.run(start, end),
  };
}

/** Writes each instruction as a kernel and addresses. A result is never negated at run time: its slot is marked, and its readers make up for it. */
function translate(
  target: Int32Array,
  negated: Uint8Array,
  code: Int32Array,
  recipes: readonly Recipe[],
): void {
  for (let p = 0; p < code.length; p += INSTRUCTION) {
    const a = OPERANDS[0] ^ -negated[code[p + 2]];
    const b = OPERANDS[1] ^ -negated[code[p + 3]];
    const c = OPERANDS[2] ^ -negated[code[p + 4]];
    const recipe = recipes[lookUp(code[p], a, b, c) & 0xff];
    target[p] = recipe.word;
    target[p + 1] = 4 * BLOCK * code[p + 1];
    for (let i = 0; i < 3; i++) target[p + 2 + i] = 4 * BLOCK * code[p + 2 + recipe.operands[i]];
    negated[code[p + 1]] = recipe.negated;
  }
}
