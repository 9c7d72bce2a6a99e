import { HarpstringError } from "@harpstring/har";
import { positionOf } from "../netlist/netlist.js";

/** The lines of a BLIF or bench file, trimmed and without `#` comments. */
export class Lines {
  /** The number of the line that `next` last gave. */
  line = 0;
  private at = 0;
  private readonly pattern = /([^#\r\n]*)[^\r\n]*(?:\r\n?|\n|$)/y;

  constructor(readonly text: string) {}

  /** Null at the end. */
  next(): string | null {
    // DOS ends a file with Ctrl-Z.
    if (this.at >= this.text.length || this.text.charCodeAt(this.at) === 26) return null;
    const [whole, content] = this.pattern.exec(this.text) as RegExpExecArray;
    this.at += whole.length;
    this.line++;
    return content.trim();
  }

  /** An error at `word`. */
  error(code: string, message: string, word = "", line = this.line): HarpstringError {
    return new HarpstringError(code, message, positionOf(this.text, line, word));
  }
}
