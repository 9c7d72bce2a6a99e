// Where a plan's tensors lie. Memory has a stack at each end, and the levels of the tree take the two in turn. So
// a product's operands are on top of one stack while it is written to the other, and nothing is ever moved.
import type { Network } from "./network.js";
import { costOf, type Factor, multiplicationsOf, productsOf } from "./tree.js";

/** One product, and its place. */
interface Step {
  readonly product: Factor;
  readonly left: Factor;
  readonly right: Factor;
  /** 0 for the stack that grows up from the start, or 1 for the one that grows down from the end. */
  readonly stack: number;
  /** The entries below it on that stack. */
  readonly below: number;
}

export interface Schedule {
  readonly root: Factor;
  /** An operand that is a product is the latest on its stack that has not been used; the right one is above the left. */
  readonly steps: readonly Step[];
  readonly cost: number;
  readonly multiplications: number;
  /** The most entries on both stacks at once. */
  readonly stackEntries: number;
  /** The most offsets that one product lists, and the most terms in one of its sums. They decide the working space. */
  readonly mostOffsets: number;
  readonly mostDepth: number;
}

export function scheduleOf(network: Network, root: Factor): Schedule {
  const steps: Step[] = [];
  const heights = [0, 0];
  const most = { cost: 0, multiplications: 0, stackEntries: 0, mostOffsets: 0, mostDepth: 1 };
  const stacks = stacksOf(root);
  for (const [i, product] of productsOf(root).entries()) {
    const { left, right } = product;
    const stack = stacks[i];
    steps.push({ product, left, right, stack, below: heights[stack] });
    heights[stack] += product.entries;
    most.stackEntries = Math.max(most.stackEntries, heights[0] + heights[1]);
    for (const operand of [left, right]) if (operand.left) heights[1 - stack] -= operand.entries;

    const multiplications = multiplicationsOf(network, product);
    const depth = multiplications / product.entries;
    const batches = network.entries(
      product.wires.filter((w) => left.wires.includes(w) && right.wires.includes(w)),
    );
    const rows = network.entries(product.wires.filter((w) => !right.wires.includes(w)));
    most.mostOffsets = Math.max(
      most.mostOffsets,
      2 * (batches + depth) + rows + product.entries / batches / rows,
    );
    most.mostDepth = Math.max(most.mostDepth, depth);
    most.multiplications += multiplications;
    most.cost += costOf(network, product);
  }
  return { root, steps, ...most };
}

/** For each of `productsOf(root)`, whether its depth in the tree is odd. */
function stacksOf(root: Factor): number[] {
  const stacks: number[] = [];
  const pending: [Factor, number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [{ left, right }, stack] = next;
    if (!left || !right) continue;
    stacks.push(stack);
    pending.push([left, 1 - stack], [right, 1 - stack]);
  }
  return stacks.reverse();
}
