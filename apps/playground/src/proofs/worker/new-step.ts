// Where the next hole of a proof goes, and what must be written around it.
import type { OutlineEntry, ProofMove } from "@harpstring/rewrite";
import type { Edit } from "../editor.js";
import { type Token, tokensOf } from "../tokens.js";
import type { Checked } from "./checked.js";

/**
 * In a step that holds, the edit adds a hole after it. Elsewhere in a lemma it goes to the first step that does not hold, or
 * else adds a hole at the end. Undefined where there is nothing to add.
 */
export function newStepAt(
  checked: Checked,
  entry: OutlineEntry,
  move?: ProofMove,
): Edit | undefined {
  const { text } = checked;
  const lemma = checked.lemmaOf(entry);
  if (!lemma || move?.valid === false) return undefined;
  const faulty = entry.moves.find(({ valid }) => !valid);
  const isNext = !move || faulty === entry.moves[entry.moves.indexOf(move) + 1];
  if (faulty && isNext) return { from: 0, to: 0, insert: "", cursor: faulty.start + 1 };

  const tokens = [...tokensOf(text, entry.start, entry.end)];
  const last = move ?? entry.moves.at(-1);
  const lastBefore = (end: number): Token => tokens.findLast(({ to }) => to <= end) as Token;
  const indent = indentAt(text, entry.start);
  if (entry.keyword === "rewrite" && !last)
    return linesAfter(text, lastBefore(entry.end), [`${indent}  = ?`]);
  if (entry.keyword !== "rewrite" && lemma.status !== "unproved" && last === entry.moves.at(-1))
    return undefined;
  if (last && text[last.start] === "=") {
    const own = indentAt(text, last.start);
    const startsLine = text[last.start - own.length - 1] === "\n";
    return linesAfter(text, lastBefore(last.end), [`${own}${startsLine ? "" : "  "}= ?`]);
  }
  // In a theorem, a run of steps starts with `rewrite LHS`, between `proof` and `qed`.
  const run = [`${indent}  rewrite LHS`, `${indent}    = ?`];
  const proof = tokens.find((token) => token.text === "proof");
  if (proof) return linesAfter(text, last ? lastBefore(last.end) : proof, run);
  return linesAfter(text, lastBefore(entry.end), [`${indent}proof`, ...run, `${indent}qed`]);
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1, offset))?.[0] ?? "";
}

/** They go after the token and any comment on it, with the cursor at their hole. */
function linesAfter(text: string, { to }: Token, lines: readonly string[]): Edit {
  const at = to + (/^[ \t]*#.*/.exec(text.slice(to))?.[0].length ?? 0);
  const insert = lines.map((line) => `\n${line}`).join("");
  return { from: at, to: at, insert, cursor: at + insert.indexOf("?") + 1 };
}
