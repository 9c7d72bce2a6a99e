import { HarpstringError, type Naturals } from "@harpstring/sparse";
import {
  allocate,
  allocateNaturals,
  ceilingOf,
  copy,
  copyRenumbered,
  fillCounting,
  gather,
  grown,
  wrongArgument,
} from "@harpstring/sparse/internal";
import { checkedGenerator, type Generator } from "./generator.js";
import { Diagram, type Har } from "./har.js";
import { Signature } from "./label-table.js";
import { requireWithinLimit } from "./limit.js";
import { hasSorts, labelNodes, obOfWires } from "./node-labels.js";
import { numberBlock, unlessIdentity } from "./numbering.js";
import { normalOb, type Ob, tensorObs, widthOf } from "./ob.js";

/** A generator as one assembler knows it. Get it from `prepare`. */
export interface Prepared {
  readonly label: number;
  readonly arity: number;
  readonly coarity: number;
}

/** The counts that fix the length of every array of a diagram. */
export interface Dimensions {
  readonly size: number;
  readonly arity: number;
  readonly coarity: number;
  readonly generatorCount: number;
}

/** The first `used` entries in a new array of `length`, wide enough for `largest`. */
function moved<T extends Naturals>(
  array: T,
  used: number,
  length: number,
  largest = ceilingOf(array),
): T {
  const result = allocateNaturals(length, largest);
  copy(result, 0, array, 0, used);
  return result as T;
}

function misuseOf(g: Prepared): HarpstringError {
  return g.label === undefined
    ? wrongArgument("a prepared generator", g, "pass it through prepare() first")
    : new HarpstringError("INVALID_ARGUMENT", "addBinary takes a box with two inputs; use add.");
}

/**
 * The quickest way to write a diagram: first all its inputs, then its boxes, each after the wires
 * that it reads. A wire is a number that `addInputs`, `add`, `addBinary` or `embed` gave.
 *
 * It trusts its caller to use each wire once, at its own sort; `validate` tests the result for
 * that. `build` is the checked way.
 */
export class Assembler {
  /** @internal V8 discards the code that it has compiled for a kind of object when the last one is collected. These stay. */
  static readonly kept = [/* @__PURE__ */ new Assembler(), { label: 0, arity: 0, coarity: 0 }];

  private size = 0;
  private boxCount = 0;
  private readCount = 0;
  private boxes: Naturals;
  private reads: Uint32Array;
  private readonly inputs: Ob[] = [];
  private readonly signature = new Signature();
  /** By label. */
  private readonly prepared: Prepared[] = [];
  /** The node numbers of the first `numbered` positions. It is empty until a renumbered diagram is embedded. */
  private numbering = new Uint32Array(0);
  private numbered = 0;

  /** Given the result's dimensions, it allocates once; without, it doubles as needed. */
  constructor(result?: Dimensions) {
    requireWithinLimit(result?.size ?? 0);
    this.boxes = allocate(Uint8Array, result ? result.generatorCount : 16);
    this.reads = allocate(
      Uint32Array,
      result ? result.size - result.generatorCount - result.coarity : 16,
    );
  }

  /** Adds inputs, which are consecutive wires, and gives the first. O(1) for a count, else O(width). */
  addInputs(ob: Ob): number {
    this.inputs.push(normalOb(ob));
    requireWithinLimit(this.size + widthOf(ob));
    this.size += widthOf(ob);
    return this.size - widthOf(ob);
  }

  /** Gives a generator its label, for `add`. O(1). */
  prepare(generator: Generator): Prepared {
    const g = checkedGenerator(generator);
    const label = this.signature.intern(g);
    this.widenLabels();
    this.prepared[label] ??= { label, arity: g.arity, coarity: g.coarity };
    return this.prepared[label];
  }

  /** Adds a box that reads wires[from…]. Its outputs are consecutive wires; gives the first. O(arity). */
  add(g: Prepared, wires: Uint32Array, from = 0): number {
    if (g.label === undefined) throw misuseOf(g);
    const p = this.readCount;
    const first = this.addBox(g.label, g.arity, g.coarity);
    for (let port = 0; port < g.arity; port++) this.reads[p + port] = wires[from + port];
    return first;
  }

