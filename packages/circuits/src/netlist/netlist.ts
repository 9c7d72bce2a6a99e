import { type Generator, HarpstringError, MAX_NODES } from "@harpstring/har";
import { requireWithinLimit } from "@harpstring/har/internal";
import type { Position } from "@harpstring/sparse";
import { fillCounting, grown } from "@harpstring/sparse/internal";
import { Op } from "../kernels/op.js";
import type { Workspace } from "../workspace.js";

/** A generator that is not a boolean gate. */
export interface Box {
  readonly generator: Generator;
  /** Literals. */
  readonly inputs: number[];
  /** Nets. */
  readonly outputs: number[];
}

/** How a reader's nets appear in its file. */
export interface Origin {
  /** Undefined for a net that the reader made up. */
  nameOf(net: number): string | undefined;
  /** The file that has the net, should an error need a column. */
  text(net: number): string;
  /** What to add to a message if that is not the main file. */
  where?(net: number): string;
}

/**
 * Gates joined by nets, each with one driver and any number of readers. Every file format is read
 * into this and written from it.
 *
 * Operands are literals, as in AIGER: 2·net, plus 1 if negated. Net 0 is the constant 0.
 */
export class Netlist {
  nets: number;
  op: Uint8Array;
  left: Int32Array;
  right: Int32Array;
  /** The nets that gates drive, as they were defined. */
  order: Uint32Array;
  gates = 0;
  /** Nets. */
  readonly inputs: number[] = [];
  /** Literals. */
  outputs: number[] = [];
  readonly boxes: Box[] = [];
  /** The line that is being read, and for each net that of its driver, or else of its first use. */
  line = 0;
  private lineOf = new Uint32Array(0);

  /** Nets below `nets` exist from the start. With `space`, the arrays lie there, and last only as long as it does. */
  constructor(
    nets = 1,
    readonly maxNodes: number = MAX_NODES,
    private readonly origin?: Origin,
    readonly space?: Workspace,
  ) {
    this.nets = nets;
    this.op = space?.array(Uint8Array, nets).fill(Op.undriven) ?? new Uint8Array(nets);
    this.left = space?.array(Int32Array, nets) ?? new Int32Array(nets);
    this.right = space?.array(Int32Array, nets) ?? new Int32Array(nets);
    this.order = space?.array(Uint32Array, nets) ?? new Uint32Array(nets);
    this.op[0] = Op.zero;
  }

  fresh(): number {
    if (this.nets === this.op.length) {
      requireWithinLimit(this.nets, this.maxNodes);
      this.reserve(64);
    }
    return this.nets++;
  }

  /** Makes room for so many more nets. */
  reserve(count: number): void {
    this.op = grown(this.op, this.nets + count);
    this.left = grown(this.left, this.nets + count);
    this.right = grown(this.right, this.nets + count);
    this.order = grown(this.order, this.nets + count);
  }

  /** Notes a use on the current line, in case the net is never driven. */
  mention(net: number): void {
    if (this.line === 0) return;
    if (net >= this.lineOf.length) this.lineOf = grown(this.lineOf, this.op.length);
    this.lineOf[net] ||= this.line;
  }

  drive(net: number, op: number, left = 0, right = 0): void {
    if (this.op[net] !== Op.undriven) {
      throw this.error(
        "MULTIPLY_DRIVEN_NET",
        `is driven twice${this.line > 0 ? `: here and on line ${this.lineOf[net]}` : ""}`,
        net,
        this.line,
      );
    }
    this.op[net] = op;
    this.left[net] = left;
    this.right[net] = right;
    if (op !== Op.input) this.order[this.gates++] = net;
    if (this.line === 0) return;
    this.mention(net);
    this.lineOf[net] = this.line;
  }

  /** Drives every net from `first` on with one kind of gate, whose operands the caller fills in. */
  driveRest(first: number, op: number): void {
    this.op.fill(op, first, this.nets);
    fillCounting(this.order, this.gates, this.nets - first, first);
    this.gates += this.nets - first;
  }

  /** Takes on the nets from the first free one up to `end`, whose gates the caller has written into reserved room. */
  defineUpTo(end: number): void {
    requireWithinLimit(end - 1, this.maxNodes);
    fillCounting(this.order, this.gates, end - this.nets, this.nets);
    this.gates += end - this.nets;
    this.nets = end;
  }

  /** Makes `net` the next input, and gives its literal. */
  input(net = this.fresh()): number {
    this.drive(net, Op.input);
    this.inputs.push(net);
    return 2 * net;
  }

  /** A gate on a fresh net; gives its literal. */
  gate(op: number, left = 0, right = 0): number {
    const net = this.fresh();
    this.drive(net, op, left, right);
    return 2 * net;
  }

  /** Drives `net` with a literal's value. */
  assign(net: number, literal: number): void {
    if (literal < 2) this.drive(net, literal ? Op.one : Op.zero);
    else this.drive(net, literal & 1 ? Op.not : Op.alias, literal & ~1);
  }

  /** The AND or XOR of any number of literals. */
  chain(op: number, literals: readonly number[]): number {
    if (literals.length === 0) return op === Op.and ? 1 : 0;
    return literals.reduce((a, b) => this.gate(op, a, b));
  }

  /** `ifSet` where `select` is 1, else `ifClear`. It takes one gate if `ifSet` is a constant, else three. */
  choose(select: number, ifClear: number, ifSet: number): number {
    if (ifSet < 2) return this.gate(Op.and, select ^ 1, ifClear ^ ifSet) ^ ifSet;
    const [high, low] = [this.gate(Op.and, select, ifSet), this.gate(Op.and, select ^ 1, ifClear)];
    return this.gate(Op.and, high ^ 1, low ^ 1) ^ 1;
  }

  addBox(box: Box): void {
    const whole = this.gate(Op.box, this.boxes.push(box) - 1);
    for (const net of box.outputs) this.drive(net, Op.port, whole);
  }

  /** The gates as they were defined. If none came before its operands and none is an alias, they need no sorting. */
  get defined(): Uint32Array {
    return this.order.subarray(0, this.gates);
  }

  nameOf(net: number): string | undefined {
    return this.origin?.nameOf(net);
  }

  /** "The net x …", at its place in the file. */
  error(code: string, predicate: string, net: number, line = this.lineOf[net]): HarpstringError {
    const name = this.nameOf(net) ?? String(net);
    const position =
      line > 0 && this.origin ? positionOf(this.origin.text(net), line, name) : undefined;
    return new HarpstringError(
      code,
      `The net ${JSON.stringify(name)}${this.origin?.where?.(net) ?? ""} ${predicate}.`,
      position,
    );
  }
}

/** Where `word` first stands whole on a line, or else the line's start. */
export function positionOf(text: string, line: number, word: string): Position {
  const words = (text.split(/\r\n?|\n/, line)[line - 1] ?? "").matchAll(/[^\s(),=]+/g);
  for (const match of words) if (match[0] === word) return { line, column: match.index + 1 };
  return { line, column: 1 };
}
