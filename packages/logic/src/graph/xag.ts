import { grown } from "@harpstring/sparse/internal";

export const NONE = -1;

export enum Gate {
  and,
  xor,
}

/** What one gate of each kind costs, by `Gate`. */
export type Weights = readonly [and: number, xor: number];

/**
 * An XOR-AND graph: gates of two inputs, with negation on the edges, in which no gate is made twice. Node 0 is the
 * constant 0, and the inputs come next. A literal is 2 × node, plus 1 if negated.
 *
 * A gate is replaced in O(1), by pointing it at a literal that computes the same. Its readers find that out when
 * they next ask for an operand. A gate is alive while an output depends on it, and only then counts as a reader.
 */
export class Xag {
  size: number;
  /** Literals. Set them with `setOutputs`. */
  outputs: readonly number[] = [];
  /** The nodes below this were there when the outputs were set, and are in topological order. */
  sorted = 0;
  kind: Uint8Array;
  /** For each node, how many living gates and outputs read it. */
  readers: Int32Array;
  /** Two literals a node. An AND has the lesser first. An XOR has the lesser node first, and only that may be negated. */
  private operands: Int32Array;
  /** For each node, its own literal, or else what replaced it. */
  private forward: Int32Array;
  /** Gates by their operands, with open addressing. A gate whose operands have changed leaves a stale slot behind. */
  private slots: Int32Array;
  private slotsUsed = 0;
  /** For each node, a linked list of gates that have read it. Two cells a link: the gate, and the next link. */
  private firstLink: Int32Array;
  private links = new Int32Array(64);
  private linkCount = 2;
  private readonly pending: number[] = [];

