import { HarpstringError } from "@harpstring/har";
import { describe } from "@harpstring/sparse/internal";
import { type Engine, javaScriptEngine } from "./engine.js";
import type { Program } from "./program.js";
import { simdEngine } from "./simd.js";

/** A SIMD block costs the same however few of its words are wanted, and about as much as this many in JavaScript. */
const WORTH_A_BLOCK = 4;

/** Feeds words through a program, block by block. */
export class Runner {
  private simd: Engine | null | undefined;
  private plain: Engine | undefined;

  constructor(private readonly program: Program) {}

  /** Computes words from … to − 1 of each output. Wire w owns words w·words … (w + 1)·words − 1. */
  run(inputs: Uint32Array, outputs: Uint32Array, words: number, from: number, to: number): void {
    const engine = this.engineFor(to - from);
    const { slots, width } = engine;
    for (let at = from; at < to; at += width) {
      const count = Math.min(width, to - at);
      for (let w = 0; w < this.program.arity; w++) {
        for (let i = 0, p = (1 + w) * width, q = w * words + at; i < count; i++)
          slots[p + i] = inputs[q + i];
      }
      engine.run(count);
      for (let w = 0; w < engine.outputs.length; w++) {
        const mask = -(engine.outputs[w] & 1);
        for (let i = 0, p = (engine.outputs[w] >> 1) * width, q = w * words + at; i < count; i++)
          outputs[q + i] = slots[p + i] ^ mask;
      }
    }
  }

  private engineFor(words: number): Engine {
    if (words >= WORTH_A_BLOCK) {
      if (this.simd === undefined) this.simd = simdEngine(this.program);
      if (this.simd) return this.simd;
    }
    this.plain ??= javaScriptEngine(this.program);
    return this.plain;
  }
}

export function requireWords(
  { arity, outputs }: Program,
  inputs: Uint32Array,
  words: number,
): void {
  if (!Number.isInteger(words) || words < 0) {
    throw new HarpstringError(
      "INVALID_ARGUMENT",
      `The number of words must be a natural number, not ${describe(words)}.`,
    );
  }
  if (inputs?.length !== arity * words) {
    throw new HarpstringError(
      "TYPE_MISMATCH",
      `${arity} inputs of ${words} words each need ${arity * words} words, not ${inputs?.length}.`,
    );
  }
  if (Math.max(outputs.length, 1) * words > 2 ** 30) {
    throw new HarpstringError(
      "TOO_LARGE",
      `${outputs.length} outputs of ${words} words each are more than 2^30 words.`,
    );
  }
}
