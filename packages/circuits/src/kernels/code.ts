// From each gate's best cut to straight-line code. The inputs are nets 1 … arity.
import { BEST, NET, TABLE } from "./cuts.js";
import type { Int, Ints } from "./types.js";

/** Words an instruction: its table, then the slots of its result and of its three operands. */
export const INSTRUCTION = 5;

/** Counts the gates that the outputs need, going backwards. `readers` starts with the outputs' reads of each net, and gains the others. */
export function countNeeded(cuts: Ints, readers: Ints, arity: Int, nets: Int): Int {
  let count = 0;
  for (let net = nets - 1; net > arity; net--) {
    if (readers[net] === 0) continue;
    for (let i = 0; i < 3; i++) readers[cuts[net * NET + BEST + i]]++;
    count++;
  }
  return count;
}

/**
 * Writes an instruction for each gate that is needed, and gives the number of slots. A slot is `free`
 * after its last reader, and the last one freed is taken first: it is in cache.
 */
export function writeCode(
  code: Ints,
  slotOf: Ints,
  free: Ints,
  cuts: Ints,
  readers: Ints,
  arity: Int,
  nets: Int,
): Int {
  let freeCount = 0;
  let slots = 1 + arity;
  for (let net = 0; net <= arity; net++) slotOf[net] = net;
  for (let net = 1 + arity, p = 0; net < nets; net++) {
    if (readers[net] === 0) continue;
    for (let i = 0; i < 3; i++) {
      const leaf = cuts[net * NET + BEST + i];
      code[p + 2 + i] = slotOf[leaf];
      if (leaf !== 0 && --readers[leaf] === 0) free[freeCount++] = slotOf[leaf];
    }
    slotOf[net] = freeCount > 0 ? free[--freeCount] : slots++;
    code[p] = cuts[net * NET + BEST + TABLE];
    code[p + 1] = slotOf[net];
    p += INSTRUCTION;
  }
  return slots;
}
