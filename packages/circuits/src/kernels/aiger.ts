import type { Bytes, Int, Ints } from "./types.js";

/** The most bytes that one gate takes. So many zeros must follow the input, which spares a test for its end at each byte. */
export const LONGEST_GATE = 10;

/**
 * Decodes the gates of binary AIGER for nets first … end − 1. Each is two differences, from its own
 * literal down to its operands, in groups of seven bits.
 *
 * It stops at a gate that is out of range or cut short, and gives the net that it reached. at[0] gets
 * the offset that it reached, which is past `length` if the bytes ran out.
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
  let p = 0;
  let net = first;
  for (; net < end; net++) {
    // Most differences are one byte.
    let a = bytes[p++];
    if (a >= 0x80) {
      a = longNumber(bytes, p - 1, at);
      p = at[0];
    }
    let b = bytes[p++];
    if (b >= 0x80) {
      b = longNumber(bytes, p - 1, at);
      p = at[0];
    }
    const operand = 2 * net - a;
    if (((a - 1) | b | operand | (operand - b) | (length - p)) < 0) break;
    left[net] = operand;
    right[net] = operand - b;
  }
  at[0] = p;
  return net;
}

/** The number at `start`, or −1 if it has more than 31 bits. at[0] gets the offset after it. */
function longNumber(bytes: Bytes, start: Int, at: Ints): Int {
  let value = (bytes[start] & 0x7f) | ((bytes[start + 1] & 0x7f) << 7);
  let p = start + 2;
  for (let shift = 14; bytes[p - 1] >= 0x80 && value >= 0; shift += 7, p++)
    value |= shift === 28 && bytes[p] > 7 ? -1 : (bytes[p] & 0x7f) << shift;
  at[0] = p;
  return value;
}
