import { quoted } from "../../notes.js";
import type { Statement } from "../hierarchy/model.js";
import type { BlifModel } from "./model.js";
import type { Words } from "./words.js";

const DASH = 45;
const ZERO = 48;
const ONE = 49;

/** Reads a `.names` and the rows under it. */
export class CoverReader {
  private model: BlifModel | null = null;
  private statement: Extract<Statement, { is: "cover" }> | null = null;
  private readonly operands: number[] = [];
  private operandCount = 0;
  private rows = 0;

  constructor(private readonly words: Words) {}

  /** Starts a cover whose operands, then output, are the words after the first. */
  begin(model: BlifModel): void {
    const { bounds, count, line } = this.words;
    for (let i = 1; i < count; i++)
      this.operands[i - 1] = model.signal(bounds[2 * i], bounds[2 * i + 1], line);
    this.operandCount = count - 2;
    const cover = model.covers.begin(count - 2);
    this.statement = { is: "cover", line, cover, output: this.operands[count - 2], offSet: false };
    this.model = model;
    this.rows = 0;
    model.statements.push(this.statement);
  }

  /** As `begin`, for a statement that copies one signal to another and has no rows. */
  buffer(model: BlifModel): void {
    this.begin(model);
    model.covers.beginCube();
    model.covers.addLiteral(2 * this.operands[0]);
    this.end();
  }

  /** No more rows may follow. */
  end(): void {
    this.statement = null;
  }

  /** Adds the words as a row: 0, 1 or - for each operand, then 0 or 1, with blanks anywhere. */
  addRow(): void {
    const { words, model, statement, operands, operandCount } = this;
    if (!statement || !model)
      throw this.error(`Expected a directive, but found ${quoted(words.word(0))}.`);
    const { text, bounds } = words;
    let column = 0;
    let literals = 0;
    let code = DASH;
    model.covers.beginCube();
    for (let i = 0; i < words.count; i++) {
      for (let at = bounds[2 * i]; at < bounds[2 * i + 1]; at++, column++) {
        code = text.charCodeAt(at);
        if (code === DASH) continue;
        if (code !== ZERO && code !== ONE) throw this.badRow();
        if (column >= operandCount) continue;
        model.covers.addLiteral(2 * operands[column] + (ONE - code));
        literals++;
      }
    }
    if (column !== operandCount + 1 || code === DASH) throw this.badRow();
    if (this.rows++ > 0 && statement.offSet !== (code === ZERO))
      throw this.error("The rows of one .names must all end in 1 or all in 0.");
    statement.offSet = code === ZERO;
    model.extraGates += Math.max(0, literals - 2);
  }

  private badRow(): Error {
    const row = quoted(this.words.from(0).join(" "));
    return this.error(
      `A row of this .names has ${this.operandCount} of 0, 1 or -, then 0 or 1, unlike ${row}.`,
    );
  }

  private error(message: string): Error {
    return this.words.error("SYNTAX_ERROR", message, this.words.word(0));
  }
}
