import { Lexer, type TokenKind } from "@harpstring/syntax/internal";
import type { Context } from "./context.js";
import { KEYWORDS, STEP_STARTS, type Statement } from "./keywords.js";
import type { ProofMove } from "./outline.js";

/** What is known of the statement that is being read. */
interface CurrentStatement {
  /** The offset of its keyword. */
  readonly start: number;
  readonly keyword?: Statement;
  /** Its steps so far, if there is to be an outline. */
  readonly moves?: ProofMove[];
  /** The full name that it introduces, once that has been read. */
  name?: string;
  hasError?: boolean;
  /** Whether it uses a generator that was declared with two types. */
  usesRedeclared?: boolean;
}

/** The tokens of one file, and the place that reading has come to in it. */
export class Reader extends Lexer {
  statement: CurrentStatement = { start: 0 };

  constructor(
    text: string,
    readonly file: string,
    /** What its names start with: "" or, say, "M.N.". */
    readonly prefix: string,
    readonly context: Context,
  ) {
    super(text);
  }

  get line(): number {
    return this.source.position(this.start).line;
  }

  /** Reads the name that a statement introduces, and gives it in full. */
  newName(prefix = this.prefix): string {
    this.statement.name = prefix + this.name();
    return this.statement.name;
  }

  /** The two tokens after this one. */
  peek(): { kind: TokenKind; text: string }[] {
    const { start } = this;
    const tokens = [1, 2].map(() => {
      this.next();
      return { kind: this.kind, text: this.text };
    });
    this.seek(start);
    return tokens;
  }

  /** Whether only white space comes before this token on its line. */
  startsLine(): boolean {
    const { column } = this.source.position(this.start);
    return this.source.text.slice(this.start - column + 1, this.start).trim() === "";
  }

  /** Whether this is a keyword or the end of the text. The `rule(` of a tactic is neither. */
  atKeyword(): boolean {
    if (this.at("rule")) return this.peek()[0].text !== "(";
    return this.kind === "end" || KEYWORDS.includes(this.text) || this.atFrobenius();
  }

  atFrobenius(): boolean {
    if (!this.at("frobenius")) return false;
    const [name, colon] = this.peek();
    return (name.kind === "name" || name.kind === "string") && colon.text === ":";
  }

  atEquals(): boolean {
    return STEP_STARTS.includes(this.text);
  }

  expectEquals(): void {
    const { start, text } = this;
    if (!this.atEquals()) throw this.unexpected('"="');
    this.next();
    if (text !== "=")
      throw this.source.error(
        "UNSUPPORTED",
        `One-way rules (${text}) are not supported; use "=".`,
        start,
      );
  }
}
