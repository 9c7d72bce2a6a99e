import { HarpstringError } from "@harpstring/har";
import { decodeText } from "@harpstring/syntax";

const [TAB, LF, CR, SPACE, HASH, DIGIT_0] = [9, 10, 13, 32, 35, 48];
/** The end-of-file mark of DOS. */
const SUBSTITUTE = 26;

/** Reads lines of numbers straight from bytes, for AIGER and Bristol, which can run to gigabytes. */
export class Scanner {
  /** V8 discards the code that it has compiled for a kind of object when the last one is collected. This one stays. */
  static readonly kept = /* @__PURE__ */ new Scanner(new Uint8Array(0));

  at = 0;
  line = 1;
  private lineStart = 0;
  private tokenStart = 0;

  /** With `hasComments`, a `#` and the rest of its line count as blanks. */
  constructor(
    readonly bytes: Uint8Array,
    private readonly hasComments = false,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  /** The next byte that is not a blank, or undefined at the end. */
  peek(): number | undefined {
    const { bytes } = this;
    while (bytes[this.at] === SPACE || bytes[this.at] === TAB) this.at++;
    if (this.atComment()) this.skipLine();
    this.tokenStart = this.at;
    return bytes[this.at] === SUBSTITUTE && this.remaining === 1 ? undefined : bytes[this.at];
  }

  atLineEnd(): boolean {
    const byte = this.peek();
    return byte === LF || byte === CR || byte === undefined;
  }

  atDigit(): boolean {
    return isDigit(this.peek() ?? 0);
  }

  /** Moves past blank lines. False at the end of the file. */
  findLine(): boolean {
    while (this.peek() !== undefined && this.atLineEnd()) this.endLine();
    return this.peek() !== undefined;
  }

  /** Moves past exactly one line end. */
  endLine(): void {
    if (!this.atLineEnd()) throw this.unexpected("the end of the line");
    if (this.peek() === undefined) return;
    if (this.bytes[this.at++] === CR && this.bytes[this.at] === LF) this.at++;
    this.line++;
    this.lineStart = this.at;
  }

  number(what: string): number {
    if (!this.atDigit()) throw this.unexpected(what);
    let value = 0;
    while (isDigit(this.bytes[this.at])) value = 10 * value + (this.bytes[this.at++] - DIGIT_0);
    return value;
  }

  /** A short word of ASCII, up to the next blank. */
  word(): string {
    this.peek();
    let word = "";
    while (this.bytes[this.at] > SPACE && !this.atComment() && word.length < 40)
      word += String.fromCharCode(this.bytes[this.at++]);
    return word;
  }

  /** The text up to the end of the line, trimmed. */
  rest(): string {
    const { bytes, at: start } = this;
    let ascii: string | null = "";
    for (; this.at < bytes.length && bytes[this.at] !== LF && bytes[this.at] !== CR; this.at++) {
      // Setting up a decoder costs more than a short name does.
      const isPlain: boolean = ascii !== null && this.at < start + 64 && bytes[this.at] < 128;
      ascii = isPlain ? ascii + String.fromCharCode(bytes[this.at]) : null;
    }
    return (ascii ?? decodeText(bytes.subarray(start, this.at))).trim();
  }

  /** An error at the last token. */
  error(code: string, message: string): HarpstringError {
    return new HarpstringError(code, message, {
      line: this.line,
      column: Math.max(this.tokenStart - this.lineStart, 0) + 1,
    });
  }

  unexpected(wanted: string): HarpstringError {
    if (this.peek() === undefined)
      return this.error("TRUNCATED", `The file is cut short: expected ${wanted}.`);
    const found = this.atLineEnd()
      ? "the end of the line"
      : JSON.stringify(this.word() || String.fromCharCode(this.bytes[this.at]));
    return this.error("SYNTAX_ERROR", `Expected ${wanted}, but found ${found}.`);
  }

  private atComment(): boolean {
    return this.hasComments && this.bytes[this.at] === HASH;
  }

  private skipLine(): void {
    while (this.remaining > 0 && this.bytes[this.at] !== LF && this.bytes[this.at] !== CR)
      this.at++;
  }
}

function isDigit(byte: number): boolean {
  return byte >= DIGIT_0 && byte <= DIGIT_0 + 9;
}
