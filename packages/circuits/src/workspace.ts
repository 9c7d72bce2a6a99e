import type { Naturals } from "@harpstring/sparse";
import { allocate, instantiate } from "@harpstring/sparse/internal";
import { BINARY } from "./kernels/binary.generated.js";
import * as inJavaScript from "./kernels/kernels.js";

type Kernels = typeof inJavaScript;
type View = Uint8Array | Int32Array | Uint32Array;
type ViewType<T> = Parameters<typeof allocate<T>>[0];

/** WebAssembly memory never shrinks, so a job that needs more than this is left to JavaScript. Only the pages that are used count. */
const MOST_BYTES = 2 ** 27;
/** A smaller job does not repay loading the module. */
const LEAST_BYTES = 2 ** 16;
/** Room for a job's few small arrays and for padding, which it need not count. */
const SLACK = 2 ** 12;

let loaded: { kernels: Kernels; memory: ArrayBuffer } | null | undefined;

function load(): typeof loaded {
  const wasm = instantiate<Record<string, (...numbers: number[]) => number>>(
    BINARY,
    MOST_BYTES + SLACK,
  );
  if (!wasm) return null;
  const address = (argument: number | View): number =>
    typeof argument === "number" ? argument : argument.byteOffset;
  const entries = Object.keys(inJavaScript).map((name) => [
    name,
    (...given: (number | View)[]) => wasm.exports[name](...given.map(address)),
  ]);
  return { kernels: Object.fromEntries(entries), memory: wasm.memory };
}

/**
 * The loops of ./kernels, and arrays for them to work on. Where it can, it puts both in WebAssembly,
 * which runs those loops up to twice as fast. There is one memory, so a workspace and its
 * arrays are good only until the next is made.
 */
export class Workspace {
  readonly kernels: Kernels;
  private readonly memory: ArrayBuffer | null;
  private used = 0;

  /** For arrays of up to `bytes` in all. */
  constructor(bytes: number) {
    const fits = bytes >= LEAST_BYTES && bytes <= MOST_BYTES;
    if (fits && loaded === undefined) loaded = load();
    this.kernels = (fits && loaded?.kernels) || inJavaScript;
    this.memory = (fits && loaded?.memory) || null;
  }

  /** An array whose contents are arbitrary. */
  array<T extends View>(Type: ViewType<T>, length: number): T {
    if (!this.memory) return allocate(Type, length);
    const array = new Type(this.memory, this.used, length);
    this.used += 4 * Math.ceil(array.byteLength / 4);
    return array;
  }

  zeros(length: number): Int32Array {
    return this.array(Int32Array, length).fill(0);
  }

  /** The first `length` entries of an array, where the kernels can read them. It is copied unless it is there already. */
  bringIn<T extends View>(array: T, length = array.length): T {
    if (!this.memory || array.buffer === this.memory) return array;
    const copy = this.array(array.constructor as ViewType<T>, length);
    copy.set(array.subarray(0, length));
    return copy;
  }

  /** One of its arrays, to keep. */
  takeOut<T extends Naturals | Int32Array>(array: T): T {
    if (!this.memory) return array;
    const copy = allocate(array.constructor as ViewType<T>, array.length);
    copy.set(array);
    return copy;
  }
}
