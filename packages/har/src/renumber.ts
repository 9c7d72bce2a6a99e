import { invertPermutation } from "@harpstring/sparse";
import { requireHar } from "./arguments.js";
import { Diagram, type Har } from "./har.js";
import { fromRows, orderWith, toRows } from "./matrix/rows.js";
import { hasInputsFirst, joinNumberings } from "./numbering.js";

/** The same diagram, renumbered: new node i is old node order[i]. O(size). */
export function permuteNodes(f: Har, order: ArrayLike<number>): Har {
  requireHar(f);
  const newNumber = invertPermutation(order, f.size);
  // The numbers decide in which order boxes are evaluated and written, so they are laid out anew.
  return fromRows(toRows(f, f.layout.numbering?.map((node) => newNumber[node]) ?? newNumber));
}

/** The same diagram with its inputs as the first nodes, in order. O(arity) if they are, else O(size). */
export function leftBoundaryOrder(f: Har): Har {
  requireHar(f);
  if (hasInputsFirst(f)) return f;
  return new Diagram({ ...f.layout, numbering: joinNumberings(f.arity, [f], f.size) });
}

/** The same diagram with its outputs as the last nodes, in order. O(size). */
export function rightBoundaryOrder(f: Har): Har {
  requireHar(f);
  const { outputs, numbering } = f.layout;
  const nodes = numbering ? outputs.map((w) => numbering[w]) : outputs;
  return permuteNodes(f, orderWith(nodes, f.size - f.coarity, f.size));
}
