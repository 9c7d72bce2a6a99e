import { grown } from "@harpstring/sparse/internal";

/** Chosen afresh in each process, so that no file can be made whose names all collide. Results do not depend on it. */
const SEED = /* @__PURE__ */ (() => (Math.random() * 2 ** 30) | 0)();

function hashOf(text: string, start: number, end: number): number {
  let hash = SEED;
  for (let i = start; i < end; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** The distinct names in a text, numbered as they arrive. A hash table of ranges, which makes no string until one is asked for. */
export class Names {
  count = 0;
  /** Name i is text[bounds[2i] … bounds[2i + 1]). */
  private bounds = new Uint32Array(16);
  /** Pairs: one more than a name's number, or 0 for an empty slot; then its hash. Probing is linear. */
  private slots = new Int32Array(32);

  constructor(private readonly text: string) {}

  at(number: number): string {
    return this.text.slice(this.bounds[2 * number], this.bounds[2 * number + 1]);
  }

  /** The number of a name, or −1. */
  find(name: string): number {
    return this.slots[this.slotOf(name, 0, name.length, hashOf(name, 0, name.length))] - 1;
  }

  /** The number of the name at text[start … end), which is added if new. */
  intern(start: number, end: number): number {
    const hash = hashOf(this.text, start, end);
    const slot = this.slotOf(this.text, start, end, hash);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;

    const number = this.count++;
    if (2 * number === this.bounds.length) this.bounds = grown(this.bounds, 2 * number + 2);
    this.bounds[2 * number] = start;
    this.bounds[2 * number + 1] = end;
    this.slots[slot] = number + 1;
    this.slots[slot + 1] = hash;
    if (4 * this.count > this.slots.length) this.rehash();
    return number;
  }

  /** The slot that has this name, or else the empty one where it belongs. */
  private slotOf(source: string, start: number, end: number, hash: number): number {
    const { slots, bounds, text } = this;
    const mask = slots.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      if (slots[slot] === 0) return slot;
      if (slots[slot + 1] !== hash) continue;
      const known = bounds[2 * slots[slot] - 2];
      if (bounds[2 * slots[slot] - 1] - known !== end - start) continue;
      let i = 0;
      while (start + i < end && text.charCodeAt(known + i) === source.charCodeAt(start + i)) i++;
      if (start + i === end) return slot;
    }
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i] === 0) continue;
      let slot = (old[i + 1] << 1) & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
    this.slots = slots;
  }
}
