import { grown } from "./kernels/allocate.js";

/** Stirs one more number into a hash. */
function mix(hash: number, value: number): number {
  const x = Math.imul(hash ^ value, 0x9e3779b1);
  return Math.imul(x ^ (x >>> 15), 0x85ebca6b) ^ (x >>> 13);
}

/** Distinct tuples of 32-bit integers, numbered as they arrive: a hash table with open addressing. Expected O(length) a call. */
export class TupleTable {
  size = 0;
  /** Tuple t is entries[starts[t] … starts[t + 1]). */
  private entries = new Int32Array(16);
  private starts = new Uint32Array(16);
  /** Two cells a slot: a tuple's number plus 1, or 0 if the slot is empty; and its hash. At most half are full. */
  private slots: Int32Array;

  constructor(expected = 0) {
    this.slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(expected + 4)));
  }

  /** The number of tuple[0 … length), or −1. */
  find(tuple: Int32Array, length: number): number {
    return this.slots[this.slotOf(tuple, length, hashOf(tuple, length))] - 1;
  }

  /** The number of tuple[0 … length), which is added if new. */
  intern(tuple: Int32Array, length: number): number {
    const hash = hashOf(tuple, length);
    const slot = this.slotOf(tuple, length, hash);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;

    const start = this.starts[this.size++];
    this.entries = grown(this.entries, start + length);
    this.starts = grown(this.starts, this.size + 1);
    for (let i = 0; i < length; i++) this.entries[start + i] = tuple[i];
    this.starts[this.size] = start + length;
    this.slots[slot] = this.size;
    this.slots[slot + 1] = hash;
    if (4 * this.size > this.slots.length) this.doubleSlots();
    return this.size - 1;
  }

  /** The slot that has this tuple, or else the empty one where it belongs. */
  private slotOf(tuple: Int32Array, length: number, hash: number): number {
    const { slots, starts, entries } = this;
    const mask = slots.length - 1;
    for (let slot = (2 * hash) & mask; ; slot = (slot + 2) & mask) {
      const t = slots[slot] - 1;
      if (t < 0) return slot;
      if (slots[slot + 1] !== hash || starts[t + 1] - starts[t] !== length) continue;
      let i = 0;
      while (i < length && entries[starts[t] + i] === tuple[i]) i++;
      if (i === length) return slot;
    }
  }

  private doubleSlots(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = (2 * old[from + 1]) & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}

function hashOf(tuple: Int32Array, length: number): number {
  let hash = length;
  for (let i = 0; i < length; i++) hash = mix(hash, tuple[i] + 0x7f4a7c15);
  return hash;
}
