// Nothing marks the end of a statement: it ends at the first token that cannot continue it. Unless
// that token starts the next statement, a typo has cut the statement short, and it must not be used.
import type { HarpstringError } from "@harpstring/har";
import { suggestion } from "@harpstring/syntax/internal";
import { STATEMENTS, type Statement } from "./keywords.js";
import type { Reader } from "./reader.js";
import { secondaryIf } from "./recovery.js";

/** The keyword of the statement that starts here, if one does. */
export function statementAt(reader: Reader): Statement | undefined {
  if (reader.atFrobenius()) return "frobenius";
  const keyword = STATEMENTS.find((word) => reader.at(word));
  if (keyword === "rule" && !reader.atKeyword()) return undefined;
  if (keyword !== "rewrite") return keyword;
  // `rewrite LHS = …` belongs inside a theorem's proof, as may a misspelling of it after an error.
  const [name, after] = reader.peek();
  const isSide =
    name.text === "LHS" || name.text === "RHS"
      ? after.text !== ":"
      : reader.statement.hasError && (after.text === "=" || ["=", "rewrite"].includes(name.text));
  return isSide ? undefined : keyword;
}

/** The error for a token that is out of place. A keyword is passed, so that reading can resume after it. */
export function strayToken(reader: Reader, wanted: string): HarpstringError {
  const error = reader.unexpected(wanted);
  if (!reader.atKeyword()) return error;
  reader.next();
  // After an error, reading resumes at any keyword, even one in the rest of the faulty proof.
  return secondaryIf(reader.statement.hasError === true, error);
}

export function atEndOfLemma(reader: Reader): boolean {
  return reader.kind === "end" || statementAt(reader) !== undefined || atMisspeltStatement(reader);
}

/** Throws unless a lemma can end here. `more` says what could have continued it. */
export function requireEndOfLemma(reader: Reader, more: string): void {
  if (!atEndOfLemma(reader)) throw strayToken(reader, `${more} or the next statement`);
}

/** As `requireEndOfLemma`, but a line that is indented no more than the declaration is no part of it. */
export function requireEndOfDeclaration(reader: Reader, more: string): void {
  if (reader.kind === "end" || statementAt(reader)) return;
  const [first, here] = [reader.statement.start, reader.start].map((offset) =>
    reader.source.position(offset),
  );
  if (here.column > first.column || !reader.startsLine()) requireEndOfLemma(reader, more);
}

/** Whether a line starts here that is plainly a new statement, with a wrong or missing keyword. */
function atMisspeltStatement(reader: Reader): boolean {
  if (reader.kind !== "name" || !reader.startsLine()) return false;
  const [second, third] = reader.peek();
  // No term or step holds a colon.
  if (second.text === ":" || (second.kind === "name" && third.text === ":")) return true;
  const { text: word, context, prefix } = reader;
  return (
    second.kind === "name" &&
    !reader.atKeyword() &&
    !context.terms.has(prefix + word) &&
    !context.facts.has(prefix + word) &&
    suggestion(word, STATEMENTS) !== "" &&
    suggestion(word, ["by"]) === ""
  );
}
