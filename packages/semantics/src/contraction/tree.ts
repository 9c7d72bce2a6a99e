import type { Network } from "./network.js";

/** A tensor in a plan: a box's, or all ones, or the product of two others. So a plan is a binary tree. */
export interface Factor {
  /** Its indices, in ascending order. Wires of dimension 1 are left out. */
  readonly wires: readonly number[];
  readonly entries: number;
  /** The box, or NONE. */
  readonly box: number;
  /** The operands of a product, which sums over those of their wires that it lacks. */
  left: Factor | null;
  right: Factor | null;
}

export type Product = Factor & { left: Factor; right: Factor };

export const NONE = -1;

export function leaf(network: Network, wires: readonly number[], box = NONE): Factor {
  return { wires, entries: network.entries(wires), box, left: null, right: null };
}

/** The product that keeps the wires which pass the test. The test is also told whether both operands have the wire. */
export function productOf(
  network: Network,
  left: Factor,
  right: Factor,
  keeps: (w: number, isShared: boolean) => boolean,
): Product {
  const [a, b] = [left.wires, right.wires];
  const wires: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const w = j === b.length || (i < a.length && a[i] <= b[j]) ? a[i] : b[j];
    const inLeft = i < a.length && a[i] === w;
    const inRight = j < b.length && b[j] === w;
    if (inLeft) i++;
    if (inRight) j++;
    if (keeps(w, inLeft && inRight)) wires.push(w);
  }
  return { wires, entries: network.entries(wires), box: NONE, left, right };
}

export function multiplicationsOf({ dimensions }: Network, { left, right }: Product): number {
  let count = left.entries;
  for (const w of right.wires) if (!left.wires.includes(w)) count *= dimensions[w];
  return count;
}

/** Storing an entry and reading it again takes about as long as this many multiplications. */
const ENTRY_COST = 4;

/** An estimate of a product's time, in multiplications. */
export function costOf(network: Network, product: Product): number {
  return multiplicationsOf(network, product) + ENTRY_COST * product.entries;
}

/** Every product of a tree, each after its operands. */
export function productsOf(root: Factor): Product[] {
  const products: Product[] = [];
  for (let pending = [root], next = pending.pop(); next; next = pending.pop())
    if (next.left && next.right) {
      products.push(next as Product);
      pending.push(next.left, next.right);
    }
  return products.reverse();
}
