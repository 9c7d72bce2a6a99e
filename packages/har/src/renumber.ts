import { halfperm, invertPermutation } from "@harpstring/sparse";
import { allocate, allocateNaturals, gather } from "@harpstring/sparse/kernels";
import { Diagram, type Har, inputsOf, requireHar } from "./har.js";

/** The same diagram, renumbered: new node i is old node order[i]. O(size). */
export function permuteNodes(f: Har, order: ArrayLike<number>): Har {
  requireHar(f);
  const newNumber = invertPermutation(order, f.size);
  const old = order instanceof Uint32Array ? order : new Uint32Array(order);
  const labelOf = allocateNaturals(f.size, f.labels.length - 1);
  gather(labelOf, 0, old, 0, f.size, f.labelOf);
  const renumbered = (wires: Uint32Array): Uint32Array => wires.map((w) => newNumber[w]);
  return new Diagram(
    halfperm(f.M, old, old),
    labelOf,
    f.labels,
    renumbered(inputsOf(f)),
    renumbered(f.outputs),
    f.generatorCount,
  );
}

/** The same diagram with its inputs as the first nodes, in order. O(1) if they are, else O(size). */
export function leftBoundaryOrder(f: Har): Har {
  requireHar(f);
  return f.inputs ? permuteNodes(f, leftOrder(f)) : f;
}

/** The same diagram with its outputs as the last nodes, in order. O(size). */
export function rightBoundaryOrder(f: Har): Har {
  requireHar(f);
  return permuteNodes(f, rightOrder(f));
}

/** The paper's L in full: the inputs, then the other nodes as they come. */
export function leftOrder(f: Har): Uint32Array {
  return orderWith(inputsOf(f), 0, f.size);
}

/** The paper's R in full: the other nodes as they come, then the outputs. */
export function rightOrder(f: Har): Uint32Array {
  return orderWith(f.outputs, f.size - f.coarity, f.size);
}

function orderWith(boundary: Uint32Array, at: number, size: number): Uint32Array {
  const onBoundary = new Uint8Array(size);
  for (let i = 0; i < boundary.length; i++) onBoundary[boundary[i]] = 1;
  const order = allocate(Uint32Array, size);
  order.set(boundary, at);
  let next = at === 0 ? boundary.length : 0;
  for (let v = 0; v < size; v++) if (!onBoundary[v]) order[next++] = v;
  return order;
}
