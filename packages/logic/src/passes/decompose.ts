// Writes a function in terms of divisors. A term that is 1 only where the function is can be ORed in; one that is 1
// only where the function is 0 can be ANDed out. Either leaves a function with fewer places to get right.
import type { Window } from "../graph/window.js";
import { Gate, type Weights } from "../graph/xag.js";

/** A literal, or a gate on two terms, negated or not. */
export type Term =
  | number
  | { readonly gate: Gate; readonly left: Term; readonly right: Term; readonly negation: number };

/** A divisor, or a gate on two, that is 1 only on one side of the function. */
interface Piece {
  readonly term: Term;
  readonly cost: number;
  /** Where its truth table starts, restricted to the places that are left; and how many of those it has. */
  readonly at: number;
  readonly covered: number;
}

const MOST_PIECES = 40;
/** Pairs are made of only so many divisors. */
const MOST_PAIRED = 48;
const MOST_ROUNDS = 8;

export class Decomposer {
  /** The places where the function is 0, and 1, that are still to get right; then the pieces' tables. */
  private tables = new Int32Array(0);
  private used = 0;

  constructor(
    private readonly window: Window,
    private readonly weights: Weights,
    private readonly hasXors: boolean,
  ) {}

  /** A term for the root that costs at most `budget`, or null. */
  decompose(root: number, divisors: readonly number[], budget: number): Term | null {
    const { words, tables: given } = this.window;
    const room = (4 * divisors.length + 5 * MOST_PAIRED ** 2 + 4) * words;
    if (this.tables.length < room) this.tables = new Int32Array(room);
    for (let k = 0, at = this.window.at(root); k < words; k++) {
      this.tables[k] = ~given[at + k];
      this.tables[words + k] = given[at + k];
    }
    return this.cover(divisors, budget, 0);
  }

  private cover(divisors: readonly number[], budget: number, round: number): Term | null {
    const [and] = this.weights;
    const sizes = [0, 1].map((side) => this.countOnes(side * this.window.words));
    if (sizes.includes(0)) return sizes[0] === 0 ? 1 : 0;
    this.used = 2 * this.window.words;
    const pieces: Piece[][] = [[], []];
    const binate = divisors.filter((node) => !this.collectDivisor(node, pieces));
    const single = this.wholeOf(pieces, sizes, budget);
    if (single !== null) return single;

    // The cheaper ways come first: an XOR, two divisors, and then pieces that are gates themselves.
    const paired = binate.slice(-MOST_PAIRED);
    if (this.hasXors && budget >= this.weights[Gate.xor])
      this.collectPairs(Gate.xor, paired, pieces);
    const simple =
      this.wholeOf(pieces, sizes, budget) ??
      this.unionOf(pieces, sizes, Math.min(budget, 2 * and - 1));
    if (simple !== null || budget < 2 * and) return simple;
    this.collectPairs(Gate.and, paired, pieces);
    const union = this.unionOf(pieces, sizes, budget);
    if (union !== null || round === MOST_ROUNDS) return union;

    // Failing that, take the piece that does the most for its cost, and go on with the rest.
    const worth = (side: number): number =>
      pieces[side][0] ? pieces[side][0].covered / sizes[side] / (and + pieces[side][0].cost) : 0;
    const side = worth(1) > worth(0) ? 1 : 0;
    const [piece] = pieces[side];
    if (!piece || budget < piece.cost + 2 * and) return null;
    for (let k = 0, { words } = this.window; k < words; k++)
      this.tables[side * words + k] &= ~this.tables[piece.at + k];
    const rest = this.cover(divisors, budget - piece.cost - and, round + 1);
    return rest === null ? null : either(piece.term, side === 1 ? rest : negated(rest), side);
  }

  /** Adds the pieces that a divisor or its negation is. Whether there were any. */
  private collectDivisor(node: number, pieces: Piece[][]): boolean {
    const at = this.window.at(node);
    const plain = this.collect(Gate.and, at, 0, at, 0, pieces, 2 * node, 2 * node);
    return this.collect(Gate.and, at, -1, at, -1, pieces, 2 * node + 1, 2 * node + 1) || plain;
  }

