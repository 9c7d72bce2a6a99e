import { identityPermutation } from "@harpstring/sparse";
import { allocate, copy, grown } from "@harpstring/sparse/internal";

const NIL = 0;
const SLACK = 1024;

/**
 * The wires that cross a cut through a diagram, top to bottom. An edit costs O(log width) plus
 * the wires that it writes, never the width.
 *
 * It is a piece table: each piece is a run of `pool`, and the pieces form a treap by position.
 * Nothing is freed. When the pool or the pieces run out, the list is rewritten as one piece,
 * which the edits since the last time have paid for.
 */
export class WireList {
  private pool = new Uint32Array(0);
  private pooled = 0;
  private pieces = 0;
  private root = NIL;
  // By piece. `total` counts the wires of its whole subtree.
  private start = new Int32Array(0);
  private length = new Int32Array(0);
  private total = new Int32Array(0);
  private left = new Int32Array(0);
  private right = new Int32Array(0);
  /** The second result of `split`. */
  private rest = NIL;
  private scratch = new Uint32Array(16);
  private readonly path: number[] = [];

  /** Starts as 0, 1, …, width − 1. */
  constructor(width: number) {
    this.restart(identityPermutation(width), width, 0);
  }

  /** The `count` wires from `at` on, at the start of a buffer that the next call reuses. */
  read(at: number, count: number): Uint32Array {
    this.scratch = grown(this.scratch, count);
    const { path, left, total, scratch } = this;
    let depth = 0;
    let skip = at;
    let piece = this.root;
    for (let done = 0; done < count; ) {
      // Descend to the next wanted wire, noting the pieces that come after it.
      while (piece !== NIL) {
        const before = total[left[piece]];
        if (skip < before) {
          path[depth++] = piece;
          piece = left[piece];
        } else if (skip < before + this.length[piece]) {
          path[depth++] = piece;
          skip -= before;
          piece = NIL;
        } else {
          skip -= before + this.length[piece];
          piece = this.right[piece];
        }
      }
      piece = path[--depth];
      const from = this.start[piece] + skip;
      const taken = Math.min(count - done, this.length[piece] - skip);
      copy(scratch, done, this.pool, from, from + taken);
      done += taken;
      skip = 0;
      piece = this.right[piece];
    }
    return scratch;
  }

  /** Replaces the `count` wires from `at` on by the first `length` of `wires`. */
  replace(at: number, count: number, wires: Uint32Array, length: number): void {
    this.reserve(length);
    const before = this.split(this.root, at);
    this.split(this.rest, count);
    const after = this.rest;
    copy(this.pool, this.pooled, wires, 0, length);
    this.root = this.join(this.join(before, this.newPiece(this.pooled, length)), after);
    this.pooled += length;
  }

  /** Exchanges the block of `a` wires at `at` with the block of `b` after it. */
  swap(at: number, a: number, b: number): void {
    this.reserve(0);
    const before = this.split(this.root, at);
    const first = this.split(this.rest, a);
    const second = this.split(this.rest, b);
    this.root = this.join(this.join(before, second), this.join(first, this.rest));
  }

  /** Wire at + i becomes the one that was at + order[i]. */
  permute(at: number, order: Uint32Array): void {
    const wires = this.read(at, order.length);
    this.replace(
      at,
      order.length,
      order.map((i) => wires[i]),
      order.length,
    );
  }

  private reserve(wires: number): void {
    if (this.pooled + wires <= this.pool.length && this.pieces + 4 <= this.start.length) return;
    const width = this.total[this.root];
    this.restart(this.read(0, width), width, wires);
  }

  private restart(wires: Uint32Array, width: number, room: number): void {
    if (this.pool.length < 2 * width + room + SLACK)
      this.pool = allocate(Uint32Array, 2 * width + room + SLACK);
    // A piece costs five words and a wire one, so pieces get a fifth of the room.
    const pieces = Math.ceil(width / 5) + SLACK;
    if (this.start.length < pieces) {
      [this.start, this.length, this.total, this.left, this.right] = Array.from(
        { length: 5 },
        () => new Int32Array(pieces),
      );
    }
    copy(this.pool, 0, wires, 0, width);
    this.pooled = width;
    this.pieces = 1;
    this.root = this.newPiece(0, width);
  }

  private newPiece(start: number, length: number): number {
    if (length === 0) return NIL;
    const piece = this.pieces++;
    this.start[piece] = start;
    this.length[piece] = this.total[piece] = length;
    this.left[piece] = this.right[piece] = NIL;
    return piece;
  }

  /** Gives the tree of the first `count` wires, and leaves the others in `rest`. */
  private split(tree: number, count: number): number {
    // Both results grow downwards from NIL's own links, which are restored at the end.
    const { left, right, total, length } = this;
    let lastLow = NIL;
    let lastHigh = NIL;
    let cutOff = NIL;
    let wanted = count;
    for (let piece = tree; piece !== NIL; ) {
      const before = total[left[piece]];
      if (wanted <= before) {
        total[piece] -= wanted;
        lastHigh = left[lastHigh] = piece;
        piece = left[piece];
        continue;
      }
      const kept = Math.min(length[piece], wanted - before);
      if (kept < length[piece]) {
        cutOff = this.newPiece(this.start[piece] + kept, length[piece] - kept);
        // Its ancestors on the high side counted the part that is cut off.
        for (let p = NIL; p !== lastHigh; p = left[p]) total[left[p]] -= length[cutOff];
        length[piece] = kept;
      }
      total[piece] = wanted;
      wanted -= before + kept;
      lastLow = right[lastLow] = piece;
      piece = right[piece];
    }
    right[lastLow] = left[lastHigh] = NIL;
    const low = right[NIL];
    const high = left[NIL];
    right[NIL] = left[NIL] = NIL;
    this.rest = this.join(cutOff, high);
    return low;
  }

  private join(low: number, high: number): number {
    if (low === NIL || high === NIL) return low + high;
    const { left, right, total } = this;
    const root = priority(low) > priority(high) ? low : high;
    let a = low;
    let b = high;
    let links: Int32Array | null = null;
    let parent = NIL;
    while (a !== NIL && b !== NIL) {
      const top = priority(a) > priority(b) ? a : b;
      total[top] = total[a] + total[b];
      if (links) links[parent] = top;
      parent = top;
      links = top === a ? right : left;
      if (top === a) a = right[a];
      else b = left[b];
    }
    if (links) links[parent] = a + b;
    return root;
  }
}

/** A fixed scramble of the piece's number stands in for a random priority. */
function priority(piece: number): number {
  const x = Math.imul(piece, 0x9e3779b1);
  return Math.imul(x ^ (x >>> 15), 0x85ebca6b);
}
