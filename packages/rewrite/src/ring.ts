/** An entry of a `Ring`. */
interface Link<T> {
  readonly key: number;
  value: T;
  previous: Link<T>;
  next: Link<T>;
}

/** A circular doubly linked list, with at most one entry for each key. Each method is O(1). */
export class Ring<T> {
  front: Link<T> | null = null;
  size = 0;
  private readonly byKey: (Link<T> | undefined)[] = [];

  /** Adds an entry at the front, in place of any with this key. */
  unshift(key: number, value: T): void {
    this.delete(key);
    const link = { key, value, previous: this.front?.previous, next: this.front } as Link<T>;
    if (!this.front) link.previous = link.next = link;
    link.previous.next = link.next.previous = link;
    this.byKey[key] = this.front = link;
    this.size++;
  }

  /** Moves the front entry to the back. */
  rotate(): void {
    this.front = this.front?.next ?? null;
  }

  delete(key: number): void {
    const link = this.byKey[key];
    if (!link) return;
    this.byKey[key] = undefined;
    link.previous.next = link.next;
    link.next.previous = link.previous;
    if (--this.size === 0) this.front = null;
    else if (this.front === link) this.front = link.next;
  }
}
