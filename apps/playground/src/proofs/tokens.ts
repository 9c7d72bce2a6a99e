// Small questions about a text, answered with the checker's own lexer.
import { Lexer, type TokenKind } from "@harpstring/syntax/internal";

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** The tokens between two offsets, without spaces and comments. */
export function* tokensOf(text: string, from = 0, to = text.length): Generator<Token, void> {
  const part = text.slice(from, to);
  for (const lexer = new Lexer(part); lexer.kind !== "end"; lexer.next()) {
    const { kind, start } = lexer;
    // The lexer gives ⊗, → and == in their plain spellings, which can have another length.
    const length = part.startsWith("==", start) ? 2 : part[start] === "→" ? 1 : lexer.text.length;
    yield { kind, text: lexer.text, from: from + start, to: from + start + length };
  }
}

export const folderOf = (path: string): string => path.replace(/[^/]*$/, "");

/** A file and all that it imports, directly or not, as far as they are open. The file itself comes first. */
export function withImports(texts: ReadonlyMap<string, string>, path: string): Map<string, string> {
  const found = new Map([[path, texts.get(path) ?? ""]]);
  // A map also yields what is added while it is walked.
  for (const [file, text] of found) {
    let last = "";
    for (const token of text.includes("import") ? tokensOf(text) : []) {
      const imported =
        last === "import" &&
        `${folderOf(file)}${token.text.split(".").filter(Boolean).join("/")}.chyp`;
      if (imported && texts.has(imported)) found.set(imported, texts.get(imported) as string);
      last = token.text;
    }
  }
  return found;
}
