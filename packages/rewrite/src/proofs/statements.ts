import { suggestion } from "@harpstring/syntax/internal";
import { statementAt, strayToken } from "./boundaries.js";
import { readDef, readGen, readLet, readRule, readShow } from "./declarations.js";
import { readFrobenius } from "./frobenius/declare.js";
import type { Imports } from "./imports.js";
import { STATEMENTS, type Statement } from "./keywords.js";
import { readRewrite, readTheorem } from "./lemmas.js";
import { entryFor } from "./outline.js";
import type { Reader } from "./reader.js";
import { attempt, secondaryIf } from "./recovery.js";

const READERS: Record<Statement, (reader: Reader, imports: Imports) => void> = {
  gen: readGen,
  let: readLet,
  def: readDef,
  rule: readRule,
  frobenius: readFrobenius,
  show: readShow,
  rewrite: readRewrite,
  theorem: readTheorem,
  lemma: readTheorem,
  proposition: readTheorem,
  import: (reader, imports) => imports.read(reader),
};

/** Reads one statement, or reports an error and skips to where the next may start. */
export function readStatement(reader: Reader, imports: Imports): void {
  const { errors, outline } = reader.context;
  const first = reader.start;
  attempt(reader, () => {
    const keyword = statementAt(reader);
    if (!keyword) {
      if (suggestion(reader.text, ["import"])) errors.excuseNamespace(reader.prefix);
      throw strayToken(reader, `a statement (${STATEMENTS.join(", ")})`);
    }
    const isDoubtful = atLastError(reader) && !reader.startsLine();
    reader.statement = { start: reader.start, keyword, moves: [] };
    reader.next();
    try {
      READERS[keyword](reader, imports);
    } catch (error) {
      const { name } = reader.statement;
      if (name !== undefined) errors.excuse(name);
      else if (keyword !== "show" && keyword !== "import") errors.excuseNext();
      throw secondaryIf(isDoubtful, error as Error);
    }
  });
  const { keyword, name, start, moves = [] } = reader.statement;
  if (keyword && start === first)
    outline?.push(
      entryFor(
        { keyword, name, file: reader.file, start, end: reader.start, moves },
        reader.context,
      ),
    );
}

/** After the error in `by rule r`, say, reading resumes at a keyword that was not meant to start a statement. */
function atLastError(reader: Reader): boolean {
  if (!reader.statement.hasError) return false;
  const last = reader.context.errors.entries.at(-1);
  const { line, column } = reader.source.position(reader.start);
  return last?.line === line && last.column === column;
}
