import type { Network } from "../network.js";
import { costOf, type Factor, type Product, productOf, productsOf } from "../tree.js";

const MOST_PASSES = 8;
/** To try the rotations of a cheaper pair of products would take longer than to compute them. */
const LEAST_COST = 8192;

/**
 * Improves a tree in place, by turning (a · b) · c into a · (b · c) wherever that is cheaper. Only the inner product
 * changes. This is what joins small gates before they meet a large state. O(size) a pass.
 */
export function rotate(network: Network, root: Factor): void {
  for (let pass = 0, hasChanged = true; hasChanged && pass < MOST_PASSES; pass++) {
    hasChanged = false;
    for (const product of productsOf(root)) hasChanged = rotateAt(network, product) || hasChanged;
  }
}

function rotateAt(network: Network, top: Product): boolean {
  let [best, gain]: [Product | null, number] = [null, 0];
  for (const [inner, c] of [
    [top.left, top.right],
    [top.right, top.left],
  ]) {
    if (!inner.left || !inner.right) continue;
    const before = costOf(network, top) + costOf(network, inner as Product);
    if (before < LEAST_COST) continue;
    for (const [a, b] of [
      [inner.left, inner.right],
      [inner.right, inner.left],
    ]) {
      const right = productOf(network, b, c, (w) => a.wires.includes(w) || top.wires.includes(w));
      const turned = { ...top, left: a, right };
      const saved = before - costOf(network, right) - costOf(network, turned);
      if (saved > gain) [best, gain] = [turned, saved];
    }
  }
  if (best) [top.left, top.right] = [best.left, best.right];
  return best !== null;
}
