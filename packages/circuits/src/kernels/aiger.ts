import type { Bytes, Int, Ints } from "./types.js";

/**
 * Decodes the gates of binary AIGER for nets first … end − 1. Each is two differences, from its own
 * literal down to its operands, in groups of seven bits.
 *
 * It stops at a gate that is out of range or cut short, and gives the net that it reached. at[0] is
 * the offset in `bytes`, and ends past `length` if they ran out.
 */
export function decodeGates(
  left: Ints,
  right: Ints,
  first: Int,
  end: Int,
  bytes: Bytes,
  length: Int,
  at: Ints,
): Int {
  let p = at[0];
  let operand = 0;
  let side = 2 * first;
  for (; side < 2 * end; side++) {
    let difference = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80 && difference >= 0; shift += 7) {
      byte = p < length ? bytes[p] : 0;
      difference |= shift === 28 && byte > 7 ? -1 : (byte & 0x7f) << shift;
      p++;
    }
    operand = ((side & 1) === 0 ? side : operand) - difference;
    if (p > length || (difference | operand) < 0 || operand >> 1 === side >> 1) break;
    if ((side & 1) === 0) left[side >> 1] = operand;
    else right[side >> 1] = operand;
  }
  at[0] = p;
  return side >> 1;
}
