import type { Naturals } from "./allocate.js";
import { simdFor } from "./tiles.js";

/** Whether the array is 0, 1, 2, …. O(length). */
export function isCounting(array: Uint32Array): boolean {
  const simd = simdFor(array.length);
  let done = 0;
  for (const end = array.length - (array.length % 4); simd && done < end; ) {
    const part = array.subarray(done, Math.min(done + simd.words.length, end));
    simd.words.set(part);
    if (!simd.exports.isCounting(part.byteLength, done)) return false;
    done += part.length;
  }
  for (let i = done; i < array.length; i++) if (array[i] !== i) return false;
  return true;
}

/** Below this a view costs more than it saves. */
const WORTH_A_VIEW = 256;

/** Whether every entry is 1. Bytes are compared four at a time. O(length). */
export function isAllOnes(array: Naturals): boolean {
  let done = 0;
  if (array.length >= WORTH_A_VIEW && array.BYTES_PER_ELEMENT === 1 && array.byteOffset % 4 === 0) {
    const words = new Int32Array(array.buffer, array.byteOffset, Math.floor(array.length / 4));
    for (let i = 0; i < words.length; i++) if (words[i] !== 0x01010101) return false;
    done = 4 * words.length;
  }
  for (let i = done; i < array.length; i++) if (array[i] !== 1) return false;
  return true;
}
