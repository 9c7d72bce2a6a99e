import { HarpstringError } from "../error.js";

/** Natural numbers, stored as narrowly as the largest of them allows. */
export type Naturals = Uint8Array | Uint16Array | Uint32Array;

interface ArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
}

interface NodeGlobals {
  readonly Buffer?: { allocUnsafeSlow?(bytes: number): { buffer: ArrayBuffer } };
}

/** A test can set this to have every array start as junk, which shows up an entry that is never written. */
const JUNK = (globalThis as Record<symbol, unknown>)[Symbol.for("harpstring.junk")] === true;

/** Below this many bytes the zero fill is cheaper than the detour through a `Buffer`. */
const WORTH_SKIPPING_FILL = 16_384;

/**
 * An array whose contents are arbitrary: the caller must write every entry. Skipping the zero
 * fill, as Node can, saves a pass over memory. O(1).
 */
export function allocate<T>(Type: ArrayType<T>, length: number): T {
  const bytes = length * Type.BYTES_PER_ELEMENT;
  if (JUNK) return new Type(new Uint8Array(bytes).fill(0xa5).buffer, 0, length);
  if (bytes < WORTH_SKIPPING_FILL) return new Type(length);
  try {
    // A Buffer ends at 4 GB on Node 20; a typed array does not.
    const raw = bytes < 2 ** 32 && (globalThis as NodeGlobals).Buffer?.allocUnsafeSlow?.(bytes);
    return raw ? new Type(raw.buffer, 0, length) : new Type(length);
  } catch {
    throw new HarpstringError(
      "OUT_OF_MEMORY",
      `There is no memory for an array of ${bytes} bytes.`,
    );
  }
}

/** As `allocate`, of the narrowest type that holds `largest`. O(1). */
export function allocateNaturals(length: number, largest: number): Naturals {
  if (largest <= 0xff) return allocate(Uint8Array, length);
  return largest <= 0xffff ? allocate(Uint16Array, length) : allocate(Uint32Array, length);
}

/** The largest number that an array of this type can hold. O(1). */
export function ceilingOf(array: Naturals): number {
  const width = array.BYTES_PER_ELEMENT;
  return width === 1 ? 0xff : width === 2 ? 0xffff : 0xffffffff;
}

/** A copy of `values` in the narrowest type that holds them. O(length). */
export function narrowed(values: ArrayLike<number>): Naturals {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > largest) largest = values[i];
  const result = allocateNaturals(values.length, largest);
  result.set(values);
  return result;
}

/** `array` itself if it has `length` entries, or else a zero-padded copy at least twice as long. Amortised O(1) an entry. */
export function grown<T extends Naturals | Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const result = allocate(array.constructor as ArrayType<T>, Math.max(length, 2 * array.length));
  result.set(array);
  result.fill(0, array.length);
  return result;
}