  constructor(
    readonly inputCount: number,
    readonly weights: Weights,
    gates = 0,
  ) {
    this.size = 1 + inputCount;
    const room = this.size + gates;
    this.kind = new Uint8Array(room);
    this.readers = new Int32Array(room);
    this.operands = new Int32Array(2 * room);
    this.forward = new Int32Array(room).map((_, node) => 2 * node);
    this.firstLink = new Int32Array(room);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * gates + 64)));
  }

  isGate(node: number): boolean {
    return node > this.inputCount;
  }

  /** The literal that stands for this one now. */
  current(literal: number): number {
    const { forward } = this;
    let now = literal;
    for (
      let next = forward[now >> 1] ^ (now & 1);
      next !== now;
      next = forward[now >> 1] ^ (now & 1)
    )
      now = next;
    return now;
  }

  left(gate: number): number {
    return this.current(this.operands[2 * gate]);
  }

  right(gate: number): number {
    return this.current(this.operands[2 * gate + 1]);
  }

  /** The first link of a node's list, or 0. The list has every gate that reads the node, once refreshed, and some that no longer do. */
  firstReader(node: number): number {
    return this.firstLink[node];
  }

  gateOfLink(link: number): number {
    return this.links[link];
  }

  nextLink(link: number): number {
    return this.links[link + 1];
  }

  /** The literal of this gate on two current literals, if it needs no new node; else NONE. */
  find(kind: Gate, x: number, y: number): number {
    const a = Math.min(x, y);
    const b = Math.max(x, y);
    if (kind === Gate.xor && (a < 2 || a >> 1 === b >> 1)) return a ^ b;
    if (kind === Gate.and && (a < 2 || a >> 1 === b >> 1)) return a === 1 || a === b ? b : 0;
    const gate = this.slots[this.slotOf(kind, a, b)];
    if (gate === 0 || this.forward[gate] !== 2 * gate) return NONE;
    return kind === Gate.xor ? 2 * gate + ((a ^ b ^ this.operands[2 * gate]) & 1) : 2 * gate;
  }

  /** The literal of this gate, which is added if it is new. It is not alive until something reads it. */
  make(kind: Gate, x: number, y: number): number {
    const found = this.find(kind, x, y);
    if (found !== NONE) return found;
    const gate = this.size++;
    if (gate === this.kind.length) {
      this.kind = grown(this.kind, this.size);
      this.readers = grown(this.readers, this.size);
      this.forward = grown(this.forward, this.size);
      this.firstLink = grown(this.firstLink, this.size);
      this.operands = grown(this.operands, 2 * this.kind.length);
    }
    this.kind[gate] = kind;
    this.forward[gate] = 2 * gate;
    this.enter(gate, x, y);
    return 2 * gate;
  }

  /** x ⊕ y in three ANDs, as AIGER has it. */
  makeXorOfAnds(x: number, y: number): number {
    return this.make(
      Gate.and,
      this.make(Gate.and, x, y) ^ 1,
      this.make(Gate.and, x ^ 1, y ^ 1) ^ 1,
    );
  }

  setOutputs(literals: readonly number[]): void {
    this.outputs = literals;
    this.sorted = this.size;
    for (const literal of literals) this.acquire(literal >> 1);
  }

  /** Counts one more reader of a node. Gives the cost of the gates that this brings to life. */
  acquire(node: number): number {
    return this.count(node, 1);
  }

  /** Counts one reader fewer. Gives the cost of the gates that die of it. */
  release(node: number): number {
    return this.count(node, -1);
  }

  /** Makes all that read a living gate read `literal`, which must compute the same, and must not depend on it. */
  replace(gate: number, literal: number): void {
    const { readers } = this;
    this.acquire(literal >> 1);
    readers[literal >> 1] += readers[gate] - 1;
    readers[gate] = 1;
    this.release(gate);
    this.forward[gate] = literal;
  }

  /** Brings a gate's operands up to date. False if it is dead, or has now turned out to be a constant or another node. */
  refresh(gate: number): boolean {
    if (this.readers[gate] === 0) return false;
    const x = this.left(gate);
    const y = this.right(gate);
    const found = this.find(this.kind[gate], x, y);
    if (found === 2 * gate) return true;
    // Of two equal gates the earlier stays, so that the order stays topological.
    const stays = found === NONE || (found >> 1 > gate && found >> 1 < this.sorted);
    if (stays) this.enter(gate, x, y);
    else this.replace(gate, found);
    return stays;
  }

  private count(start: number, change: 1 | -1): number {
    const { pending, readers, weights, kind } = this;
    // A gate comes to life at its first reader, and dies with its last.
    const turningPoint = change === 1 ? 1 : 0;
    let cost = 0;
    for (let node: number | undefined = start; node !== undefined; node = pending.pop()) {
      readers[node] += change;
      if (readers[node] !== turningPoint || !this.isGate(node)) continue;
      cost += weights[kind[node]];
      pending.push(this.left(node) >> 1, this.right(node) >> 1);
    }
    return cost;
  }

  /** Gives a gate its operands, and files it under them. */
  private enter(gate: number, x: number, y: number): void {
    const [a, b] = x < y ? [x, y] : [y, x];
    const negation = this.kind[gate] === Gate.xor ? b & 1 : 0;
    this.link(a >> 1, gate);
    this.link(b >> 1, gate);
    this.operands[2 * gate] = a ^ negation;
    this.operands[2 * gate + 1] = b ^ negation;
    this.slots[this.slotOf(this.kind[gate], a, b)] = gate;
    if (2 * ++this.slotsUsed < this.slots.length) return;

    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (const other of old)
      if (other !== 0)
        this.slots[
          this.slotOf(this.kind[other], this.operands[2 * other], this.operands[2 * other + 1])
        ] = other;
  }

  private link(node: number, gate: number): void {
    this.links = grown(this.links, this.linkCount + 2);
    this.links[this.linkCount] = gate;
    this.links[this.linkCount + 1] = this.firstLink[node];
    this.firstLink[node] = this.linkCount;
    this.linkCount += 2;
  }

  /** The slot that has this gate, or else the empty one where it belongs. Negations do not tell XORs apart. */
  private slotOf(kind: Gate, a: number, b: number): number {
    const { slots, operands } = this;
    const mask = slots.length - 1;
    const x = a | kind;
    const y = b | kind;
    const hash = Math.imul(Math.imul(x, 0x9e3779b1) + y, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const gate = slots[slot];
      if (gate === 0) return slot;
      if (
        (operands[2 * gate] | kind) === x &&
        (operands[2 * gate + 1] | kind) === y &&
        this.kind[gate] === kind
      )
        return slot;
    }
  }
}
