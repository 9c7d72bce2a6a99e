import { HarpstringError } from "@harpstring/har";
import { grown } from "@harpstring/sparse/internal";
import { positionOf } from "../../netlist/netlist.js";

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const HASH = 35;
const BACKSLASH = 92;
/** The end-of-file mark of DOS. */
const SUBSTITUTE = 26;

function isBlank(code: number): boolean {
  if (code < 128) return code === SPACE || (code >= TAB && code <= CR);
  return /\s/.test(String.fromCharCode(code));
}

/**
 * The statements of a BLIF file, one at a time: lines without their `#` comments, joined across `\`.
 * A word is a range of the text. Making a string of each would be most of the cost of reading.
 */
export class Words {
  /** How many words the statement has. */
  count = 0;
  /** Its first line. */
  line = 0;
  /** Word i is text[bounds[2i] … bounds[2i + 1]). */
  bounds = new Uint32Array(64);
  private at = 0;
  private linesRead = 0;

  constructor(
    readonly text: string,
    readonly where = "",
  ) {}

  /** Moves to the next statement. False at the end. */
  next(): boolean {
    const { text } = this;
    this.count = 0;
    for (let goesOn = false; this.count === 0 || goesOn; ) {
      if (this.at >= text.length || text.charCodeAt(this.at) === SUBSTITUTE) break;
      if (!goesOn) this.line = this.linesRead + 1;
      const before = this.count;
      this.readLine();
      const last = 2 * this.count - 1;
      goesOn = this.count > before && text.charCodeAt(this.bounds[last] - 1) === BACKSLASH;
      if (goesOn && --this.bounds[last] === this.bounds[last - 1]) this.count--;
    }
    return this.count > 0;
  }

  word(i: number): string {
    return this.text.slice(this.bounds[2 * i], this.bounds[2 * i + 1]);
  }

  /** The words from `first` on. */
  from(first: number): string[] {
    const words: string[] = [];
    for (let i = first; i < this.count; i++) words.push(this.word(i));
    return words;
  }

  /** Whether the first word is this one. */
  startsWith(word: string): boolean {
    return (
      this.bounds[1] - this.bounds[0] === word.length && this.text.startsWith(word, this.bounds[0])
    );
  }

  /** An error at `word`. */
  error(code: string, message: string, word = "", line = this.line): HarpstringError {
    return new HarpstringError(
      code,
      this.where ? `${message.slice(0, -1)}${this.where}.` : message,
      positionOf(this.text, line, word),
    );
  }

  private readLine(): void {
    const { text } = this;
    let { at } = this;
    let start = -1;
    let code = LF;
    for (; ; at++) {
      code = at < text.length ? text.charCodeAt(at) : LF;
      const isEnd = code === LF || code === CR || code === HASH;
      if ((code > HASH && code < 128) || !(isEnd || isBlank(code))) {
        if (start < 0) start = at;
        continue;
      }
      if (start >= 0) this.add(start, at);
      if (isEnd) break;
      start = -1;
    }
    while (code !== LF && code !== CR) code = ++at < text.length ? text.charCodeAt(at) : LF;
    this.at = at + (code === CR && text[at + 1] === "\n" ? 2 : 1);
    this.linesRead++;
  }

  private add(start: number, end: number): void {
    if (2 * this.count === this.bounds.length) this.bounds = grown(this.bounds, 2 * this.count + 2);
    this.bounds[2 * this.count] = start;
    this.bounds[2 * this.count++ + 1] = end;
  }
}
