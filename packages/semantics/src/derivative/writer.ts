import type { Har, Ob } from "@harpstring/har";
import {
  fromLayout,
  layoutOf,
  requireWithinLimit,
  Signature,
  widthOf,
} from "@harpstring/har/internal";
import type { Naturals } from "@harpstring/sparse";
import { allocate, allocateNaturals, grown } from "@harpstring/sparse/internal";

/** A small diagram, and how many times it will be written. */
export interface Piece {
  readonly diagram: Har;
  readonly uses: number;
}

/**
 * Writes a diagram as copies of small pieces. It does what `Assembler.embed` does, but looks up a piece's labels once, and
 * keeps all pieces in one array, so that a copy costs a few nanoseconds a box.
 */
export class Writer {
  /** V8 discards the code that it has compiled for a class when the last instance is collected. This one stays. */
  static readonly kept = /* @__PURE__ */ new Writer(0, []);

  /** The caller puts a piece's input wires here. */
  readonly operands: Uint32Array;
  /** `write` puts its output wires here. */
  readonly results: Uint32Array;
  /** For each piece: its arity, its other nodes, its counts of boxes, reads and outputs, and then those three lists. */
  private code = new Uint32Array(64);
  private readonly startOf: Uint32Array;
  private readonly signature = new Signature();
  private readonly boxes: Naturals;
  private readonly reads: Uint32Array;
  private size: number;
  private boxCount = 0;
  private readCount = 0;

  /** The wires 0, 1, … are the inputs. */
  constructor(
    private readonly dom: Ob,
    pieces: readonly Piece[],
  ) {
    this.size = widthOf(dom);
    this.startOf = new Uint32Array(pieces.length);
    const total = { size: this.size, boxes: 0, reads: 0, widest: 0 };
    let end = 0;
    for (const [i, { diagram, uses }] of pieces.entries()) {
      if (uses === 0) continue;
      const { arity, size, coarity } = diagram;
      const { generators, boxes, reads, outputs } = layoutOf(diagram);
      const labels = this.signature.merge(generators);
      this.startOf[i] = end;
      this.code = grown(this.code, end + 5 + size);
      for (const count of [arity, size - arity, boxes.length, reads.length, coarity])
        this.code[end++] = count;
      for (const label of boxes) this.code[end++] = labels ? labels[label] : label;
      for (const wires of [reads, outputs]) for (const w of wires) this.code[end++] = w;
      total.size += uses * (size - arity);
      total.boxes += uses * boxes.length;
      total.reads += uses * reads.length;
      total.widest = Math.max(total.widest, arity, coarity);
    }
    requireWithinLimit(total.size);
    this.boxes = allocateNaturals(total.boxes, this.signature.labels.length - 1);
    this.reads = allocate(Uint32Array, total.reads);
    this.operands = new Uint32Array(total.widest);
    this.results = new Uint32Array(total.widest);
  }

  write(piece: number): void {
    const { code, boxes, reads, operands, results } = this;
    const start = this.startOf[piece];
    const arity = code[start];
    const shift = this.size - arity;
    let at = start + 5;
    let b = this.boxCount;
    let p = this.readCount;
    for (const end = at + code[start + 2]; at < end; at++) boxes[b++] = code[at];
    for (const end = at + code[start + 3]; at < end; at++)
      reads[p++] = code[at] < arity ? operands[code[at]] : code[at] + shift;
    for (let port = 0; port < code[start + 4]; port++, at++)
      results[port] = code[at] < arity ? operands[code[at]] : code[at] + shift;
    this.size += code[start + 1];
    this.boxCount = b;
    this.readCount = p;
  }

  /** The diagram whose outputs are these lists of wires, one after the other. */
  finish(cod: Ob, ...lists: readonly Uint32Array[]): Har {
    const { dom, boxes, reads, signature } = this;
    const outputs = allocate(Uint32Array, widthOf(cod));
    let at = 0;
    for (const list of lists) {
      outputs.set(list, at);
      at += list.length;
    }
    return fromLayout({
      dom,
      cod,
      generators: signature.labels,
      boxes,
      reads,
      outputs,
      numbering: null,
    });
  }
}
