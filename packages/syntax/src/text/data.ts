// data = "(" JSON ")"
import { frozenData } from "@harpstring/har/internal";
import type { Lexer } from "./lexer.js";

/** The offset of the first ")" from `start` on that is in no JSON string, or −1. */
function closingBracket(text: string, start: number): number {
  for (let at = start, inString = false; at < text.length; at++) {
    if (text[at] === ")" && !inString) return at;
    if (text[at] === '"') inString = !inString;
    else if (text[at] === "\\" && inString) at++;
  }
  return -1;
}

/** Reads a generator's data, from its opening bracket on. O(length). */
export function parseData(lexer: Lexer): unknown {
  const { source, start } = lexer;
  const end = closingBracket(source.text, start);
  try {
    const data = frozenData(JSON.parse(end < 0 ? "" : source.text.slice(start + 1, end)));
    lexer.seek(end + 1);
    return data;
  } catch {
    throw source.error(
      "SYNTAX_ERROR",
      'A bracket after a name holds a generator\'s data, as JSON: f(3), f("a"), f({"k": [1, 2]}). To go on with the term, put ";" or "*" before it.',
      start,
    );
  }
}
