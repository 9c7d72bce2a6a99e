// A file's statements, with their places and their diagrams, for editors and for pictures.
import { boxesOf, equivalent, type Har } from "@harpstring/har";
import { toHar } from "@harpstring/syntax";
import type { Rule } from "../rule.js";
import type { Context } from "./context.js";
import type { Statement } from "./keywords.js";

/** One diagram in a chain of equations. It is a `Panel` of the draw package, as it stands. */
export interface ProofSide {
  readonly diagram: Har;
  /** Why it equals the one before: a tactic, or a remark that this is not proved. */
  readonly by?: string;
  /** The nodes that a rule matches in it. */
  readonly highlight?: readonly number[];
}

/** One step of a proof: `= term by tactic`, or `apply tactic`. Offsets are in the text of its file. */
export interface ProofMove {
  readonly start: number;
  readonly end: number;
  /** The side of the goal that it changes. */
  readonly side: "LHS" | "RHS";
  readonly tactic: string;
  readonly valid: boolean;
  /** Null after an error, or a hole. */
  readonly before: Har | null;
  readonly after: Har | null;
  /** The boxes of `before` that its rule matches, with the wires between them. */
  readonly match: readonly number[];
  /** The offset of its `?`, if it is a hole. */
  readonly hole?: number;
  /** If it is not valid, what its tactic does give. */
  readonly candidates: readonly Har[];
}

/** One statement. It ends where the next token starts. */
export interface OutlineEntry {
  readonly keyword: Statement;
  /** The full name that it defines or shows, if it got so far. */
  readonly name?: string;
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly moves: readonly ProofMove[];
  /** What it says: a term; a definition or a rule; or every step of a proof, from its left side to its right. O(their size). */
  sides(): ProofSide[];
}

/** The nodes of a match that are worth showing: all but the wires on the boundary of its rule, unless it has no others. */
export function innerNodes({ lhs }: Rule, nodes: ArrayLike<number>): number[] {
  const boxes = [...boxesOf(lhs)];
  const written = new Set(boxes.flatMap(({ outputs }) => outputs));
  const inner = boxes.flatMap(({ node, inputs }) => [
    node,
    ...inputs.filter((w) => written.has(w)),
  ]);
  return inner.length > 0 ? inner.map((node) => nodes[node]) : Array.from(nodes);
}

/** The entry for the statement that has just been read. */
export function entryFor(
  statement: Omit<OutlineEntry, "sides">,
  { terms, facts, lemmas }: Context,
): OutlineEntry {
  const { keyword, name = "", moves } = statement;
  const term = terms.get(name)?.closed;
  const rule = facts.get(keyword === "def" ? `${name}_def` : name)?.rule;
  const isProved = lemmas.at(-1)?.status !== "unproved";
  const sides = (): ProofSide[] => {
    if (keyword === "gen" || keyword === "let") return term ? [{ diagram: toHar(term) }] : [];
    if (keyword === "import" || keyword === "frobenius") return [];
    if (keyword === "def" || keyword === "rule" || keyword === "show")
      return rule
        ? [{ diagram: rule.lhs }, { diagram: rule.rhs, by: keyword === "def" ? "def" : name }]
        : [];
    const left = chainOf(
      rule?.lhs,
      moves.filter(({ side }) => side === "LHS"),
    );
    if (keyword === "rewrite") return left;
    return joined(
      left,
      chainOf(
        rule?.rhs,
        moves.filter(({ side }) => side === "RHS"),
      ),
      isProved,
    );
  };
  return { ...statement, sides };
}

function chainOf(first: Har | undefined, moves: readonly ProofMove[]): ProofSide[] {
  const start = first ?? moves[0]?.before;
  const sides: ProofSide[] = start ? [{ diagram: start }] : [];
  for (const { before, after, tactic, valid, match } of moves) {
    if (before && sides.length > 0)
      sides[sides.length - 1] = { ...sides[sides.length - 1], highlight: match };
    if (after)
      sides.push({
        diagram: after,
        by: !valid ? `${tactic} (fails)` : tactic === "refl" ? undefined : tactic,
      });
  }
  return sides;
}

/** The chain from the left side, and then that from the right side, backwards. */
function joined(
  left: readonly ProofSide[],
  right: readonly ProofSide[],
  isProved: boolean,
): ProofSide[] {
  const [last, next] = [left.at(-1), right.at(-1)];
  if (!last || !next) return [...left];
  // Read backwards, a step uses its rule the other way.
  const turned = (by?: string): string | undefined =>
    by?.startsWith("-") ? by.slice(1) : by && !by.includes("(") ? `-${by}` : by;
  const back = right
    .map((side, i) => ({
      ...side,
      by: i + 1 < right.length ? turned(right[i + 1].by) : isProved ? undefined : "not proved",
    }))
    .reverse();
  const meet = left.length + right.length > 2 && equivalent(last.diagram, next.diagram);
  return [...left, ...back.slice(meet ? 1 : 0)];
}