  /** As `add`, and quicker, for a box with two inputs, which are given as they are. O(1). */
  addBinary(g: Prepared, x: number, y: number): number {
    if (g.arity !== 2 || g.label === undefined) throw misuseOf(g);
    const p = this.readCount;
    const first = this.addBox(g.label, 2, g.coarity);
    const { reads } = this;
    reads[p] = x;
    reads[(p + 1) | 0] = y;
    return first;
  }

  /**
   * Adds a whole diagram that reads `wires`, one for each of its inputs. Writes its output wires to
   * outputs[at…], if given. O(f.size), about the cost of a copy.
   */
  embed(f: Har, wires: Uint32Array, outputs?: Uint32Array, at = 0): void {
    const { generators, boxes, reads, numbering } = f.layout;
    const shift = this.size - f.arity;
    const labels = this.signature.merge(generators);
    requireWithinLimit(f.size + shift);
    this.reserve(boxes.length, reads.length);
    this.widenLabels();

    if (labels) gather(this.boxes, this.boxCount, boxes, 0, boxes.length, labels);
    else copy(this.boxes, this.boxCount, boxes, 0, boxes.length);
    copyRenumbered(this.reads, this.readCount, reads, wires, shift);
    if (outputs) {
      // The caller may keep its row of wires in one array, and have it updated in place.
      const inputs = outputs.buffer === wires.buffer ? wires.slice() : wires;
      copyRenumbered(outputs, at, f.layout.outputs, inputs, shift);
    }
    if (numbering) {
      this.numberUpTo(f.size + shift);
      numberBlock(this.numbering, this.size, f);
    }
    this.size = f.size + shift;
    this.boxCount += boxes.length;
    this.readCount += reads.length;
  }

  /** The diagram with these outputs. O(coarity) if it was given dimensions and has no sorts, else O(size). */
  finish(outputs: Uint32Array): Har {
    const { size, boxCount, readCount } = this;
    // The sums in `addBox` are of 32 bits, and turn negative far past the limit.
    requireWithinLimit(size >>> 0);
    if (this.boxes.length > boxCount) this.boxes = moved(this.boxes, boxCount, boxCount);
    if (this.reads.length > readCount) this.reads = moved(this.reads, readCount, readCount);
    if (this.numbered > 0) this.numberUpTo(size);

    const start = {
      dom: tensorObs(this.inputs),
      generators: this.signature.labels.slice(),
      boxes: this.boxes,
    };
    return new Diagram({
      ...start,
      cod: hasSorts(start) ? obOfWires(labelNodes(start, size), outputs) : outputs.length,
      reads: this.reads,
      outputs: new Uint32Array(outputs),
      numbering: unlessIdentity(this.numbering.slice(0, this.numbered)),
    });
  }

  /** Adds a box, whose reads are left to write, and gives its first output. */
  private addBox(label: number, arity: number, coarity: number): number {
    const { size, boxCount, readCount } = this;
    const end = (readCount + arity) | 0;
    if (boxCount === this.boxes.length || end > this.reads.length) this.reserve(1, arity);
    this.boxes[boxCount] = label;
    this.boxCount = (boxCount + 1) | 0;
    this.readCount = end;
    this.size = (size + 1 + coarity) | 0;
    return (size + 1) | 0;
  }

  private widenLabels(): void {
    const largest = this.signature.labels.length - 1;
    if (largest > ceilingOf(this.boxes))
      this.boxes = moved(this.boxes, this.boxCount, this.boxes.length, largest);
  }

  private reserve(moreBoxes: number, moreReads: number): void {
    const { boxCount, readCount } = this;
    requireWithinLimit(this.size + moreBoxes);
    if (boxCount + moreBoxes > this.boxes.length)
      this.boxes = moved(this.boxes, boxCount, Math.max(boxCount + moreBoxes, 2 * boxCount));
    if (readCount + moreReads > this.reads.length)
      this.reads = moved(this.reads, readCount, Math.max(readCount + moreReads, 2 * readCount));
  }

  /** Gives each position up to `size` that has no node number yet its own. */
  private numberUpTo(size: number): void {
    this.numbering = grown(this.numbering, size);
    fillCounting(this.numbering, this.numbered, size - this.numbered, this.numbered);
    this.numbered = size;
  }
}
