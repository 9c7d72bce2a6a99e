// A term keeps its input and output sorts as ropes: trees whose leaves, in order, spell the list.
// `par` joins two in constant time, and `seq` compares two exactly, skipping what they share.
import type { Ob, Sort } from "@harpstring/har";
import { normalOb, sortsOf } from "@harpstring/har/internal";

/** A list of sorts. A number is that many plain wires. */
export type Rope = number | Piece;

/** A run of one sort, a list of sorts, or two ropes end to end. */
interface Piece {
  readonly width: number;
  readonly sort: Sort | undefined;
  readonly list: readonly Sort[] | null;
  readonly parts: readonly [Rope, Rope] | null;
  /** Another piece that is known to spell the same list, so that the two are compared only once. */
  same: Piece | null;
}

function piece(width: number, { sort, list = null, parts = null }: Partial<Piece>): Piece {
  return { width, sort, list, parts, same: null };
}

const widthOf = (rope: Rope): number => (typeof rope === "number" ? rope : rope.width);
const partsOf = (rope: Rope): Piece["parts"] => (typeof rope === "number" ? null : rope.parts);
/** The one sort of a run; undefined for any other rope. */
const runSort = (rope: Rope): Sort | undefined => (typeof rope === "number" ? null : rope.sort);

function sortAt(leaf: Rope, i: number): Sort {
  return typeof leaf !== "number" && leaf.list ? leaf.list[i] : (runSort(leaf) as Sort);
}

/** O(width). */
export function ropeOf(ob: Ob): Rope {
  if (typeof ob === "number") return ob;
  if (ob.some((sort) => sort !== ob[0])) return piece(ob.length, { list: ob });
  return typeof ob[0] === "string" ? piece(ob.length, { sort: ob[0] }) : ob.length;
}

/** a ⊗ b. O(1). */
export function joinRopes(a: Rope, b: Rope): Rope {
  if (a === 0 || b === 0) return a || b;
  if (typeof a === "number" && typeof b === "number") return a + b;
  const width = widthOf(a) + widthOf(b);
  const sort = runSort(a);
  return piece(width, sort !== undefined && sort === runSort(b) ? { sort } : { parts: [a, b] });
}

/** O(width). */
export function obOfRope(root: Rope): Ob {
  if (typeof root === "number") return root;
  const sorts = [...sortsOf(root.width)];
  const pending: Rope[] = [root];
  for (let filled = 0; filled < sorts.length; ) {
    const rope = pending.pop() as Rope;
    const parts = partsOf(rope);
    if (parts) pending.push(parts[1], parts[0]);
    else for (let i = 0; i < widthOf(rope); i++) sorts[filled++] = sortAt(rope, i);
  }
  return normalOb(sorts);
}

/** The one piece that stands for all that are known to be equal to `rope`. */
function representative(rope: Rope): Rope {
  if (typeof rope === "number") return rope;
  let found = rope;
  for (; found.same; found = found.same) found.same = found.same.same ?? found.same;
  return found;
}

/** A place in a rope: the parts that are still to come, the next one last. */
class Cursor {
  private readonly pending: Rope[];
  /** How many wires of the next part are already passed. */
  passed = 0;

  constructor(rope: Rope) {
    this.pending = [rope];
  }

  get next(): Rope {
    return this.pending[this.pending.length - 1];
  }

  get left(): number {
    return widthOf(this.next) - this.passed;
  }

  /** Replaces the next part by its own two parts, if it has them. */
  open(): boolean {
    const parts = partsOf(this.next);
    if (!parts) return false;
    this.pending[this.pending.length - 1] = parts[1];
    this.pending.push(parts[0]);
    return true;
  }

  pass(count: number): void {
    this.passed += count;
    if (this.left > 0) return;
    this.pending.pop();
    this.passed = 0;
  }
}

/** Whether two ropes spell one list. At worst O(width); shared parts, runs and parts that were compared before cost O(1). */
export function sameRope(a: Rope, b: Rope): boolean {
  if (typeof a === "number" || typeof b === "number" || a === b) return a === b;
  if (a.width !== b.width) return false;
  const [x, y] = [new Cursor(a), new Cursor(b)];
  /** Pairs of pieces over the same wires. Each is equal once the comparison reaches its end. */
  const lined: { first: Piece; second: Piece; end: number }[] = [];

  for (let at = 0; at < a.width; ) {
    const count = Math.min(x.left, y.left);
    const linedUp = x.passed === 0 && y.passed === 0 && x.left === y.left;
    const first = representative(x.next);
    const second = representative(y.next);
    if (!linedUp || first !== second) {
      if (linedUp && typeof first !== "number" && typeof second !== "number")
        lined.push({ first, second, end: at + count });
      // The wider side opens first, as it may hold the other whole.
      if (x.left >= y.left ? x.open() || y.open() : y.open() || x.open()) continue;
      const areRuns = runSort(x.next) !== undefined && runSort(y.next) !== undefined;
      for (let i = 0; i < (areRuns ? 1 : count); i++)
        if (sortAt(x.next, x.passed + i) !== sortAt(y.next, y.passed + i)) return false;
    }
    x.pass(count);
    y.pass(count);
    at += count;
    while (lined.length > 0 && lined[lined.length - 1].end === at) {
      const { first, second } = lined.pop() as (typeof lined)[number];
      const kept = representative(first) as Piece;
      const merged = representative(second) as Piece;
      if (kept !== merged) merged.same = kept;
    }
  }
  return true;
}
