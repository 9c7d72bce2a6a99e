import { Model } from "../hierarchy/model.js";
import { Names } from "./names.js";
import type { Words } from "./words.js";

/** One `.model` of a file, whose signals are named by ranges of its text. */
export class BlifModel extends Model<Names> {
  constructor(name: string | null, words: Words) {
    super(name, words.line, new Names(words.text), words);
  }

  /** The signal whose name is text[start … end). */
  signal(start: number, end: number, line: number): number {
    const signal = this.signals.intern(start, end);
    if (signal === this.lineOf.length) this.lineOf.push(line);
    return signal;
  }
}
