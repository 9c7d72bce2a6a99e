import { grown } from "@harpstring/sparse/internal";
import { Gate, type Xag } from "./xag.js";

/** The truth tables of the first five variables, within one word. */
const VARIABLES = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

/** Some nodes of a graph, simulated on every value of a few of them, the leaves. Each has a slot, in the order that it came. */
export class Window {
  /** The node in each slot. */
  readonly nodes: number[] = [];
  /** The words of one truth table. */
  words = 1;
  /** Slot s has the words s × words and up. */
  tables = new Int32Array(1024);
  /** For each node, its slot, if that slot has it. */
  private slots = new Int32Array(0);

  constructor(private readonly graph: Xag) {}

  /** Starts again from these leaves. */
  open(leaves: readonly number[]): void {
    this.slots = grown(this.slots, this.graph.size);
    this.nodes.length = 0;
    this.words = 1 << Math.max(leaves.length - VARIABLES.length, 0);
    for (let i = 0; i < leaves.length; i++) {
      const at = this.claim(leaves[i]);
      for (let k = 0; k < this.words; k++)
        this.tables[at + k] =
          i < VARIABLES.length ? VARIABLES[i] : -((k >> (i - VARIABLES.length)) & 1);
    }
  }

  has(node: number): boolean {
    const slot = this.slots[node];
    return slot < this.nodes.length && this.nodes[slot] === node;
  }

  /** Where a node's truth table starts. */
  at(node: number): number {
    return this.slots[node] * this.words;
  }

  /** Adds a node and all between it and the leaves, of which there are few. Gives where its table starts. */
  add(node: number): number {
    if (this.has(node)) return this.at(node);
    const { graph, words } = this;
    if (node === 0) {
      const zero = this.claim(0);
      this.tables.fill(0, zero, zero + words);
      return zero;
    }
    const x = graph.left(node);
    const y = graph.right(node);
    const a = this.add(x >> 1);
    const b = this.add(y >> 1);
    const at = this.claim(node);
    const { tables } = this;
    const flipA = -(x & 1);
    const flipB = -(y & 1);
    if (graph.kind[node] === Gate.xor)
      for (let k = 0; k < words; k++)
        tables[at + k] = tables[a + k] ^ tables[b + k] ^ flipA ^ flipB;
    else
      for (let k = 0; k < words; k++)
        tables[at + k] = (tables[a + k] ^ flipA) & (tables[b + k] ^ flipB);
    return at;
  }

  private claim(node: number): number {
    this.slots[node] = this.nodes.push(node) - 1;
    if (this.nodes.length * this.words > this.tables.length)
      this.tables = grown(this.tables, this.nodes.length * this.words);
    return this.at(node);
  }
}