  private collectPairs(gate: Gate, nodes: readonly number[], pieces: Piece[][]): void {
    const starts = nodes.map((node) => this.window.at(node));
    for (let i = 0; i < nodes.length; i++)
      for (let j = 0; j < i; j++)
        for (let flips = gate === Gate.xor ? 1 : 3; flips >= 0; flips--)
          this.collect(
            gate,
            starts[i],
            -(flips & 1),
            starts[j],
            -(flips >> 1),
            pieces,
            2 * nodes[i] + (flips & 1),
            2 * nodes[j] + (flips >> 1),
          );
  }

  /** Adds the gate on literals x and y as a piece, if it is 1 on only one side. Their tables are at a and b, to be flipped so. */
  private collect(
    gate: Gate,
    a: number,
    flipA: number,
    b: number,
    flipB: number,
    pieces: Piece[][],
    x: number,
    y: number,
  ): boolean {
    const { words, tables: given } = this.window;
    const { tables, used: at } = this;
    let zeros = 0;
    let ones = 0;
    for (let k = 0; k < words; k++) {
      const word =
        gate === Gate.xor
          ? given[a + k] ^ flipA ^ given[b + k] ^ flipB
          : (given[a + k] ^ flipA) & (given[b + k] ^ flipB);
      zeros |= word & tables[k];
      ones |= word & tables[words + k];
      if (zeros !== 0 && ones !== 0) return false;
      tables[at + k] = word & (tables[k] | tables[words + k]);
    }
    if (zeros === 0 && ones === 0) return true;
    this.used += words;
    const term = x === y ? x : { gate, left: x, right: y, negation: 0 };
    pieces[ones === 0 ? 0 : 1].push({
      term,
      cost: x === y ? 0 : this.weights[gate],
      at,
      covered: this.countOnes(at),
    });
    return true;
  }

  /** A piece that is the whole function. */
  private wholeOf(pieces: Piece[][], sizes: readonly number[], budget: number): Term | null {
    const whole = pieces[1].find(({ covered, cost }) => covered === sizes[1] && cost <= budget);
    return whole?.term ?? null;
  }

  /** The cheapest two pieces that together are one side. It leaves the pieces sorted, the most useful first. */
  private unionOf(pieces: Piece[][], sizes: readonly number[], budget: number): Term | null {
    const { tables } = this;
    const { words } = this.window;
    const [and] = this.weights;
    let best: Term | null = null;
    let most = budget - and;
    for (let side = 0; side < 2 && most >= 0; side++) {
      const list = pieces[side].sort(
        (p, q) => q.covered / (and + q.cost) - p.covered / (and + p.cost),
      );
      for (let i = 0; i < list.length && i < MOST_PIECES; i++) {
        for (let j = i + 1; j < list.length && j < 4 * MOST_PIECES; j++) {
          const p = list[i];
          const q = list[j];
          if (p.cost + q.cost > most || p.covered + q.covered < sizes[side]) continue;
          let k = 0;
          while (k < words && (tables[p.at + k] | tables[q.at + k]) === tables[side * words + k])
            k++;
          if (k < words) continue;
          best = either(p.term, q.term, side);
          most = p.cost + q.cost - 1;
        }
      }
    }
    return best;
  }

  private countOnes(at: number): number {
    let count = 0;
    for (let k = 0; k < this.window.words; k++) {
      let x = this.tables[at + k];
      x -= (x >>> 1) & 0x55555555;
      x = (x & 0x33333333) + ((x >>> 2) & 0x33333333);
      count += Math.imul((x + (x >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return count;
  }
}

function negated(term: Term): Term {
  return typeof term === "number" ? term ^ 1 : { ...term, negation: term.negation ^ 1 };
}

/** The function that is `value` where either term is 1, and the other value elsewhere. */
function either(a: Term, b: Term, value: number): Term {
  return { gate: Gate.and, left: negated(a), right: negated(b), negation: value };
}
