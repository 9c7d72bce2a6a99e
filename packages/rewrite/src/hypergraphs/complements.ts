// The pushout complements of a match. Take a wire of the host that some places on the rule's boundary go to. In a
// complement it is cut into pieces: the places are shared out among them, and so are the ends that the wire has
// outside the match. Each piece needs a place, and gluing the left side back must join all the pieces up again.
import type { Hypergraph } from "@harpstring/hypergraph";
import { Assembler, layoutOf } from "@harpstring/hypergraph/internal";
import { UnionFind } from "@harpstring/sparse/internal";
import type { Budget } from "../budget.js";
import { type Net, Side } from "./net.js";
import type { GraphMatch } from "./rule.js";

/** One wire of the host, and the current way to cut it. It starts in one piece. */
class Cut {
  pieces = 1;
  /** The places on the rule's boundary, inputs first, that go to this wire; and the piece that each has. */
  readonly places: number[] = [];
  readonly pieceOfPlace: number[] = [];
  /** For each of `ends`, its piece. */
  readonly pieceOfEnd: number[];
  /** For each place, the first one that has the same wire of the left side. */
  private readonly twins: number[] = [];
  private readonly firstWith = new Map<number, number>();

  /** `ends` are its ports outside the match. */
  constructor(readonly ends: readonly number[]) {
    this.pieceOfEnd = ends.map(() => 0);
  }

  addPlace(place: number, lhsWire: number): void {
    if (!this.firstWith.has(lhsWire)) this.firstWith.set(lhsWire, this.places.length);
    this.twins.push(this.firstWith.get(lhsWire) as number);
    this.places.push(place);
    this.pieceOfPlace.push(0);
  }

  /** Moves on to the next way. After the last, it goes back to the first and gives false. */
  advance(budget: Budget): boolean {
    const { pieceOfEnd } = this;
    for (let i = 0; i < pieceOfEnd.length && this.pieces > 1; i++) {
      pieceOfEnd[i] = (pieceOfEnd[i] + 1) % this.pieces;
      if (pieceOfEnd[i] > 0) return true;
    }
    while (this.nextPartition()) {
      budget.spend(this.places.length);
      if (this.joinsUp()) return true;
    }
    return false;
  }

  /** A partition is listed once, as the numbering in which each place has an earlier one's piece or the next new one. */
  private nextPartition(): boolean {
    const { pieceOfPlace } = this;
    // Only a wire that the left side has at several places can join two pieces.
    const most = pieceOfPlace.length - this.firstWith.size + 1;
    const usedBefore = [0];
    for (const piece of pieceOfPlace)
      usedBefore.push(Math.max(usedBefore[usedBefore.length - 1], piece + 1));
    const i = pieceOfPlace.findLastIndex((piece, k) => piece < usedBefore[k] && piece + 1 < most);
    if (i >= 0) pieceOfPlace[i]++;
    pieceOfPlace.fill(0, i + 1);
    this.pieces = i < 0 ? 1 : Math.max(usedBefore[i], pieceOfPlace[i] + 1);
    return i >= 0;
  }

  private joinsUp(): boolean {
    const { pieceOfPlace, twins } = this;
    const joined = new UnionFind(this.pieces);
    for (const [i, piece] of pieceOfPlace.entries()) joined.join(piece, pieceOfPlace[twins[i]]);
    return joined.numberSets().count === 1;
  }
}

/** Each complement, as a context whose inputs end with the rule's outputs, and whose outputs end with its inputs. */
export function* complementsOf(
  { rule, boxes, wires }: GraphMatch,
  net: Net,
  budget: Budget,
): IterableIterator<Hypergraph> {
  const { inputs, outputs } = layoutOf(rule.lhs);
  const matched = new Set(boxes);
  const cuts = new Map<number, Cut>();
  for (const [place, w] of [...inputs, ...outputs].entries()) {
    const ends = (): number[] =>
      [Side.reads, Side.writes]
        .flatMap((side) => net.endsOf(wires[w], side))
        .filter((port) => !matched.has(net.boxAt(port)));
    const cut = cuts.get(wires[w]) ?? new Cut(ends());
    cuts.set(wires[w], cut);
    cut.addPlace(place, w);
  }
  const deleted = new Set(wires.filter((w) => !cuts.has(w)));
  const all = [...cuts.values()];
  do {
    budget.spend(net.host.wireCount + net.boxLimit + 64);
    yield contextOf(net, matched, deleted, cuts, inputs.length);
  } while (all.some((cut) => cut.advance(budget)));
}

function contextOf(
  net: Net,
  matched: ReadonlySet<number>,
  deleted: ReadonlySet<number>,
  cuts: ReadonlyMap<number, Cut>,
  ruleArity: number,
): Hypergraph {
  const { host } = net;
  const { reads, writes } = layoutOf(host);
  const result = new Assembler();
  const firstPiece = net.sorts.map((sort, w) => {
    const first = result.wireCount;
    for (let pieces = deleted.has(w) ? 0 : (cuts.get(w)?.pieces ?? 1); pieces > 0; pieces--)
      result.addWire(sort);
    return first;
  });
  const wireAt = new Uint32Array(host.arity + host.coarity + reads.length + writes.length).map(
    (_, port) => firstPiece[net.wireAt(port)],
  );
  const hole: number[] = [];
  for (const [w, { ends, pieceOfEnd, places, pieceOfPlace }] of cuts) {
    for (const [i, port] of ends.entries()) wireAt[port] += pieceOfEnd[i];
    for (const [i, place] of places.entries()) hole[place] = firstPiece[w] + pieceOfPlace[i];
  }
  for (let b = 0; b < net.boxLimit; b++) {
    const g = net.generator(b);
    if (!matched.has(b))
      result.addBox(g, wireAt, net.firstPort(b), wireAt, net.firstPort(b) + g.arity);
  }
  return result.finish(
    Uint32Array.from([
      ...wireAt.subarray(host.coarity, host.coarity + host.arity),
      ...hole.slice(ruleArity),
    ]),
    Uint32Array.from([...wireAt.subarray(0, host.coarity), ...hole.slice(0, ruleArity)]),
  );
}
