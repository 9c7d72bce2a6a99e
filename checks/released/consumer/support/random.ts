/** Seeded numbers. The recordings depend on this sequence, so it is not shared with other tests. */
export class Random {
  constructor(private state: number) {}

  below(n: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 15), 0x85ebca6b) >>> 0;
    return Math.floor((mixed / 2 ** 32) * n);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Removes one of `items`, and gives it. */
  take<T>(items: T[]): T {
    return items.splice(this.below(items.length), 1)[0];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => this.take(left));
  }
}

export const range = (length: number) => Array.from({ length }, (_, i) => i);
