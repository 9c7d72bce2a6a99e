// Node numbers that differ from positions. When such a diagram becomes part of another, its inputs
// are glued to other wires, and the rest of its nodes are numbered on from there in their old order.
import { identityPermutation } from "@harpstring/sparse";
import { allocate } from "@harpstring/sparse/internal";
import type { Har } from "./har.js";

/** `numbering`, or null if it is the identity. O(size). */
export function unlessIdentity(numbering: Uint32Array): Uint32Array | null {
  for (let i = 0; i < numbering.length; i++) if (numbering[i] !== i) return numbering;
  return null;
}

/** Whether the inputs are nodes 0, 1, …. O(arity). */
export function hasInputsFirst({ layout: { numbering }, arity }: Har): boolean {
  for (let i = 0; numbering && i < arity; i++) if (numbering[i] !== i) return false;
  return true;
}

/** Numbers the nodes of f that are not inputs, which lie at positions `at` and after, from `at` on. O(f.size). */
export function numberBlock(target: Uint32Array, at: number, f: Har): void {
  const { size, arity } = f;
  const { numbering } = f.layout;
  if (!numbering) {
    for (let i = at; i < at + size - arity; i++) target[i] = i;
    return;
  }
  const newNumber = allocate(Uint32Array, size).fill(1);
  for (let i = 0; i < arity; i++) newNumber[numbering[i]] = 0;
  for (let node = 0, next = at; node < size; node++) if (newNumber[node]) newNumber[node] = next++;
  for (let i = arity; i < size; i++) target[at + i - arity] = newNumber[numbering[i]];
}

/** The numbering of `arity` inputs followed by the other nodes of each diagram. O(diagrams) if none is renumbered, else O(size). */
export function joinNumberings(
  arity: number,
  fs: readonly Har[],
  size: number,
): Uint32Array | null {
  if (fs.every((f) => f.layout.numbering === null)) return null;
  const numbering = identityPermutation(size);
  let at = arity;
  for (const f of fs) {
    if (f.layout.numbering) numberBlock(numbering, at, f);
    at += f.size - f.arity;
  }
  return unlessIdentity(numbering);
}
