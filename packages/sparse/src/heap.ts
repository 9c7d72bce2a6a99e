/** A binary heap of numbers, the least key first. A key must not change while its number is in the heap. */
export class Heap {
  private readonly nodes: number[] = [];

  constructor(private readonly keyOf: ArrayLike<number>) {}

  get size(): number {
    return this.nodes.length;
  }

  get first(): number {
    return this.nodes[0];
  }

  /** O(log size). */
  push(node: number): void {
    const { nodes, keyOf } = this;
    let i = nodes.length;
    for (; i > 0 && keyOf[nodes[(i - 1) >> 1]] > keyOf[node]; i = (i - 1) >> 1)
      nodes[i] = nodes[(i - 1) >> 1];
    nodes[i] = node;
  }

  /** O(log size). */
  pop(): number {
    const { nodes, keyOf, first } = this;
    const node = nodes.pop() as number;
    let i = 0;
    for (let child = 1; child < nodes.length; i = child, child = 2 * i + 1) {
      if (child + 1 < nodes.length && keyOf[nodes[child + 1]] < keyOf[nodes[child]]) child++;
      if (keyOf[nodes[child]] >= keyOf[node]) break;
      nodes[i] = nodes[child];
    }
    if (nodes.length > 0) nodes[i] = node;
    return first;
  }
}
