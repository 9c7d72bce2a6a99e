// What is under the cursor, as diagrams.
import { equation, type Figure, type Panel, sideBySide } from "@harpstring/draw";
import { singleton } from "@harpstring/har";
import type { OutlineEntry, ProofMove } from "@harpstring/rewrite";
import type { Checked } from "./checked.js";
import { goalOf } from "./rewrites.js";

export interface Scene {
  readonly caption: string;
  /** Null while an error leaves nothing to draw. */
  readonly figure: Figure | null;
  readonly entry?: OutlineEntry;
  readonly move?: ProofMove;
}

/** A statement, or one step of it unless the whole proof is wanted. */
export function sceneAt(checked: Checked, cursor: number, isWhole: boolean): Scene {
  const { text, entries, theory } = checked;
  // A line's indentation belongs to what follows it, and a comment on a line of its own to the next statement.
  const lineStart = cursor === 0 ? 0 : text.lastIndexOf("\n", cursor - 1) + 1;
  const lead = /[ \t]*(#.*\s*)*/y;
  lead.lastIndex = lineStart;
  lead.test(text);
  const at = Math.max(cursor, lead.lastIndex);
  const entry = entries.findLast(({ start }) => start <= at) ?? entries[0];
  if (!entry) return { caption: "", figure: null };

  const { keyword, name = "", moves } = entry;
  const caption = `${keyword} ${name}`;
  const figureOf = (sides: readonly Panel[]): Figure | null =>
    sides.length > 0 ? equation(sides) : null;
  if (keyword === "frobenius") {
    const generators = theory.algebras?.get(name) ?? [];
    const panels = generators.map((g) => ({ diagram: singleton(g), caption: g.name }));
    return { caption, entry, figure: panels.length > 0 ? sideBySide(panels) : null };
  }
  const move = moves.find(({ start, end }) => start <= at && (at < end || end === text.length));
  if (!move || isWhole) return { caption, entry, move, figure: figureOf(entry.sides()) };

  const { before, after, match, tactic, valid, hole } = move;
  const goal = before && hole !== undefined && goalOf(entry, move);
  const sides: Panel[] = [
    ...(before ? [{ diagram: before, highlight: match }] : []),
    ...(after ? [{ diagram: after, by: valid ? tactic : `${tactic} (fails)` }] : []),
    ...(goal ? [{ diagram: goal, by: "to prove" }] : []),
  ];
  const what = hole !== undefined ? "a hole" : `step ${moves.indexOf(move) + 1} of ${moves.length}`;
  return { caption: `${name}: ${what}`, entry, move, figure: figureOf(sides) };
}
